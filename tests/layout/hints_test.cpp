// A graph with hints is drawn as before, as far as it can be.
#include "layout/model/hints.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <compare>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include "lamina/layout.hpp"
#include "layout/support/buckets.hpp"
#include "tests/layout/faults.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::test {
namespace {

using Ends = std::vector<std::pair<NodeId, NodeId>>;

/// Objects past those of `earlier` are new.
Graph like(const Graph& graph, const Layout& earlier) {
  return detail::changed_copy(graph, [&]<class Object>(int id, Object& object) {
    if constexpr (std::is_same_v<Object, Node>) {
      if (id < detail::count(earlier.nodes)) object.hint = earlier.nodes[id].centre;
    } else if constexpr (std::is_same_v<Object, Edge>) {
      if (id < detail::count(earlier.edges)) object.hint = earlier.edges[id].curve;
    } else if (id < detail::count(earlier.clusters)) {
      object.hint = earlier.clusters[id].box;
    }
  });
}

/// Whether the nodes of `before` still lie above, and beside, each other as they did.
bool keeps_arrangement(const Layout& before, const Layout& after) {
  const auto relation = [](const PlacedNode& a, const PlacedNode& b) {
    return std::pair(a.layer <=> b.layer, a.layer == b.layer && a.centre.x < b.centre.x);
  };
  for (int a = 0; a < detail::count(before.nodes); ++a) {
    for (int b = 0; b < a; ++b) {
      if (relation(before.nodes[a], before.nodes[b]) != relation(after.nodes[a], after.nodes[b]))
        return false;
    }
  }
  return true;
}

bool keeps_places(const Layout& before, const Layout& after) {
  const double shift = after.nodes[0].centre.x - before.nodes[0].centre.x;
  for (int id = 0; id < detail::count(before.nodes); ++id) {
    if (std::abs(after.nodes[id].centre.x - before.nodes[id].centre.x - shift) > 0.1) return false;
  }
  return true;
}

/// With each node's hint in the given layer and column.
Graph on_a_grid(const Graph& graph, const Ends& places) {
  return detail::changed_copy(graph, [&]<class Object>(int id, Object& object) {
    if constexpr (std::is_same_v<Object, Node>) {
      if (id < detail::count(places))
        object.hint = Point{100.0 * places[id].second, 100.0 * places[id].first};
    }
  });
}

}  // namespace

TEST_CASE("no hint, however wrong, brings a fault") {
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    detail::Random random(seed);
    const Graph graph = random_graph(random, 14);
    Options options = random_options(random);
    if (seed % 4 == 1) choose_strategies(random, options);
    const Graph other = seed % 3 == 0 ? graph : random_graph(random, 14);
    const Graph hinted = like(graph, layout(other, random_options(random)));
    CHECK(first_fault(hinted, options, layout(hinted, options)) == "");
  }
}

TEST_CASE("a drawing that is its own hint keeps its arrangement, and then all its geometry") {
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    detail::Random random(seed);
    Ends ends;
    for (int edge = 0; edge < 22; ++edge) ends.emplace_back(random.below(14), random.below(14));
    const Layout first = layout(plain_graph(14, ends));
    const Layout same = layout(like(plain_graph(14, ends), first));
    CHECK(keeps_arrangement(first, same));
    CHECK(keeps_places(first, same));

    ends.emplace_back(random.below(14), 14);
    const Layout grown = layout(like(plain_graph(15, ends), first));
    const Layout again = layout(like(plain_graph(15, ends), grown));
    CHECK(keeps_arrangement(first, grown));
    CHECK(keeps_arrangement(grown, again));
    CHECK(keeps_places(grown, again));
  }
}

TEST_CASE("fifty edits of a tree leave well under twice the crossings of a fresh drawing") {
  std::int64_t steady = 0;
  std::int64_t afresh = 0;
  for (int seed = 0; seed < 3; ++seed) {
    detail::Random random(seed);
    Ends ends;
    int nodes = 1;
    for (; nodes < 30; ++nodes) ends.emplace_back(random.below(nodes), nodes);
    Layout drawn = layout(plain_graph(nodes, ends));
    for (int edit = 0; edit < 50; ++edit) {
      NodeId tail = random.below(nodes);
      NodeId head = edit % 2 == 0 ? nodes++ : (tail + 1 + random.below(nodes - 1)) % nodes;
      if (edit % 2 == 1 && drawn.nodes[tail].layer > drawn.nodes[head].layer) std::swap(tail, head);
      ends.emplace_back(tail, head);
      drawn = layout(like(plain_graph(nodes, ends), drawn));
    }
    steady += drawn.figures.crossings;
    afresh += layout(plain_graph(nodes, ends)).figures.crossings;
  }
  CHECK(4 * steady <= 7 * afresh);
}

TEST_CASE("a node in the middle of an edge gets a layer of its own") {
  const Layout before = layout(plain_graph(4, {{0, 1}, {0, 2}, {1, 3}}));
  const Layout after =
      layout(like(plain_graph(5, {{0, 1}, {0, 2}, {1, 3}, {0, 4}, {4, 2}}), before));
  CHECK(keeps_arrangement(before, after));
  CHECK(after.figures.layers == 4);
}

TEST_CASE("an edge points back only to close a cycle") {
  const Ends column{{0, 0}, {1, 0}, {2, 0}};
  const Layout cycle = layout(on_a_grid(plain_graph(3, {{2, 0}, {1, 2}, {0, 1}}), column));
  CHECK((cycle.edges[0].reversed && cycle.figures.reversed_edges == 1));
  CHECK(layout(on_a_grid(plain_graph(3, {{2, 0}, {0, 1}}), column)).figures.reversed_edges == 0);
}

TEST_CASE("known nodes keep their places, and a new one goes where it crosses nothing") {
  const Ends places{{0, 5}, {0, 0}, {1, 7}, {1, 1}};
  const Layout drawn = layout(on_a_grid(plain_graph(5, {{0, 2}, {1, 3}, {1, 4}}), places));
  for (NodeId id = 0; id < 4; ++id)
    CHECK(drawn.nodes[id].centre.x - drawn.nodes[1].centre.x == 100 * places[id].second);
  CHECK(drawn.nodes[4].centre.x == drawn.nodes[1].centre.x);
  CHECK(drawn.figures.crossings == 0);
}

TEST_CASE("a long edge keeps the side on which it passed") {
  for (const double side : {-100.0, 100.0}) {
    Graph graph = on_a_grid(plain_graph(3, {{0, 1}, {1, 2}}), {{0, 0}, {1, 0}, {2, 0}});
    const EdgeId edge = graph.add_edge(0, 2, {.hint = {{0, 0}, {side, 50}, {side, 150}, {0, 200}}});
    const Layout drawn = layout(graph);
    CHECK((drawn.edges[edge].curve[1].x - drawn.nodes[0].centre.x) * side > 0);
  }
}

TEST_CASE("a hint yields to a width, a page and a named layering") {
  const Graph star =
      plain_graph(9, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0, 6}, {0, 7}, {7, 8}});
  const Graph hinted = like(star, layout(star, {.node_gap = 60}));
  CHECK(layout(hinted, {.width = 3}).figures.widest_layer == 3);
  CHECK(layout(hinted, {.max_width = 400}).size.width <= 400);
  const Graph low = on_a_grid(plain_graph(3, {{0, 1}}), {{0, 0}, {1, 0}, {1, 1}});
  CHECK(layout(low).nodes[2].layer == 1);
  CHECK(layout(low, {.layering = "longest-path"}).nodes[2].layer == 0);
}

TEST_CASE("a hint that is no geometry is refused") {
  Graph graph = plain_graph(2, {});
  const Point nowhere{std::numeric_limits<double>::quiet_NaN(), 0};
  CHECK_THROWS_AS(graph.add_node({.hint = nowhere}), std::invalid_argument);
  CHECK_THROWS_AS(graph.add_edge(0, 1, {.hint = {{0, 0}, {1, 1}}}), std::invalid_argument);
}

}  // namespace lamina::test
