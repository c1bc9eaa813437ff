// Plane geometry that shapes, arrows and strokes share.
#pragma once

#include <cmath>
#include <numbers>
#include <span>
#include <vector>

#include "render/geometry.hpp"

#pragma GCC visibility push(default)
namespace lamina::render {

using Points = std::vector<Point>;

inline constexpr double pi = std::numbers::pi;

constexpr double radians(double degrees) { return degrees * pi / 180; }
constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
constexpr Point between(Point a, Point b, double share) { return a + (b - a) * share; }
inline double length(Point vector) { return std::sqrt(dot(vector, vector)); }

/// The unit vector that way, or zero if there is no way.
inline Point unit(Point vector) {
  const double size = length(vector);
  return size > 1e-9 ? vector * (1 / size) : Point{};
}

/// To the left of someone who travels this way across the picture.
constexpr Point left_of(Point direction) { return {direction.y, -direction.x}; }

/// The point at an angle, anticlockwise from the right, on the ellipse of this size.
inline Point on_ellipse(Size size, double angle) {
  return {size.width / 2 * std::cos(angle), -size.height / 2 * std::sin(angle)};
}

/// Anticlockwise from the top right, as all outlines run.
Points corners_of(Rect box);

/// The smallest rectangle that holds the points, of which there must be some.
Rect bounds_of(std::span<const Point> points);

/// The size of the smallest rectangle round the origin that holds the points.
Size centred_extent(std::span<const Point> points);

Points moved(Points points, Point offset);

constexpr Size grown(Size size, double distance) {
  return {size.width + 2 * distance, size.height + 2 * distance};
}

/// An anticlockwise polygon with every side moved outwards by `distance`.
Points grown(std::span<const Point> corners, double distance);

/// Continues a Bézier path with a straight piece.
void line_to(Points& path, Point end);

/// Continues a Bézier path straight to `from`, and on round the corner to `to`.
void round_corner(Points& path, Point from, Point corner, Point to);

/// Continues a Bézier path along an ellipse between two angles, from wherever the path is.
void arc_to(Points& path, Rect ellipse, double from, double to);

/// A polyline that follows a Bézier path, with `steps` lines for each piece.
Points flattened(std::span<const Point> path, int steps);

/// The part of a polygon that lies in a convex one, which runs anticlockwise.
Points clipped(Points polygon, std::span<const Point> convex);

}  // namespace lamina::render
#pragma GCC visibility pop
