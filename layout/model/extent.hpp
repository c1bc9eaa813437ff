// The two ways along the flow, and how far something reaches each way and to each side.
#pragma once

namespace lamina::detail {

/// The two ways to look from a layer. They index arrays.
enum Way : int { up, down };
inline Way opposite(Way way) { return way == up ? down : up; }
inline int step_of(Way way) { return way == up ? -1 : 1; }

/// How far something reaches from its reference point. None is negative.
struct Extent {
  double left = 0;
  double right = 0;
  double above = 0;
  double below = 0;

  double& across(double sign) { return sign < 0 ? left : right; }
  double across(double sign) const { return sign < 0 ? left : right; }
  double& along(Way way) { return way == up ? above : below; }
  double along(Way way) const { return way == up ? above : below; }
};

}  // namespace lamina::detail
