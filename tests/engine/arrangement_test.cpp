// The rows, columns and order that a file's author relies on, because dot gives them.
#include <cmath>
#include <sstream>
#include <vector>

#include "tests/engine/drawn.hpp"

namespace lamina::test {
namespace {

std::vector<Point> centres(const Drawn& drawn, const std::string& names) {
  std::vector<Point> found;
  std::istringstream words(names);
  for (std::string name; words >> name;) found.push_back(drawn.box(name).centre());
  return found;
}

/// Whether the nodes are in one line across `level`, and follow each other along `along`.
bool in_line(const std::vector<Point>& points, double Point::*level, double Point::*along) {
  for (std::size_t index = 1; index < points.size(); ++index) {
    if (std::abs(points[index].*level - points[0].*level) > 1) return false;
    if (points[index].*along <= points[index - 1].*along) return false;
  }
  return true;
}

bool is_row(const Drawn& drawn, const std::string& left_to_right) {
  return in_line(centres(drawn, left_to_right), &Point::y, &Point::x);
}

bool is_column(const Drawn& drawn, const std::string& top_to_bottom) {
  return in_line(centres(drawn, top_to_bottom), &Point::x, &Point::y);
}

bool is_above(const Drawn& drawn, const std::string& upper_and_lower) {
  const std::vector<Point> at = centres(drawn, upper_and_lower);
  return at[0].y + 1 < at[1].y;
}

bool is_midway(const Drawn& drawn, const std::string& left_middle_right) {
  const std::vector<Point> at = centres(drawn, left_middle_right);
  return std::abs(at[1].x - (at[0].x + at[2].x) / 2) < 2;
}

}  // namespace

TEST_CASE("siblings stand in the order of their declarations, not of their edges") {
  const Drawn drawn("digraph { z; a; b; c; top -> c; top -> b; top -> a; {a b c} -> z }");
  CHECK(is_row(drawn, "a b c"));
}

TEST_CASE("unconnected parts go left to right, or bottom to top if the flow is sideways") {
  CHECK(is_row(Drawn("digraph { a -> b; legend }"), "a legend"));
  CHECK(is_column(Drawn("digraph { rankdir=LR; a -> b; legend }"), "legend a"));
  CHECK(
      is_column(Drawn("digraph { rankdir=LR; lamina_fidelity=off; a -> b; legend }"), "a legend"));
}

TEST_CASE("a node that only a flat edge ties to a cluster stands as a part of its own would") {
  const Drawn drawn(
      "digraph { rankdir=LR; subgraph cluster_0 { a; b } a -> x; b -> y; note -> a "
      "[constraint=false] }");
  CHECK(is_column(drawn, "note a b"));
}

TEST_CASE("a cluster's loose nodes read as written, or backwards as in dot on request") {
  const std::string cluster = "subgraph cluster_0 { a; b; c } }";
  CHECK(is_row(Drawn("digraph { " + cluster), "a b c"));
  CHECK(is_row(Drawn("digraph { lamina_fidelity=\"strict\"; " + cluster), "c b a"));
}

TEST_CASE("two clusters that talk back and forth are two columns, unless newrank is set") {
  const std::string body =
      "subgraph cluster_a { a1 -> a2 -> a3 } subgraph cluster_b { b1 -> b2 -> b3 }"
      "a1 -> b1; b1 -> a2; a2 -> b2; b2 -> a3; a3 -> b3 }";
  const Drawn blocks("digraph { " + body);
  CHECK(is_column(blocks, "a1 a2 a3"));
  CHECK(is_column(blocks, "b1 b2 b3"));
  CHECK(blocks.layout().figures.layers == 4);
  CHECK(Drawn("digraph { newrank=true; " + body).layout().figures.layers == 6);
}

TEST_CASE("a cluster is layered by its own edges alone") {
  const Drawn drawn("digraph { subgraph cluster_0 { a; b } a -> x -> b }");
  CHECK(drawn.box("a").centre().y == drawn.box("b").centre().y);
}

TEST_CASE("rank=same holds across clusters") {
  const Drawn drawn(
      "digraph { subgraph cluster_a { a1 -> a2 -> a3 } subgraph cluster_b { b1 -> b2 }"
      "{rank=same; a3; b1} }");
  CHECK(drawn.box("a3").centre().y == drawn.box("b1").centre().y);
}

TEST_CASE(
    "a node that is pulled both ways alike goes to the emptiest layer, or as TBbalance says") {
  const std::string body = "a -> b -> c -> d -> e; a -> x -> e; a -> leaf; root -> e; c -> other }";
  const auto level = [&](const std::string& setting, const char* one, const char* another) {
    const Drawn drawn("digraph { " + setting + body);
    return drawn.box(one).centre().y == drawn.box(another).centre().y;
  };
  CHECK(level("", "x", "c"));
  CHECK(level("", "leaf", "b"));
  CHECK(level("TBbalance=min; ", "x", "b"));
  CHECK(level("TBbalance=min; ", "root", "a"));
  CHECK(level("TBbalance=max; ", "x", "d"));
  CHECK(level("TBbalance=max; ", "leaf", "e"));
}

TEST_CASE("the node that is written first is the top of its cycle") {
  CHECK(is_above(Drawn("digraph { b; a -> b -> c -> a }"), "b a"));
  const std::string entered = "a -> b -> c -> a; start -> c }";
  CHECK(is_above(Drawn("digraph { " + entered), "c a"));
  CHECK(is_above(Drawn("digraph { lamina_fidelity=\"strict\"; " + entered), "a c"));
}

TEST_CASE("back edges and those without a constraint bow round a chain") {
  for (const std::string kind : {"", "edge [constraint=false];"}) {
    const Drawn drawn("digraph { node [shape=box]; a -> b -> c -> d -> e; " + kind +
                      " e -> a; d -> b }");
    CHECK(is_column(drawn, "a b c d e"));
  }
}

TEST_CASE("groups and heavy paths are straight, even if other edges then cross more") {
  const std::string lines = "a1 -> a2 -> a3 -> a4; b1 -> b2 -> b3 -> b4; c1 -> c2 -> c3;";
  const std::string groups =
      "a1, a2, a3, a4 [group=a]; b1, b2, b3, b4 [group=b]; c1, c2, c3 [group=c];";
  const std::string others = "edge [weight=1]; a1 -> {b2 c2}; b2 -> {c1 a3}; c2 -> a4; b1 -> a2 }";
  for (const std::string& mark : {groups, std::string("edge [weight=20];")}) {
    const Drawn drawn(("digraph { " + mark).append(lines).append(others));
    CHECK(is_column(drawn, "a1 a2 a3 a4"));
    CHECK(is_column(drawn, "b1 b2 b3 b4"));
    CHECK(is_column(drawn, "c1 c2 c3"));
  }
}

TEST_CASE("a chain that fills its cluster is straight") {
  const Drawn trunk(
      "digraph { rankdir=LR; subgraph cluster_m { m0 -> m1 -> m2 -> m3 -> m4 -> m5 }"
      "subgraph cluster_f { f1 -> f2 } m0 -> f1; f2 -> m3; m4 -> tag }");
  CHECK(is_row(trunk, "m0 m1 m2 m3 m4 m5"));
  const Drawn lanes(
      "digraph { subgraph cluster_p { label=\"first shift\"; p0 -> p1 -> p2 -> p3 }"
      "subgraph cluster_q { label=\"second shift\"; q0 -> q1 -> q2 -> q3 }"
      "open -> {p0 q0}; p1 -> q3; q2 -> p3; {p3 q3} -> close }");
  CHECK(is_column(lanes, "p0 p1 p2 p3"));
  CHECK(is_column(lanes, "q0 q1 q2 q3"));
}

TEST_CASE("stacked clusters of about one width line up, although an edge then slants") {
  const Drawn drawn(
      "digraph { subgraph cluster_a { a1 -> {a2 a3} } subgraph cluster_b { b1 -> {b2 b3} } a3 -> "
      "b1 }");
  CHECK(is_column(drawn, "cluster_a cluster_b"));
  CHECK(is_column(drawn, "a1 b1"));
}

TEST_CASE("a wide tree is hardly taller than its layers need") {
  std::string edges;
  for (int node = 1; node < 120; ++node)
    edges += std::to_string((node - 1) / 10) + " -> " + std::to_string(node) + ";";
  const Drawn drawn("digraph { " + edges + "}");
  CHECK(drawn.box("119").bottom - drawn.box("0").top < 1.05 * 7 * 36);
}

TEST_CASE("wide labels share a layer, where spreading them would stretch the drawing") {
  std::string edges;
  for (int index = 0; index < 8; ++index)
    edges += "a -> b [minlen=4, label=\"a label that takes\\ntwo lines of some length\"];";
  const Drawn drawn("digraph { rankdir=LR; " + edges + "}");
  CHECK(drawn.box("b").left - drawn.box("a").right <
        4 * 36 + 1.9 * drawn.edge("a", "b").label.value_or(Box{}).width());
}

TEST_CASE("invisible edges stack and order what they join") {
  const Drawn drawn(
      "digraph { edge [style=invis]; x; y; z; {rank=same; z -> y -> x} y -> key -> note }");
  CHECK(is_row(drawn, "z y x"));
  CHECK(is_column(drawn, "y key note"));
}

TEST_CASE("a parent is centred over its children, also when the leaves are forced into one row") {
  const Drawn drawn(
      "digraph { ordering=out; root -> {left right}; right -> {inner last}; inner -> {x y};"
      "{rank=same; left x y last} }");
  CHECK(is_midway(drawn, "left root right"));
  CHECK(is_midway(drawn, "x inner y"));
}

TEST_CASE("a symmetric split is drawn symmetrically") {
  const Drawn diamond("digraph { s -> a -> {l r}; l -> l2 -> z; r -> r2 -> z; z -> t }");
  CHECK(is_column(diamond, "s a z t"));
  CHECK(is_midway(diamond, "l a r"));
  const Drawn bar(
      "digraph { splines=ortho; node [shape=box, width=2]; a; x; b; l; r;"
      "node [shape=point, width=0]; a -> p -> b -> q; {rank=same; p -> x [minlen=2]}"
      "{rank=same; q1 -> q -> q2} q1 -> l; q2 -> r }");
  CHECK(is_column(bar, "a b q"));
  CHECK(is_midway(bar, "l q r"));
}

}  // namespace lamina::test
