#include <doctest/doctest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <stdexcept>

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/series_parallel.hpp"
#include "layout/scheduling/sidney.hpp"
#include "layout/scheduling/transitive_reduction.hpp"
#include "tests/layout/scheduling/oracles.hpp"

namespace lamina::scheduling {
namespace {

using doctest::Approx;

/// Every interval graph has an order in which each vertex meets just the open intervals.
double fewest_interval_edges(const Dag& dag) {
  return least_sequence_cost(make_dag(count(dag.jobs), {}), [&](unsigned done, int /*job*/) {
    unsigned open = 0;
    for (const Precedence& arc : dag.precedences) {
      if (holds(done, arc.before)) open |= 1U << arc.after;
      if (holds(done, arc.after)) open |= 1U << arc.before;
    }
    return std::popcount(open & ~done);
  });
}

/// Joins random parts in series or in parallel, with all the implied precedences.
Dag series_parallel_dag(Random& random, int jobs) {
  Dag dag = make_dag(jobs, {});
  for (std::vector<int> bounds = detail::identity(jobs + 1); bounds.size() > 2;) {
    const int join = 1 + random.below(count(bounds) - 2);
    const bool in_series = random.chance(0.5);
    for (int before = bounds[join - 1]; in_series && before < bounds[join]; ++before) {
      for (int after = bounds[join]; after < bounds[join + 1]; ++after) {
        dag.precedences.push_back({before, after});
      }
    }
    bounds.erase(bounds.begin() + join);
  }
  return shuffled(std::move(dag), random);
}

std::vector<detail::Load> loads_of(const Dag& dag) {
  std::vector<detail::Load> load;
  load.reserve(dag.jobs.size());
  for (const Job& job : dag.jobs) load.push_back({job.duration, job.priority});
  return load;
}

/// A last job of enormous priority makes one block of the whole graph.
Dag as_one_block(Dag dag) {
  const int last = count(dag.jobs);
  for (int job = 0; job < last; ++job) dag.precedences.push_back({job, last});
  dag.jobs.push_back({.priority = 1e5});
  return dag;
}

}  // namespace

TEST_CASE("Sidney's example runs as 1 3 2 5 4 6 7") {
  const Dag dag{.jobs = {{5}, {8}, {3}, {5}, {3}, {7}, {6}},
                .precedences = {{0, 2}, {0, 3}, {1, 3}, {1, 4}, {2, 6}, {3, 5}, {4, 5}, {5, 6}}};
  const Sequence sequence = sidney(dag);
  CHECK(sequence.jobs == std::vector{0, 2, 1, 4, 3, 5, 6});
  CHECK(sequence.cost == 5 + 8 + 16 + 19 + 24 + 31 + 37);
  CHECK(sequence.optimal);
}

TEST_CASE("Sidney's decomposition is optimal on small graphs, whole or real") {
  Random random(1);
  for (int round = 0; round < 1500; ++round) {
    Dag dag =
        weighted(random_dag(random, random.below(12), 0.5 * random.unit()), random, round % 2);
    if (round % 3 == 0) dag = as_one_block(dag);
    const Sequence sequence = sidney(dag);
    REQUIRE(is_feasible(dag, sequence.jobs));
    REQUIRE(sequence.optimal);
    REQUIRE(sequence.cost == Approx(least_completion_time(dag)).epsilon(1e-12));
  }
}

TEST_CASE("a sequence of Sidney's starts with an initial set of the best ratio, again and again") {
  // Fifteen copies of N: too many jobs to search, and not series-parallel.
  Random random(12);
  Dag dag = make_dag(60, {});
  for (int first = 0; first < 60; first += 4) {
    dag.precedences.insert(dag.precedences.end(),
                           {{first, first + 2}, {first + 1, first + 2}, {first + 1, first + 3}});
  }
  dag = weighted(dag, random, false);
  const Sequence sequence = sidney(dag);
  CHECK(sequence.optimal);

  std::vector<unsigned> done(15, 0);  // of each copy
  for (auto next = sequence.jobs.begin(); next != sequence.jobs.end();) {
    double best = 0;
    for (int copy = 0; copy < 15; ++copy) {
      for (const unsigned initial : {1U, 2U, 3U, 7U, 10U, 11U, 15U}) {
        detail::Load load;
        for (int job = 0; job < 4; ++job) {
          if (holds(initial & ~done[copy], job)) load += loads_of(dag)[4 * copy + job];
        }
        if (load.duration > 0) best = std::max(best, load.ratio());
      }
    }
    detail::Load load;
    do {
      REQUIRE(next != sequence.jobs.end());
      load += loads_of(dag)[*next];
      done[*next / 4] |= 1U << *next % 4;
      ++next;
    } while (load.ratio() != Approx(best).epsilon(1e-9));
  }
}

TEST_CASE("Lawler's algorithm is optimal on series-parallel graphs, and refuses others") {
  Random random(2);
  for (int round = 0; round < 1000; ++round) {
    const Dag dag = weighted(series_parallel_dag(random, 1 + random.below(12)), random, round % 2);
    const auto jobs =
        series_parallel_sequence(transitive_reduction(digraph_of(dag), {}), loads_of(dag));
    REQUIRE(jobs.has_value());
    REQUIRE(is_feasible(dag, *jobs));
    REQUIRE(weighted_completion_time(loads_of(dag), *jobs) == Approx(least_completion_time(dag)));
  }
  for (const Dag& dag :
       {make_dag(4, {{0, 2}, {1, 2}, {1, 3}}), make_dag(5, {{0, 2}, {0, 3}, {1, 4}, {2, 4}})}) {
    CHECK_FALSE(series_parallel_sequence(digraph_of(dag), loads_of(dag)).has_value());
  }
  CHECK(sidney(as_one_block(weighted(series_parallel_dag(random, 200), random, false))).optimal);
}

TEST_CASE("a large tangled block is left to local search, which comes close") {
  Random random(3);
  for (int round = 0; round < 5; ++round) {
    const Dag dag = as_one_block(weighted(random_dag(random, 19, 0.25), random, true));
    const Sequence sequence = sidney(dag);
    REQUIRE(is_feasible(dag, sequence.jobs));
    CHECK_FALSE(sequence.optimal);
    double last_job = 0;
    for (const Job& job : dag.jobs) last_job += job.duration * dag.jobs.back().priority;
    CHECK(sequence.cost - last_job <= 1.02 * (least_completion_time(dag) - last_job));
  }
}

TEST_CASE("ratios that tie only up to rounding, or differ vastly, end the iteration") {
  Random random(4);
  Dag dag = sparse_dag(random, 300, 20);
  for (Job& job : dag.jobs) {
    job.duration = 0.1 * (1 + random.below(30));
    job.priority = job.duration / 3;
  }
  CHECK(sidney_blocks(digraph_of(dag), loads_of(dag), {}).size() == 300);
  for (Job& job : dag.jobs) {
    job = {std::pow(10, random.below(600) - 300), std::pow(10, random.below(600) - 300)};
  }
  for (Precedence& arc : dag.precedences) arc.storage = std::pow(10, random.below(600) - 300);
  for (const auto algorithm : {sidney, storage_time, completion_time_by_storage}) {
    CHECK(is_feasible(dag, algorithm(dag).jobs));
  }
}

TEST_CASE("a sequence needs positive durations and priorities") {
  CHECK_THROWS_WITH_AS(sidney({.jobs = {{1, 1}, {0, 1}}}),
                       "job 1 needs a positive, finite duration", std::invalid_argument);
  CHECK_THROWS_WITH_AS(sidney({.jobs = {{1, NAN}}}), "job 0 needs a positive, finite priority",
                       std::invalid_argument);
}

TEST_CASE("storage-time and its reduction are within 5% of the optimum on average") {
  Random random(5);
  constexpr int rounds = 200;
  double storage_ratio = 0;
  double completion_ratio = 0;
  for (int round = 0; round < rounds; ++round) {
    Dag dag = random_dag(random, 11, 0.15 + 0.3 * random.unit());
    if (round % 2 == 0) dag = weighted(dag, random, false);
    const Sequence by_storage = storage_time(dag);
    const Sequence by_completion = completion_time_by_storage(dag);
    REQUIRE(is_feasible(dag, by_storage.jobs));
    REQUIRE(is_feasible(dag, by_completion.jobs));
    REQUIRE(by_storage.cost >= least_storage_time(dag) - 1e-6);
    storage_ratio += by_storage.cost / least_storage_time(dag) / rounds;
    completion_ratio += by_completion.cost / least_completion_time(dag) / rounds;
  }
  CHECK(storage_ratio <= 1.05);
  CHECK(completion_ratio <= 1.05);
}

TEST_CASE("the storage-time recursion finds a waist that is out of local search's reach") {
  // A slow job may run anywhere within a long chain, whose middle precedence alone holds little.
  constexpr int slow = 400;
  Dag dag = make_dag(slow + 1, {{0, slow, 0}, {slow, slow - 1, 0}});
  for (int job = 1; job < slow; ++job) {
    dag.precedences.push_back({job - 1, job, job == slow / 2 ? 1.0 : 10.0});
  }
  dag.jobs[slow].duration = 1000;
  CHECK(storage_time(dag).jobs[slow / 2] == slow);
}

TEST_CASE("a result is guaranteed by the separators or by a bound, and else is not") {
  Random random(9);
  for (const double density : {0.02, 0.1, 0.9}) {
    CHECK(storage_time(weighted(random_dag(random, 128, density), random, true)).guaranteed);
    CHECK(interval_completion(random_dag(random, 64, density)).guaranteed);
  }
  CHECK(storage_time(sparse_dag(random, 2000, 10)).guaranteed);

  // Every sequence of a large, sparse expander is far from the bounds that are known.
  const auto expander = [&](int half) {
    Dag dag = make_dag(2 * half, {});
    for (int arc = 0; arc < 3 * half; ++arc) {
      dag.precedences.push_back({random.below(half), half + random.below(half)});
    }
    return dag;
  };
  CHECK_FALSE(storage_time(expander(500)).guaranteed);
  CHECK_FALSE(interval_completion(expander(500)).guaranteed);
}

TEST_CASE("work can be ended, and leaves a feasible result that claims nothing") {
  Random random(10);
  Dag dag = weighted(random_dag(random, 400, 0.005), random, true);
  dag.work.time_limit = 0;
  for (const auto algorithm : {sidney, storage_time}) {
    const Sequence sequence = algorithm(dag);
    CHECK(is_feasible(dag, sequence.jobs));
    CHECK_FALSE(sequence.guaranteed);
  }
  CHECK_FALSE(interval_completion(dag).guaranteed);
  dag.work.time_limit = -1;
  CHECK_THROWS_WITH_AS(sidney(dag), "the time limit is negative or not a number",
                       std::invalid_argument);
}

TEST_CASE("the interval recursion completes a shuffled tree with about n log n edges") {
  Random random(11);
  Dag tree = make_dag(1023, {});
  for (int job = 1; job < 1023; ++job) tree.precedences.push_back({(job - 1) / 2, job});
  const IntervalCompletion completion = interval_completion(shuffled(tree, random));
  CHECK(completion.edges <= 2 * 1023 * 10);
}

TEST_CASE("an interval completion contains the graph and has few more edges than it must") {
  Random random(8);
  double found = 0;
  double fewest = 0;
  for (int round = 0; round < 150; ++round) {
    const int jobs = round < 145 ? 11 : 300;
    const Dag dag = random_dag(random, jobs, (1.5 + 4 * random.unit()) / jobs);
    const IntervalCompletion completion = interval_completion(dag);
    const auto overlap = [&](int a, int b) {
      return completion.intervals[a].first <= completion.intervals[b].last &&
             completion.intervals[b].first <= completion.intervals[a].last;
    };
    for (const Precedence& arc : dag.precedences) REQUIRE(overlap(arc.before, arc.after));
    int overlaps = 0;
    for (int a = 0; a < jobs; ++a) {
      for (int b = 0; b < a; ++b) overlaps += overlap(a, b) ? 1 : 0;
    }
    REQUIRE(completion.edges == overlaps);
    if (jobs > 11) continue;
    const double least = fewest_interval_edges(dag);
    REQUIRE(overlaps >= least);
    found += overlaps;
    fewest += least;
  }
  CHECK(found <= 1.1 * fewest);
}

}  // namespace lamina::scheduling
