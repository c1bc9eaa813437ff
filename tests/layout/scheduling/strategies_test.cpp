#include <doctest/doctest.h>

#include <algorithm>

#include "layout/layering/min_width.hpp"
#include "layout/layering/scheduled.hpp"
#include "layout/scheduling/dag.hpp"
#include "tests/layout/scheduling/oracles.hpp"

namespace lamina::detail {
namespace {

LayeringProblem plain_problem(const scheduling::Dag& dag, int width) {
  LayeringProblem problem{.dag = digraph_of(dag), .width = width};
  for (const scheduling::Job& job : dag.jobs) {
    problem.size.push_back(1);
    problem.duration.push_back(job.duration);
    problem.priority.push_back(job.priority);
  }
  return problem;
}

/// Has rank sets, some beyond the bound, and arcs that are flat, long or weightless.
LayeringProblem awkward_problem(Random& random) {
  const int vertices = random.below(40);
  LayeringProblem problem = plain_problem(
      scheduling::random_dag(random, vertices, 0.2 * random.unit()), 1 + random.below(5));
  std::vector<Arc> arcs = problem.dag.arcs();
  for (Arc& arc : arcs) {
    if (random.chance(0.3)) arc.min_length = random.below(4);
    arc.weight = random.below(3);
  }
  problem.dag = Digraph(vertices, std::move(arcs));
  for (int& size : problem.size) size += random.chance(0.2) ? random.below(6) : 0;
  return problem;
}

bool keeps_contract(const LayeringProblem& problem, const std::vector<int>& layer) {
  if (!layer.empty() && std::ranges::min(layer) != 0) return false;
  std::vector<int> load(makespan(layer), 0);
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    load[layer[vertex]] += std::min(problem.size[vertex], problem.width);
  }
  return std::ranges::all_of(load, [&](int held) { return held <= problem.width; }) &&
         std::ranges::all_of(problem.dag.arcs(), [&](const Arc& arc) {
           return layer[arc.head] - layer[arc.tail] >= arc.min_length;
         });
}

int width_with_dummies(const Digraph& dag, const std::vector<int>& layer) {
  std::vector<int> width(makespan(layer), 0);
  for (const int own : layer) ++width[own];
  for (const Arc& arc : dag.arcs()) {
    for (int passed = layer[arc.tail] + 1; passed < layer[arc.head]; ++passed) ++width[passed];
  }
  return std::ranges::max(width);
}

}  // namespace

TEST_CASE("scheduled layerings honour sizes and lengths, even when stopped at once") {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    const LayeringProblem problem = awkward_problem(random);
    const WorkLimits limits = round % 4 == 0 ? WorkLimits(Options{.time_limit = 0}) : WorkLimits();
    for (const auto strategy :
         {coffman_graham_layering, coffman_graham_early_layering, highest_level_first_layering,
          shallow_layering, sidney_layering, storage_time_layering, min_width_layering}) {
      const Layering layering = strategy(problem, limits);
      REQUIRE(layering.layer.size() == problem.size.size());
      REQUIRE(keeps_contract(problem, layering.layer));
      REQUIRE(layering.objective.has_value());
    }
  }
}

TEST_CASE("the shallow layering says when the graph is not of its classes") {
  const auto warnings = [](const scheduling::Dag& dag) {
    return shallow_layering(plain_problem(dag, 2), {}).warnings;
  };
  CHECK(warnings(scheduling::make_dag(4, {{0, 2}, {1, 2}, {2, 3}})).empty());
  CHECK(warnings(scheduling::make_dag(4, {{0, 2}, {1, 2}, {1, 3}})).size() == 1);
}

TEST_CASE("min-width reports its width with dummies, and is narrower than the longest paths") {
  Random random(3);
  int narrowed = 0;
  int plain = 0;
  for (int round = 0; round < 100; ++round) {
    const LayeringProblem problem = plain_problem(scheduling::random_dag(random, 50, 0.05), 0);
    const Layering layering = min_width_layering(problem, {});
    REQUIRE(layering.objective->value == width_with_dummies(problem.dag, layering.layer));
    narrowed += width_with_dummies(problem.dag, layering.layer);
    plain += width_with_dummies(problem.dag, mirrored(heights(problem.dag)));
  }
  CHECK(narrowed < 0.8 * plain);
}

TEST_CASE("a plain problem's layering is the algorithm's schedule") {
  Random random(2);
  const scheduling::Dag dag = scheduling::random_dag(random, 40, 0.1);
  CHECK(coffman_graham_layering(plain_problem(dag, 3), {}).layer == coffman_graham(dag, 3).slot);
}

TEST_CASE("an arc of length 0 lets its ends share a layer") {
  LayeringProblem problem = plain_problem(scheduling::make_dag(3, {}), 2);
  problem.dag = Digraph(3, {{0, 1, 1, 0}, {1, 2, 1, 2}});
  CHECK(coffman_graham_layering(problem, {}).layer == std::vector{0, 0, 2});
}

}  // namespace lamina::detail
