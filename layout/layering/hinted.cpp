#include "layout/layering/hinted.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "layout/layering/blocks.hpp"
#include "layout/layering/layering.hpp"
#include "layout/model/bezier.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/hints.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/support/strong_components.hpp"

namespace lamina::detail {
namespace {

/// For each layer. A new layer is cheaper than a node that moves, and no edge outweighs either.
constexpr double price_of_leaving = 100'000;
constexpr double price_of_spreading = 50'000;
constexpr double heaviest_new_arc = 100;
/// A new vertex that is pulled both ways alike goes next to its predecessors.
constexpr double preference_for_early = 1.01;

/// The first level of each vertex's nodes.
std::vector<int> levels_of_vertices(const RankGraph& ranks, const std::vector<int>& levels) {
  std::vector<int> first(ranks.graph.vertex_count(), none);
  for (NodeId node = 0; node < count(levels); ++node) {
    int& level = first[ranks.vertex_of[node]];
    if (levels[node] != none && (level == none || levels[node] < level)) level = levels[node];
  }
  return first;
}

/// A new vertex comes just after the last of its predecessors, or else just before the first of its
/// successors.
std::vector<double> sequence_keys(const Digraph& graph, const std::vector<int>& level,
                                  const Sequence& customary) {
  constexpr double unset = -2;
  std::vector<double> key(level.size(), unset);
  for (int vertex = 0; vertex < count(level); ++vertex) {
    if (level[vertex] != none) key[vertex] = level[vertex];
  }
  for (const int vertex : customary) {
    if (level[vertex] != none) continue;
    for (const int id : graph.in(vertex)) {
      const int tail = graph.arc(id).tail;
      key[vertex] = std::max(key[vertex], key[tail] + (level[tail] != none ? 0.5 : 0));
    }
    if (key[vertex] != unset) continue;
    int first = count(level);
    for (const int id : graph.out(vertex)) {
      if (const int next = level[graph.arc(id).head]; next != none) first = std::min(first, next);
    }
    key[vertex] = first == count(level) ? -1 : first - 0.5;
  }
  return key;
}

/// Without the arcs of known edges that crossed a cluster's border and did not point down.
RankGraph without_shortfalls(const Graph& graph, RankGraph ranks, const std::vector<int>& level) {
  std::vector<Arc> arcs;
  std::vector<EdgeId> edges;
  for (int id = 0; id < ranks.graph.arc_count(); ++id) {
    const Arc& arc = ranks.graph.arc(id);
    const EdgeId edge = ranks.edge_of[id];
    if (edge != none && is_known(graph, edge) && level[arc.head] <= level[arc.tail] &&
        graph.node(graph.tail(edge)).cluster != graph.node(graph.head(edge)).cluster)
      continue;
    arcs.push_back(arc);
    edges.push_back(edge);
  }
  ranks.graph = Digraph(count(level), std::move(arcs));
  ranks.edge_of = std::move(edges);
  return ranks;
}

/// Only the lengths of new arcs count.
std::vector<Arc> reweighted(std::vector<Arc> arcs, const std::vector<int>& level) {
  for (Arc& arc : arcs) {
    const bool is_new = level[arc.tail] == none || level[arc.head] == none;
    arc.weight = is_new ? std::min(arc.weight, heaviest_new_arc) : 0;
    if (level[arc.head] == none) arc.weight *= preference_for_early;
  }
  return arcs;
}

/// The usual case, and a small problem: each level is one vertex. Nothing if some node must leave.
std::optional<std::vector<int>> unmoved_layers(const LayeringProblem& problem,
                                               const std::vector<int>& level,
                                               const WorkLimits& limits) {
  const int levels = layer_count(level);
  std::vector<int> merged = level;
  int vertices = levels;
  for (int& id : merged) id = id == none ? vertices++ : id;
  std::vector<Arc> arcs;
  for (int id = 1; id < levels; ++id) arcs.push_back({id - 1, id, price_of_spreading, 1});
  for (const auto& [tail, head, weight, min_length] : reweighted(problem.dag.arcs(), level)) {
    const bool is_implied = level[tail] != none && level[head] - level[tail] >= min_length;
    if (!is_implied) arcs.push_back({merged[tail], merged[head], weight, min_length});
  }
  LayeringProblem small{.dag = Digraph(vertices, std::move(arcs)),
                        .size = std::vector<int>(vertices, 1),
                        .clusters = problem.clusters};
  if (count(topological_order(small.dag)) < vertices) return std::nullopt;
  for (ClusterMembers& cluster : small.clusters) {
    for (int& vertex : cluster.vertices) vertex = merged[vertex];
  }
  const std::vector<int> layer = shortest_layers(small, limits);
  for (int& id : merged) id = layer[id];
  return merged;
}

/// Each level is a further vertex. So is the earlier of each known node and its level, which makes
/// their distance a sum of arc lengths.
std::vector<int> nearest_layers(LayeringProblem problem, const RankGraph& ranks,
                                const std::vector<int>& levels, const WorkLimits& limits) {
  const int vertices = problem.dag.vertex_count();
  std::vector<int> start = levels_of_vertices(ranks, levels);
  std::vector<Arc> arcs = reweighted(problem.dag.arcs(), start);
  for (int level = 0; level < layer_count(levels); ++level) {
    if (level > 0) arcs.push_back({count(start) - 1, count(start), price_of_spreading, 1});
    start.push_back(level);
  }
  for (NodeId node = 0; node < count(levels); ++node) {
    if (levels[node] == none) continue;
    arcs.push_back({count(start), ranks.vertex_of[node], price_of_leaving, 0});
    arcs.push_back({count(start), vertices + levels[node], price_of_leaving, 0});
    start.push_back(levels[node]);
  }
  problem.dag = Digraph(count(start), std::move(arcs));
  problem.size.resize(start.size(), 0);
  std::vector<int> layer = shortest_layers(problem, limits, start);
  layer.resize(vertices);
  return layer;
}

/// Takes each new vertex that is too much for its layer to the nearest with room, if any.
void move_to_room(const LayeringProblem& problem, const std::vector<int>& level,
                  std::vector<int>& layer) {
  std::vector<int> filled(layer_count(layer), 0);
  for (int vertex = 0; vertex < count(layer); ++vertex)
    filled[layer[vertex]] += problem.size[vertex];
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    const int from = layer[vertex];
    if (level[vertex] != none || filled[from] <= problem.width) continue;
    const Window window = window_of(problem.dag, layer, vertex, count(filled));
    constexpr int reach = 3;
    for (int step = 1; step <= 2 * reach && layer[vertex] == from; ++step) {
      const int to = from + (step % 2 == 1 ? (step + 1) / 2 : -step / 2);
      if (to >= window.first && to <= window.last &&
          filled[to] + problem.size[vertex] <= problem.width)
        layer[vertex] = to;
    }
    filled[from] -= problem.size[vertex];
    filled[layer[vertex]] += problem.size[vertex];
  }
}

/// Makes several layers of each that is too full. New vertices are the first to go.
void split_full_layers(const LayeringProblem& problem, const std::vector<int>& level,
                       std::vector<int>& layer) {
  std::vector<double> key(layer.size());
  for (int vertex = 0; vertex < count(layer); ++vertex)
    key[vertex] = layer[vertex] + (level[vertex] == none ? 0.5 : 0);
  int added = 0;
  int current = none;
  int filled = 0;
  for (const int vertex : greedy_order(problem.dag, key)) {
    if (std::exchange(current, layer[vertex]) != layer[vertex]) filled = 0;
    if (filled > 0 && filled + problem.size[vertex] > problem.width) {
      ++added;
      filled = 0;
    }
    filled += problem.size[vertex];
    layer[vertex] += added;
  }
}

/// Leaves only those layers empty that an arc's length needs.
void close_empty_layers(const Digraph& dag, std::vector<int>& layer) {
  const Buckets members(layer_count(layer), count(layer), [&](int id) { return layer[id]; });
  const std::vector<int> before = layer;
  int next = 0;
  for (int index = 0; index < members.size(); ++index) {
    if (members[index].empty()) continue;
    for (const int vertex : members[index]) {
      for (const int id : dag.in(vertex)) {
        const Arc& arc = dag.arc(id);
        if (before[arc.tail] < index) next = std::max(next, layer[arc.tail] + arc.min_length);
      }
    }
    for (const int vertex : members[index]) layer[vertex] = next;
    ++next;
  }
}

}  // namespace

std::vector<int> hinted_levels(const Graph& page_graph, Direction direction) {
  const Point flow = to_page({0, 1}, direction);
  std::vector<std::pair<double, NodeId>> known;
  for (NodeId id = 0; id < page_graph.node_count(); ++id) {
    if (const auto& hint = page_graph.node(id).hint) known.emplace_back(dot(*hint, flow), id);
  }
  std::ranges::sort(known);
  const auto reach = [&](NodeId id) {
    const Size size = page_graph.node(id).size;
    return std::clamp((is_sideways(direction) ? size.width : size.height) / 2, 1.0,
                      layer_tolerance);
  };
  std::vector<int> levels(page_graph.node_count(), none);
  int level = none;
  std::pair<double, NodeId> first;  // of the level
  for (const auto& [along, id] : known) {
    if (level == none || along - first.first > std::max(reach(id), reach(first.second))) {
      ++level;
      first = {along, id};
    }
    levels[id] = level;
  }
  return levels;
}

Sequence hinted_sequence(const RankGraph& ranks, const std::vector<int>& levels) {
  const Sequence customary = customary_sequence(ranks.graph, true);
  const std::vector<double> key =
      sequence_keys(ranks.graph, levels_of_vertices(ranks, levels), customary);
  const std::vector<int> component = strong_components(ranks.graph);
  Sequence sequence = customary;
  std::ranges::stable_sort(sequence, {},
                           [&](int vertex) { return std::tuple(-component[vertex], key[vertex]); });
  return sequence;
}

Layering hinted_layering(const Graph& graph, const RankGraph& ranks, LayeringProblem& problem,
                         const std::vector<int>& levels, bool in_blocks, const WorkLimits& limits) {
  const int width = problem.width;
  const std::vector<int> level = levels_of_vertices(ranks, levels);
  if (in_blocks) {
    const RankGraph firm = without_shortfalls(graph, ranks, level);
    problem = pose_layering(graph, firm, hinted_sequence(firm, levels), width);
  }
  std::optional<std::vector<int>> unmoved = unmoved_layers(problem, level, limits);
  std::vector<int> layer =
      unmoved ? std::move(*unmoved) : nearest_layers(problem, ranks, levels, limits);
  if (width > 0) {
    move_to_room(problem, level, layer);
    split_full_layers(problem, level, layer);
  }
  close_empty_layers(problem.dag, layer);
  if (in_blocks) problem = problem_solved_by(graph, ranks, layer);
  const Objective length{Phase::layering, "weighted edge length",
                         weighted_length(problem.dag, layer)};
  return {.layer = std::move(layer), .objective = length};
}

}  // namespace lamina::detail
