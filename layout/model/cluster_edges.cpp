#include "layout/model/cluster_edges.hpp"

#include "layout/support/require.hpp"

namespace lamina::detail {

bool has_cluster_edges(const Graph& graph) {
  for (EdgeId id = 0; id < graph.edge_count() && graph.cluster_count() > 0; ++id) {
    if (ends_at_cluster(graph.edge(id))) return true;
  }
  return false;
}

EditedGraph::EditedGraph(const Graph& graph, const Edit& edit, std::span<const Node> more_nodes)
    : original_(&graph) {
  Graph& copy = copy_.emplace();
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) copy.add_cluster(graph.cluster(id));
  for (NodeId id = 0; id < graph.node_count(); ++id) copy.add_node(graph.node(id));
  for (const Node& node : more_nodes) copy.add_node(node);
  for (const RankSet& set : graph.rank_sets()) copy.add_rank_set(set);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    NodeId tail = graph.tail(id);
    NodeId head = graph.head(id);
    Edge edge = graph.edge(id);
    edit(id, tail, head, edge);
    copy.add_edge(tail, head, edge);
  }
}

void EditedGraph::add_edge(NodeId tail, NodeId head, const Edge& edge) {
  if (copy_) copy_->add_edge(tail, head, edge);
}

std::vector<std::vector<NodeId>> members_at_edges(const Graph& graph) {
  // By cluster: the innermost that holds it, or is it, and has an edge.
  std::vector<ClusterId> wanted(graph.cluster_count(), none);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    for (const ClusterId cluster : {graph.edge(id).tail.cluster, graph.edge(id).head.cluster}) {
      if (cluster != none) wanted[cluster] = cluster;
    }
  }
  const auto wanted_at = [&](ClusterId id) { return id == none ? none : wanted[id]; };
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    if (wanted[id] == none) wanted[id] = wanted_at(graph.cluster(id).parent);
  }
  std::vector<std::vector<NodeId>> members(wanted.size());
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    for (ClusterId id = wanted_at(graph.node(node).cluster); id != none;
         id = wanted_at(graph.cluster(id).parent))
      members[id].push_back(node);
  }
  return members;
}

EditedGraph with_stand_ins(const Graph& graph) {
  if (!has_cluster_edges(graph)) return EditedGraph(graph);
  const ClusterTree clusters(graph);
  const std::vector<std::vector<NodeId>> members = members_at_edges(graph);
  const auto holds = [&](ClusterId cluster, NodeId node) {
    return cluster != none && node != none && clusters.holds(cluster, graph.node(node).cluster);
  };
  const auto settle = [&](NodeId& node, EdgeEnd& end) {
    if (end.cluster == none) return;
    if (members[end.cluster].empty()) {
      require(node != none, "a cluster at which an edge ends", "hold a node");
      end.cluster = none;
      return;
    }
    if (!holds(end.cluster, node)) node = members[end.cluster].front();
    end.port.area.reset();
    end.shared = none;
    end.clip = true;
  };
  return {graph, [&](EdgeId, NodeId& tail, NodeId& head, Edge& edge) {
            settle(tail, edge.tail);
            settle(head, edge.head);
            if (!ends_at_cluster(edge)) return;
            edge.trunk = none;
            const bool is_within = holds(edge.tail.cluster, head) || holds(edge.head.cluster, tail);
            const bool to_holder = head_is_holder(edge);
            if (is_within) tail = head = to_holder ? tail : head;
            if (edge.tail.cluster != none && (!is_within || to_holder)) edge.tail.port = {};
            if (edge.head.cluster != none && (!is_within || !to_holder)) edge.head.port = {};
          }};
}

}  // namespace lamina::detail
