#include "layout/layering/whole_boxes.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <utility>

#include "layout/scheduling/dag.hpp"

namespace lamina::detail {
namespace {

/// The nodes that the ends of edges stand for.
class EndNodes {
 public:
  explicit EndNodes(const Graph& graph)
      : members_(members_at_edges(graph)), nodes_(identity(graph.node_count())) {}

  std::span<const NodeId> of(NodeId node, const EdgeEnd& end) const {
    return end.cluster == none ? std::span(nodes_).subspan(node, 1) : members_[end.cluster];
  }

 private:
  std::vector<std::vector<NodeId>> members_;
  std::vector<NodeId> nodes_;
};

/// A DAG on the vertices of a rank graph, to which arcs are added as long as it stays one.
class GrowingDag {
 public:
  explicit GrowingDag(const RankGraph& ranks)
      : vertex_of_(ranks.vertex_of),
        heads_(ranks.graph.vertex_count()),
        marks_(heads_.size(), 0),
        seen_(heads_.size(), 0) {}

  void add(const Arc& arc) { heads_[arc.tail].push_back(arc.head); }
  void add(NodeId tail, NodeId head) { add(Arc{vertex_of_[tail], vertex_of_[head]}); }

  /// True also if it would take too long to tell.
  bool leads(std::span<const NodeId> from, std::span<const NodeId> to) {
    constexpr std::int64_t most_steps = 50'000'000;
    mark(to);
    std::vector<int> waiting;
    for (const NodeId node : from) waiting.push_back(vertex_of_[node]);
    while (!waiting.empty()) {
      const int vertex = waiting.back();
      waiting.pop_back();
      if (marks_[vertex] == clock_ || ++steps_ > most_steps) return true;
      if (std::exchange(seen_[vertex], clock_) != clock_)
        waiting.insert(waiting.end(), heads_[vertex].begin(), heads_[vertex].end());
    }
    return false;
  }

  /// Those that no arc from the others enters or, with `last`, that no arc to them leaves.
  std::vector<NodeId> outermost(std::span<const NodeId> nodes, bool last) {
    mark(nodes);
    for (const NodeId node : nodes) {
      for (const int head : heads_[vertex_of_[node]]) {
        if (marks_[head] == clock_) seen_[last ? vertex_of_[node] : head] = clock_;
      }
    }
    std::vector<NodeId> found;
    for (const NodeId node : nodes) {
      if (std::exchange(seen_[vertex_of_[node]], clock_) != clock_) found.push_back(node);
    }
    return found;
  }

 private:
  void mark(std::span<const NodeId> nodes) {
    ++clock_;
    for (const NodeId node : nodes) marks_[vertex_of_[node]] = clock_;
  }

  const std::vector<int>& vertex_of_;
  std::vector<std::vector<int>> heads_;
  std::vector<int> marks_;
  std::vector<int> seen_;
  int clock_ = 0;
  std::int64_t steps_ = 0;
};

bool is_of_box(const Graph& graph, EdgeId id) {
  const Edge& edge = graph.edge(id);
  return ends_at_cluster(edge) && !is_inner(graph, id) && edge.constraint && edge.min_length > 0;
}

struct Precedence {
  std::vector<NodeId> before{};
  std::vector<NodeId> after{};
};

/// An edge of a box tries the way that the cycles phase chose for it, and then the other.
std::optional<Precedence> precedence_of(std::span<const NodeId> first,
                                        std::span<const NodeId> second, GrowingDag& dag) {
  constexpr std::size_t most_pairs = 40'000;
  if (dag.leads(second, first)) {
    if (dag.leads(first, second)) return std::nullopt;
    std::swap(first, second);
  }
  Precedence found{dag.outermost(first, true), dag.outermost(second, false)};
  if (found.before.size() * found.after.size() > most_pairs) return std::nullopt;
  return found;
}

}  // namespace

EditedGraph with_whole_boxes(const Graph& graph,
                             const std::function<Sequence(const RankGraph&)>& break_cycles) {
  if (!has_cluster_edges(graph)) return EditedGraph(graph);
  const EndNodes nodes(graph);
  // With one stand-in for all its edges, a cycle through a cluster is seen, and spares its inside.
  const EditedGraph gathered(graph, [&](EdgeId id, NodeId& tail, NodeId& head, Edge& edge) {
    if (!is_of_box(graph, id)) return;
    tail = nodes.of(tail, edge.tail).front();
    head = nodes.of(head, edge.head).front();
  });
  const RankGraph ranks = merge_rank_sets(gathered.graph());
  std::vector<int> place = positions(break_cycles(ranks));
  if (ranks.first.vertex != none) place[ranks.first.vertex] = -1;
  if (ranks.last.vertex != none) place[ranks.last.vertex] = count(place);
  const auto is_backward = [&](EdgeId id) {
    return place[ranks.vertex_of[gathered.graph().tail(id)]] >
           place[ranks.vertex_of[gathered.graph().head(id)]];
  };

  GrowingDag dag(ranks);
  for (int id = 0; Arc arc : ranks.graph.arcs()) {
    if (place[arc.tail] > place[arc.head]) std::swap(arc.tail, arc.head);
    if (const EdgeId edge = ranks.edge_of[id++]; edge == none || !is_of_box(graph, edge))
      dag.add(arc);
  }
  for (const Arc& arc : arcs_of_extremes(ranks)) dag.add(arc);

  std::vector<std::pair<EdgeId, Precedence>> precedences;
  EditedGraph result(graph, [&](EdgeId id, NodeId& tail, NodeId& head, Edge& edge) {
    if (is_backward(id)) {
      std::swap(tail, head);
      std::swap(edge.tail, edge.head);
      std::ranges::reverse(edge.hint);
    }
    if (!is_of_box(graph, id)) return;
    if (auto found = precedence_of(nodes.of(tail, edge.tail), nodes.of(head, edge.head), dag)) {
      for (const NodeId before : found->before) {
        for (const NodeId after : found->after) dag.add(before, after);
      }
      precedences.emplace_back(id, std::move(*found));
      edge.constraint = edge.visible = false;
    } else if (ranks.vertex_of[tail] != ranks.vertex_of[head]) {
      if (dag.leads(std::array{head}, std::array{tail})) std::swap(tail, head);
      dag.add(tail, head);
    }
    edge.tail.cluster = edge.head.cluster = none;
  });
  for (const auto& [id, precedence] : precedences) {
    const Edge& edge = graph.edge(id);
    const Edge part{.weight = edge.weight / count(precedence.before) / count(precedence.after),
                    .min_length = edge.min_length,
                    .visible = false,
                    .tail = {.cluster = edge.tail.cluster},
                    .head = {.cluster = edge.head.cluster}};
    for (const NodeId before : precedence.before) {
      for (const NodeId after : precedence.after) result.add_edge(before, after, part);
    }
  }
  return result;
}

EditedGraph with_stand_ins_by_layer(const Graph& graph, const RankGraph& ranks,
                                    Layering& layering) {
  if (!has_cluster_edges(graph)) return EditedGraph(graph);
  layering.provisional = false;
  std::vector<int> layer;
  layer.reserve(graph.node_count());
  for (const int vertex : ranks.vertex_of) layer.push_back(layering.layer[vertex]);
  const EndNodes nodes(graph);
  const std::vector<Span> spans = cluster_spans(graph, layer);
  const auto span_of = [&](NodeId node, const EdgeEnd& end) {
    return end.cluster == none ? Span{layer[node], layer[node]} : spans[end.cluster];
  };
  // The file's own choice is kept where it can be, since that says where the edge belongs.
  const auto move_to = [&](int wanted, NodeId& node, const EdgeEnd& end) {
    const auto miss = [&](NodeId other) {
      return std::pair(std::abs(layer[other] - wanted), std::abs(other - node));
    };
    node = std::ranges::min(nodes.of(node, end), {}, miss);
  };
  return {graph, [&](EdgeId, NodeId& tail, NodeId& head, Edge& edge) {
            if (tail == head || !ends_at_cluster(edge)) return;
            const Span from = span_of(tail, edge.tail);
            const Span to = span_of(head, edge.head);
            move_to(std::clamp(layer[tail], to.first, to.last), tail, edge.tail);
            move_to(layer[tail], head, edge.head);
            if (from.last >= to.first && to.last >= from.first) edge.constraint = false;
          }};
}

}  // namespace lamina::detail
