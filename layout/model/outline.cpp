#include "layout/model/outline.hpp"

#include "layout/model/bezier.hpp"

namespace lamina::detail {

bool contains(const Node& node, Point point) {
  if (!contains(Box::around({}, node.size), point)) return false;
  if (node.outline == Outline::box) return true;
  if (node.outline == Outline::ellipse) {
    const auto [width, height] = node.size;
    return length({point.x * height, point.y * width}) <= width * height / 2;
  }
  bool odd = false;
  Point from = node.corners.back();
  for (const Point to : node.corners) {
    if ((from.y > point.y) != (to.y > point.y)) {
      odd ^= point.x < between(from, to, (point.y - from.y) / (to.y - from.y)).x;
    }
    from = to;
  }
  return odd;
}

Point outline_point(const Node& node, Point inside, Point outside) {
  constexpr int halvings = 30;
  for (int round = 0; round < halvings; ++round) {
    const Point middle = between(inside, outside, 0.5);
    (contains(node, middle) ? inside : outside) = middle;
  }
  return inside;
}

}  // namespace lamina::detail
