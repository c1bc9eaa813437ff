#include "layout/support/network_simplex.hpp"

#include <algorithm>

#include "layout/layering/layering.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {
namespace {

/// A layer more of a cluster costs as much as a layer more of this many edges.
constexpr double cluster_height_weight = 3;

/// The problem's DAG, with a vertex above and a vertex below each cluster.
Digraph with_cluster_ends(const LayeringProblem& problem) {
  const auto top = [&](int cluster) { return problem.dag.vertex_count() + 2 * cluster; };
  std::vector<Arc> arcs = problem.dag.arcs();
  for (int id = 0; id < count(problem.clusters); ++id) {
    const auto hold = [&](int outer, int upper, int lower) {
      arcs.push_back({top(outer), upper, 0, 0});
      arcs.push_back({lower, top(outer) + 1, 0, 0});
    };
    const ClusterMembers& cluster = problem.clusters[id];
    arcs.push_back({top(id), top(id) + 1, cluster_height_weight, 0});
    for (const int vertex : cluster.vertices) hold(id, vertex, vertex);
    if (cluster.parent != none) hold(cluster.parent, top(id), top(id) + 1);
  }
  return {top(count(problem.clusters)), std::move(arcs)};
}

/// Lifts each connected part of the first `vertices` vertices until it starts in layer 0.
std::vector<int> from_the_top(const Digraph& dag, const Coordinates& at, int vertices) {
  DisjointSets parts(dag.vertex_count());
  for (const Arc& arc : dag.arcs()) parts.unite(arc.tail, arc.head);
  Coordinates least(dag.vertex_count(), INT64_MAX);
  for (int vertex = 0; vertex < vertices; ++vertex) {
    least[parts.find(vertex)] = std::min(least[parts.find(vertex)], at[vertex]);
  }
  std::vector<int> layer(vertices);
  for (int vertex = 0; vertex < vertices; ++vertex) {
    layer[vertex] = static_cast<int>(at[vertex] - least[parts.find(vertex)]);
  }
  return layer;
}

/// Moves each vertex that is pulled up and down alike to the emptiest layer open to it.
void balance(const LayeringProblem& problem, std::vector<int>& layer) {
  const Digraph& dag = problem.dag;
  std::vector<double> gain(layer.size(), 0);
  for (const Arc& arc : dag.arcs()) {
    gain[arc.tail] += arc.weight;
    gain[arc.head] -= arc.weight;
  }
  for (const ClusterMembers& cluster : problem.clusters) {
    for (const int vertex : cluster.vertices) gain[vertex] = cluster_height_weight;
  }
  std::vector<int> filled(layer_count(layer), 0);
  for (int vertex = 0; vertex < count(layer); ++vertex)
    filled[layer[vertex]] += problem.size[vertex];

  const auto has_edge = [&](std::span<const int> arcs) {
    return std::ranges::any_of(arcs, [&](int id) { return dag.arc(id).weight > 0; });
  };
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    if (gain[vertex] != 0 || !has_edge(dag.in(vertex))) continue;
    constexpr int reach = 16;  // keeps this linear in a deep graph
    const Window window = window_of(dag, layer, vertex, count(filled));
    const int first = std::max(window.first, layer[vertex] - reach);
    const int last = std::min(window.last, layer[vertex] + reach);
    filled[layer[vertex]] -= problem.size[vertex];
    const auto emptiest = std::min_element(filled.begin() + first, filled.begin() + last + 1);
    layer[vertex] = static_cast<int>(emptiest - filled.begin());
    *emptiest += problem.size[vertex];
  }
}

}  // namespace

Layering network_simplex_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  const Digraph dag = with_cluster_ends(problem);
  Coordinates at(dag.vertex_count(), 0);
  make_feasible(dag, at);
  Budget budget(limits, 20'000'000 + 60LL * dag.arc_count());
  minimise_lengths(dag, at, budget);

  Layering layering{.layer = from_the_top(dag, at, problem.dag.vertex_count())};
  balance(problem, layering.layer);
  layering.objective = {Phase::layering, "weighted edge length",
                        weighted_length(problem.dag, layering.layer)};
  return layering;
}

}  // namespace lamina::detail
