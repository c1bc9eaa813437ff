#include "layout/fitting/corners.hpp"

#include <algorithm>

#include "layout/support/buckets.hpp"

namespace lamina::detail {

void extend(Curve& curve, const std::vector<Point>& points, double reach) {
  constexpr double negligible = 1e-3;
  std::vector<Point> line{curve.back()};
  for (const Point point : points) {
    if (length(point - line.back()) > negligible) line.push_back(point);
  }
  const auto run_to = [&](Point point) {
    if (length(point - curve.back()) > negligible) line_to(curve, point);
  };
  for (int index = 1; index + 1 < count(line); ++index) {
    const Point corner = line[index];
    const double before = length(corner - curve.back());
    const double after = length(line[index + 1] - corner);
    const double cut = std::min({reach, before, index + 2 < count(line) ? after / 2 : after});
    if (cut < negligible) {
      run_to(corner);
      continue;
    }
    const Point from = between(corner, curve.back(), cut / before);
    const Point to = between(corner, line[index + 1], cut / after);
    // The handles of a circular arc, by the cosine of half its angle.
    const double cosine = length(to - from) / (2 * cut);
    const double handle = 4.0 / 3 * cosine / (1 + cosine);
    run_to(from);
    curve.insert(curve.end(), {between(from, corner, handle), between(to, corner, handle), to});
  }
  run_to(line.back());
  if (curve.size() == 1) line_to(curve, curve.back());
}

}  // namespace lamina::detail
