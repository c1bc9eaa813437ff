// What each scheduling strategy promises, as a caller of lamina::layout sees it.
#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "lamina/layout.hpp"
#include "tests/layout/scheduling/oracles.hpp"

namespace lamina::scheduling {
namespace {

Graph graph_of(const Dag& dag) {
  Graph graph;
  for (const Job& job : dag.jobs)
    graph.add_node({.duration = job.duration, .priority = job.priority});
  for (const Precedence& arc : dag.precedences) {
    graph.add_edge(arc.before, arc.after, {.weight = arc.storage});
  }
  return graph;
}

Layout layered(const Dag& dag, const std::string& layering, int width) {
  return layout(graph_of(dag), {.width = width,
                                .routing = Routing::omitted,
                                .layering = layering,
                                .ordering = "input",
                                .effort = Effort::fast});
}

/// When each job ends, if those in a drawing of width 1 run from the top down.
std::vector<double> end_times(const Dag& dag, const Layout& drawn) {
  std::vector<double> end(dag.jobs.size(), 0);
  for (int job = 0; job < count(end); ++job) {
    for (int other = 0; other < count(end); ++other) {
      if (drawn.nodes[other].layer <= drawn.nodes[job].layer) end[job] += dag.jobs[other].duration;
    }
  }
  return end;
}

/// The nodes of a layer from left to right.
std::vector<NodeId> ordered(const Dag& dag, const std::string& ordering, int layer) {
  const Layout drawn = layout(graph_of(dag), {.layering = "longest-path", .ordering = ordering});
  std::vector<NodeId> nodes = detail::identity(count(dag.jobs));
  std::erase_if(nodes, [&](NodeId node) { return drawn.nodes[node].layer != layer; });
  std::ranges::sort(nodes, {}, [&](NodeId node) { return drawn.nodes[node].centre.x; });
  return nodes;
}

bool is_guaranteed(const Graph& graph, const Options& options) {
  return layout(graph, options).figures.objectives.back().guaranteed;
}

}  // namespace

TEST_CASE("at width 2, the makespan strategies draw the fewest layers") {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const Dag dag = random_dag(random, 10, 0.15 + 0.2 * random.unit());
    for (const char* name : {"coffman-graham", "coffman-graham-early", "highest-level-first"}) {
      REQUIRE(layered(dag, name, 2).figures.layers == least_makespan(dag, 2));
    }
    int flow_time = 0;
    for (const PlacedNode& node : layered(dag, "coffman-graham-early", 2).nodes) {
      flow_time += node.layer + 1;
    }
    REQUIRE(flow_time == least_flow_time(dag, 2));
  }
}

TEST_CASE("highest-level-first starts a long chain before jobs that were written earlier") {
  CHECK(layered(make_dag(9, {{6, 7}, {7, 8}}), "highest-level-first", 3).figures.layers == 3);
}

TEST_CASE("shallow draws stars in fewer layers than coffman-graham") {
  const Dag stars = make_dag(
      12, {{0, 4}, {1, 4}, {2, 4}, {3, 4}, {4, 5}, {6, 7}, {7, 8}, {7, 9}, {7, 10}, {7, 11}});
  CHECK(layered(stars, "shallow", 3).figures.layers == 4);
  CHECK(layered(stars, "coffman-graham", 3).figures.layers == 5);
}

TEST_CASE("at width 1, sidney and storage-time draw the sequences whose costs they report") {
  Random random(3);
  for (int round = 0; round < 20; ++round) {
    const Dag dag = weighted(random_dag(random, 9, 0.25), random, true);
    std::vector<double> end = end_times(dag, layered(dag, "sidney", 1));
    double completion = 0;
    for (int job = 0; job < count(end); ++job) completion += dag.jobs[job].priority * end[job];
    REQUIRE(completion == least_completion_time(dag));

    const Layout drawn = layered(dag, "storage-time", 1);
    end = end_times(dag, drawn);
    double storage = 0;
    for (const auto [before, after, held] : dag.precedences) {
      storage += held * (end[after] - end[before] + dag.jobs[before].duration);
    }
    REQUIRE(storage == drawn.figures.objectives.front().value);
    REQUIRE(storage <= 1.2 * least_storage_time(dag));
  }
}

TEST_CASE("sidney lifts urgent work, with what it depends on") {
  Dag dag = make_dag(8, {{6, 7}});
  dag.jobs[7].priority = 10;
  const Layout drawn = layered(dag, "sidney", 2);
  CHECK(drawn.nodes[6].layer == 0);
  CHECK(drawn.nodes[7].layer == 1);
}

TEST_CASE("the sequenced orderings follow their sequences where no crossing is at stake") {
  const Dag fan{.jobs = {{}, {1, 2}, {1, 1}, {1, 3}},
                .precedences = {{0, 1, 1}, {0, 2, 3}, {0, 3, 2}}};
  CHECK(ordered(fan, "sidney", 1) == std::vector{3, 1, 2});
  CHECK(ordered(fan, "storage-time", 1) == std::vector{2, 3, 1});
  const Dag parts = make_dag(4, {{0, 3}, {2, 3}});
  CHECK(ordered(parts, "input", 0) == std::vector{0, 1, 2});
  CHECK(ordered(parts, "interval", 0).back() == 1);
}

TEST_CASE("an objective is guaranteed only where its strategy's guarantee holds") {
  const Graph stars = graph_of(make_dag(7, {{0, 2}, {1, 2}, {2, 3}, {2, 4}, {5, 6}}));
  Graph stretched = stars;
  stretched.add_edge(0, 2, {.min_length = 2});
  Graph grouped = stars;
  grouped.add_rank_set({.nodes = {0, 5}});
  for (const std::string name : {"coffman-graham", "coffman-graham-early", "highest-level-first",
                                 "shallow", "sidney", "storage-time"}) {
    INFO(name);
    CHECK(is_guaranteed(stars, {.width = 2, .layering = name}));
    CHECK_FALSE(is_guaranteed(stretched, {.width = 2, .layering = name}));
    CHECK_FALSE(is_guaranteed(grouped, {.width = 2, .layering = name}));
  }
  for (const std::string name : {"coffman-graham", "coffman-graham-early", "shallow", "sidney"}) {
    CHECK_FALSE(is_guaranteed(stars, {.width = 2, .layering = name, .time_limit = 0}));
  }
  for (const std::string name : {"network-simplex", "longest-path"}) {
    CHECK(is_guaranteed(stretched, {.layering = name}));
  }
  for (const std::string name : {"sidney", "storage-time", "interval"}) {
    CHECK(is_guaranteed(stars, {.ordering = name}));
  }
  CHECK(is_guaranteed(stars, {.width = 2}));
  CHECK_FALSE(is_guaranteed(stars, {}));
  CHECK_FALSE(is_guaranteed(stars, {.layering = "min-width"}));

  const Graph in_tree = graph_of(make_dag(4, {{0, 2}, {1, 2}, {2, 3}}));
  CHECK(is_guaranteed(in_tree, {.width = 3, .layering = "highest-level-first"}));
  CHECK_FALSE(is_guaranteed(stars, {.width = 3, .layering = "highest-level-first"}));
  const Graph no_stars = graph_of(make_dag(4, {{0, 2}, {1, 2}, {1, 3}}));
  CHECK_FALSE(is_guaranteed(no_stars, {.width = 3, .layering = "shallow"}));

  // Of parts that are laid out separately, every one must keep it.
  CHECK_FALSE(is_guaranteed(stretched, {.width = 2, .pack = 8, .layering = "coffman-graham"}));
}

}  // namespace lamina::scheduling
