// The layout and render libraries do not know each other, so each has its own points and sizes.
// The engine works in render's, and converts where it meets the layout.
#pragma once

#include <algorithm>

#include "lamina/geometry.hpp"
#include "render/geometry.hpp"

namespace lamina::engine {

using render::Point;
using render::Rect;
using render::Size;

inline constexpr double points_per_inch = 72;

constexpr lamina::Point to_layout(Point point) { return {point.x, point.y}; }
constexpr lamina::Size to_layout(Size size) { return {size.width, size.height}; }
constexpr Box to_layout(Rect rect) {
  return Box::around(to_layout(rect.centre), to_layout(rect.size));
}

/// `size` with `margin` on each side.
constexpr Size padded(Size size, Size margin) {
  return {size.width + 2 * margin.width, size.height + 2 * margin.height};
}

constexpr Size larger(Size a, Size b) {
  return {std::max(a.width, b.width), std::max(a.height, b.height)};
}

constexpr Rect inset(Rect rect, double by) {
  return {rect.centre, larger(padded(rect.size, {-by, -by}), {})};
}

/// Along either axis: left or top, the middle, right or bottom.
enum class Side { start = -1, middle = 0, end = 1 };

struct Alignment {
  Side across = Side::middle;
  Side down = Side::middle;
};

constexpr Rect aligned(Size size, Rect room, Alignment alignment) {
  const Point shift{static_cast<int>(alignment.across) * (room.size.width - size.width),
                    static_cast<int>(alignment.down) * (room.size.height - size.height)};
  return {room.centre + shift * 0.5, size};
}

}  // namespace lamina::engine
