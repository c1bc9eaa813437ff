// The shapes of edges, and the places of their labels, in kinds of drawing that people write.
#include "tests/engine/drawn.hpp"
#include "tests/layout/shapes.hpp"

namespace lamina::test {
namespace {

using detail::length;

/// A bend of a smaller radius looks like a corner.
constexpr double gentle = 12;

void check_smooth(const Drawn& drawn) {
  for (const PlacedEdge& edge : drawn.layout().edges) CHECK(least_radius(edge) >= gentle);
}

/// Each label is beside its own edge, and no other edge is nearer.
void check_labels(const Drawn& drawn) {
  for (const PlacedEdge& edge : drawn.layout().edges) {
    for (const auto& label : {edge.label, edge.tail.label, edge.head.label}) {
      if (!label) continue;
      const double own = distance_between(edge, *label);
      CHECK(own > 0.5);
      CHECK(own < 12);
      for (const PlacedEdge& other : drawn.layout().edges)
        CHECK(distance_between(other, *label) > std::max(0.5, own - 3));
    }
  }
}

}  // namespace

TEST_CASE("a long edge is straight if nothing is in its way") {
  const Drawn drawn("digraph { a -> {b c d}; b -> e [minlen=3]; d -> e [minlen=3] }");
  CHECK(is_straight(drawn.edge("b", "e")));
  CHECK(is_straight(drawn.edge("d", "e")));
}

TEST_CASE("an edge that has to go round does so in one smooth sweep, in any direction") {
  for (const std::string direction : {"TB", "BT", "LR", "RL"}) {
    const Drawn drawn(
        "digraph { rankdir=" + direction +
        "; node [shape=box]; edge [weight=9]; a -> b -> c -> d; edge [weight=1]; d -> a; a -> c }");
    check_smooth(drawn);
    CHECK(distance_between(drawn.edge("d", "a"), drawn.box("b")) > 5);
  }
}

TEST_CASE("the arrowheads of a large fan stand apart") {
  const Drawn drawn("digraph { {a b c d e f g h i j k l} -> sink }");
  check_smooth(drawn);
  const std::vector<PlacedEdge>& edges = drawn.layout().edges;
  for (int index = 1; index < detail::count(edges); ++index)
    CHECK(length(edges[index].curve.back() - edges[index - 1].curve.back()) > 5);
}

TEST_CASE("parallel edges, and edges to one field, end side by side") {
  const Drawn drawn(
      R"(digraph { r [shape=record, label="x|<f> a wide field"]; a -> b; a -> b; {c d} -> r:f })");
  const std::vector<PlacedEdge>& edges = drawn.layout().edges;
  for (const int first : {0, 2})
    CHECK(length(line_of(edges[first]).back() - line_of(edges[first + 1]).back()) > 8);
}

TEST_CASE("an arrow has a shaft however close the layers are asked to be") {
  const Drawn drawn("digraph { ranksep=0.02; a -> b [dir=both] }");
  const PlacedEdge& edge = drawn.edge("a", "b");
  CHECK(length(edge.curve.back() - edge.curve.front()) >= 5);
  CHECK(length(line_of(edge).back() - edge.curve.back()) >= 10);
}

TEST_CASE("an edge ends on a rounded corner, not on the box round it") {
  const Drawn drawn(
      "digraph { ranksep=0.25; node [shape=box, style=rounded, width=0.75, height=0.75]; wake -> "
      "{wash dress eat} }");
  const Point tip = line_of(drawn.edge("wake", "eat")).back();
  const Box box = drawn.box("eat");
  CHECK(length(tip - Point{box.left + 12, box.top + 12}) == doctest::Approx(12).epsilon(0.05));
}

TEST_CASE("a wire between compass points leaves and arrives level, in one wide sweep") {
  const Drawn drawn(R"(graph { rankdir=LR; ranksep=2; node [shape=record];
    plug [label="<1> live|<2> neutral"]; u, v [label="lamp|<in> in|frosted", height=2.5];
    plug:1:e -- u:in:w; plug:2:e -- v:in:w })");
  for (const PlacedEdge& edge : drawn.layout().edges) {
    CHECK(edge.curve[1].y == doctest::Approx(edge.curve[0].y));
    CHECK(edge.curve.end()[-2].y == doctest::Approx(edge.curve.back().y));
    CHECK(least_radius(edge) > 35);
  }
}

TEST_CASE("edges from the flanks and from the far side of a node turn gently") {
  check_smooth(Drawn("digraph { node [shape=box]; a:e -> b:e; b:n -> c:s; c:w -> d:n }"));
}

TEST_CASE("the side of an inner field is met from outside the record") {
  const Drawn drawn(
      R"(digraph { array [shape=record, label="known to be small|<open> open|known to be large"];
    low -> array:open:w; high -> array:open:e })");
  const Box array = drawn.box("array");
  for (const PlacedEdge& edge : drawn.layout().edges) {
    CHECK(line_of(edge).back().y == doctest::Approx(array.top));
    CHECK(is_straight(edge));
  }
}

TEST_CASE("a pointer runs straight from its cell, whatever the margin round the table") {
  const Drawn drawn(R"(digraph { rankdir=LR; node [shape=plaintext, margin=0.3];
    a, b [label=<<table border="0" cellborder="1"><tr><td port="v">7</td><td port="n"> </td></tr></table>>];
    a:n:c -> b:v [tailclip=false] })");
  CHECK(detail::bounds_of(line_of(drawn.edge("a", "b"))).height() < 0.5);
}

TEST_CASE("messages between the corners of bars are level") {
  const Drawn drawn(
      R"(digraph { rankdir=LR; splines=polyline; node [shape=box, width=0.1, height=0.2, label=""];
    {rank=same; A -> a1 -> a2 -> ae} {rank=same; B -> b1 -> b2 -> be} {rank=same; c1 [height=0.7]; C -> c1 -> ce}
    a1 -> b1 [label=get]; b1 -> c1:nw [label=miss]; c1:sw -> b2 [label=body]; b2 -> a2 [label=page] })");
  for (const auto& [tail, head] : {std::pair("a1", "b1"), {"b1", "c1"}, {"c1", "b2"}, {"b2", "a2"}})
    CHECK(detail::bounds_of(line_of(drawn.edge(tail, head))).height() <= 1);
}

TEST_CASE("labels yield to edges, which stay straight") {
  for (const std::string splines : {"spline", "polyline", "line"}) {
    const Drawn drawn("digraph { splines=" + splines +
                      R"(; ask -> accept [label=yes]; ask -> refuse [label=no];
      ask -> wait [label="not yet"]; wait -> done [label=go]; done -> wait [label=again] })");
    for (const PlacedEdge& edge : drawn.layout().edges) CHECK(is_straight(edge));
    check_labels(drawn);
  }
}

TEST_CASE("edges go round labels that have no other place") {
  const Drawn drawn(
      R"(digraph { edge [label="quite a long label"]; a -> b; a -> b; a -> b; a -> b })");
  check_labels(drawn);
  check_smooth(drawn);
}

TEST_CASE("no loop between ports crosses a label") {
  const Drawn drawn(R"(digraph { r [shape=record, label="{<a> a|<b> b|<c> c|<d> d}"];
    r:a:e -> r:c:e [label=first]; r:b:e -> r:d:e [label=second] })");
  for (const PlacedEdge& edge : drawn.layout().edges) {
    for (const PlacedEdge& other : drawn.layout().edges)
      CHECK(distance_between(other, edge.label.value_or(Box{})) > 0);
  }
}

TEST_CASE("labelangle and labeldistance say where an end label stands, in any direction") {
  for (const std::string direction : {"TB", "BT", "LR", "RL"}) {
    const Drawn drawn("digraph { ranksep=2; rankdir=" + direction +
                      "; a -> b [taillabel=x, labelangle=40, labeldistance=4] }");
    const PlacedEdge& edge = drawn.edge("a", "b");
    const Point offset = edge.tail.label.value_or(Box{}).centre() - edge.curve.front();
    CHECK(length(offset) == doctest::Approx(40));
    // Anticlockwise, on a page whose y grows downwards.
    CHECK(degrees_between(edge.curve.back() - edge.curve.front(), offset) == doctest::Approx(-40));
  }
}

TEST_CASE("a title slides out of the way of a straight edge") {
  const Drawn drawn("digraph { subgraph cluster_a { label=pool; x; y; z } top -> y }");
  CHECK(is_straight(drawn.edge("top", "y")));
  CHECK(distance_between(drawn.edge("top", "y"), drawn.layout().clusters[0].title.value_or(Box{})) >
        1);
}

TEST_CASE("a polyline goes round a column with few corners") {
  const Drawn drawn(
      "digraph { splines=polyline; edge [weight=9]; a -> b -> c -> d -> e; a -> e [weight=1] }");
  CHECK(drawn.edge("a", "e").curve.size() <= 3 * 3 + 1);
}

TEST_CASE("orthogonal edges take the fewest bends") {
  const Drawn drawn(
      R"(digraph { splines=ortho; node [shape=box]; read; q1, q2 [shape=diamond, label="really?"];
    read -> q1; q1:s -> q2:n; q2:s -> store:n; q2:e -> warn:n; store:w -> read:w; warn:e -> read:e })");
  CHECK(corners_of(drawn.edge("store", "read")).size() == 2);
  CHECK(corners_of(drawn.edge("warn", "read")).size() == 2);
  CHECK(corners_of(drawn.edge("q2", "warn")).size() == 1);

  const Drawn fork("digraph { splines=ortho; node [shape=box]; a -> {b c d} }");
  CHECK(corners_of(fork.edge("a", "b")).size() == 1);
  CHECK(is_straight(fork.edge("a", "c")));
}

TEST_CASE("orthogonal edges that share an end turn on one bar") {
  const Drawn drawn(
      "digraph { splines=ortho; node [shape=box]; edge [samehead=x]; {a b c d} -> base }");
  const double bar = corners_of(drawn.edge("a", "base")).at(0).y;
  for (const PlacedEdge& edge : drawn.layout().edges) {
    for (const Point corner : corners_of(edge)) CHECK(corner.y == doctest::Approx(bar));
  }
}

}  // namespace lamina::test
