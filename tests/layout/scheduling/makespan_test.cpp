#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "layout/scheduling/coffman_graham.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/transitive_reduction.hpp"
#include "tests/layout/scheduling/oracles.hpp"

namespace lamina::scheduling {
namespace {

Dag small_dag(Random& random) { return random_dag(random, random.below(12), 0.6 * random.unit()); }

}  // namespace

TEST_CASE("the transitive reduction keeps just the arcs that no longer path implies") {
  Random random(1);
  // The large graphs need several batches.
  for (const Dag& dag :
       {random_dag(random, 40, 0.3), sparse_dag(random, 1500, 9), sparse_dag(random, 2000, 200)}) {
    const detail::Digraph graph = digraph_of(dag);
    const auto reaches = closure(dag);
    std::vector<std::pair<int, int>> expected;
    for (const detail::Arc& arc : graph.arcs()) {
      const auto detours = [&](int other) { return reaches[graph.arc(other).head][arc.head]; };
      if (std::ranges::none_of(graph.out(arc.tail), detours)) {
        expected.emplace_back(arc.tail, arc.head);
      }
    }
    const detail::Digraph reduced = transitive_reduction(graph, {});
    std::vector<std::pair<int, int>> kept;
    for (const detail::Arc& arc : reduced.arcs()) kept.emplace_back(arc.tail, arc.head);
    CHECK(kept == expected);
    CHECK(reduced.arc_count() < graph.arc_count());
  }
}

TEST_CASE("the lexicographic order sorts by the latest predecessors, then by id") {
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    const detail::Digraph graph = digraph_of(random_dag(random, 30, 0.3 * random.unit()));
    const std::vector<int> order = lexicographic_order(graph);
    const std::vector<int> position = detail::positions(order);
    std::vector<std::pair<std::vector<int>, int>> keys;
    for (const int vertex : order) {
      std::vector<int> before;
      for (const int arc : graph.in(vertex)) before.push_back(position[graph.arc(arc).tail]);
      std::ranges::sort(before, std::greater{});
      REQUIRE((before.empty() || before.front() < position[vertex]));
      keys.emplace_back(before, vertex);
    }
    REQUIRE(std::ranges::is_sorted(keys));
  }
}

TEST_CASE("Coffman-Graham is optimal on two machines and within 2 - 2/m on more") {
  Random random(3);
  for (int round = 0; round < 2000; ++round) {
    const Dag dag = small_dag(random);
    const int machines = 2 + round % 4;
    const int least = least_makespan(dag, machines);
    for (const auto algorithm : {coffman_graham, coffman_graham_early}) {
      const Schedule schedule = algorithm(dag, machines);
      REQUIRE(is_feasible(dag, machines, schedule));
      REQUIRE(schedule.makespan * machines <= least * (2 * machines - 2));
    }
  }
}

TEST_CASE("Coffman-Graham on two machines pairs as many jobs as a maximum matching") {
  Random random(4);
  for (int round = 0; round < 300; ++round) {
    const Dag dag = random_dag(random, 20 + random.below(40), 0.1 + 0.4 * random.unit());
    REQUIRE(coffman_graham(dag, 2).makespan == two_machine_makespan_by_matching(dag));
  }
}

TEST_CASE("early Coffman-Graham has the least total flow time on two machines") {
  Random random(5);
  for (int round = 0; round < 2000; ++round) {
    const Dag dag = small_dag(random);
    const std::vector<int> slot = coffman_graham_early(dag, 2).slot;
    REQUIRE(std::accumulate(slot.begin(), slot.end(), count(slot)) == least_flow_time(dag, 2));
  }
}

TEST_CASE("Coffman-Graham runs siblings in written order") {
  const Dag fan = make_dag(6, {{0, 5}, {0, 4}, {0, 3}, {0, 2}, {0, 1}});
  CHECK(coffman_graham(fan, 2).slot == std::vector{0, 1, 2, 2, 3, 3});
  CHECK(coffman_graham_early(fan, 2).slot == std::vector{0, 1, 1, 2, 2, 3});
}

TEST_CASE("Coffman-Graham schedules a chain of 100,000 jobs with shortcuts") {
  Dag chain = make_dag(100'000, {});
  for (int job = 1; job < count(chain.jobs); ++job) {
    chain.precedences.push_back({job - 1, job});
    chain.precedences.push_back({job / 2, job});
  }
  CHECK(coffman_graham(chain, 3).slot == detail::identity(100'000));
}

TEST_CASE("Gabow's algorithm is optimal on two machines") {
  Random random(6);
  for (int round = 0; round < 5000; ++round) {
    const Dag dag = small_dag(random);
    const Schedule schedule = highest_level_first(dag, 2);
    REQUIRE(is_feasible(dag, 2, schedule));
    REQUIRE(schedule.makespan == least_makespan(dag, 2));
  }
}

TEST_CASE("Gabow's algorithm and Coffman-Graham agree on large graphs") {
  Random random(7);
  for (int round = 0; round < 3000; ++round) {
    const Dag dag = round % 2 == 0 ? random_dag(random, 50, 0.1 + 0.5 * random.unit())
                                   : sparse_dag(random, round < 20 ? 20'000 : 100, 6 + round % 9);
    const Schedule schedule = highest_level_first(dag, 2);
    REQUIRE(is_feasible(dag, 2, schedule));
    REQUIRE(schedule.makespan == coffman_graham(dag, 2).makespan);
  }
}

TEST_CASE("highest level first is optimal on in-forests at any width") {
  Random random(8);
  for (int round = 0; round < 1000; ++round) {
    Dag forest = make_dag(1 + random.below(12), {});
    for (int job = 1; job < count(forest.jobs); ++job) {
      if (random.chance(0.9)) forest.precedences.push_back({job, random.below(job)});
    }
    forest = shuffled(forest, random);
    const int machines = 1 + round % 6;
    const Schedule schedule = highest_level_first(forest, machines);
    REQUIRE(is_feasible(forest, machines, schedule));
    REQUIRE(schedule.makespan == least_makespan(forest, machines));
  }
}

TEST_CASE("a bad scheduling problem is refused with its cause") {
  using Refusal = std::invalid_argument;
  CHECK_THROWS_WITH_AS(coffman_graham(make_dag(2, {{0, 1}, {1, 0}}), 2),
                       "the precedences form a cycle", Refusal);
  CHECK_THROWS_WITH_AS(coffman_graham(make_dag(1, {{0, 0}}), 2), "the precedences form a cycle",
                       Refusal);
  CHECK_THROWS_WITH_AS(coffman_graham(make_dag(2, {{0, 2}}), 2),
                       "precedence 0 names the unknown job 2", Refusal);
  CHECK_THROWS_WITH_AS(coffman_graham(make_dag(2, {{0, 1, -1}}), 2),
                       "precedence 0 has a storage that is negative or not finite", Refusal);
  CHECK_THROWS_WITH_AS(coffman_graham(make_dag(2, {}), 0),
                       "there must be at least one machine, not 0", Refusal);
}

}  // namespace lamina::scheduling
