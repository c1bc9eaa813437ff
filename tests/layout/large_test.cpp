// What only large graphs reach: threading, placement in bands, and routing on several threads.
#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "lamina/layout.hpp"
#include "layout/ordering/coarse_graph.hpp"
#include "layout/ordering/cost.hpp"
#include "layout/ordering/sweeps.hpp"
#include "layout/ordering/threading.hpp"
#include "layout/routing/turns.hpp"
#include "layout/support/random.hpp"
#include "tests/layout/faults.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::detail {
namespace {

/// Nodes in eight layers, and edges of any length of which many end at a few hubs.
struct Tangle {
  explicit Tangle(Random& random) {
    constexpr int nodes = 64;
    for (NodeId node = 0; node < nodes; ++node) {
      graph.add_node({.size = {20, 20}});
      layer.push_back(node / 8);
    }
    for (NodeId tail = 0; tail < nodes - 8; ++tail) {
      const int first = 8 * (layer[tail] + 1);
      graph.add_edge(tail, first + random.below(nodes - first));
      graph.add_edge(tail, nodes - 1 - random.below(3));
    }
    links = bundle_edges(graph, layer, {});
  }

  Graph graph;
  std::vector<int> layer;
  Links links;
};

/// A long run of blocks with short branches, some of them in clusters.
Graph deep_graph(int nodes) {
  Random random(1);
  Graph graph;
  ClusterId cluster = none;
  for (NodeId node = 0; node < nodes; ++node) {
    if (node % 20 == 0) cluster = node % 60 == 0 ? graph.add_cluster({}) : none;
    graph.add_node({.size = {40, 20}, .cluster = cluster});
    if (node > 0) graph.add_edge(node - 1, node);
    if (node > 12 && random.chance(0.4)) graph.add_edge(node - 2 - random.below(10), node);
  }
  return graph;
}

/// Clusters of three nodes in one row, each joined to the next of a chain, but added in no order.
Graph shuffled_chain_of_clusters(int clusters) {
  Random random(1);
  std::vector<int> chain = identity(clusters);
  random.shuffle(chain);
  Graph graph;
  for (int id = 0; id < clusters; ++id) {
    graph.add_cluster({});
    for (int node = 0; node < 3; ++node) graph.add_node({.size = {20, 20}, .cluster = id});
    graph.add_edge(3 * id, 3 * id + 1);
    graph.add_edge(3 * id + 1, 3 * id + 2);
  }
  for (int index = 1; index < clusters; ++index) {
    graph.add_edge(3 * chain[index - 1], 3 * chain[index] + 1);
    graph.add_edge(3 * chain[index], 3 * chain[index - 1] + 1);
  }
  return graph;
}

/// Each node after the first hangs from `parents` earlier ones.
Graph grown_graph(int nodes, int parents, const Edge& edge = {}) {
  Random random(1);
  Graph graph;
  for (NodeId node = 0; node < nodes; ++node) {
    graph.add_node({.size = {30.0 + node % 7, 20.0 + node % 11}});
    for (int done = 0; node > 0 && done < parents; ++done)
      graph.add_edge(random.below(node), node, edge);
  }
  return graph;
}

}  // namespace

TEST_CASE("bundles keep their crossings when they are refined, and threading beats sweeps") {
  const WorkLimits limits;
  for (int seed = 0; seed < 10; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Tangle tangle(random);
    const ClusterTree clusters(tangle.graph);
    const LayeredGraph whole{tangle.graph, clusters, tangle.links, tangle.layer};
    ProperGraph graph(whole, {identity(count(tangle.layer)), identity(count(tangle.links.links))},
                      {});
    for (const int most_links : {1, 4, 100}) {
      order_at_random(graph, random);
      const CoarseGraph coarse(graph, {.most_links = most_links});
      CHECK((coarse.vertex_count() < graph.vertex_limit()) == (most_links > 1));
      coarse.refine(graph);
      const std::vector<Cost> by_vertex = coarse.crossings(1);
      CHECK(4 * crossing_cost(graph) == std::reduce(by_vertex.begin(), by_vertex.end()));
    }
    Budget budget(limits, 300'000);
    const Cost swept = sweep(graph, Average::barycenter, 3, budget);
    Returns returns(graph, limits);
    thread_paths(graph, random, 1, returns, budget);
    CHECK(crossing_cost(graph) < swept - swept / 20);
  }
}

TEST_CASE("threading takes clusters past each other, which sweeps cannot") {
  const Graph clusters = shuffled_chain_of_clusters(24);
  std::vector<int> layer = identity(clusters.node_count());
  for (int& index : layer) index %= 3;
  const Links links = bundle_edges(clusters, layer, {});
  const ClusterTree tree(clusters);
  const LayeredGraph whole{clusters, tree, links, layer};
  ProperGraph graph(whole, {identity(count(layer)), identity(count(links.links)), {}, identity(24)},
                    cluster_spans(clusters, layer));
  const WorkLimits limits;
  Budget budget(limits, 3'000'000);
  const Cost swept = sweep(graph, Average::barycenter, 3, budget);
  Random random(1);
  Returns returns(graph, limits);
  thread_paths(graph, random, 1, returns, budget);
  CHECK(crossing_cost(graph) < swept / 2);
}

TEST_CASE("work is worth its steps only while it gains a share of what is left") {
  Random random(1);
  const Tangle tangle(random);
  const ClusterTree clusters(tangle.graph);
  const LayeredGraph whole{tangle.graph, clusters, tangle.links, tangle.layer};
  const ProperGraph graph(whole,
                          {identity(count(tangle.layer)), identity(count(tangle.links.links))}, {});
  const auto is_worth = [&](Effort effort, Cost gain, std::int64_t steps) {
    return Returns(graph, WorkLimits().at(effort)).are_worth(gain, 1000, steps);
  };
  CHECK(is_worth(Effort::normal, 200, 10'000'000));
  CHECK_FALSE(is_worth(Effort::normal, 10, 10'000'000));
  CHECK(is_worth(Effort::normal, 10, 1000));
  CHECK(is_worth(Effort::best, 10, 10'000'000));
}

TEST_CASE("a large tangle gets the same curves on any number of threads") {
  for (const Edge& edge : {Edge{.label = Size{12, 8}}, Edge{.trunk = 0}}) {
    const Graph graph = grown_graph(500, 2, edge);
    const Options options{.threads = 1};
    const Layout alone = layout(graph, options);
    CHECK(test::first_fault(graph, options, alone).empty());
    CHECK(std::ranges::equal(alone.edges, layout(graph, {.threads = 4}).edges, {},
                             &PlacedEdge::curve, &PlacedEdge::curve));
  }
}

TEST_CASE("a graph too large for restarts still has far fewer crossings than sweeps leave") {
  const Graph graph = grown_graph(700, 2);
  const auto crossings = [&](const char* ordering) {
    Options options{.routing = Routing::line};
    options.ordering = ordering;
    return static_cast<double>(layout(graph, options).figures.crossings);
  };
  CHECK(crossings("auto") < 0.85 * crossings("barycenter"));
}

TEST_CASE("orthogonal edges are not nudged into the labels that are pinned beside them") {
  const Options options{
      .direction = Direction::left, .routing = Routing::orthogonal, .time_limit = 0};
  for (int seed = 800; seed < 1150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Graph graph = test::random_graph(random, 100);
    CHECK(test::first_fault(graph, options, layout(graph, options)) == "");
  }
}

TEST_CASE("a chain that cannot be drawn stops those that wait for it, with its own error") {
  Turns turns(identity(200));
  const auto draw = [&](int /*thread*/, int chain) {
    if (chain == 100) throw std::length_error("chain 100");
    return chain == 0 ? Descent{{0, 0}} : turns.line(chain - 1);
  };
  CHECK_THROWS_WITH_AS(turns.take(4, draw), "chain 100", std::length_error);
}

TEST_CASE("the edges of a huge tree are about as short as those of a smaller one") {
  const auto mean_length = [](int nodes) {
    const Options options{.routing = Routing::line, .effort = Effort::fast};
    return layout(grown_graph(nodes, 1), options).figures.edge_length / nodes;
  };
  CHECK(mean_length(20'000) < 3 * mean_length(2000));
}

TEST_CASE("a deep graph is placed in bands without drifting, alike on any number of threads") {
  const Graph graph = deep_graph(2400);
  const Options options{.routing = Routing::polyline, .effort = Effort::fast};
  Options threaded = options;
  threaded.threads = 3;
  const Layout alone = layout(graph, options);
  CHECK(test::first_fault(graph, options, alone).empty());
  CHECK(alone.size.width < 2 * layout(deep_graph(240), options).size.width);
  CHECK(std::ranges::equal(alone.nodes, layout(graph, threaded).nodes, {}, &PlacedNode::centre,
                           &PlacedNode::centre));
}

}  // namespace lamina::detail
