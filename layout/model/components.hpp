#pragma once

#include "lamina/graph.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {

/// Joins what edges and clusters hold together. Cluster c is item `node_count() + c`.
inline DisjointSets connected_items(const Graph& graph) {
  const int nodes = graph.node_count();
  DisjointSets sets(nodes + graph.cluster_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    sets.unite(graph.tail(edge), graph.head(edge));
  }
  for (NodeId node = 0; node < nodes; ++node) {
    if (const ClusterId id = graph.node(node).cluster; id != none) sets.unite(node, nodes + id);
  }
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    if (const ClusterId up = graph.cluster(id).parent; up != none)
      sets.unite(nodes + id, nodes + up);
  }
  return sets;
}

}  // namespace lamina::detail
