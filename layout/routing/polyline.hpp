#pragma once

#include "layout/routing/corridor.hpp"

namespace lamina::detail {

/// A way through the corridor with few corners. It always keeps off the walls.
Descent fewest_corners(Corridor& corridor, Point from, Point to);

}  // namespace lamina::detail
