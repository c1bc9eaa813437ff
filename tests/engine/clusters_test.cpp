// What DOT can ask of clusters: edges at them, directions, and edges between neighbours.
#include <cmath>
#include <string>

#include "layout/model/outline.hpp"
#include "tests/engine/drawn.hpp"

namespace lamina::test {
namespace {

bool flows_right(const Drawing& drawing, NodeId from, NodeId to) {
  const Point step = drawing.layout().nodes[to].centre - drawing.layout().nodes[from].centre;
  return step.x > 1 && std::abs(step.y) < 1;
}

double distance(const std::optional<Box>& label, Point point) {
  return detail::distance_between(label.value_or(Box{}), point, point);
}

}  // namespace

TEST_CASE("lhead may name a cluster that holds both ends") {
  const Drawn drawn(R"(digraph { compound=true; node [shape=box];
    subgraph cluster_job { load -> work -> save }
    load -> done [ltail=cluster_job]; save -> load [lhead=cluster_job, label=abort] })");
  const Box job = drawn.box("cluster_job");
  CHECK(drawn.diagram().warnings().empty());
  CHECK(drawn.box("done").top > job.bottom);
  CHECK(drawn.edge("save", "load").head.arrow_tip.value_or(Point{}).x ==
        doctest::Approx(job.right));
}

TEST_CASE("end labels stand where an edge meets its cluster") {
  const Drawn drawn(R"(digraph { compound=true; nodesep=1;
    subgraph cluster_a { label=pool; m -> { w1 w2 w3 } }
    m -> log [ltail=cluster_a, taillabel=writes, label=all];
    user -> w2 [lhead=cluster_a, headlabel=calls] })");
  const PlacedEdge& writes = drawn.edge("m", "log");
  const PlacedEdge& calls = drawn.edge("user", "w2");
  CHECK(distance(writes.tail.label, writes.curve.front()) < 12);
  CHECK(distance(calls.head.label, calls.head.arrow_tip.value_or(Point{})) < 12);
}

TEST_CASE("clusters that edges stack are in line") {
  const Drawn drawn(R"(digraph { compound=true;
    subgraph cluster_a { a1 a2 a3 } subgraph cluster_b { b1 b2 b3 }
    a1 -> b3 [ltail=cluster_a, lhead=cluster_b] })");
  CHECK(std::abs(drawn.box("cluster_a").left - drawn.box("cluster_b").left) < 1);
}

TEST_CASE("an edge between neighbouring clusters is level, and parts them as far as it needs") {
  const auto gap_with = [](const std::string& attributes) {
    const Drawn drawn(
        "digraph { compound=true; subgraph cluster_a { a } subgraph cluster_b { b } "
        "a -> b [constraint=false " +
        attributes + "] }");
    const PlacedEdge& edge = drawn.edge("a", "b");
    CHECK(edge.curve.size() == 4);
    CHECK(edge.curve.front().y == doctest::Approx(edge.curve.back().y));
    const double gap = drawn.box("cluster_b").left - drawn.box("cluster_a").right;
    CHECK(gap > edge.label.value_or(Box{}).width());
    return gap;
  };
  const double plain = gap_with("");
  CHECK(gap_with("label=\"copies to\"") > plain);
  CHECK(gap_with("minlen=4") > plain + 36);
  CHECK(gap_with("ltail=cluster_a lhead=cluster_b") >= 20);
}

TEST_CASE("a cluster's rankdir counts only when asked to, and its lamina_rankdir always") {
  const auto is_turned = [](const std::string& attribute, const ReadOptions& options) {
    const std::string text =
        "digraph { subgraph cluster_a { " + attribute + "=LR; a -> b } c -> a }";
    return flows_right(Drawing(read_dot(text, options).front()), 0, 1);
  };
  CHECK(is_turned("lamina_rankdir", {}));
  CHECK_FALSE(is_turned("rankdir", {}));
  CHECK(is_turned("rankdir", {.settings = {{"cluster-directions", "true"}}}));
}

TEST_CASE("the root's rankdir does not turn a cluster back that only inherits it") {
  const Drawn drawn(R"(digraph { rankdir=TB; lamina_cluster_directions=true;
    subgraph cluster_a { lamina_rankdir=LR; subgraph cluster_b { a -> b } } })");
  CHECK(drawn.box("a").right < drawn.box("b").left);
}

}  // namespace lamina::test
