// What only large graphs reach: threading, and placement in bands.
#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "lamina/layout.hpp"
#include "layout/ordering/coarse_graph.hpp"
#include "layout/ordering/cost.hpp"
#include "layout/ordering/sweeps.hpp"
#include "layout/ordering/threading.hpp"
#include "layout/support/random.hpp"
#include "tests/layout/faults.hpp"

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
      const CoarseGraph coarse(graph, most_links);
      CHECK((coarse.vertex_count() < graph.vertex_limit()) == (most_links > 1));
      coarse.refine(graph);
      Cost twice = 0;
      for (const Cost cost : coarse.crossings()) twice += cost;
      CHECK(2 * crossing_cost(graph) == twice);
    }
    Budget budget(limits, 300'000);
    const Cost swept = sweep(graph, Average::barycenter, 3, budget);
    thread_paths(graph, random, budget);
    CHECK(crossing_cost(graph) < swept - swept / 20);
  }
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
