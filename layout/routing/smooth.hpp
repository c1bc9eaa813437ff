// One chain's way through its corridor, as a smooth curve or as a polyline.
#pragma once

#include "layout/routing/corridor.hpp"
#include "layout/routing/ends.hpp"

namespace lamina::detail {

/// Both keep off the corridor's walls. They may change its posts. Unless `is_faired`, a smooth
/// curve is a polyline with rounded corners, which takes a fraction of the time.
Curve smooth_curve(Corridor& corridor, const std::array<Endpoint, 2>& ends, bool is_faired);
Curve polyline_curve(Corridor& corridor, const std::array<Endpoint, 2>& ends);

/// The shortest path that has room to turn at the ends whose direction is fixed.
Descent smooth_guide(Corridor& corridor, const std::array<Endpoint, 2>& ends);

/// Points along a curve that runs downwards.
Descent descent_of(const Curve& curve);

}  // namespace lamina::detail
