#include "layout/fitting/packing.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

/// How far down a strip is filled, as steps from left to right. Each runs from its x to the next.
class Skyline {
 public:
  /// The highest and then leftmost corner from which `breadth` ends within `width`.
  Point free_corner(double breadth, double width) const {
    Point best{0, 1e300};
    for (auto first = steps_.begin(); first != steps_.end(); ++first) {
      if (first->x > 0 && first->x + breadth > width) break;
      double y = first->y;
      for (auto step = first; y < best.y && step != steps_.end() && step->x < first->x + breadth;
           ++step) {
        y = std::max(y, step->y);
      }
      if (y < best.y) best = {first->x, y};
    }
    return best;
  }

  void fill(Point corner, Size size) {
    const double right = corner.x + size.width;
    const auto first = std::ranges::lower_bound(steps_, corner.x, {}, &Point::x);
    const auto beyond = std::ranges::upper_bound(steps_, right, {}, &Point::x);
    const Point rest{right, std::prev(beyond)->y};
    steps_.insert(steps_.erase(first, beyond), {{corner.x, corner.y + size.height}, rest});
  }

 private:
  std::vector<Point> steps_{{0, 0}};
};

}  // namespace

Packing pack_on_shelves(const std::vector<Size>& sizes, double gap, double width) {
  Packing result;
  Point column;
  Size filled{-gap, 0};  // of the column
  double shelf_height = 0;
  for (const Size size : sizes) {
    if (filled.height + size.height > shelf_height || column.x + size.width > width) {
      column.x += filled.width + gap;
      filled = {};
    }
    if (column.x > 0 && column.x + size.width > width) {
      column = {0, column.y + std::exchange(shelf_height, 0) + gap};
    }
    result.corners.push_back(column + Point{0, filled.height});
    filled = {std::max(filled.width, size.width), filled.height + size.height + gap};
    shelf_height = std::max(shelf_height, size.height);
    result.size = {std::max(result.size.width, column.x + size.width), column.y + shelf_height};
  }
  return result;
}

Packing pack_tightly(const std::vector<Size>& sizes, double gap, double width) {
  std::vector<int> order = identity(count(sizes));
  // One that takes most of the strip would roof over whatever came before it.
  std::ranges::stable_sort(order, std::greater(), [&](int index) {
    const Size size = sizes[index];
    return std::pair(size.width > width / 2 ? size.width : 0, size.height);
  });
  Packing result{std::vector<Point>(sizes.size())};
  Skyline skyline;
  for (const int index : order) {
    const auto [breadth, height] = sizes[index];
    const Point corner = result.corners[index] = skyline.free_corner(breadth + gap, width + gap);
    skyline.fill(corner, {breadth + gap, height + gap});
    result.size = {std::max(result.size.width, corner.x + breadth),
                   std::max(result.size.height, corner.y + height)};
  }
  return result;
}

}  // namespace lamina::detail
