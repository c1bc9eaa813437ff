// The curve that rounds a corner of a path on which y only grows.
#pragma once

#include <algorithm>
#include <cmath>

#include "layout/routing/paths.hpp"

namespace lamina::detail {

/// A parabola with legs more unequal than this looks like a kink.
inline constexpr double most_lopsided = 4;

/// A quadratic Bézier curve.
struct Parabola {
  Point from;
  Point corner;
  Point to;

  /// Leaves the path's legs this far before and after one of its corners.
  Parabola(const Path& path, int index, double before, double after)
      : from(between(path[index].at, path[index - 1].at,
                     before / length(path[index - 1].at - path[index].at))),
        corner(path[index].at),
        to(between(corner, path[index + 1].at, after / length(path[index + 1].at - corner))) {}

  double x_at(double y) const {
    const double first = corner.y - from.y;
    const double fall = std::max(0.0, std::min(y, to.y) - from.y);
    const double root =
        first + std::sqrt(std::max(0.0, first * first + (to.y - corner.y - first) * fall));
    const double t = root > 0 ? fall / root : 0;
    return between(between(from, corner, t), between(corner, to, t), t).x;
  }
};

/// Positive if the inside of the corner is on the right, negative if on the left.
inline double inside_of(const Path& path, int index) {
  const Point in = path[index].at - path[index - 1].at;
  const Point out = path[index + 1].at - path[index].at;
  return out.x * in.y - in.x * out.y;
}

}  // namespace lamina::detail
