// The curves that fitting draws itself: straight runs, with round corners where edges are smooth.
#pragma once

#include <vector>

#include "lamina/options.hpp"
#include "layout/model/bezier.hpp"

namespace lamina::detail {

/// How far before and after a corner its arc reaches.
inline double corner_reach(Routing routing) {
  return routing == Routing::spline || routing == Routing::curved ? 16 : 0;
}

/// Goes on from the curve's end through these points. Each but the last is rounded by a circular
/// arc, as far as `reach` and the legs allow.
void extend(Curve& curve, const std::vector<Point>& points, double reach);

}  // namespace lamina::detail
