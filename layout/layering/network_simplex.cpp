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

DisjointSets::Numbering connected_parts(const Digraph& dag) {
  DisjointSets parts(dag.vertex_count());
  for (const Arc& arc : dag.arcs()) parts.unite(arc.tail, arc.head);
  return parts.numbered();
}

/// Lifts each connected part until its first node lies in layer 0.
std::vector<int> from_the_top(const Digraph& dag, const Coordinates& at,
                              const std::vector<int>& size) {
  const auto [part, parts] = connected_parts(dag);
  Coordinates least(parts, INT64_MAX);
  for (int vertex = 0; vertex < count(size); ++vertex) {
    if (size[vertex] > 0) least[part[vertex]] = std::min(least[part[vertex]], at[vertex]);
  }
  std::vector<int> layer(size.size());
  for (int vertex = 0; vertex < count(size); ++vertex)
    layer[vertex] = static_cast<int>(at[vertex] - least[part[vertex]]);
  return layer;
}

/// The summed weights of each vertex's arcs, and whether a cluster holds it.
struct Pulls {
  double upwards = 0;
  double downwards = 0;
  bool held = false;
};

std::vector<Pulls> pulls_of(const LayeringProblem& problem) {
  std::vector<Pulls> pulls(problem.dag.vertex_count());
  for (const Arc& arc : problem.dag.arcs()) {
    pulls[arc.tail].downwards += arc.weight;
    pulls[arc.head].upwards += arc.weight;
  }
  for (const ClusterMembers& cluster : problem.clusters) {
    for (const int vertex : cluster.vertices) pulls[vertex].held = true;
  }
  return pulls;
}

struct SolvedLayers {
  std::vector<int> layer{};
  bool optimal = false;
};

SolvedLayers solved_layers(const LayeringProblem& problem, const WorkLimits& limits,
                           std::span<const int> start = {}) {
  const Digraph dag = with_cluster_ends(problem);
  Coordinates at(start.begin(), start.end());
  at.resize(dag.vertex_count(), 0);
  make_feasible(dag, at);
  Budget budget(limits, 20'000'000 + 60LL * dag.arc_count());
  const bool optimal = minimise_lengths(dag, at, budget);
  return {from_the_top(dag, at, problem.size), optimal};
}

}  // namespace

std::vector<int> shortest_layers(const LayeringProblem& problem, const WorkLimits& limits,
                                 std::span<const int> start) {
  return solved_layers(problem, limits, start).layer;
}

/// As in dot, each connected part counts only its own vertices, the one that moves among them.
void spread_evenly(const LayeringProblem& problem, std::vector<int>& layer) {
  constexpr int reach = 16;  // keeps this linear in a deep graph
  const std::vector<Pulls> pulls = pulls_of(problem);
  const DisjointSets::Numbering parts = connected_parts(problem.dag);
  Buckets members(parts.sets, count(layer), [&](int vertex) { return parts.set_of[vertex]; });
  std::vector<int> filled(layer_count(layer), 0);
  for (int part = 0; part < members.size(); ++part) {
    std::ranges::stable_sort(members[part], {}, [&](int vertex) { return layer[vertex]; });
    for (const int vertex : members[part]) ++filled[layer[vertex]];
    for (const int vertex : members[part]) {
      const auto [upwards, downwards, held] = pulls[vertex];
      if (held || upwards != downwards || upwards == 0) continue;
      const Window window = window_of(problem.dag, layer, vertex, count(filled));
      const int first = std::max(window.first, layer[vertex] - reach);
      const int last = std::min(window.last, layer[vertex] + reach);
      const auto emptiest = std::min_element(filled.begin() + first, filled.begin() + last + 1);
      --filled[layer[vertex]];
      layer[vertex] = static_cast<int>(emptiest - filled.begin());
      ++*emptiest;
    }
    for (const int vertex : members[part]) filled[layer[vertex]] = 0;
  }
}

void push_to_one_end(const LayeringProblem& problem, Balance end, std::vector<int>& layer) {
  const std::vector<Pulls> pulls = pulls_of(problem);
  const int layers = layer_count(layer);
  std::vector<int> order = topological_order(problem.dag);
  if (end == Balance::last) std::ranges::reverse(order);
  for (const int vertex : order) {
    const auto [upwards, downwards, held] = pulls[vertex];
    const bool is_outermost = (end == Balance::first ? upwards : downwards) == 0;
    if (held || (upwards != downwards && !is_outermost)) continue;
    const Window window = window_of(problem.dag, layer, vertex, layers);
    layer[vertex] = end == Balance::first ? window.first : window.last;
  }
}

Layering network_simplex_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  auto [layer, optimal] = solved_layers(problem, limits);
  Layering layering{.layer = std::move(layer)};
  spread_evenly(problem, layering.layer);
  layering.objective = {Phase::layering, "weighted edge length",
                        weighted_length(problem.dag, layering.layer),
                        optimal && problem.clusters.empty()};
  return layering;
}

}  // namespace lamina::detail
