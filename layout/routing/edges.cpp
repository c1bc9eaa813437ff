#include "layout/routing/edges.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "layout/model/outline.hpp"

namespace lamina::detail {
namespace {

Curve reversed(Curve curve) {
  std::ranges::reverse(curve);
  return curve;
}

bool is_direct(Routing style) { return style == Routing::line || style == Routing::omitted; }

/// The upright line of a cluster's border at which a flat edge ends, if it ends at one.
std::optional<Box> flank_at(const Stage& stage, NodeId node, const EdgeEnd& end, double sign) {
  const BorderPort* port = stage.chains.border_ports.at(node);
  if (!port && end.cluster == none) return std::nullopt;
  Box box = stage.box_of(port ? port->cluster : end.cluster);
  box.left = box.right = (port ? port->side : sign) < 0 ? box.left : box.right;
  return box;
}

/// One end of a straight flat edge, which leaves by the flank `sign`.
struct FlatEnd {
  const Node& node;
  const EdgeEnd& given;
  Point centre;
  double sign;
  std::optional<Box> border;
  std::optional<PortAnchor> anchor = port_anchor(node, given.port, flank(sign), sign);

  /// Without a port, the end is level with `y` if the node is tall enough.
  Point point(double y) const {
    if (border) return {border->left, std::clamp(y, border->top, border->bottom)};
    if (!given.clip && given.port.area && given.port.side == Compass::centre)
      return centre + given.port.area->centre();
    if (anchor) return centre + anchor->point;
    const double reach = 0.35 * node.size.height;
    const Point inside{0, std::clamp(y - centre.y, -reach, reach)};
    return centre + (given.clip ? leave_outline(node, inside, {sign, 0}).at : Point{});
  }

  /// Where the edge is clear of what it ends at.
  double clear_x() const {
    return border ? border->left : centre.x + sign * content_of(node).width() / 2;
  }
};

Curve straight_of(const Stage& stage, EdgeId id) {
  const Graph& graph = stage.graph;
  const Edge& edge = graph.edge(id);
  const EdgePlan& plan = stage.chains.of_edge[id];
  const double sign = graph.tail(id) == plan.left ? 1 : -1;
  const auto end_at = [&](NodeId node, const EdgeEnd& given, double flank) {
    return FlatEnd{graph.node(node), given, stage.node_centre(node), flank,
                   flank_at(stage, node, given, flank)};
  };
  const FlatEnd tail = end_at(graph.tail(id), edge.tail, sign);
  const FlatEnd head = end_at(graph.head(id), edge.head, -sign);
  const double y =
      tail.centre.y + straight_pitch * (plan.index % plan.siblings - (plan.siblings - 1) / 2.0);
  const Point from = tail.point(head.anchor ? head.point(y).y : y);
  const Point to = head.point(tail.anchor ? from.y : y);

  const Routing style = stage.options.routing;
  const double leaves = tail.clear_x();
  const double arrives = head.clear_x();
  const double step = std::abs(from.y - to.y);
  const auto is_loose = [](const FlatEnd& end) {
    return !end.anchor || (!end.anchor->directed && end.anchor->depth == 0);
  };
  const bool may_slant = style != Routing::orthogonal && is_loose(tail) && is_loose(head) &&
                         step < 0.6 * std::abs(arrives - leaves);
  if (step < 0.01 || is_direct(style) || may_slant) return curve_through({{from}, {to}});

  const double first = leaves + sign * edge.tail.arrow_length / 2;
  const double last = arrives - sign * edge.head.arrow_length / 2;
  const double share = style == Routing::orthogonal ? 0.5 : 0.3;
  const bool is_smooth = style != Routing::orthogonal && style != Routing::polyline;
  return curve_through(bends_at(
      {from, {std::lerp(first, last, share), from.y}, {std::lerp(last, first, share), to.y}, to},
      is_smooth ? 1e9 : 0));
}

Curve arc_of(const Stage& stage, const std::vector<Curve>& chains, int first) {
  const bool hangs = stage.chains[first].end[down].is_apex();
  const auto leg_to_apex = [&](int chain) {
    return hangs ? chains[chain] : reversed(chains[chain]);
  };
  std::array legs{leg_to_apex(first), leg_to_apex(first + 1)};
  for (const int leg : {0, 1}) {
    const NodeId node = stage.chains[first + leg].end[hangs ? up : down].node;
    if (const auto border = flank_at(stage, node, {}, 0))
      legs[leg] = {{border->left, legs[leg].back().y}};
  }
  Curve curve = std::move(legs[0]);
  const Curve back = reversed(std::move(legs[1]));
  if (length(back.front() - curve.back()) > 1e-6) line_to(curve, back.front());
  curve.insert(curve.end(), back.begin() + 1, back.end());
  return curve;
}

Curve curve_of(const Stage& stage, std::vector<Curve>& chains, EdgeId id) {
  const EdgePlan& plan = stage.chains.of_edge[id];
  if (plan.kind == EdgeKind::straight) return straight_of(stage, id);
  if (plan.kind == EdgeKind::arc) return arc_of(stage, chains, plan.index);
  if (plan.kind == EdgeKind::between_layers) {
    Curve curve = std::move(chains[plan.index]);
    return stage.chains[plan.index].end[up].head ? reversed(std::move(curve)) : std::move(curve);
  }
  Curve curve = stage.surroundings.loops[plan.index].curve;
  for (Point& point : curve) point = point + stage.node_centre(stage.graph.tail(id));
  return curve;
}

/// For an edge that comes from beside a cluster, and not straight: it runs on to its stand-in.
void stop_at_cluster(const Stage& stage, Curve& curve, ClusterId cluster) {
  if (cluster == none) return;
  const Box box = stage.box_of(cluster);
  if (contains(grown(box, -0.01), curve.back()) && !contains(box, curve.front()))
    cut_end(curve, [&](Point point) { return contains(box, point); });
}

/// An arrow shrinks if it would take more than `share` of the curve's span.
void make_room_for_arrow(Curve& curve, double arrow_length, double share, PlacedEnd& placed) {
  if (arrow_length <= 0) return;
  const Point tip = curve.back();
  double span = 0;
  for (int joint = count(curve) - 4; joint >= 0 && share * span < arrow_length; joint -= 3) {
    span = std::max(span, length(curve[joint] - tip));
  }
  placed.arrow_tip = tip;
  cut_end(curve,
          [&](Point point) { return length(point - tip) <= std::min(arrow_length, share * span); });
  // If the arrow takes up exactly the last piece, a crumb of that is left.
  if (curve.size() > 4 && length(curve.back() - curve.end()[-4]) < 0.1)
    curve.resize(curve.size() - 3);
}

}  // namespace

Curve clipped_to_nodes(const Stage& stage, int chain, Curve curve) {
  for (const Way way : {down, up}) {
    const ChainEnd& end = stage.chains[chain].end[way];
    if (end.node != none && end.stub.empty() && stage.edge_end(chain, way).clip) {
      const Point centre = stage.node_centre(end.node);
      cut_end(curve,
              [&](Point point) { return contains(stage.graph.node(end.node), point - centre); });
    }
    std::ranges::reverse(curve);
  }
  return curve;
}

void draw_edge(const Stage& stage, std::vector<Curve>& chains, EdgeId id, PlacedEdge& placed) {
  const Edge& edge = stage.graph.edge(id);
  Curve curve = curve_of(stage, chains, id);
  stop_at_cluster(stage, curve, edge.head.cluster);
  std::ranges::reverse(curve);
  stop_at_cluster(stage, curve, edge.tail.cluster);
  make_room_for_arrow(curve, edge.tail.arrow_length, edge.head.arrow_length > 0 ? 0.47 : 0.9,
                      placed.tail);
  std::ranges::reverse(curve);
  make_room_for_arrow(curve, edge.head.arrow_length, 0.9, placed.head);
  placed.curve = std::move(curve);
}

}  // namespace lamina::detail
