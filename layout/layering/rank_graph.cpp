#include "layout/layering/rank_graph.hpp"

#include <algorithm>

#include "layout/model/cluster_tree.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {
namespace {

/// Even an edge of weight 0 is kept short where that costs nothing.
constexpr double least_weight = 1.0 / 256;

std::vector<Arc> without_parallels(int vertices, const std::vector<Arc>& arcs) {
  const Buckets by_tail(vertices, count(arcs), [&](int arc) { return arcs[arc].tail; });
  std::vector<int> arc_to(vertices, none);
  std::vector<Arc> merged;
  for (int tail = 0; tail < vertices; ++tail) {
    const int first_of_tail = count(merged);
    for (const int id : by_tail[tail]) {
      const Arc& arc = arcs[id];
      if (int& known = arc_to[arc.head]; known < first_of_tail) {
        known = count(merged);
        merged.push_back(arc);
      } else {
        merged[known].weight += arc.weight;
        merged[known].min_length = std::max(merged[known].min_length, arc.min_length);
      }
    }
  }
  return merged;
}

/// Puts the rank sets of clusters before or after their other nodes.
void add_local_extremes(const Graph& graph, const std::vector<int>& vertex_of,
                        const std::vector<EdgeId>& edge_of, std::vector<Arc>& arcs) {
  const ClusterTree clusters(graph);
  for (const auto& [rank, nodes, cluster] : graph.rank_sets()) {
    if (nodes.empty() || rank == Rank::same || cluster == none) continue;
    const bool first = rank == Rank::min || rank == Rank::source;
    const int extreme = vertex_of[nodes.front()];
    const auto is_within = [&, outer = cluster](NodeId node) {
      return clusters.holds(outer, graph.node(node).cluster);
    };
    for (int id = 0; id < count(arcs); ++id) {
      Arc& arc = arcs[id];
      const EdgeId edge = id < count(edge_of) ? edge_of[id] : none;
      const bool wrong_way = (first ? arc.head : arc.tail) == extreme;
      if (wrong_way && edge != none && is_within(graph.tail(edge)) && is_within(graph.head(edge)))
        std::swap(arc.tail, arc.head);
    }
    for (NodeId node = 0; node < graph.node_count(); ++node) {
      if (!is_within(node) || vertex_of[node] == extreme) continue;
      Arc arc{extreme, vertex_of[node], 1, rank == Rank::source || rank == Rank::sink ? 1 : 0};
      if (!first) std::swap(arc.tail, arc.head);
      arcs.push_back(arc);
    }
  }
}

}  // namespace

RankGraph merge_rank_sets(const Graph& graph) {
  RankGraph ranks;
  DisjointSets sets(graph.node_count());
  for (const auto& [rank, nodes, cluster] : graph.rank_sets()) {
    for (const NodeId node : nodes) sets.unite(node, nodes.front());
    if (nodes.empty() || rank == Rank::same || cluster != none) continue;
    auto& extreme = rank == Rank::min || rank == Rank::source ? ranks.first : ranks.last;
    if (extreme.vertex == none) extreme.vertex = nodes.front();
    sets.unite(extreme.vertex, nodes.front());
    extreme.alone |= rank == Rank::source || rank == Rank::sink;
  }
  auto [vertex_of, vertices] = sets.numbered();
  for (auto* extreme : {&ranks.first, &ranks.last}) {
    if (extreme->vertex != none) extreme->vertex = vertex_of[extreme->vertex];
  }
  if (ranks.first.vertex != none && ranks.first.vertex == ranks.last.vertex) {
    ranks.warnings.emplace_back("some nodes are ranked both first and last; they are drawn first");
    ranks.last = {};
  }

  std::vector<Arc> arcs;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    Arc arc{vertex_of[graph.tail(edge)], vertex_of[graph.head(edge)]};
    if (!graph.edge(edge).constraint || arc.tail == arc.head) continue;
    if (arc.head == ranks.first.vertex || arc.tail == ranks.last.vertex) {
      std::swap(arc.tail, arc.head);
    }
    arcs.push_back(arc);
    ranks.edge_of.push_back(edge);
  }
  add_local_extremes(graph, vertex_of, ranks.edge_of, arcs);
  ranks.edge_of.resize(arcs.size(), none);
  ranks.graph = Digraph(vertices, std::move(arcs));
  ranks.vertex_of = std::move(vertex_of);
  return ranks;
}

Arc weighed_arc(const Graph& graph, const RankGraph& ranks, int id) {
  const Arc& arc = ranks.graph.arc(id);
  if (ranks.edge_of[id] == none) return {arc.tail, arc.head, 0, arc.min_length};
  const Edge& edge = graph.edge(ranks.edge_of[id]);
  return {arc.tail, arc.head, std::max(edge.weight, least_weight), edge.min_length};
}

std::vector<Arc> arcs_of_extremes(const RankGraph& ranks) {
  std::vector<Arc> arcs;
  for (int vertex = 0; vertex < ranks.graph.vertex_count(); ++vertex) {
    if (const auto [first, alone] = ranks.first; first != none && first != vertex) {
      arcs.push_back({first, vertex, 0, alone ? 1 : 0});
    }
    if (const auto [last, alone] = ranks.last; last != none && last != vertex) {
      arcs.push_back({vertex, last, 0, alone ? 1 : 0});
    }
  }
  return arcs;
}

LayeringProblem pose_layering(const Graph& graph, const RankGraph& ranks, const Sequence& sequence,
                              int width) {
  const int vertices = ranks.graph.vertex_count();
  std::vector<int> place(vertices);
  for (int index = 0; index < vertices; ++index) place[sequence[index]] = index;
  if (ranks.first.vertex != none) place[ranks.first.vertex] = -1;
  if (ranks.last.vertex != none) place[ranks.last.vertex] = vertices;

  std::vector<Arc> arcs;
  for (int id = 0; id < ranks.graph.arc_count(); ++id) {
    Arc& arc = arcs.emplace_back(weighed_arc(graph, ranks, id));
    if (place[arc.tail] > place[arc.head]) std::swap(arc.tail, arc.head);
  }
  for (const Arc& arc : arcs_of_extremes(ranks)) arcs.push_back(arc);

  LayeringProblem problem{.dag = Digraph(vertices, without_parallels(vertices, arcs)),
                          .size = std::vector<int>(vertices, 0),
                          .duration = std::vector<double>(vertices, 0),
                          .priority = std::vector<double>(vertices, 0),
                          .width = width};
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    problem.clusters.push_back({.parent = graph.cluster(id).parent});
  }
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    const Node& node = graph.node(id);
    const int vertex = ranks.vertex_of[id];
    ++problem.size[vertex];
    problem.duration[vertex] += node.duration;
    problem.priority[vertex] += node.priority;
    if (node.cluster != none) problem.clusters[node.cluster].vertices.push_back(vertex);
  }
  return problem;
}

}  // namespace lamina::detail
