#include "layout/routing/obstacles.hpp"

#include <algorithm>
#include <cmath>

#include "layout/model/outline.hpp"

namespace lamina::detail {
namespace {

/// A smooth curve cannot bulge far between two points of a rim that are this close.
constexpr double longest_rim_step = 30;

void add_corner(Point at, Point from, Point to, std::vector<RimPoint>& rims) {
  constexpr double cos_35_degrees = 0.82;
  const double alike = dot(from, to);
  const bool is_sharp = alike < cos_35_degrees;
  if (is_sharp) rims.push_back({at, from});
  if (alike > -0.99) rims.push_back({at, unit(from + to)});
  if (is_sharp) rims.push_back({at, to});
}

/// An edge that cuts inside such a node's box at a corner looks as if it touched it.
bool is_rounded_box(const Node& node, const std::vector<Point>& corners) {
  double area = 0;
  for (int index = 0; index < count(corners); ++index)
    area += cross(corners[index], corners[(index + 1) % count(corners)]) / 2;
  return count(corners) > 8 && std::abs(area) > 0.9 * node.size.width * node.size.height;
}

bool have_one_shape(const Stage& stage, NodeId a, NodeId b) {
  const Node& one = stage.graph.node(a);
  const Node& other = stage.graph.node(b);
  return one.outline == other.outline && one.size == other.size && one.corners == other.corners &&
         stage.surroundings.points_round(a).empty() && stage.surroundings.points_round(b).empty();
}

}  // namespace

void add_rim(std::vector<Point> points, int side, std::vector<RimPoint>& rims) {
  const std::vector<Point> hull = half_hull(std::move(points), side);
  Point normal{0, -1};
  for (int index = 0; index + 1 < count(hull); ++index) {
    const Point step = hull[index + 1] - hull[index];
    const Point next = unit({step.y, -step.x}) * side;
    add_corner(hull[index], std::exchange(normal, next), next, rims);
    const int steps = 1 + static_cast<int>(std::min(length(step) / longest_rim_step, 200.0));
    for (int done = 1; done < steps; ++done)
      rims.push_back({hull[index] + step * (1.0 * done / steps), normal});
  }
  if (hull.size() == 1) rims.push_back({hull.back(), normal = {1.0 * side, 0}});
  if (!hull.empty()) add_corner(hull.back(), normal, {0, 1}, rims);
}

Obstacles::Obstacles(const Stage& stage, std::span<const PinnedText> pinned)
    : rim_of_(stage.grid.cells.size(), none), next_(rim_of_.size()), dummies_before_{0} {
  const Grid& grid = stage.grid;
  constexpr std::size_t points_a_node = 44;  // of an ellipse
  points_.reserve(points_a_node * stage.graph.node_count());
  for (NodeId id = 0; id < stage.graph.node_count(); ++id) {
    if (id > 0 && have_one_shape(stage, id - 1, id)) {
      copy_node(stage, id - 1, id);
    } else {
      add_node(stage, id);
    }
  }
  for (const auto& [cell, box] : pinned) {
    std::vector<Point> points = corners_of(box);
    for (const int side : {-1, 1}) {
      for (const RimPoint& point : rim(cell, side)) points.push_back(point.at);
    }
    rim_of_[cell] = add_shape(points);
  }

  const auto stops = [&](int id) { return rim_of_[id] != none || grid.cells[id].is_border(); };
  for (const auto& [purpose, begin, end, has_gates] : grid.rows) {
    for (int done = 0, left = none, right = none; done < end - begin; ++done) {
      next_[begin + done][0] = left;
      next_[end - 1 - done][1] = right;
      if (stops(begin + done)) left = begin + done;
      if (stops(end - 1 - done)) right = end - 1 - done;
    }
  }
  for (const Cell& cell : grid.cells) {
    const bool is_line = cell.role == Role::dummy && !cell.unseen;
    dummies_before_.push_back(dummies_before_.back() + (is_line ? 1 : 0));
  }
}

Rim Obstacles::rim_at(int shape, int side) const {
  if (shape == none) return {};
  const int index = 2 * shape + index_of(side);
  return {points_.data() + starts_[index], points_.data() + starts_[index + 1]};
}

int Obstacles::add_shape(const std::vector<Point>& points) {
  for (const int side : {-1, 1}) {
    add_rim(points, side, points_);
    starts_.push_back(count(points_));
  }
  return count(starts_) / 2 - 1;
}

int Obstacles::copy_shape(int shape, Point shift) {
  for (const int side : {0, 1}) {
    for (int index = starts_[2 * shape + side]; index < starts_[2 * shape + side + 1]; ++index)
      points_.push_back({points_[index].at + shift, points_[index].normal});
    starts_.push_back(count(points_));
  }
  return count(starts_) / 2 - 1;
}

void Obstacles::copy_node(const Stage& stage, NodeId from, NodeId to) {
  const Point shift = stage.node_centre(to) - stage.node_centre(from);
  const int rim = rim_of_[stage.grid.node_cell[from]];
  outline_of_.push_back(copy_shape(outline_of_[from], shift));
  rim_of_[stage.grid.node_cell[to]] =
      rim == outline_of_[from] ? outline_of_.back() : copy_shape(rim, shift);
}

void Obstacles::add_node(const Stage& stage, NodeId id) {
  const Node& node = stage.graph.node(id);
  const Point centre = stage.node_centre(id);
  std::vector<Point> points = outline_corners(node);
  for (Point& point : points) point = point + centre;
  outline_of_.push_back(add_shape(points));

  const int bare = node.outline == Outline::ellipse ? 0 : count(points);
  points = enclosing_corners(node);
  for (Point& point : points) point = point + centre;
  // A node is larger than its outline if its label overflows that, or may do so.
  constexpr double mere_corner = 8;
  const Box drawn = grown(bounds_of(points), mere_corner);
  const Box room = Box::around(centre, node.size);
  if (!contains(drawn, {room.left, room.top}) || !contains(drawn, {room.right, room.bottom}) ||
      is_rounded_box(node, points)) {
    for (const Point corner : corners_of(room)) points.push_back(corner);
  }
  for (const Point point : stage.surroundings.points_round(id)) points.push_back(centre + point);
  rim_of_[stage.grid.node_cell[id]] = count(points) > bare ? add_shape(points) : outline_of_.back();
}

}  // namespace lamina::detail
