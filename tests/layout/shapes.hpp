// Measures of the shape of one drawn edge.
#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "lamina/layout.hpp"
#include "layout/model/bezier.hpp"
#include "layout/model/outline.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::test {

/// From tip to tip.
inline std::vector<Point> line_of(const PlacedEdge& edge) {
  std::vector<Point> line = detail::flatten(edge.curve);
  if (edge.tail.arrow_tip) line.insert(line.begin(), *edge.tail.arrow_tip);
  if (edge.head.arrow_tip) line.push_back(*edge.head.arrow_tip);
  return line;
}

inline double degrees_between(Point a, Point b) {
  return std::atan2(detail::cross(a, b), detail::dot(a, b)) * 180 / std::numbers::pi;
}

inline bool is_straight(const PlacedEdge& edge) {
  const std::vector<Point> line = line_of(edge);
  const Point way = detail::unit(line.back() - line.front());
  return std::ranges::all_of(
      line, [&](Point point) { return std::abs(detail::cross(way, point - line.front())) < 0.5; });
}

/// The points at which it turns by more than 40 degrees at once.
inline std::vector<Point> corners_of(const PlacedEdge& edge) {
  std::vector<Point> line = line_of(edge);
  line.erase(std::unique(line.begin(), line.end(),
                         [](Point a, Point b) { return detail::length(a - b) < 0.1; }),
             line.end());
  std::vector<Point> corners;
  for (int index = 1; index + 1 < detail::count(line); ++index) {
    if (std::abs(degrees_between(line[index] - line[index - 1], line[index + 1] - line[index])) >
        40)
      corners.push_back(line[index]);
  }
  return corners;
}

/// The radius of its sharpest bend; 0 if two of its pieces meet at an angle.
inline double least_radius(const PlacedEdge& edge) {
  const std::vector<Point>& curve = edge.curve;
  double least = 1e9;
  for (int piece = 0; piece + 3 < detail::count(curve); piece += 3) {
    const Point a = curve[piece + 1] - curve[piece];
    const Point b = curve[piece + 2] - curve[piece + 1];
    const Point c = curve[piece + 3] - curve[piece + 2];
    if (piece > 0 && std::abs(degrees_between(curve[piece] - curve[piece - 1], a)) > 2) return 0;
    for (const double t : {0.1, 0.3, 0.5, 0.7, 0.9}) {
      const Point velocity =
          detail::between(detail::between(a, b, t), detail::between(b, c, t), t) * 3;
      const Point acceleration = detail::between(b - a, c - b, t) * 6;
      least = std::min(least, std::pow(detail::length(velocity), 3) /
                                  (1e-9 + std::abs(detail::cross(velocity, acceleration))));
    }
  }
  return least;
}

inline double distance_between(const PlacedEdge& edge, const Box& box) {
  const std::vector<Point> line = line_of(edge);
  double least = 1e9;
  for (int index = 1; index < detail::count(line); ++index)
    least = std::min(least, detail::distance_between(box, line[index - 1], line[index]));
  return least;
}

}  // namespace lamina::test
