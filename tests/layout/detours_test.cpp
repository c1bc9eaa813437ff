// What the ordering does for long edges, beyond saving crossings.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "lamina/layout.hpp"
#include "layout/strategies.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::detail {
namespace {

/// Edge 0 joins the nodes above and below the middle of a row, which flat edges hold together.
Graph row_in_the_way(int length) {
  const NodeId above = length;
  const NodeId below = length + 1;
  std::vector<std::pair<NodeId, NodeId>> edges{
      {above, below}, {above, length / 2}, {length / 2, below}};
  for (NodeId node = 1; node < length; ++node) edges.emplace_back(node - 1, node);
  Graph graph = test::plain_graph(length + 2, edges);
  graph.add_rank_set({.nodes = identity(length)});
  return graph;
}

Ordering ordering_of(const Graph& graph) {
  const Options options;
  const WorkLimits limits(options);
  const RankGraph ranks = merge_rank_sets(graph);
  LayeringProblem problem = pose_layering(graph, ranks, identity(graph.node_count()), 0);
  const Layering layering = assign_layers(problem, layering_strategies().front(), limits);
  return order_layers({graph, ranks, problem, layering}, ordering_strategies().front(), options,
                      limits);
}

}  // namespace

TEST_CASE("an edge crosses a long row rather than go round it") {
  for (const char* ordering : {"auto", "input"}) {
    INFO(std::string(ordering));
    const Layout drawn = layout(row_in_the_way(11), {.ordering = ordering});
    CHECK(drawn.figures.crossings == 1);
    for (const Point point : drawn.edges[0].curve)
      CHECK(std::abs(point.x - drawn.nodes[5].centre.x) < 130);
  }
}

TEST_CASE("an edge goes round one small node to save a crossing") {
  CHECK(layout(row_in_the_way(2)).figures.crossings == 0);
}

TEST_CASE("long edges do not cross while they run side by side") {
  Random random(1);
  int pairs = 0;
  for (int round = 0; round < 10; ++round) {
    constexpr int nodes = 30;
    std::vector<std::pair<NodeId, NodeId>> edges;
    while (edges.size() < 80) {
      const NodeId head = 1 + random.below(nodes - 1);
      edges.emplace_back(random.below(head), head);
    }
    std::map<int, int> above;  // the position of each link's dummy
    for (const std::vector<Slot>& layer : ordering_of(test::plain_graph(nodes, edges)).layers) {
      std::map<int, int> here;
      for (int position = 0; position < count(layer); ++position) {
        const auto [kind, link] = layer[position];
        if (kind != VertexKind::dummy) continue;
        here[link] = position;
        if (position == 0 || layer[position - 1].kind != VertexKind::dummy) continue;
        const int left = layer[position - 1].owner;
        if (!above.contains(left) || !above.contains(link)) continue;
        ++pairs;
        CHECK(above[left] < above[link]);
      }
      above = here;
    }
  }
  CHECK(pairs > 100);
}

}  // namespace lamina::detail
