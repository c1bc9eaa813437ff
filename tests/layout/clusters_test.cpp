// Edges that end at clusters, and clusters with directions of their own.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "layout/model/outline.hpp"
#include "tests/layout/faults.hpp"
#include "tests/layout/shapes.hpp"

namespace lamina::test {
namespace {

constexpr Size word{40, 14};

/// A chain of three nodes in a titled cluster.
struct Boxed {
  Graph graph;
  ClusterId box = add_chain(none);

  ClusterId add_chain(ClusterId parent, std::optional<Direction> direction = {}) {
    const ClusterId id =
        graph.add_cluster({.parent = parent, .title = word, .direction = direction});
    for (int step = 0; step < 3; ++step) {
      const NodeId node = graph.add_node({.cluster = id});
      if (step > 0) join(node - 1, node);
    }
    return id;
  }

  EdgeId join(NodeId tail, NodeId head, ClusterId from = none, ClusterId to = none,
              std::optional<Size> label = {}) {
    return graph.add_edge(
        tail, head,
        {.label = label, .tail = {.cluster = from}, .head = {.arrow_length = 10, .cluster = to}});
  }

  Layout drawn(const Options& options = {}) const {
    Layout result = layout(graph, options);
    CHECK(first_fault(graph, options, result) == "");
    return result;
  }
};

Box box_of(const Layout& drawn, ClusterId id) { return drawn.clusters[id].box.value_or(Box{}); }

bool stays_in(const Box& box, const PlacedEdge& edge) {
  return std::ranges::all_of(
      line_of(edge), [&](Point point) { return detail::contains(detail::grown(box, 0.1), point); });
}

bool stays_out_of(const Box& box, const PlacedEdge& edge) {
  return std::ranges::none_of(line_of(edge), [&](Point point) {
    return detail::contains(detail::grown(box, -0.1), point);
  });
}

/// The way from one node to another, as -1, 0 or 1 in each coordinate.
Point way_between(const Layout& drawn, NodeId from, NodeId to) {
  const Point step = drawn.nodes[to].centre - drawn.nodes[from].centre;
  return {std::clamp(std::round(step.x / 10), -1.0, 1.0),
          std::clamp(std::round(step.y / 10), -1.0, 1.0)};
}

}  // namespace

TEST_CASE("the other end of an edge at a cluster lies before or after the whole box") {
  Boxed boxed;
  const NodeId start = boxed.graph.add_node();
  const NodeId done = boxed.graph.add_node();
  const EdgeId in = boxed.join(start, 2, none, boxed.box);
  const EdgeId out = boxed.join(none, done, boxed.box);
  for (const Strategy& strategy : strategies(Phase::layering)) {
    const Layout drawn = boxed.drawn({.layering = std::string(strategy.name)});
    const Box box = box_of(drawn, boxed.box);
    CHECK(drawn.nodes[start].centre.y < box.top);
    CHECK(drawn.nodes[done].centre.y > box.bottom);
    CHECK(line_of(drawn.edges[in]).back().y == doctest::Approx(box.top));
    CHECK(drawn.edges[out].curve.front().y == doctest::Approx(box.bottom));
  }
  const Layout drawn = boxed.drawn();
  const double middle = box_of(drawn, boxed.box).centre().x;
  CHECK(std::abs(drawn.nodes[start].centre.x - middle) < 1);
  CHECK(std::abs(drawn.clusters[boxed.box].title.value_or(Box{}).centre().x - middle) < 1);
  CHECK(detail::length_of(drawn.edges[in].curve) > 10);
}

TEST_CASE("edges between two clusters do not cross, whichever members stand in for them") {
  Graph graph;
  for (int node = 0; node < 4; ++node)
    graph.add_node({.cluster = node % 2 == 0 ? graph.add_cluster() : node / 2});
  for (const auto& [tail, head] : {std::pair(0, 2), {0, 3}, {1, 2}, {1, 3}})
    graph.add_edge(tail, head, {.tail = {.cluster = 0}, .head = {.cluster = 1}});
  CHECK(drawn_crossings(graph, layout(graph)) == 0);
}

TEST_CASE("an edge may join a cluster to a member, to a cluster inside it, and to itself") {
  Boxed boxed;
  const ClusterId inner = boxed.add_chain(boxed.box);
  const std::array within{
      boxed.join(1, none, none, boxed.box, word), boxed.join(none, 1, boxed.box),
      boxed.join(none, none, inner, boxed.box, word), boxed.join(none, none, boxed.box, inner)};
  const std::array loops{boxed.join(none, none, boxed.box, boxed.box, word),
                         boxed.join(none, none, boxed.box, boxed.box, word)};
  for (const Direction direction : {Direction::down, Direction::right}) {
    for (const Routing routing : {Routing::spline, Routing::orthogonal}) {
      const Layout drawn = boxed.drawn({.direction = direction, .routing = routing});
      for (const EdgeId id : within) {
        CHECK(stays_in(box_of(drawn, boxed.box), drawn.edges[id]));
        CHECK(detail::length_of(drawn.edges[id].curve) > 5);
      }
      CHECK(stays_out_of(box_of(drawn, inner), drawn.edges[within[2]]));
      for (const EdgeId id : loops) CHECK(stays_out_of(box_of(drawn, boxed.box), drawn.edges[id]));
    }
  }
}

TEST_CASE("an edge needs a node or a cluster with nodes at each end") {
  Graph graph;
  const NodeId node = graph.add_node();
  CHECK_THROWS_AS(graph.add_edge(node, none), std::invalid_argument);
  graph.add_edge(node, none, {.head = {.cluster = graph.add_cluster()}});
  CHECK_THROWS_WITH_AS(layout(graph), doctest::Contains("hold a node"), std::invalid_argument);
}

TEST_CASE("a placeholder takes no room in its cluster") {
  Boxed boxed;
  const NodeId start = boxed.graph.add_node();
  Boxed with_placeholder = boxed;
  boxed.join(start, none, none, boxed.box);
  with_placeholder.join(start, with_placeholder.graph.add_node({.size = {}, .cluster = boxed.box}),
                        none, boxed.box);
  CHECK(box_of(with_placeholder.drawn(), boxed.box) == box_of(boxed.drawn(), boxed.box));
}

TEST_CASE("each cluster flows its own way, at any depth, while edges cross its border") {
  constexpr std::array<Point, 4> ways{{{0, 1}, {0, -1}, {1, 0}, {-1, 0}}};  // by Direction
  for (int choice = 0; choice < 64; ++choice) {
    CAPTURE(choice);
    const std::array flow{choice % 4, choice / 4 % 4, choice / 16};
    Boxed boxed;
    const ClusterId middle = boxed.add_chain(none, static_cast<Direction>(flow[1]));
    boxed.add_chain(middle, static_cast<Direction>(flow[2]));
    boxed.join(2, 4, none, none, word);
    boxed.join(5, 7);
    boxed.join(8, boxed.graph.add_node());
    const Layout drawn =
        boxed.drawn({.direction = static_cast<Direction>(flow[0]),
                     .routing = choice % 3 == 0 ? Routing::orthogonal : Routing::spline});
    for (int chain = 0; chain < 3; ++chain)
      CHECK(detail::dot(way_between(drawn, 3 * chain, 3 * chain + 2), ways[flow[chain]]) == 1);
  }
}

TEST_CASE(
    "edges leave a cluster with its own direction smoothly, on the side of their other ends") {
  Boxed boxed;
  const ClusterId across = boxed.add_chain(none, Direction::right);
  boxed.join(2, 3);
  const EdgeId back = boxed.join(5, 0);
  for (int leaf = 0; leaf < 3; ++leaf) boxed.join(4, boxed.graph.add_node());
  boxed.graph.add_rank_set({Rank::min, {0}});
  const Layout drawn = boxed.drawn();
  CHECK(drawn_crossings(boxed.graph, drawn) == 0);
  for (const Point point : line_of(drawn.edges[back]))
    CHECK(point.y < box_of(drawn, across).centre().y);
  for (const PlacedEdge& edge : drawn.edges) {
    const std::vector<Point> line = line_of(edge);
    for (std::size_t index = 2; index < line.size(); ++index)
      CHECK(detail::dot(detail::unit(line[index] - line[index - 1]),
                        detail::unit(line[index - 1] - line[index - 2])) > 0.8);
  }
}

TEST_CASE("the label of a long edge keeps off a straight edge that crosses it within a layer") {
  Boxed boxed;
  boxed.graph.add_edge(1, none, {.head = {.port = {.side = Compass::e}, .cluster = boxed.box}});
  boxed.graph.add_edge(1, none, {.head = {.port = {.side = Compass::w}, .cluster = boxed.box}});
  for (int edge = 0; edge < 4; ++edge) boxed.join(0, 2, none, none, Size{60, 60});
  const Layout drawn = boxed.drawn();
  CHECK(is_straight(drawn.edges[2]));
  CHECK(is_straight(drawn.edges[3]));
}

TEST_CASE("a rank set inside a cluster lies across that cluster's flow") {
  Boxed boxed;
  boxed.add_chain(none, Direction::right);
  boxed.graph.add_rank_set({Rank::same, {4, 5}});
  CHECK(way_between(boxed.drawn(), 4, 5).x == 0);
}

}  // namespace lamina::test
