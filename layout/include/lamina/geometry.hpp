// Plane geometry, in points. x grows to the right and y downwards.
#pragma once

#pragma GCC visibility push(default)
namespace lamina {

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

struct Box {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  static constexpr Box around(Point centre, Size size) {
    return {centre.x - size.width / 2, centre.y - size.height / 2, centre.x + size.width / 2,
            centre.y + size.height / 2};
  }
  constexpr double width() const { return right - left; }
  constexpr double height() const { return bottom - top; }
  constexpr Size size() const { return {width(), height()}; }
  constexpr Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }

  friend constexpr bool operator==(const Box&, const Box&) = default;
};

}  // namespace lamina
#pragma GCC visibility pop
