// Packs rectangles into a strip of a given width. One that is wider stands at the left edge.
#pragma once

#include <vector>

#include "lamina/geometry.hpp"

namespace lamina::detail {

struct Packing {
  std::vector<Point> corners{};  ///< The top left of each rectangle.
  Size size{};
};

/// In written order, along shelves. A short rectangle goes under the one before it if the shelf is
/// tall enough for both. O(n).
Packing pack_on_shelves(const std::vector<Size>& sizes, double gap, double width);

/// The tallest first, each at the highest place on the outline of the earlier ones.
/// O(n k) for k rectangles side by side.
Packing pack_tightly(const std::vector<Size>& sizes, double gap, double width);

}  // namespace lamina::detail
