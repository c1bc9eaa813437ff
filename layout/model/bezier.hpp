// Chains of cubic Bézier pieces, as 3k + 1 control points.
#pragma once

#include <cmath>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "lamina/geometry.hpp"

namespace lamina::detail {

using Curve = std::vector<Point>;

inline double length(Point vector) { return std::sqrt(vector.x * vector.x + vector.y * vector.y); }
inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
/// Of no length, the direction of the flow.
inline Point unit(Point vector) {
  const double size = length(vector);
  return size > 1e-12 ? vector * (1 / size) : Point{0, 1};
}
inline Point between(Point a, Point b, double share) { return a + (b - a) * share; }

Point nearest_on_segment(Point a, Point b, Point to);
double length_of(std::span<const Point> polyline);

/// The handle, as a share of the radius, that makes a cubic a quarter of a circle.
inline constexpr double quarter_circle_handle = 0.5523;

/// A polyline's corner, rounded by the parabola that leaves its legs this far before and after it.
struct Bend {
  Point at{};
  double before = 0;
  double after = 0;
};

/// The reach of two neighbouring bends must not add up to more than the leg between them.
Curve curve_through(const std::vector<Bend>& bends);

/// Rounds every corner as far as `radius` and the legs allow.
std::vector<Bend> bends_at(const std::vector<Point>& corners, double radius);

/// Points along the curve, close enough to measure it by.
std::vector<Point> flatten(const Curve& curve);
/// Along those points.
double curve_length(const Curve& curve);

/// Cuts off the end of the curve, from where it last enters a region that its end lies in.
/// Returns false, and cuts nothing, if it does not end in the region or never leaves it.
bool cut_end(Curve& curve, const std::function<bool(Point)>& region);

/// Adds a straight piece at the end.
void line_to(Curve& curve, Point to);

using Interval = std::pair<double, double>;

}  // namespace lamina::detail
