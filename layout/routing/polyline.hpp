#pragma once

#include "layout/routing/corridor.hpp"

namespace lamina::detail {

/// A way through the corridor with few corners, given the shortest one. It always keeps off the
/// walls.
Descent fewest_corners(Corridor& corridor, Descent path);

}  // namespace lamina::detail
