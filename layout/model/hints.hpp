// What a graph's hints say as a whole, and copies of it with other hints.
#pragma once

#include <utility>

#include "lamina/graph.hpp"

namespace lamina::detail {

/// Nodes whose hints are further apart than this along the flow were in different layers.
inline constexpr double layer_tolerance = 12;

inline bool has_hints(const Graph& graph) {
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    if (graph.node(id).hint) return true;
  }
  return false;
}

/// Whether an edge was there before. A picture says nothing of an invisible one, so that is taken
/// to be as old as its ends.
inline bool is_known(const Graph& graph, EdgeId id) {
  return graph.node(graph.tail(id)).hint && graph.node(graph.head(id)).hint &&
         (!graph.edge(id).hint.empty() || !graph.edge(id).visible);
}

/// `change` is called with the id and the copy of each cluster, then node, then edge.
template <class Change>
Graph changed_copy(const Graph& graph, Change change) {
  Graph copy;
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    Cluster cluster = graph.cluster(id);
    change(id, cluster);
    copy.add_cluster(cluster);
  }
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    Node node = graph.node(id);
    change(id, node);
    copy.add_node(std::move(node));
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    Edge edge = graph.edge(id);
    change(id, edge);
    copy.add_edge(graph.tail(id), graph.head(id), edge);
  }
  for (const RankSet& set : graph.rank_sets()) copy.add_rank_set(set);
  return copy;
}

}  // namespace lamina::detail
