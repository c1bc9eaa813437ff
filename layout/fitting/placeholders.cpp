#include "layout/fitting/placeholders.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "layout/fitting/directions.hpp"
#include "layout/fitting/parts.hpp"
#include "layout/model/cluster_edges.hpp"

namespace lamina::detail {
namespace {

constexpr double largest_placeholder = 1;

/// Whether each node is a speck in a cluster, at which no edge ends and which nothing else names.
std::vector<bool> idle_specks(const Graph& graph) {
  std::vector<bool> is_idle(graph.node_count());
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    const Node& node = graph.node(id);
    is_idle[id] = node.cluster != none && !node.outside_label &&
                  std::max(node.size.width, node.size.height) <= largest_placeholder &&
                  graph.cluster(node.cluster).margin >= 2 * largest_placeholder;
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (graph.edge(id).tail.cluster == none) is_idle[graph.tail(id)] = false;
    if (graph.edge(id).head.cluster == none) is_idle[graph.head(id)] = false;
  }
  for (const RankSet& set : graph.rank_sets()) {
    for (const NodeId node : set.nodes) is_idle[node] = false;
  }
  return is_idle;
}

/// By node: itself or, for a placeholder, another member of its cluster. A cluster has at most one
/// placeholder, and none if it holds nothing else.
std::vector<NodeId> substitutes(const Graph& graph) {
  const std::vector<bool> is_idle = idle_specks(graph);
  std::vector<NodeId> member(graph.cluster_count(), none);
  for (NodeId id = graph.node_count() - 1; id >= 0; --id) {
    if (graph.node(id).cluster != none && !is_idle[id]) member[graph.node(id).cluster] = id;
  }
  for (ClusterId id = graph.cluster_count() - 1; id >= 0; --id) {
    const ClusterId parent = graph.cluster(id).parent;
    if (parent != none && member[parent] == none) member[parent] = member[id];
  }
  std::vector<NodeId> substitute(graph.node_count());
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    const NodeId other = is_idle[id] ? std::exchange(member[graph.node(id).cluster], none) : none;
    substitute[id] = other == none ? id : other;
  }
  return substitute;
}

}  // namespace

Layout lay_out_round_placeholders(const Graph& graph, const Options& options,
                                  const WorkLimits& limits) {
  if (graph.cluster_count() == 0 || options.custom_layering || options.custom_ordering)
    return lay_out_directed(graph, options, limits);
  const std::vector<NodeId> substitute = substitutes(graph);
  std::vector<bool> kept(substitute.size());
  for (NodeId id = 0; id < graph.node_count(); ++id) kept[id] = substitute[id] == id;
  if (std::ranges::count(kept, false) == 0) return lay_out_directed(graph, options, limits);

  const EditedGraph rejoined(graph, [&](EdgeId, NodeId& tail, NodeId& head, Edge&) {
    tail = substitute[tail];
    head = substitute[head];
  });
  const GraphPart rest = kept_part(rejoined.graph(), kept);
  Layout whole = lay_out_directed(rest.graph, options, limits);
  const std::vector<PlacedNode> placed =
      std::exchange(whole.nodes, std::vector<PlacedNode>(kept.size()));
  for (int index = 0; const NodeId id : rest.nodes) whole.nodes[id] = placed[index++];
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    if (kept[id]) continue;
    const Box box = whole.clusters[graph.node(id).cluster].box.value_or(Box{});
    whole.nodes[id] = {.centre = {box.left + largest_placeholder, box.centre().y},
                       .layer = whole.nodes[substitute[id]].layer};
  }
  return whole;
}

}  // namespace lamina::detail
