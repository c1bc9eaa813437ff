// Edges that end at clusters.
//
// Such an end has a *stand-in*: a node of its cluster, by which the phases before the rows know it.
// An edge between a cluster and something that it holds, or itself, is an *inner* edge. Both its
// ends have one stand-in, so that those phases take it for a loop and leave it alone.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "lamina/graph.hpp"
#include "layout/model/cluster_tree.hpp"

namespace lamina::detail {

inline bool ends_at_cluster(const Edge& edge) {
  return edge.tail.cluster != none || edge.head.cluster != none;
}

inline bool is_inner(const Graph& graph, EdgeId id) {
  return graph.tail(id) == graph.head(id) && ends_at_cluster(graph.edge(id));
}

/// Of an inner edge: whether the cluster at its head is the one that holds the other end. A
/// cluster comes after those that hold it.
inline bool head_is_holder(const Edge& edge) {
  return edge.tail.cluster == none ||
         (edge.head.cluster != none && edge.head.cluster < edge.tail.cluster);
}

bool has_cluster_edges(const Graph& graph);

/// A graph, or a copy of it with other edges.
class EditedGraph {
 public:
  using Edit = std::function<void(EdgeId id, NodeId& tail, NodeId& head, Edge& edge)>;

  explicit EditedGraph(const Graph& graph) : original_(&graph) {}
  EditedGraph(const Graph& graph, const Edit& edit, std::span<const Node> more_nodes = {});

  const Graph& graph() const { return copy_ ? *copy_ : *original_; }
  /// Only of a copy.
  void add_edge(NodeId tail, NodeId head, const Edge& edge);

 private:
  const Graph* original_;
  std::optional<Graph> copy_;
};

/// By cluster: its nodes, however deep. Only those at which an edge ends are filled in.
std::vector<std::vector<NodeId>> members_at_edges(const Graph& graph);

/// Gives every end at a cluster a stand-in, and takes from it what only an end at a node can have.
/// Throws std::invalid_argument if it has no node and its cluster is empty.
EditedGraph with_stand_ins(const Graph& graph);

}  // namespace lamina::detail
