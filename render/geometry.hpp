// The geometry of pictures, in points. x grows to the right and y downwards.
#pragma once

#pragma GCC visibility push(default)
namespace lamina::render {

struct Point {
  double x = 0;
  double y = 0;

  friend constexpr bool operator==(Point, Point) = default;
  friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
};

struct Size {
  double width = 0;
  double height = 0;

  friend constexpr bool operator==(Size, Size) = default;
};

/// A rectangle given by its middle, as shapes and labels are.
struct Rect {
  Point centre{};
  Size size{};

  static constexpr Rect between(Point top_left, Point bottom_right) {
    const Point extent = bottom_right - top_left;
    return {top_left + extent * 0.5, {extent.x, extent.y}};
  }
  constexpr Point top_left() const { return centre - Point{size.width, size.height} * 0.5; }
  constexpr Point bottom_right() const { return centre + Point{size.width, size.height} * 0.5; }

  friend constexpr bool operator==(const Rect&, const Rect&) = default;
};

}  // namespace lamina::render
#pragma GCC visibility pop
