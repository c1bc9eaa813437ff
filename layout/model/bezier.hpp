// Chains of cubic Bézier pieces, as 3k + 1 control points.
#pragma once

#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "lamina/geometry.hpp"

namespace lamina::detail {

using Curve = std::vector<Point>;

inline double length(Point vector) { return std::sqrt(vector.x * vector.x + vector.y * vector.y); }
inline Point between(Point a, Point b, double share) { return a + (b - a) * share; }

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

/// Cuts off the end of the curve, from where it last enters a region that its end lies in.
/// Returns false, and cuts nothing, if it does not end in the region or never leaves it.
bool cut_end(Curve& curve, const std::function<bool(Point)>& region);

/// Adds a straight piece at the end.
void line_to(Curve& curve, Point to);

using Interval = std::pair<double, double>;

/// The stretches of y over which a polyline has its x between `least` and `most`.
std::vector<Interval> passages(const std::vector<Point>& line, double least, double most);

}  // namespace lamina::detail
