#include "layout/fitting/spines.hpp"

#include <algorithm>

#include "layout/fitting/corners.hpp"
#include "layout/model/labels.hpp"
#include "layout/model/outline.hpp"

namespace lamina::detail {
namespace {

/// One side of a spine, waiting to be drawn.
struct Comb {
  const std::vector<NodeId>* twigs;
  double side;  ///< -1 for the left, 1 for the right.
  Point start;  ///< On the spine, where the list begins.
  int layer;
  Curve trunk;  ///< From the hub to the spine.
  std::optional<Point> hub_arrow;
};

class StackPainter {
 public:
  StackPainter(const Graph& graph, const Fans& fans, Way way, Routing routing, Layout& layout)
      : graph_(graph), fans_(fans), way_(way), routing_(routing), layout_(layout) {}

  void draw(std::vector<Comb> combs) {
    while (!combs.empty()) {
      const Comb comb = std::move(combs.back());
      combs.pop_back();
      const double branch = fans_.branch_of(way_, *comb.twigs);
      double along = comb.start.y;
      for (const NodeId node : *comb.twigs) {
        const Twig& twig = fans_.twig(way_, node);
        const Point fork{comb.start.x, along + outwards(twig.to_centre)};
        const Point near_side{fork.x + comb.side * branch, fork.y};
        place(node, comb, near_side);
        draw_branch(node, comb, fork, near_side);
        if (!twig.children.empty()) {
          const Point start{near_side.x + comb.side * twig.stem,
                            along + outwards(twig.to_children)};
          combs.push_back(comb_under(node, comb, start));
        }
        along += outwards(twig.listed.height + fans_.row_gap());
      }
    }
  }

 private:
  double outwards(double distance) const { return step_of(way_) * distance; }

  void place(NodeId id, const Comb& comb, Point near_side) {
    const Node& node = graph_.node(id);
    const auto beyond = [&](double by) { return near_side + Point{comb.side * by, 0}; };
    PlacedNode& placed = layout_.nodes[id] = {beyond(node.size.width / 2), comb.layer};
    if (const auto label = node.outside_label) {
      placed.outside_label =
          Box::around(beyond(node.size.width + label_gap + label->width / 2), *label);
    }
  }

  /// Where the line from a point inside a node to one outside leaves it.
  Point exit_from(NodeId node, Point inside, Point outside) const {
    const Point centre = layout_.nodes[node].centre;
    Curve line{outside};
    line_to(line, inside);
    cut_end(line, [&](Point point) { return contains(graph_.node(node), point - centre); });
    return line.back();
  }

  void draw_branch(NodeId node, const Comb& comb, Point fork, Point near_side) {
    const EdgeId id = fans_.twig(way_, node).edge;
    const Edge& edge = graph_.edge(id);
    PlacedEdge& placed = layout_.edges[id];
    if (edge.label) {
      const Point corner_to_centre{-comb.side * (label_gap + edge.label->width / 2),
                                   -outwards(label_gap + edge.label->height / 2)};
      placed.label = Box::around(near_side + corner_to_centre, *edge.label);
    }
    if (routing_ == Routing::omitted) return;
    const Point tip = exit_from(node, layout_.nodes[node].centre, fork);
    const double arrow = twig_end(edge, way_).arrow_length;
    if (arrow > 0) twig_end(placed, way_).arrow_tip = tip;
    hub_end(placed, way_).arrow_tip = comb.hub_arrow;
    placed.curve = comb.trunk;
    extend(placed.curve, {fork, tip - Point{comb.side * arrow, 0}}, corner_reach(routing_));
    if (way_ == up) std::ranges::reverse(placed.curve);
  }

  Comb comb_under(NodeId node, const Comb& outer, Point start) const {
    const std::vector<NodeId>& children = fans_.twig(way_, node).children;
    const Edge& first = graph_.edge(fans_.twig(way_, children.front()).edge);
    const double arrow = hub_end(first, way_).arrow_length;
    const Point tip =
        exit_from(node, {start.x, layout_.nodes[node].centre.y}, start + Point{0, outwards(1)});
    return {&children,
            outer.side,
            start,
            outer.layer + step_of(way_),
            {tip + Point{0, outwards(arrow)}},
            arrow > 0 ? std::optional(tip) : std::nullopt};
  }

  const Graph& graph_;
  const Fans& fans_;
  Way way_;
  Routing routing_;
  Layout& layout_;
};

}  // namespace

void draw_stack(const Graph& graph, const Fans& fans, const Stack& stack, const PlacedNode& block,
                const PlacedEdge& feeder, Routing routing, Layout& layout) {
  const Box box = Box::around(block.centre, stack.size);
  const Point start{box.left + stack.spine, stack.way == down ? box.top : box.bottom};
  Curve trunk = feeder.curve;
  if (stack.way == up) std::ranges::reverse(trunk);
  if (!trunk.empty()) {
    // The router may have nudged the end off the spine.
    const Point nudge = start - trunk.back();
    for (const auto point : {trunk.end() - 2, trunk.end() - 1}) *point = *point + nudge;
  }
  const std::optional<Point> arrow = hub_end(feeder, stack.way).arrow_tip;
  StackPainter(graph, fans, stack.way, routing, layout)
      .draw({{&stack.left, -1, start, block.layer, trunk, arrow},
             {&stack.right, 1, start, block.layer, trunk, arrow}});
}

}  // namespace lamina::detail
