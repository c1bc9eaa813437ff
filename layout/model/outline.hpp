// A node's outline. Points are relative to its centre.
#pragma once

#include <span>
#include <vector>

#include "lamina/graph.hpp"

namespace lamina::detail {

inline bool contains(const Box& box, Point point) {
  return box.left <= point.x && point.x <= box.right && box.top <= point.y && point.y <= box.bottom;
}

bool contains(const Node& node, Point point);

inline Box moved(const Box& box, Point by) { return Box::around(box.centre() + by, box.size()); }
inline Box grown(const Box& box, double by) {
  return {box.left - by, box.top - by, box.right + by, box.bottom + by};
}
std::vector<Point> corners_of(const Box& box);
/// Of at least one point.
Box bounds_of(std::span<const Point> points);

/// From a box to the segment from `a` to `b`; 0 if they meet.
double distance_between(const Box& box, Point a, Point b);

/// The node without its margin.
Box content_of(const Node& node);

/// A polygon on the outline; for an ellipse, just inside it.
std::vector<Point> outline_corners(const Node& node);
/// The same, but just outside an ellipse.
std::vector<Point> enclosing_corners(const Node& node);

struct OutlinePoint {
  Point at{};
  Point normal{};  ///< Outwards.
};

/// Where a ray from inside last meets the outline.
OutlinePoint leave_outline(const Node& node, Point from, Point direction);

/// The corners of the points' convex hull on one side, -1 or 1, from the top down.
std::vector<Point> half_hull(std::vector<Point> points, int side);

}  // namespace lamina::detail
