#include "engine/label/label.hpp"

#include <algorithm>
#include <array>

#include "render/shape/plane.hpp"

namespace lamina::engine {
namespace {

struct MarkPainter {
  render::Scene& scene;
  Point origin;

  Rect moved(Rect rect) const { return {rect.centre + origin, rect.size}; }

  void operator()(const TextMark& mark) const {
    scene.add_text({mark.text, mark.position + origin, mark.anchor, mark.width}, *mark.style);
  }
  void operator()(const BoxMark& mark) const {
    if (mark.outline.empty()) return draw_box(scene, moved(mark.box), mark.look);
    scene.add_polygon(render::moved(mark.outline, origin),
                      {mark.look.pen, make_fill(scene, moved(mark.box), mark.look)});
  }
  void operator()(const LineMark& mark) const {
    scene.add_polyline(std::array{mark.from + origin, mark.to + origin}, mark.pen);
  }
  void operator()(const ImageMark& mark) const { scene.add_image(moved(mark.box), mark.image); }
  void operator()(const LinkMark& mark) const {
    mark.link ? scene.begin_link(moved(mark.area), *mark.link) : scene.end_link();
  }
};

/// Whether `inner` lies in `outer`, and near enough to a corner for rounding to touch it.
bool lies_in_corner(Rect inner, Rect outer) {
  constexpr double tolerance = 1e-6;
  const double across =
      (outer.size.width - inner.size.width) / 2 - std::abs(inner.centre.x - outer.centre.x);
  const double down =
      (outer.size.height - inner.size.height) / 2 - std::abs(inner.centre.y - outer.centre.y);
  return std::min(across, down) > -tolerance && std::max(across, down) < render::largest_corner;
}

/// False if nothing is left.
bool confine_box(BoxMark& mark, std::span<const Point> outline) {
  const render::Points whole = !mark.outline.empty() ? mark.outline
                               : mark.look.rounded   ? render::rounded_box(mark.box)
                                                     : render::corners_of(mark.box);
  const render::Points left = render::clipped(whole, outline);
  if (left != whole) mark.outline = left;
  return !left.empty();
}

bool confine_line(LineMark& mark, std::span<const Point> outline) {
  const render::Points left = render::clipped({mark.from, mark.to}, outline);
  if (left.empty()) return false;
  const auto along = [&](Point point) { return render::dot(point, mark.to - mark.from); };
  const auto [from, to] = std::ranges::minmax(left, {}, along);
  mark = {from, to, mark.pen};
  return true;
}

bool confine_mark(Mark& mark, Rect bounds, std::span<const Point> outline) {
  if (auto* box = std::get_if<BoxMark>(&mark)) {
    return !lies_in_corner(box->box, bounds) || confine_box(*box, outline);
  }
  auto* line = std::get_if<LineMark>(&mark);
  return !line || !lies_in_corner(render::bounds_of(std::array{line->from, line->to}), bounds) ||
         confine_line(*line, outline);
}

}  // namespace

void confine(Label& label, std::size_t first_mark, Rect bounds, std::span<const Point> outline) {
  std::size_t kept = first_mark;
  for (std::size_t i = first_mark; i < label.marks.size(); ++i) {
    if (!confine_mark(label.marks[i], bounds, outline)) continue;
    if (kept != i) label.marks[kept] = std::move(label.marks[i]);
    ++kept;
  }
  label.marks.resize(kept);
}

void draw_label(render::Scene& scene, const Label& label, Point centre) {
  for (const Mark& mark : label.marks) std::visit(MarkPainter{scene, centre}, mark);
}

}  // namespace lamina::engine
