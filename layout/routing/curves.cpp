#include "layout/routing/curves.hpp"

#include <algorithm>
#include <cmath>

#include "layout/model/outline.hpp"
#include "layout/model/ports.hpp"

namespace lamina::detail {
namespace {

constexpr double loop_radius = 22;
/// How far below its apex an arc may begin to level out.
constexpr double arc_rise = 12;

bool is_smooth(const Stage& stage) {
  return stage.options.routing != Routing::orthogonal && stage.options.routing != Routing::polyline;
}

Path reversed(Path path) {
  std::ranges::reverse(path);
  for (Bend& bend : path) std::swap(bend.before, bend.after);
  return path;
}

/// A chain's path from its other end to the given one, and on along the stub to the port.
Path ending_at(const Stage& stage, Path path, const Chain& chain, Way end) {
  const ChainEnd& chain_end = chain.end[end];
  const Edge& edge = stage.graph.edge(chain.edge);
  std::vector<Point> corners{path.back().at};
  for (auto point = chain_end.stub.rbegin(); point != chain_end.stub.rend(); ++point) {
    corners.push_back(stage.centre(chain_end.cell) + *point);
  }
  const Path stub = bends_at(corners, is_smooth(stage) ? stub_radius : 0);
  if (stub.size() > 1 && path.back().before > 0) {
    const double leg = length(stub[1].at - stub[0].at);
    // An arrow stands square on its port if most of it lies on the straight.
    const double straight =
        std::min(leg / 2, 0.7 * (chain_end.head ? edge.head : edge.tail).arrow_length);
    path.back().after = stub.size() == 2 ? leg - straight : std::min(stub_radius, leg / 2);
  }
  path.insert(path.end(), stub.begin() + 1, stub.end());
  if (stub.size() == 3)
    path.end()[-2].before = std::min(stub[1].before, length(stub[1].at - stub[0].at) / 2);
  return path;
}

/// With both its stubs, towards its end `way`.
Path whole_chain(const Stage& stage, const Path& path, int id, Way way) {
  const Chain& chain = stage.chains[id];
  Path upwards = ending_at(stage, reversed(ending_at(stage, path, chain, down)), chain, up);
  return way == up ? upwards : reversed(std::move(upwards));
}

Path arc_of(const Stage& stage, const std::vector<Path>& paths, int chain) {
  const Way apex = stage.chains[chain].end[up].node == none ? up : down;
  Path path = whole_chain(stage, paths[chain], chain, apex);
  const Path back = whole_chain(stage, paths[chain + 1], chain + 1, opposite(apex));
  if (is_smooth(stage)) {
    const auto reach = [&](const Bend& next, double taken) {
      const Point leg = next.at - path.back().at;
      return std::min(length(leg) - taken,
                      length(leg) * arc_rise / std::max(arc_rise, std::abs(leg.y)));
    };
    path.back().before = reach(path.end()[-2], path.end()[-2].after);
    path.back().after = reach(back[1], back[1].before);
  }
  path.insert(path.end(), back.begin() + (back.front().at == path.back().at ? 1 : 0), back.end());
  return path;
}

Path straight_of(const Stage& stage, EdgeId id) {
  const Graph& graph = stage.graph;
  const EdgePlan& edge_plan = stage.chains.of_edge[id];
  const Point tail = stage.centre(stage.grid.node_cell[graph.tail(id)]);
  const Point head = stage.centre(stage.grid.node_cell[graph.head(id)]);
  const double sign = tail.x < head.x ? 1 : -1;
  const auto end_point = [&](NodeId node, Point centre, const Port& port, double way) {
    const std::optional<PortAnchor> anchor = port_anchor(graph.node(node), port, flank(way), way);
    return centre + (anchor ? anchor->point
                            : Point{0, straight_pitch * (edge_plan.index % edge_plan.siblings -
                                                         (edge_plan.siblings - 1) / 2.0)});
  };
  const Point from = end_point(graph.tail(id), tail, graph.edge(id).tail.port, sign);
  const Point to = end_point(graph.head(id), head, graph.edge(id).head.port, -sign);
  if (std::abs(from.y - to.y) < 0.01) return {{from}, {to}};

  const double leaves = tail.x + sign * graph.node(graph.tail(id)).size.width / 2;
  const double arrives = head.x - sign * graph.node(graph.head(id)).size.width / 2;
  const double share = stage.options.routing == Routing::orthogonal ? 0.5 : 0.35;
  return bends_at({from,
                   {std::lerp(leaves, arrives, share), from.y},
                   {std::lerp(arrives, leaves, share), to.y},
                   to},
                  is_smooth(stage) ? 1e9 : 0);
}

Path path_of(const Stage& stage, const std::vector<Path>& paths, EdgeId id) {
  const EdgePlan& edge_plan = stage.chains.of_edge[id];
  if (edge_plan.kind == EdgeKind::straight) return straight_of(stage, id);
  if (edge_plan.kind == EdgeKind::arc) return arc_of(stage, paths, edge_plan.index);
  if (edge_plan.kind == EdgeKind::between_layers) {
    const Way head = stage.chains[edge_plan.index].end[up].head ? up : down;
    return whole_chain(stage, paths[edge_plan.index], edge_plan.index, head);
  }
  std::vector<Point> corners = stage.surroundings.loops[edge_plan.index].corners;
  for (Point& corner : corners)
    corner = corner + stage.centre(stage.grid.node_cell[stage.graph.tail(id)]);
  return bends_at(corners, stage.options.routing == Routing::orthogonal ? 0 : loop_radius);
}

/// How far from its end a curve first came into a node. Near a sharp corner it may do so twice.
double earliest_entry(const Curve& curve, const Node& node, Point centre) {
  constexpr int pieces = 3;
  const std::vector<Point> line =
      flatten({curve.end() - std::min(count(curve), 3 * pieces + 1), curve.end()});
  const Box box = Box::around(centre, node.size);
  double farthest = 0;
  for (int index = count(line) - 1; index > 0 && contains(box, line[index]); --index) {
    constexpr int samples = 16;
    for (int sample = 1; sample <= samples; ++sample) {
      const Point point = between(line[index], line[index - 1], 1.0 * sample / samples);
      if (contains(node, point - centre)) farthest = length(point - curve.back());
    }
  }
  return farthest;
}

/// Cuts the end of the curve back to the cluster that it stops at, or else to its node's outline.
/// An unclipped end at the centre of a port is led on to there.
void clip(const Stage& stage, Curve& curve, NodeId id, const EdgeEnd& end, bool is_loop) {
  if (end.cluster != none) {
    const Box box = stage.bands.clusters[end.cluster].value_or(Box{});
    if (!contains(box, curve.front()) &&
        cut_end(curve, [&](Point point) { return contains(box, point); }))
      return;
  }
  const Point centre = stage.centre(stage.grid.node_cell[id]);
  if (!end.clip && end.port.area && end.port.side == Compass::centre)
    line_to(curve, centre + end.port.area->centre());
  // The ends of a loop at one compass point are moved apart, and so off the outline.
  const bool at_compass = end.port.side != Compass::any && end.port.side != Compass::centre;
  if (!end.clip || end.port.area || (at_compass && !is_loop)) return;
  const Node& node = stage.graph.node(id);
  const auto is_inside = [&](Point point) { return contains(node, point - centre); };
  if (!cut_end(curve, is_inside) || is_loop || node.outline != Outline::polygon) return;
  const Point last = curve.back();
  if (const double entry = earliest_entry(curve, node, centre); entry > 1)
    cut_end(curve, [&](Point point) { return length(point - last) <= entry || is_inside(point); });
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
}

}  // namespace

void draw_edge(const Stage& stage, const std::vector<Path>& paths, EdgeId id, PlacedEdge& placed) {
  const Edge& edge = stage.graph.edge(id);
  const bool is_loop = stage.chains.of_edge[id].kind == EdgeKind::loop;
  Curve curve = curve_through(path_of(stage, paths, id));
  clip(stage, curve, stage.graph.head(id), edge.head, is_loop);
  std::ranges::reverse(curve);
  clip(stage, curve, stage.graph.tail(id), edge.tail, is_loop);
  make_room_for_arrow(curve, edge.tail.arrow_length, edge.head.arrow_length > 0 ? 0.47 : 0.9,
                      placed.tail);
  std::ranges::reverse(curve);
  make_room_for_arrow(curve, edge.head.arrow_length, 0.9, placed.head);
  curve.shrink_to_fit();
  placed.curve = std::move(curve);
}

}  // namespace lamina::detail
