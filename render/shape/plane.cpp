#include "render/shape/plane.hpp"

#include <algorithm>

namespace lamina::render {

Points corners_of(Rect box) {
  const Point first = box.top_left();
  const Point last = box.bottom_right();
  return {{last.x, first.y}, first, {first.x, last.y}, last};
}

Rect bounds_of(std::span<const Point> points) {
  Point least = points.front();
  Point most = least;
  for (const Point point : points) {
    least = {std::min(least.x, point.x), std::min(least.y, point.y)};
    most = {std::max(most.x, point.x), std::max(most.y, point.y)};
  }
  return Rect::between(least, most);
}

Size centred_extent(std::span<const Point> points) {
  Size extent;
  for (const Point point : points) {
    extent.width = std::max(extent.width, 2 * std::abs(point.x));
    extent.height = std::max(extent.height, 2 * std::abs(point.y));
  }
  return extent;
}

Points moved(Points points, Point offset) {
  for (Point& point : points) point = point + offset;
  return points;
}

Points grown(std::span<const Point> corners, double distance) {
  // Keeps the mitre of a needle-sharp corner within ten times the distance.
  constexpr double least_opening = 0.02;
  const std::size_t count = corners.size();
  Points result;
  result.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Point before = left_of(unit(corners[(i + count - 1) % count] - corners[i]));
    const Point after = left_of(unit(corners[i] - corners[(i + 1) % count]));
    const double opening = std::max(1 + dot(before, after), least_opening);
    result.push_back(corners[i] + (before + after) * (distance / opening));
  }
  return result;
}

void line_to(Points& path, Point end) {
  const Point start = path.back();
  path.insert(path.end(), {start, end, end});
}

void round_corner(Points& path, Point from, Point corner, Point to) {
  // The handle that makes a right angle a quarter circle.
  constexpr double handle = 0.5523;
  line_to(path, from);
  path.insert(path.end(), {between(from, corner, handle), between(to, corner, handle), to});
}

void arc_to(Points& path, Rect ellipse, double from, double to) {
  const Point start = ellipse.centre + on_ellipse(ellipse.size, from);
  if (path.empty()) {
    path.push_back(start);
  } else if (length(path.back() - start) > 1e-9) {
    line_to(path, start);
  }
  // A cubic is within 0.03% of a quarter of an ellipse.
  const int pieces =
      std::max(1, static_cast<int>(std::ceil(std::abs(to - from) / (pi / 2) - 1e-9)));
  const double sweep = (to - from) / pieces;
  const double handle = 4.0 / 3 * std::tan(sweep / 4);
  const auto tangent = [&](double angle) { return on_ellipse(ellipse.size, angle + pi / 2); };
  for (int piece = 0; piece < pieces; ++piece) {
    const double angle = from + piece * sweep;
    const Point end = ellipse.centre + on_ellipse(ellipse.size, angle + sweep);
    const Point first_handle = path.back() + tangent(angle) * handle;
    path.insert(path.end(), {first_handle, end - tangent(angle + sweep) * handle, end});
  }
}

Points flattened(std::span<const Point> path, int steps) {
  Points line{path.front()};
  for (std::size_t i = 0; i + 3 < path.size(); i += 3) {
    for (int step = 1; step <= steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      const double s = 1 - t;
      line.push_back(path[i] * (s * s * s) + path[i + 1] * (3 * s * s * t) +
                     path[i + 2] * (3 * s * t * t) + path[i + 3] * (t * t * t));
    }
  }
  return line;
}

// Sutherland and Hodgman's method: cut off what lies beyond each side in turn.
Points clipped(Points polygon, std::span<const Point> convex) {
  constexpr double tolerance = 1e-6;
  Points kept;
  for (std::size_t side = 0; side < convex.size(); ++side) {
    const Point inwards = left_of(unit(convex[(side + 1) % convex.size()] - convex[side]));
    const auto depth = [&](Point point) { return dot(point - convex[side], inwards); };
    kept.clear();
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Point next = polygon[(i + 1) % polygon.size()];
      const double here = depth(polygon[i]);
      const double there = depth(next);
      if (here >= -tolerance) kept.push_back(polygon[i]);
      if (std::min(here, there) < -tolerance && std::max(here, there) > tolerance) {
        kept.push_back(between(polygon[i], next, here / (here - there)));
      }
    }
    polygon.swap(kept);
  }
  return polygon;
}

}  // namespace lamina::render
