#include "layout/scheduling/shallow.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <stdexcept>

#include "tests/layout/scheduling/oracles.hpp"

namespace lamina::scheduling {
namespace {

enum class VertexKind { biclique, in_or_out_star, star };

int centres(VertexKind kind) { return kind == VertexKind::biclique ? 0 : 1; }

/// Components of at most `jobs` in all, some with an empty side.
std::vector<Leaves> collection(Random& random, VertexKind kind, int jobs, int most_leaves) {
  std::vector<Leaves> components;
  for (int misses = 0; misses < 3;) {
    Leaves leaves{random.below(most_leaves + 1), random.below(most_leaves + 1)};
    if (kind == VertexKind::in_or_out_star)
      (random.chance(0.5) ? leaves.in : leaves.out) = random.below(2);
    if (const int size = leaves.in + leaves.out + centres(kind); size > 0 && size <= jobs) {
      components.push_back(leaves);
      jobs -= size;
    } else {
      ++misses;
    }
  }
  return components;
}

/// The jobs are numbered component by component.
Dag spelt_out(const std::vector<Leaves>& components, VertexKind kind) {
  Dag dag;
  const auto connect = [&](int first, int middle, int end) {
    for (int before = first; before < middle; ++before) {
      for (int after = middle; after < end; ++after) dag.precedences.push_back({before, after});
    }
  };
  for (const Leaves& leaves : components) {
    const int first = count(dag.jobs);
    const int middle = first + leaves.in;
    dag.jobs.resize(middle + centres(kind) + leaves.out);
    connect(first, middle, kind == VertexKind::biclique ? count(dag.jobs) : middle + 1);
    if (kind != VertexKind::biclique) connect(middle, middle + 1, count(dag.jobs));
  }
  return dag;
}

/// Checks the batches as they are, so that it works for any number of jobs.
bool is_feasible(const std::vector<Leaves>& components, VertexKind kind, std::int64_t machines,
                 const ImplicitSchedule& schedule) {
  std::vector<std::int64_t> done(components.size(), 0);
  std::vector<std::int64_t> latest_slot(components.size(), -1);
  std::int64_t free_cell = 0;
  for (const auto& [id, first_job, jobs, first_cell] : schedule.batches) {
    if (first_cell < free_cell || first_job != done[id]) return false;
    for (const std::int64_t stage : {components[id].in, components[id].in + centres(kind)}) {
      if (stage == first_job && first_cell / machines <= latest_slot[id]) return false;
      const bool spans = first_job < stage && stage < first_job + jobs;
      if (spans) return false;
    }
    done[id] += jobs;
    free_cell = first_cell + jobs;
    latest_slot[id] = (free_cell - 1) / machines;
  }
  for (int id = 0; id < count(components); ++id) {
    if (done[id] != components[id].in + components[id].out + centres(kind)) return false;
  }
  return (free_cell + machines - 1) / machines == schedule.makespan;
}

std::optional<ImplicitSchedule> stars_within(const std::vector<Leaves>& stars, int machines,
                                             int slots) {
  const detail::WorkLimits limits;
  detail::Budget budget(limits, 1'000'000'000);
  return schedule_stars_within(stars, machines, slots, budget);
}

}  // namespace

TEST_CASE("shallow graphs are recognised and get the least makespan") {
  Random random(1);
  int better_than_coffman_graham = 0;
  for (int round = 0; round < 1500; ++round) {
    const auto kind = static_cast<VertexKind>(round % 3);
    const Dag dag = shuffled(spelt_out(collection(random, kind, 14, 5), kind), random);
    const int machines = 1 + random.below(6);
    const std::optional<Schedule> schedule = shallow(dag, machines);
    REQUIRE(schedule.has_value());
    REQUIRE(is_feasible(dag, machines, *schedule));
    REQUIRE(schedule->makespan == least_makespan(dag, machines));
    if (schedule->makespan < coffman_graham(dag, machines).makespan) ++better_than_coffman_graham;
  }
  CHECK(better_than_coffman_graham > 0);
}

TEST_CASE("the dynamic programme for stars finds a schedule just when there is one") {
  Random random(2);
  for (int round = 0; round < 600; ++round) {
    const std::vector<Leaves> stars = collection(random, VertexKind::star, 14, 1 + round % 4);
    const int machines = 1 + random.below(5);
    const int least = least_makespan(spelt_out(stars, VertexKind::star), machines);
    const std::optional<ImplicitSchedule> found = stars_within(stars, machines, least);
    REQUIRE(found.has_value());
    REQUIRE(found->makespan == least);
    REQUIRE(is_feasible(stars, VertexKind::star, machines, *found));
    REQUIRE_FALSE(stars_within(stars, machines, least - 1).has_value());
  }
}

TEST_CASE("in-stars and out-stars get the least makespan without any search") {
  Random random(5);
  int better_than_coffman_graham = 0;
  for (int round = 0; round < 300; ++round) {
    const auto stars = collection(random, VertexKind::in_or_out_star, 40, 8);
    const Dag dag = spelt_out(stars, VertexKind::star);
    const int machines = 3 + random.below(8);
    const detail::WorkLimits limits;
    detail::Budget nothing(limits, 0);
    const auto [slot, optimal] =
        shallow_schedule(digraph_of(dag), machines, limits, nothing).value();
    const int slots = 1 + std::ranges::max(slot);
    REQUIRE(optimal);
    REQUIRE_FALSE(stars_within(stars, machines, slots - 1).has_value());
    if (slots < coffman_graham(dag, machines).makespan) ++better_than_coffman_graham;
  }
  CHECK(better_than_coffman_graham > 0);
}

TEST_CASE("many stars that nearly fill a few slots need little search") {
  Random random(6);
  for (int round = 0; round < 40; ++round) {
    std::vector<Leaves> stars(48);
    for (Leaves& star : stars) star = {2 + random.below(20), 2 + random.below(20)};
    Dag dag = spelt_out(stars, VertexKind::star);
    dag.work.effort = Effort::fast;
    const int slots = 3 + round % 4;
    const int machines = (count(dag.jobs) + slots - 1) / slots + round % 3;
    const Schedule schedule = shallow(dag, machines).value();
    REQUIRE(is_feasible(dag, machines, schedule));
    REQUIRE(schedule.guaranteed);
  }
}

TEST_CASE("a search among stars that is stopped says so") {
  Dag dag = spelt_out({{2, 2}, {3, 2}}, VertexKind::star);
  CHECK(shallow(dag, 3).value().guaranteed);
  const std::stop_source source;
  source.request_stop();
  dag.work.stop = source.get_token();
  const Schedule schedule = shallow(dag, 3).value();
  CHECK(is_feasible(dag, 3, schedule));
  CHECK_FALSE(schedule.guaranteed);
}

TEST_CASE("compact in- and out-stars need as many slots as the dynamic programme") {
  Random random(3);
  for (int round = 0; round < 20'000; ++round) {
    const auto stars =
        collection(random, VertexKind::in_or_out_star, 5 + random.below(70), 2 + random.below(30));
    const int machines = 2 + random.below(16);
    const ImplicitSchedule schedule = in_and_out_stars(stars, machines);
    REQUIRE(is_feasible(stars, VertexKind::in_or_out_star, machines, schedule));
    REQUIRE_FALSE(stars_within(stars, machines, schedule.makespan - 1).has_value());
  }
}

TEST_CASE("compact complete bipartite graphs need no more slots than in any other order") {
  Random random(4);
  for (int round = 0; round < 20'000; ++round) {
    std::vector<Leaves> graphs(1 + random.below(6));
    for (Leaves& leaves : graphs) leaves = {1 + random.below(12), 1 + random.below(12)};
    const int machines = 2 + random.below(30);
    const ImplicitSchedule schedule = complete_bipartite(graphs, machines);
    REQUIRE(is_feasible(graphs, VertexKind::biclique, machines, schedule));

    // All that matters is which graphs' sources end before the last slot of sources.
    const auto total = [&](unsigned set, std::int64_t Leaves::*side) {
      std::int64_t sum = 0;
      for (int id = 0; id < count(graphs); ++id) sum += (set >> id & 1) * (graphs[id].*side);
      return sum;
    };
    const std::int64_t sources = total(~0U, &Leaves::in);
    const std::int64_t slots = (sources + machines - 1) / machines;
    std::int64_t shared = 0;
    for (unsigned early = 0; early < 1U << graphs.size(); ++early) {
      if (total(early, &Leaves::in) > (slots - 1) * machines) continue;
      shared = std::max(shared, std::min(slots * machines - sources, total(early, &Leaves::out)));
    }
    const std::int64_t sinks_left = total(~0U, &Leaves::out) - shared;
    REQUIRE(schedule.makespan == slots + (sinks_left + machines - 1) / machines);
  }
}

TEST_CASE("compact collections may count their jobs in trillions") {
  constexpr std::int64_t many = 1'000'000'000'000;
  // Only if the larger graph goes first can its sinks fill the second slot.
  const std::vector<Leaves> graphs{{many / 2, 1}, {many, many + many / 2 - 1}};
  const ImplicitSchedule both = complete_bipartite(graphs, many);
  CHECK(both.makespan == 3);
  CHECK(is_feasible(graphs, VertexKind::biclique, many, both));

  const std::vector<Leaves> stars{{many, 1}, {1, many}, {0, many}, {many, 0}};
  for (const std::int64_t machines : {std::int64_t{3}, many / 7, many}) {
    const ImplicitSchedule schedule = in_and_out_stars(stars, machines);
    CHECK(schedule.makespan == (4 * many + 6 + machines - 1) / machines);
    CHECK(schedule.batches.size() < 20);
    CHECK(is_feasible(stars, VertexKind::star, machines, schedule));
  }
}

TEST_CASE("other graphs are not shallow, though implied precedences do no harm") {
  CHECK_FALSE(shallow(make_dag(4, {{0, 1}, {1, 2}, {2, 3}}), 2).has_value());
  CHECK_FALSE(shallow(make_dag(4, {{0, 1}, {1, 2}, {0, 3}}), 2).has_value());
  CHECK_FALSE(
      shallow(make_dag(7, {{0, 2}, {0, 3}, {1, 2}, {1, 3}, {4, 5}, {5, 6}}), 2).has_value());
  CHECK(shallow(make_dag(3, {{0, 1}, {1, 2}, {0, 2}}), 2).has_value());
}

TEST_CASE("a bad compact collection is refused with its cause") {
  using Refusal = std::invalid_argument;
  CHECK_THROWS_WITH_AS(in_and_out_stars({{1, 5}, {2, 2}}, 3),
                       "star 1 has several leaves on both sides", Refusal);
  CHECK_THROWS_WITH_AS(complete_bipartite({{1, -1}}, 3), "component 0 has a negative count",
                       Refusal);
  CHECK_THROWS_WITH_AS(complete_bipartite({{1, INT64_MAX}}, 3), "there are more than 10^18 leaves",
                       Refusal);
}

}  // namespace lamina::scheduling
