// Small graphs that Graphviz draws wrongly, checked from DOT text to geometry.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "lamina/engine.hpp"

namespace lamina {
namespace {

Box grown(Box box, double by) {
  return {box.left - by, box.top - by, box.right + by, box.bottom + by};
}

bool overlap(Box a, Box b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

bool holds(Box outer, Box inner) {
  return outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right &&
         outer.bottom >= inner.bottom;
}

double distance(Point point, Box box) {
  return std::hypot(point.x - std::clamp(point.x, box.left, box.right),
                    point.y - std::clamp(point.y, box.top, box.bottom));
}

class Drawn {
 public:
  explicit Drawn(std::string_view text) : diagram_(read_dot(text).front()), drawing_(diagram_) {
    CHECK(diagram_.warnings().empty());
    CHECK(layout().warnings.empty());
  }

  const Layout& layout() const { return drawing_.layout(); }
  const PlacedEdge& edge(EdgeId id) const { return layout().edges.at(id); }
  const PlacedNode& node(std::string_view name) const {
    NodeId id = 0;
    while (diagram_.node_name(id) != name) ++id;
    return layout().nodes[id];
  }

  Box box(NodeId id) const {
    return Box::around(layout().nodes[id].centre, diagram_.graph().node(id).size);
  }

  /// The cells at which an edge starts and ends.
  std::pair<Box, Box> cells(EdgeId id) const {
    const Graph& graph = diagram_.graph();
    const auto placed = [&](NodeId node, const EdgeEnd& end) {
      return Box::around(layout().nodes[node].centre + end.port.area->centre(),
                         end.port.area->size());
    };
    return {placed(graph.tail(id), graph.edge(id).tail),
            placed(graph.head(id), graph.edge(id).head)};
  }

  /// Points close together along an edge and its arrowhead.
  std::vector<Point> path(EdgeId id) const {
    constexpr int steps = 100;
    const std::vector<Point>& curve = edge(id).curve;
    REQUIRE(curve.size() >= 4);
    std::vector<Point> points;
    for (int step = 0; step <= steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      for (std::size_t i = 0; i + 3 < curve.size(); i += 3) {
        const auto mix = [&](std::size_t k) { return std::pair(curve[i + k], curve[i + k + 1]); };
        const auto at = [&](std::pair<Point, Point> ends) {
          return ends.first + (ends.second - ends.first) * t;
        };
        points.push_back(at({at({at(mix(0)), at(mix(1))}), at({at(mix(1)), at(mix(2))})}));
      }
      points.push_back(curve.back() + (*edge(id).head.arrow_tip - curve.back()) * t);
    }
    return points;
  }

  double gap(EdgeId id, Box box) const {
    double least = INFINITY;
    for (const Point point : path(id)) least = std::min(least, distance(point, box));
    return least;
  }

  /// How far the first edge strays from the second.
  double parting(EdgeId a, EdgeId b) const {
    double most = 0;
    for (const Point point : path(a)) most = std::max(most, gap(b, Box::around(point, {})));
    return most;
  }

  /// No edge crosses the label, it covers no node, and no edge is clearly nearer than its own.
  void check_label(EdgeId id, Box label) const {
    CAPTURE(id);
    CHECK(gap(id, label) < 12);
    for (EdgeId other = 0; other < std::ssize(layout().edges); ++other) {
      CHECK(gap(other, grown(label, -1)) > 0);
      CHECK(gap(other, label) > gap(id, label) - 1);
    }
    for (NodeId node = 0; node < std::ssize(layout().nodes); ++node) {
      CHECK(!overlap(grown(label, -1), box(node)));
    }
  }

 private:
  Diagram diagram_;
  Drawing drawing_;
};

TEST_CASE("no edge passes through a cluster's title") {
  const Drawn drawn(R"(digraph {
      subgraph cluster_glass { label="Heated greenhouse beds"; tomato; pepper; basil }
      tank -> { tomato pepper basil } })");
  const PlacedCluster& cluster = drawn.layout().clusters[0];
  CHECK(holds(*cluster.box, *cluster.title));
  for (EdgeId edge = 0; edge < 3; ++edge) CHECK(drawn.gap(edge, *cluster.title) > 0);
}

TEST_CASE("concentrate keeps edges that look different apart") {
  const Drawn drawn(R"(digraph { concentrate=true
      boiler -> radiator [color=red]; boiler -> radiator [color=blue]
      radiator -> boiler [style=dashed] })");
  for (EdgeId edge = 0; edge < 3; ++edge) CHECK(drawn.parting(edge, (edge + 1) % 3) > 3);
}

TEST_CASE("a loop is entered at its entry, whichever node is declared first") {
  const Drawn drawn(R"(digraph { revise [shape=box]
      start -> draft -> review -> revise -> draft; review -> publish })");
  int layer = 0;
  for (const char* name : {"start", "draft", "review", "revise"}) {
    CHECK(drawn.node(name).layer == layer++);
  }
  for (EdgeId edge = 0; edge < 5; ++edge) CHECK(drawn.edge(edge).reversed == (edge == 3));
}

TEST_CASE("head labels overlap no label, arrowhead or node") {
  const Drawn drawn(R"(digraph { node [shape=box]
      viola -> score [headlabel="alto clef"];   cello -> score [headlabel="bass clef"]
      flute -> score [headlabel="treble clef"]; drum -> score [headlabel="neutral clef"] })");
  for (EdgeId edge = 0; edge < 4; ++edge) {
    const Box label = grown(*drawn.edge(edge).head.label, -1);
    for (NodeId node = 0; node < 5; ++node) CHECK(!overlap(label, drawn.box(node)));
    for (EdgeId other = 0; other < 4; ++other) {
      const PlacedEdge& placed = drawn.edge(other);
      CHECK((other == edge || !overlap(label, *placed.head.label)));
      CHECK(distance((placed.curve.back() + *placed.head.arrow_tip) * 0.5, label) > 2);
    }
  }
}

TEST_CASE("an edge joins the cells of two records in one layer") {
  const Drawn drawn(R"(digraph { node [shape=record]
      invoice [label="{invoice|<due> due}"]; receipt [label="{receipt|<paid> paid}"]
      { rank=same; invoice; receipt } invoice:due -> receipt:paid })");
  CHECK(drawn.node("invoice").centre.y == drawn.node("receipt").centre.y);
  CHECK(distance(drawn.edge(0).curve.front(), drawn.cells(0).first) < 1);
  CHECK(distance(*drawn.edge(0).head.arrow_tip, drawn.cells(0).second) < 1);
}

TEST_CASE("nodes and clusters keep their written order where that is free") {
  const Drawn drawn(R"(digraph {
      subgraph cluster_early { label="Early"; spring; summer }
      subgraph cluster_late { label="Late"; autumn; winter }
      year -> { spring summer autumn winter } })");
  for (NodeId node = 0; node < 3; ++node) CHECK(drawn.box(node).right < drawn.box(node + 1).left);
  CHECK(drawn.layout().clusters[0].box->right < drawn.layout().clusters[1].box->left);
}

TEST_CASE("orthogonal edges have their labels beside them") {
  const Drawn drawn(R"(digraph { splines=ortho; node [shape=box]
      parcel -> locker [label="nobody at home"];  parcel -> porch [label="safe place agreed"]
      parcel -> sender [label="address unknown"]; locker -> sender [label="not collected"] })");
  for (EdgeId edge = 0; edge < 4; ++edge) drawn.check_label(edge, *drawn.edge(edge).label);
}

TEST_CASE("orthogonal edges join the cells that they name") {
  const Drawn drawn(R"(digraph { rankdir=LR; splines=ortho; node [shape=record]
      mixer [label="<l> left out|<r> right out|<m> monitor"]
      amp [label="<x> aux|<a> input A|<b> input B"]
      mixer:l:e -> amp:b:w; mixer:r:e -> amp:a:w; mixer:m:e -> amp:x:w })");
  for (EdgeId edge = 0; edge < 3; ++edge) {
    const std::vector<Point>& curve = drawn.edge(edge).curve;
    CHECK(distance(curve.front(), drawn.cells(edge).first) < 1);
    CHECK(distance(*drawn.edge(edge).head.arrow_tip, drawn.cells(edge).second) < 1);
    for (std::size_t i = 0; i + 1 < curve.size(); ++i) {
      const Point step = curve[i + 1] - curve[i];
      CHECK(std::min(std::abs(step.x), std::abs(step.y)) < 1e-6);
    }
    for (NodeId node = 0; node < 2; ++node) CHECK(drawn.gap(edge, grown(drawn.box(node), -1)) > 0);
  }
}

TEST_CASE("rank=same holds across clusters") {
  const Drawn drawn(R"(digraph {
      subgraph cluster_kitchen { label="Kitchen"; knead -> prove -> bake }
      subgraph cluster_floor { label="Floor"; seat -> serve } { rank=same; bake; seat } })");
  const std::vector<PlacedCluster>& clusters = drawn.layout().clusters;
  CHECK(drawn.node("bake").centre.y == drawn.node("seat").centre.y);
  for (NodeId node = 0; node < 5; ++node) CHECK(holds(*clusters[node / 3].box, drawn.box(node)));
  CHECK(!overlap(*clusters[0].box, *clusters[1].box));
}

TEST_CASE("each of several loops has its own line and label") {
  const Drawn drawn(R"(digraph { rankdir=LR
      idle -> idle [label="timer tick"]; idle -> idle [label="button bounce"]
      idle -> idle [label="low battery"]; idle -> busy [label="wake"] })");
  for (EdgeId edge = 0; edge < 3; ++edge) {
    const EdgeId next = (edge + 1) % 3;
    drawn.check_label(edge, *drawn.edge(edge).label);
    CHECK(drawn.parting(edge, next) > 3);
    CHECK(!overlap(*drawn.edge(edge).label, *drawn.edge(next).label));
  }
}

}  // namespace
}  // namespace lamina
