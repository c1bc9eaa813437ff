#include <algorithm>

#include "render/color/shares.hpp"
#include "render/edge/edge.hpp"
#include "render/shape/plane.hpp"

namespace lamina::render {
namespace {

/// Lines for each piece of a path, where it is measured or drawn as a polygon.
constexpr int steps_per_piece = 16;

/// The distance along a polyline to each of its points.
std::vector<double> distances_along(const Points& line) {
  std::vector<double> distances{0};
  for (std::size_t i = 1; i < line.size(); ++i) {
    distances.push_back(distances.back() + length(line[i] - line[i - 1]));
  }
  return distances;
}

/// The sideways step that keeps a parallel one unit to the left at this point of a polyline.
Point normal_at(std::span<const Point> line, std::size_t index) {
  // A control point may lie on its end point, so the nearest neighbour may give no direction.
  Point in;
  Point out;
  for (std::size_t step = 1; step <= 3; ++step) {
    if (in == Point{} && step <= index) in = unit(line[index] - line[index - step]);
    if (out == Point{} && index + step < line.size()) out = unit(line[index + step] - line[index]);
  }
  constexpr double least_opening = 0.5;  // Blunts the mitre of a hairpin.
  return left_of(in + out) * (1 / std::max(1 + dot(in, out), least_opening));
}

void draw_side_by_side(Scene& scene, std::span<const Point> path, const Stroke& stroke) {
  const double spacing = std::max(stroke.width, 2.0);
  double offset = -spacing * static_cast<double>(stroke.colors.size() - 1) / 2;
  Points parallel(path.size());
  for (const WeightedColor& entry : stroke.colors) {
    for (std::size_t i = 0; i < path.size(); ++i)
      parallel[i] = path[i] + normal_at(path, i) * offset;
    if (entry.color.visible())
      scene.add_bezier(parallel, {{entry.color, stroke.width, stroke.dash}});
    offset += spacing;
  }
}

/// The cubic's blossom, whose values at mixes of two parameters control the part between them.
Point blossom(std::span<const Point> cubic, double a, double b, double c) {
  const auto level = [&](std::size_t i) { return between(cubic[i], cubic[i + 1], a); };
  return between(between(level(0), level(1), b), between(level(1), level(2), b), c);
}

/// The part of a path between two parameters, which count its pieces.
Points part_of(std::span<const Point> path, double from, double to) {
  Points part;
  for (auto piece = static_cast<std::size_t>(from); 3 * piece + 3 < path.size(); ++piece) {
    const double a = std::max(from - static_cast<double>(piece), 0.0);
    const double b = std::min(to - static_cast<double>(piece), 1.0);
    if (b <= a) break;
    const auto cubic = path.subspan(3 * piece, 4);
    if (part.empty()) part.push_back(blossom(cubic, a, a, a));
    part.insert(part.end(),
                {blossom(cubic, a, a, b), blossom(cubic, a, b, b), blossom(cubic, b, b, b)});
  }
  return part;
}

void draw_one_after_another(Scene& scene, std::span<const Point> path, const Stroke& stroke) {
  const std::vector<double> distances = distances_along(flattened(path, steps_per_piece));
  const auto parameter_at = [&](double share) {
    const double distance = share * distances.back();
    const auto next = std::lower_bound(distances.begin() + 1, distances.end() - 1, distance);
    const double step = *next - next[-1];
    const double short_by = step > 0 ? (*next - distance) / step : 0;
    return std::max(static_cast<double>(next - distances.begin()) - short_by, 0.0) /
           steps_per_piece;
  };
  for (const Band& band : bands_of(stroke.colors)) {
    scene.add_bezier(part_of(path, parameter_at(band.from), parameter_at(band.to)),
                     {{band.color, stroke.width, stroke.dash}});
  }
}

/// The share of the full width that is left at a share of the way.
double thickness(Taper taper, double way) {
  switch (taper) {
    case Taper::to_head: return 1 - way;
    case Taper::to_tail: return way;
    case Taper::to_both: return 2 * std::min(way, 1 - way);
    default: return 1;
  }
}

void draw_tapered(Scene& scene, std::span<const Point> path, const Stroke& stroke) {
  const Points line = flattened(path, steps_per_piece);
  const std::vector<double> distances = distances_along(line);
  if (distances.back() <= 0) return;
  Points outline(2 * line.size());
  for (std::size_t i = 0; i < line.size(); ++i) {
    const double half = stroke.width / 2 * thickness(stroke.taper, distances[i] / distances.back());
    const Point side = normal_at(line, i) * half;
    outline[i] = line[i] + side;
    outline[outline.size() - 1 - i] = line[i] - side;
  }
  scene.add_polygon(outline, {{transparent}, Fill::solid(stroke.head_color())});
}

Color first_visible(const ColorList& colors) {
  for (const WeightedColor& entry : colors) {
    if (entry.color.visible()) return entry.color;
  }
  return colors.empty() ? black : transparent;
}

}  // namespace

Color Stroke::head_color() const {
  return has_shares(colors) ? bands_of(colors).back().color : first_visible(colors);
}

Color Stroke::tail_color() const {
  if (has_shares(colors)) return bands_of(colors).front().color;
  return colors.size() > 1 && colors[1].color.visible() ? colors[1].color : first_visible(colors);
}

void draw_stroke(Scene& scene, std::span<const Point> path, const Stroke& stroke) {
  if (path.size() < 4) return;
  if (stroke.taper != Taper::none) {
    draw_tapered(scene, path, stroke);
  } else if (stroke.colors.size() < 2) {
    scene.add_bezier(path, {{first_visible(stroke.colors), stroke.width, stroke.dash}});
  } else if (has_shares(stroke.colors)) {
    draw_one_after_another(scene, path, stroke);
  } else {
    draw_side_by_side(scene, path, stroke);
  }
}

}  // namespace lamina::render
