#include "layout/model/bezier.hpp"

#include <algorithm>
#include <array>

#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

constexpr double negligible = 1e-6;

/// The piece that starts at `controls`, up to `t`, by de Casteljau's construction.
inline std::array<Point, 4> up_to(const Point* controls, double t) {
  const Point ab = between(controls[0], controls[1], t);
  const Point bc = between(controls[1], controls[2], t);
  const Point abc = between(ab, bc, t);
  const Point bcd = between(bc, between(controls[2], controls[3], t), t);
  return {controls[0], ab, abc, between(abc, bcd, t)};
}

void for_points_along(const Curve& curve, auto visit) {
  if (!curve.empty()) visit(curve.front());
  for (int piece = 0; piece + 3 < count(curve); piece += 3) {
    const Point* controls = &curve[piece];
    const double bulge = length(controls[1] - between(controls[0], controls[3], 1.0 / 3)) +
                         length(controls[2] - between(controls[0], controls[3], 2.0 / 3));
    const int steps = 1 + static_cast<int>(std::min(15.0, std::sqrt(bulge)));
    for (int step = 1; step <= steps; ++step) visit(up_to(controls, 1.0 * step / steps)[3]);
  }
}

Point towards(Point from, Point to, double distance) {
  const double whole = length(to - from);
  return whole < negligible ? from : between(from, to, distance / whole);
}

}  // namespace

Point nearest_on_segment(Point a, Point b, Point to) {
  const double size = dot(b - a, b - a);
  return size > 0 ? between(a, b, std::clamp(dot(to - a, b - a) / size, 0.0, 1.0)) : a;
}

double length_of(std::span<const Point> polyline) {
  double sum = 0;
  for (int index = 1; index < count(polyline); ++index)
    sum += length(polyline[index] - polyline[index - 1]);
  return sum;
}

void line_to(Curve& curve, Point to) {
  const Point from = curve.back();
  curve.insert(curve.end(), {between(from, to, 1.0 / 3), between(from, to, 2.0 / 3), to});
}

Curve curve_through(const std::vector<Bend>& bends) {
  Curve curve{bends.front().at};
  for (int index = 1; index + 1 < count(bends); ++index) {
    const auto& [corner, before, after] = bends[index];
    const Point from = towards(corner, bends[index - 1].at, before);
    const Point to = towards(corner, bends[index + 1].at, after);
    if (length(from - curve.back()) > negligible) line_to(curve, from);
    if (length(to - from) < negligible) continue;
    curve.insert(curve.end(), {between(from, corner, 2.0 / 3), between(to, corner, 2.0 / 3), to});
  }
  if (curve.size() == 1 || length(bends.back().at - curve.back()) > negligible) {
    line_to(curve, bends.back().at);
  }
  return curve;
}

std::vector<Bend> bends_at(const std::vector<Point>& corners, double radius) {
  std::vector<Bend> bends;
  bends.reserve(corners.size());
  for (const Point corner : corners) bends.push_back({corner});
  for (int index = 1; index < count(bends); ++index) {
    const bool at_an_end = index == 1 || index + 1 == count(bends);
    const double leg = length(corners[index] - corners[index - 1]);
    bends[index - 1].after = bends[index].before = std::min(radius, at_an_end ? leg : leg / 2);
  }
  bends.front().after = bends.back().before = 0;
  return bends;
}

std::vector<Point> flatten(const Curve& curve) {
  std::vector<Point> points;
  points.reserve(2 * curve.size());
  for_points_along(curve, [&](Point point) { points.push_back(point); });
  return points;
}

double curve_length(const Curve& curve) {
  double sum = 0;
  Point last = curve.empty() ? Point{} : curve.front();
  for_points_along(curve, [&](Point point) { sum += length(point - std::exchange(last, point)); });
  return sum;
}

bool cut_end(Curve& curve, const std::function<bool(Point)>& region) {
  if (!region(curve.back())) return false;
  constexpr int samples = 4;
  constexpr int halvings = 18;
  for (int piece = count(curve) - 4; piece >= 0; piece -= 3) {
    const Point* controls = &curve[piece];
    for (int sample = samples - 1; sample >= 0; --sample) {
      double outside = 1.0 * sample / samples;
      if (region(up_to(controls, outside)[3])) continue;
      double inside = outside + 1.0 / samples;
      for (int round = 0; round < halvings; ++round) {
        const double middle = (inside + outside) / 2;
        (region(up_to(controls, middle)[3]) ? inside : outside) = middle;
      }
      std::ranges::copy(up_to(controls, inside), curve.begin() + piece);
      curve.resize(piece + 4);
      return true;
    }
  }
  return false;
}

}  // namespace lamina::detail
