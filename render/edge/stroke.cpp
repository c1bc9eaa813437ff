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

Color first_visible(const ColorList& colors) {
  for (const WeightedColor& entry : colors) {
    if (entry.color.visible()) return entry.color;
  }
  return colors.empty() ? black : transparent;
}

/// A place on a tapered stroke.
struct CrossSection {
  double way = 0;  ///< As a share of the length.
  Point right{};
  Point left{};
};

std::vector<CrossSection> cross_sections(const Points& line, const Stroke& stroke) {
  const std::vector<double> distances = distances_along(line);
  std::vector<CrossSection> sections;
  for (std::size_t i = 0; i < line.size() && distances.back() > 0; ++i) {
    const double way = distances[i] / distances.back();
    const Point side = normal_at(line, i) * (stroke.width / 2 * thickness(stroke.taper, way));
    sections.push_back({way, line[i] - side, line[i] + side});
  }
  return sections;
}

/// The sections between two shares of the length, with new ones at exactly those shares.
std::vector<CrossSection> sections_within(const std::vector<CrossSection>& all, const Band& band) {
  const auto after = [&](double way) {
    return std::ranges::lower_bound(all.begin() + 1, all.end() - 1, way, {}, &CrossSection::way);
  };
  const auto at = [&](double way) {
    const CrossSection& next = *after(way);
    const CrossSection& last = after(way)[-1];
    const double share = next.way > last.way ? (way - last.way) / (next.way - last.way) : 0;
    return CrossSection{way, between(last.right, next.right, share),
                        between(last.left, next.left, share)};
  };
  std::vector<CrossSection> within{at(band.from)};
  within.insert(within.end(), after(band.from), after(band.to));
  within.push_back(at(band.to));
  return within;
}

/// Each colour takes a band of the length or, if none has a share, of the width.
void draw_tapered(Scene& scene, std::span<const Point> path, const Stroke& stroke) {
  const std::vector<CrossSection> all = cross_sections(flattened(path, steps_per_piece), stroke);
  if (all.empty()) return;
  const bool in_turn = has_shares(stroke.colors);
  const Band whole{black, 0, 1};
  for (const Band& band : stroke.colors.empty() ? std::vector{whole} : bands_of(stroke.colors)) {
    const std::vector<CrossSection> sections = sections_within(all, in_turn ? band : whole);
    const Band& across = in_turn ? whole : band;
    Points outline(2 * sections.size());
    for (std::size_t i = 0; i < sections.size(); ++i) {
      outline[i] = between(sections[i].right, sections[i].left, across.to);
      outline[outline.size() - 1 - i] = between(sections[i].right, sections[i].left, across.from);
    }
    scene.add_polygon(outline, {{transparent}, Fill::solid(band.color)});
  }
}

/// The corners of a path that is all straight pieces, with its ends; else nothing.
Points corners_along(std::span<const Point> path) {
  constexpr double tolerance = 0.01;
  const auto in_line = [](Point a, Point b, Point c) {
    return std::abs(dot(left_of(unit(c - a)), b - a)) < tolerance;
  };
  Points corners{path.front()};
  for (std::size_t i = 0; i + 3 < path.size(); i += 3) {
    const Point end = path[i + 3];
    if (length(end - path[i]) < tolerance) continue;
    if (!in_line(path[i], path[i + 1], end) || !in_line(path[i], path[i + 2], end)) return {};
    if (corners.size() > 1 && in_line(corners.end()[-2], corners.back(), end)) corners.pop_back();
    corners.push_back(end);
  }
  return corners;
}

}  // namespace

Color Stroke::head_color() const {
  return has_shares(colors) ? bands_of(colors).back().color : first_visible(colors);
}

Color Stroke::tail_color() const {
  if (has_shares(colors)) return bands_of(colors).front().color;
  return colors.size() > 1 && colors[1].color.visible() ? colors[1].color : first_visible(colors);
}

std::vector<Point> with_round_corners(std::span<const Point> path, double radius) {
  const Points corners = corners_along(path);
  if (corners.size() < 3) return {path.begin(), path.end()};
  Points rounded{corners.front()};
  for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
    const Point before = corners[i - 1] - corners[i];
    const Point after = corners[i + 1] - corners[i];
    const double reach = std::min({radius, length(before) / 2, length(after) / 2});
    round_corner(rounded, corners[i] + unit(before) * reach, corners[i],
                 corners[i] + unit(after) * reach);
  }
  line_to(rounded, corners.back());
  return rounded;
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
