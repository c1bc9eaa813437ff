#include "layout/model/outline.hpp"

#include <algorithm>
#include <array>

#include "layout/model/bezier.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {

bool contains(const Node& node, Point point) {
  if (!contains(Box::around({}, node.size), point)) return false;
  if (node.outline == Outline::box) return true;
  if (node.outline == Outline::ellipse) {
    const auto [width, height] = node.size;
    return length({point.x * height, point.y * width}) <= width * height / 2;
  }
  bool odd = false;
  Point from = node.corners.back();
  for (const Point to : node.corners) {
    if ((from.y > point.y) != (to.y > point.y)) {
      odd ^= point.x < between(from, to, (point.y - from.y) / (to.y - from.y)).x;
    }
    from = to;
  }
  return odd;
}

std::vector<Point> corners_of(const Box& box) {
  return {
      {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
}

Box bounds_of(std::span<const Point> points) {
  Box box = Box::around(points.front(), {});
  for (const auto [x, y] : points)
    box = {std::min(box.left, x), std::min(box.top, y), std::max(box.right, x),
           std::max(box.bottom, y)};
  return box;
}

double distance_between(const Box& box, Point a, Point b) {
  const auto from_box = [&](Point point) {
    return point - Point{std::clamp(point.x, box.left, box.right),
                         std::clamp(point.y, box.top, box.bottom)};
  };
  const double to_ends = std::min(dot(from_box(a), from_box(a)), dot(from_box(b), from_box(b)));
  const Point way = b - a;
  // The two corners that lie farthest to either side of the line.
  const Point one{way.y > 0 ? box.left : box.right, way.x > 0 ? box.bottom : box.top};
  const Point other{way.y > 0 ? box.right : box.left, way.x > 0 ? box.top : box.bottom};
  if (cross(way, one - a) >= 0 && cross(way, other - a) <= 0) {
    const bool overlaps = std::max(a.x, b.x) >= box.left && std::min(a.x, b.x) <= box.right &&
                          std::max(a.y, b.y) >= box.top && std::min(a.y, b.y) <= box.bottom;
    return overlaps ? 0 : std::sqrt(to_ends);
  }
  const Point corner = (cross(way, one - a) < 0 ? one : other) - a;
  const double along = dot(way, corner);
  if (along <= 0 || along >= dot(way, way)) return std::sqrt(to_ends);
  return std::abs(cross(way, corner)) / length(way);
}

Box content_of(const Node& node) {
  const Size size = node.content.value_or(node.size);
  return Box::around(
      {}, {std::min(size.width, node.size.width), std::min(size.height, node.size.height)});
}

namespace {

/// Of the multiples of 22.5 degrees.
constexpr std::array cosines{1.0, 0.9238795325112867, 0.7071067811865476, 0.3826834323650898, 0.0};

}  // namespace

std::vector<Point> outline_corners(const Node& node) {
  if (node.outline == Outline::polygon) return node.corners;
  if (node.outline == Outline::box) return corners_of(Box::around({}, node.size));
  std::vector<Point> corners;
  corners.reserve(16);
  for (int index = 0; index < 16; ++index) {
    Point on_circle{cosines[index % 4], cosines[4 - index % 4]};
    for (int quarter = 0; quarter < index / 4; ++quarter) on_circle = {-on_circle.y, on_circle.x};
    corners.push_back({on_circle.x * node.size.width / 2, on_circle.y * node.size.height / 2});
  }
  return corners;
}

std::vector<Point> enclosing_corners(const Node& node) {
  std::vector<Point> corners = outline_corners(node);
  if (node.outline != Outline::ellipse) return corners;
  // The tangents at two neighbouring corners meet here.
  Point before = corners.back();
  for (Point& corner : corners)
    corner = (corner + std::exchange(before, corner)) * (1 / (1 + cosines[1]));
  return corners;
}

OutlinePoint leave_outline(const Node& node, Point from, Point direction) {
  OutlinePoint found{from, unit(direction)};
  const Point half{node.size.width / 2, node.size.height / 2};
  if (half.x <= 0 || half.y <= 0) return found;
  if (node.outline == Outline::ellipse) {
    const auto on_circle = [&](Point point) { return Point{point.x / half.x, point.y / half.y}; };
    const Point start = on_circle(from);
    const Point way = unit(on_circle(direction));
    const double along = dot(start, way);
    const Point end =
        start + way * (std::sqrt(std::max(0.0, along * along + 1 - dot(start, start))) - along);
    return {{end.x * half.x, end.y * half.y}, unit(on_circle(end))};
  }
  const std::array box{half, Point{-half.x, half.y}, half * -1, Point{half.x, -half.y}};
  const auto corners = node.outline == Outline::box ? std::span<const Point>(box) : node.corners;
  double farthest = 0;
  for (Point before = corners.back(); const Point corner : corners) {
    const Point side = std::exchange(before, corner) - corner;
    const double slant = cross(direction, side);
    if (std::abs(slant) < 1e-12) continue;
    const double distance = cross(corner - from, side) / slant;
    const double share = cross(corner - from, direction) / slant;
    if (share < -1e-9 || share > 1 + 1e-9 || distance < farthest - 1e-9) continue;
    const Point normal = unit({side.y, -side.x}) * (slant < 0 ? -1 : 1);
    const bool at_corner = farthest > 0 && distance < farthest + 1e-9;
    found = {from + direction * distance, at_corner ? unit(found.normal + normal) : normal};
    farthest = distance;
  }
  return found;
}

std::vector<Point> half_hull(std::vector<Point> points, int side) {
  std::ranges::sort(points, {}, [&](Point point) { return std::pair(point.y, -side * point.x); });
  int size = 0;
  for (const Point point : points) {
    if (size > 0 && point.y - points[size - 1].y < 1e-9) {
      if (side * (point.x - points[size - 1].x) <= 0) continue;
      --size;
    }
    while (size > 1 &&
           side * cross(points[size - 1] - points[size - 2], point - points[size - 2]) <= 1e-9)
      --size;
    points[size++] = point;
  }
  points.resize(size);
  return points;
}

}  // namespace lamina::detail
