// The curve of least bending in a corridor.
//
// It is a cubic spline with a knot near each corner of the shortest path. Its energy is that of a
// thin lath under some tension: the integrals of the squares of its second and first derivatives.
// Each post is a spring that pushes only one way. With the curve's parameter held, that is a banded
// quadratic programme; it is solved a few times, each time with the parameter reset to arc length.
#pragma once

#include <array>
#include <optional>

#include "layout/routing/corridor.hpp"

namespace lamina::detail {

struct FairingProblem {
  const Corridor& corridor;
  const Descent& guide;  ///< From end to end, on the right side of the posts.
  /// By Way: the direction in which the curve has to run at each end, if any.
  std::array<std::optional<Point>, 2> directions{};
};

/// With `fine`, it has more knots, and obstacles push harder.
Curve fair_curve(const FairingProblem& problem, bool fine);

}  // namespace lamina::detail
