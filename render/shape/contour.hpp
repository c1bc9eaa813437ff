// The lines of a shape's peripheries, which sizing and drawing must agree on.
#pragma once

#include "render/shape/figure.hpp"

namespace lamina::render {

inline constexpr double periphery_gap = 4;

/// Whether the shape is sized as an ellipse, a box or by its corners.
Outline::Kind kind_of(const Shape& shape);

/// The corners of a shape of kind `polygon` or `box` whose innermost periphery has this size.
Points inner_corners(const Shape& shape, Size size);

}  // namespace lamina::render
