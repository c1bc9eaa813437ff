// Draws shapes and boxes in their styles.
#include <algorithm>
#include <array>

#include "render/color/shares.hpp"
#include "render/shape/contour.hpp"

namespace lamina::render {
namespace {

constexpr Pen no_pen{.color = transparent};

/// The two points, on the sides that meet at each corner, where its rounding or diagonal ends.
std::vector<std::array<Point, 2>> corner_cuts(const Points& corners) {
  const std::size_t count = corners.size();
  double shortest = length(corners.front() - corners.back());
  for (std::size_t i = 1; i < count; ++i) {
    shortest = std::min(shortest, length(corners[i] - corners[i - 1]));
  }
  const double reach = corner_reach(shortest);
  std::vector<std::array<Point, 2>> cuts;
  for (std::size_t i = 0; i < count; ++i) {
    const Point corner = corners[i];
    cuts.push_back({corner + unit(corners[(i + count - 1) % count] - corner) * reach,
                    corner + unit(corners[(i + 1) % count] - corner) * reach});
  }
  return cuts;
}

Points rounded_path(const Points& corners) {
  const auto cuts = corner_cuts(corners);
  Points path{cuts.back()[1]};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    round_corner(path, cuts[i][0], corners[i], cuts[i][1]);
  }
  return path;
}

bool is_rounded(const Look& look) { return look.rounded && !look.diagonals; }

/// The thin line between stripes or wedges.
Pen divider(const Pen& pen) { return {pen.color, std::min(pen.width, 0.5)}; }

void draw_stripes(Scene& scene, Rect box, const Look& look) {
  const Point first = box.top_left();
  const Points outline = is_rounded(look) ? rounded_box(box) : Points();
  for (const Band& band : bands_of(look.fill)) {
    const Rect stripe = Rect::between(first + Point{band.from * box.size.width, 0},
                                      first + Point{band.to * box.size.width, box.size.height});
    scene.add_polygon(clipped(corners_of(stripe), outline),
                      {divider(look.pen), Fill::solid(band.color)});
  }
}

void draw_wedges(Scene& scene, Rect ellipse, const Look& look) {
  for (const Band& band : bands_of(look.fill)) {
    Points path{ellipse.centre};
    arc_to(path, ellipse, 2 * pi * band.from, 2 * pi * band.to);
    line_to(path, ellipse.centre);
    scene.add_bezier(path, {divider(look.pen), Fill::solid(band.color)});
  }
}

bool shows(const Paint& paint) {
  return paint.pen.color.visible() || paint.fill.kind != Fill::Kind::none;
}

void draw_ellipse(Scene& scene, Rect ellipse, const Look& look) {
  const bool wedged = look.wedged && look.fill.size() > 1;
  if (wedged) draw_wedges(scene, ellipse, look);
  const Paint paint{look.pen, wedged ? Fill{} : make_fill(scene, ellipse, look)};
  if (shows(paint)) scene.add_ellipse(ellipse, paint);
  if (!look.diagonals) return;
  const double chord_angle = std::asin(0.75);
  for (const double angle : {chord_angle, -chord_angle}) {
    scene.add_polyline(std::array{ellipse.centre + on_ellipse(ellipse.size, angle),
                                  ellipse.centre + on_ellipse(ellipse.size, pi - angle)},
                       look.pen);
  }
}

void draw_polygon(Scene& scene, const Points& corners, const Look& look, bool striped) {
  const Paint paint{look.pen, striped ? Fill{} : make_fill(scene, bounds_of(corners), look)};
  if (!shows(paint)) return;
  if (is_rounded(look)) {
    scene.add_bezier(rounded_path(corners), paint);
    return;
  }
  scene.add_polygon(corners, paint);
  if (!look.diagonals) return;
  for (const auto& cut : corner_cuts(corners)) scene.add_polyline(cut, look.pen);
}

void draw_sketch(Scene& scene, Figure figure, Rect box, const Look& look) {
  const Sketch sketch = sketch_of(figure, box.size);
  const Paint paint{look.pen, make_fill(scene, box, look)};
  for (const Points& area : sketch.areas) scene.add_polygon(moved(area, box.centre), paint);
  for (const Points& line : sketch.lines) scene.add_polyline(moved(line, box.centre), look.pen);
}

void draw_cylinder(Scene& scene, Rect box, const Look& look, bool with_rim) {
  scene.add_bezier(moved(cylinder_path(box.size), box.centre),
                   {look.pen, make_fill(scene, box, look)});
  if (with_rim) scene.add_bezier(moved(cylinder_rim(box.size), box.centre), {look.pen});
}

void draw_underline(Scene& scene, Rect box, const Look& look) {
  const Points corners = corners_of(box);
  if (!look.fill.empty()) scene.add_polygon(corners, {no_pen, make_fill(scene, box, look)});
  scene.add_polyline(std::span(corners).last(2), look.pen);
}

/// Draws the periphery that lies `distance` outside the innermost.
void draw_periphery(Scene& scene, const Shape& shape, Rect inner, double distance,
                    const Look& look) {
  const Figure figure = figure_of(shape);
  const Rect box{inner.centre, grown(inner.size, distance)};
  if (is_sketched(figure)) return draw_sketch(scene, figure, box, look);
  if (figure == Figure::cylinder) return draw_cylinder(scene, box, look, distance == 0);
  if (figure == Figure::underline) return draw_underline(scene, box, look);
  switch (kind_of(shape)) {
    case Outline::Kind::ellipse: return draw_ellipse(scene, box, look);
    case Outline::Kind::box: return draw_box(scene, box, look);
    case Outline::Kind::polygon:
      return draw_polygon(
          scene, moved(grown(inner_corners(shape, inner.size), distance), box.centre), look, false);
  }
}

}  // namespace

Fill make_fill(Scene& scene, Rect area, const Look& look) {
  if (look.fill.empty()) return {};
  const WeightedColor& first = look.fill.front();
  if (look.fill.size() == 1) return first.color.visible() ? Fill::solid(first.color) : Fill{};

  const WeightedColor& second = look.fill[1];
  Gradient gradient{.from = first.color, .to = second.color};
  // Fading out must not pass through the colour that transparency happens to have.
  const auto faded = [](Color color) {
    color.alpha = 0;
    return color;
  };
  if (!gradient.from.visible()) gradient.from = faded(gradient.to);
  if (!gradient.to.visible()) gradient.to = faded(gradient.from);
  // A share turns the blend into a sharp border.
  if (first.share || second.share) {
    gradient.from_offset = gradient.to_offset = first.share ? *first.share : 1 - *second.share;
  }
  const Point reach = on_ellipse(area.size, radians(look.gradient_angle));
  if (look.radial) {
    gradient.radius = std::hypot(area.size.width, area.size.height) / 2;
    gradient.start = look.gradient_angle == 0 ? area.centre : area.centre + reach * 0.5;
    gradient.end = area.centre;
  } else {
    gradient.start = area.centre - reach;
    gradient.end = area.centre + reach;
  }
  return scene.add_gradient(gradient);
}

void draw_box(Scene& scene, Rect box, const Look& look) {
  const bool striped = look.striped && look.fill.size() > 1;
  if (striped) draw_stripes(scene, box, look);
  draw_polygon(scene, corners_of(box), look, striped);
}

std::vector<Point> rounded_box(Rect box, double inset) {
  constexpr int steps = 8;  // Within a sixteenth of a point of the arc.
  const Size size = grown(box.size, -inset);
  if (size.width <= 0 || size.height <= 0) return {};
  const double radius =
      std::max(corner_reach(std::min(box.size.width, box.size.height)) - inset, 0.0);
  Points outline;
  for (int quarter = 0; const Point centre : corners_of({box.centre, grown(size, -radius)})) {
    for (int step = 0; step <= (radius > 0 ? steps : 0); ++step) {
      const double angle = (quarter * steps + step) * pi / 2 / steps;
      outline.push_back(centre + on_ellipse({2 * radius, 2 * radius}, angle));
    }
    ++quarter;
  }
  return outline;
}

bool draws_rounded_box(const Shape& shape, const Look& look) {
  return is_rounded(look) && figure_of(shape) == Figure::none &&
         kind_of(shape) == Outline::Kind::box && shape.peripheries > 0;
}

void draw_shape(Scene& scene, const Shape& shape, const Outline& outline, Point centre,
                const Look& look) {
  Look layer = look;
  layer.diagonals |= figure_of(shape) == Figure::marked;
  if (shape.is_point() && layer.fill.empty()) layer.fill = {{look.pen.color}};
  if (shape.peripheries < 1) {
    if (layer.fill.empty()) return;
    layer.pen = no_pen;
  }
  for (int ring = 0; ring < std::max(shape.peripheries, 1); ++ring) {
    draw_periphery(scene, shape, {centre, outline.inner}, ring * periphery_gap, layer);
    layer.fill.clear();
  }
}

std::vector<Point> rounded_corners(const Shape& shape, const Outline& outline) {
  if (figure_of(shape) != Figure::none || outline.kind == Outline::Kind::ellipse) return {};
  const Points corners =
      outline.corners.empty() ? corners_of({.size = outline.size}) : outline.corners;
  const Points path = rounded_path(corners);
  Points rounded;
  // Each corner is a straight piece and a curved one.
  for (std::size_t first = 3; first + 3 < path.size(); first += 6) {
    const Points arc = flattened(std::span(path).subspan(first, 4), 3);
    rounded.insert(rounded.end(), arc.begin(), arc.end());
  }
  return rounded;
}

}  // namespace lamina::render
