// Steps whose loss the steps after them would hide, each on a graph that needs it.
#include <doctest/doctest.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "lamina/layout.hpp"
#include "layout/fitting/damage.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::test {

TEST_CASE("sweeps alone untangle a zigzag whose nodes are written in another order") {
  const Graph graph =
      plain_graph(9, {{0, 5}, {0, 6}, {1, 6}, {1, 7}, {2, 5}, {2, 4}, {3, 7}, {3, 8}});
  for (const char* ordering : {"median", "barycenter"}) {
    CHECK(layout(graph, {.ordering = ordering}).figures.crossings == 0);
  }
}

TEST_CASE("Brandes and Köpf's four alignments balance a diamond") {
  const Layout drawn =
      layout(plain_graph(4, {{0, 1}, {0, 2}, {1, 3}, {2, 3}}), {.placement = "brandes-koepf"});
  const double middle = (drawn.nodes[1].centre.x + drawn.nodes[2].centre.x) / 2;
  CHECK(drawn.nodes[0].centre.x == doctest::Approx(middle));
  CHECK(drawn.nodes[3].centre.x == doctest::Approx(middle));
}

TEST_CASE("pressing makes a staircase fit in the layers that it has") {
  std::vector<std::pair<NodeId, NodeId>> edges;
  for (NodeId node = 0; node < 20; node += 2) {
    edges.insert(edges.end(), {{node, node + 1}, {node, node + 2}});
  }
  const Graph graph = plain_graph(21, edges);
  const Layout plain = layout(graph, {.layering = "longest-path"});
  REQUIRE(plain.size.width > 300);
  const Layout drawn = layout(graph, {.max_width = 200, .layering = "longest-path"});
  CHECK(drawn.size.width <= 200);
  CHECK(std::ranges::equal(drawn.nodes, plain.nodes, {}, &PlacedNode::layer, &PlacedNode::layer));
}

TEST_CASE("parts leave their written order where only that makes them fit") {
  Graph graph;
  for (int pair = 0; pair < 5; ++pair) {
    graph.add_node({.size = {60, 400}});
    graph.add_node({.size = {200, 40}});
  }
  const Layout drawn = layout(graph, {.fit = Size{700, 420}, .means = {.pack = true}});
  CHECK(drawn.figures.scale == 1);
}

TEST_CASE("a fitted drawing pays for the crossings that it adds") {
  const Graph graph = plain_graph(2, {{0, 1}});
  Layout drawn = layout(graph);
  const detail::Clutter plain(graph, drawn);
  drawn.figures.crossings = 10;
  const detail::Clutter crossed(graph, drawn);
  CHECK(damage_between(plain, crossed) > 0);
  CHECK(damage_between(crossed, plain) == 0);
}

}  // namespace lamina::test
