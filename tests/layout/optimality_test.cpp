// The solvers against brute force.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "layout/layering/layering.hpp"
#include "layout/layering/rank_graph.hpp"
#include "layout/layering/scheduled.hpp"
#include "layout/support/network_simplex.hpp"
#include "layout/support/random.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::detail {
namespace {

LayeringProblem random_problem(Random& random, int vertices, int longest) {
  std::vector<Arc> arcs;
  for (int head = 0; head < vertices; ++head) {
    for (int tail = 0; tail < head; ++tail) {
      if (!random.chance(2.5 / vertices)) continue;
      arcs.push_back(
          {tail, head, 1.0 + random.below(4), longest == 1 ? 1 : random.below(longest + 1)});
    }
  }
  return {.dag = Digraph(vertices, arcs), .size = std::vector<int>(vertices, 1)};
}

/// Tries every layer for `vertex` and all after it, which are in topological order.
double least_length(const Digraph& dag, std::vector<int>& layer, int vertex, int layers) {
  if (vertex == dag.vertex_count()) return weighted_length(dag, layer);
  double least = 1e9;
  for (layer[vertex] = window_of(dag, layer, vertex, layers).first; layer[vertex] < layers;
       ++layer[vertex]) {
    least = std::min(least, least_length(dag, layer, vertex + 1, layers));
  }
  return least;
}

int arcs_against(const Digraph& graph, const Sequence& sequence) {
  const auto place = [&](int vertex) { return std::ranges::find(sequence, vertex); };
  return static_cast<int>(std::ranges::count_if(
      graph.arcs(), [&](const Arc& arc) { return place(arc.head) < place(arc.tail); }));
}

}  // namespace

TEST_CASE("network simplex finds the least weighted length") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const int longest = 1 + round % 2;
    const int vertices = longest == 1 ? 7 : 5;
    const LayeringProblem problem = random_problem(random, vertices, longest);
    std::vector<int> trial(vertices);
    CHECK(weighted_length(problem.dag, network_simplex_layering(problem, {}).layer) ==
          least_length(problem.dag, trial, 0, longest * (vertices - 1) + 1));
  }
}

TEST_CASE("a wish costs what a further vertex above both its ends does") {
  Random random(4);
  const WorkLimits limits;
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    constexpr int vertices = 12;
    const Digraph dag = random_problem(random, vertices, 5).dag;
    Coordinates direct(vertices, 0);
    make_feasible(dag, direct);
    Coordinates plain = direct;
    std::vector<Arc> arcs = dag.arcs();
    std::vector<Arc> wishes;
    for (int index = 0; index < 20; ++index) {
      const int tail = random.below(vertices);
      const Arc wish{tail, (tail + 1 + random.below(vertices - 1)) % vertices,
                     1.0 + random.below(4), random.below(9) - 4};
      wishes.push_back(wish);
      arcs.push_back({count(plain), wish.tail, wish.weight, 0});
      arcs.push_back({count(plain), wish.head, wish.weight, wish.min_length});
      plain.push_back(std::min(plain[wish.tail], plain[wish.head] - wish.min_length));
    }
    Budget budget(limits, 1'000'000);
    CHECK(minimise_misses(dag.arcs(), wishes, direct, budget));
    CHECK(minimise_lengths(Digraph(count(plain), arcs), plain, budget));
    const auto cost = [&](const Coordinates& at) {
      const auto miss = [&](const Arc& arc) {
        return static_cast<double>(at[arc.head] - at[arc.tail] - arc.min_length);
      };
      double sum = 0;
      for (const Arc& arc : dag.arcs()) sum += miss(arc) < 0 ? 1e9 : arc.weight * miss(arc);
      for (const Arc& wish : wishes) sum += wish.weight * std::abs(miss(wish));
      return sum;
    };
    CHECK(cost(direct) == cost(plain));
  }
}

TEST_CASE("under a bound, auto has no more layers and no longer edges than Coffman-Graham") {
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    LayeringProblem problem = random_problem(random, 30, 1);
    problem.width = 2 + round % 4;
    const std::vector<int> plain = coffman_graham_layering(problem, {}).layer;
    const std::vector<int> shortened = automatic_layering(problem, {}).layer;
    CHECK(layer_count(shortened) <= layer_count(plain));
    CHECK(weighted_length(problem.dag, shortened) <= weighted_length(problem.dag, plain));
  }
}

TEST_CASE("fewest finds a minimum feedback arc set in small graphs") {
  Random random(3);
  const WorkLimits limits({.effort = Effort::fast});
  for (int round = 0; round < 30; ++round) {
    constexpr int vertices = 6;
    std::vector<Arc> arcs;
    while (arcs.size() < 14) {
      const Arc arc{random.below(vertices), random.below(vertices)};
      if (arc.tail != arc.head) arcs.push_back(arc);
    }
    const Digraph graph(vertices, arcs);
    Sequence trial = identity(vertices);
    int least = arcs_against(graph, trial);
    while (std::ranges::next_permutation(trial).found)
      least = std::min(least, arcs_against(graph, trial));
    CHECK(arcs_against(graph, fewest_sequence(graph, limits, 1)) == least);
  }
}

}  // namespace lamina::detail
