#include "render/ink.hpp"

#include <algorithm>

#include "render/shape/plane.hpp"
#include "render/text/script.hpp"

namespace lamina::render {
namespace {

/// Points whose bounds are those of a stroke along the line, with flat ends and mitred corners.
Points stroke_extremes(Points line, bool closed, double width) {
  line.erase(std::unique(line.begin(), line.end()), line.end());
  if (closed && line.size() > 1 && line.back() == line.front()) line.pop_back();
  if (closed && line.size() > 1) line.insert(line.end(), {line[0], line[1]});
  Points extremes = line;
  Point before;
  for (std::size_t i = 0; i + 1 < line.size(); ++i) {
    const Point way = unit(line[i + 1] - line[i]);
    const Point aside = left_of(way) * (width / 2);
    extremes.insert(extremes.end(),
                    {line[i] + aside, line[i] - aside, line[i + 1] + aside, line[i + 1] - aside});
    const double mitre = 2 / length(before + way);  // In pen widths.
    if (i > 0 && mitre <= miter_limit) {
      extremes.push_back(line[i] + unit(before - way) * (mitre * width / 2));
    }
    before = way;
  }
  return extremes;
}

Rect tight_bounds(const Scene& scene, const Operation& operation) {
  using enum Operation::Kind;
  if (operation.kind == text) {
    // From the top of capitals to the foot of descenders.
    const TextRun run = scene.text(operation);
    const double em = drawn_size(scene.text_style(operation));
    const Point start = drawn_start(run, scene.text_style(operation));
    return Rect::between(start - Point{0, 0.75 * em}, start + Point{run.width, 0.2 * em});
  }
  if (operation.kind == image) return scene.rect(operation);
  const Pen& pen = scene.paint(operation).pen;
  const double width = pen.color.visible() && pen.width > 1 ? pen.width : 0;
  if (operation.kind == ellipse) {
    const Rect bounds = scene.rect(operation);
    return {bounds.centre, grown(bounds.size, width / 2)};
  }
  constexpr int steps_per_piece = 16;
  const std::span<const Point> points = scene.points(operation);
  Points line = operation.kind == bezier ? flattened(points, steps_per_piece)
                                         : Points(points.begin(), points.end());
  return bounds_of(stroke_extremes(std::move(line), operation.kind == polygon, width));
}

}  // namespace

Rect ink_bounds(const Scene& scene, const Operation& operation) {
  if (operation.kind == Operation::Kind::text) {
    const TextRun run = scene.text(operation);
    const TextStyle& style = scene.text_style(operation);
    const double em = style.font.size;
    const Point start = drawn_start(run, style);
    return Rect::between(start - Point{em / 2, 1.25 * em},
                         start + Point{run.width + em / 2, em / 2});
  }
  const Rect bounds = bounds_of(scene.points(operation));
  if (operation.kind == Operation::Kind::image) return bounds;
  return {bounds.centre, grown(bounds.size, scene.paint(operation).pen.width * miter_limit / 2)};
}

std::optional<Rect> extent_of(const Scene& scene, std::span<const Operation> operations) {
  Points reached;
  for (const Operation& operation : operations) {
    const std::span<const Point> own = scene.points(operation);
    const Points points = operation.kind == Operation::Kind::text
                              ? corners_of(ink_bounds(scene, operation))
                              : Points(own.begin(), own.end());
    reached.insert(reached.end(), points.begin(), points.end());
  }
  if (reached.empty()) return std::nullopt;
  return bounds_of(reached);
}

Size ink_overhang(const Scene& scene) {
  Size most;
  const auto including = [&](Rect ink) {
    const Point first = ink.top_left();
    const Point last = ink.bottom_right();
    return Size{std::max({most.width, -first.x, last.x - scene.page.size.width}),
                std::max({most.height, -first.y, last.y - scene.page.size.height})};
  };
  for (std::size_t group = 0; group < scene.group_count(); ++group) {
    for (const Operation& operation : scene.operations(group)) {
      if (operation.draws() && including(ink_bounds(scene, operation)) != most) {
        most = including(tight_bounds(scene, operation));
      }
    }
  }
  return most;
}

Tint tint_of(const Scene& scene, std::size_t group) {
  if (scene.group(group).kind != GroupKind::edge) return {};
  const std::span<const Operation> all = scene.operations(group);
  int alpha = 0;
  std::size_t count = 0;
  for (const Operation& operation : all) {
    if ((operation.role != Role::body && !operation.draws_arrow()) || !operation.has_paint()) break;
    const Paint& paint = scene.paint(operation);
    for (const Color color : {paint.pen.color, paint.fill.color}) {
      if (!color.visible()) continue;
      if (color.alpha == 255 || (alpha != 0 && color.alpha != alpha)) return {};
      alpha = color.alpha;
    }
    ++count;
  }
  if (alpha == 0 || std::ranges::none_of(all.first(count), &Operation::draws_arrow)) return {};
  return {all.first(count), alpha / 255.0};
}

Paint made_opaque(Paint paint) {
  for (Color* color : {&paint.pen.color, &paint.fill.color}) {
    if (color->visible()) color->alpha = 255;
  }
  return paint;
}

}  // namespace lamina::render
