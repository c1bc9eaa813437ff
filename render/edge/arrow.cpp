#include <algorithm>
#include <initializer_list>

#include "render/edge/edge.hpp"
#include "render/shape/plane.hpp"
#include "render/text/ascii.hpp"

namespace lamina::render {
namespace {

using Form = Arrow::Form;
using Side = Arrow::Side;

struct PartName {
  std::string_view name{};
  Arrow::Part part{};
};

/// Where one name begins another, the longer comes first.
constexpr auto part_names = std::to_array<PartName>({
    {"invempty", {Form::inv, Side::both, true}},
    {"empty", {Form::normal, Side::both, true}},
    {"ediamond", {Form::diamond, Side::both, true}},
    {"halfopen", {Form::vee, Side::left}},
    {"open", {Form::vee}},
    {"normal", {Form::normal}},
    {"none", {Form::gap}},
    {"inv", {Form::inv}},
    {"vee", {Form::vee}},
    {"crow", {Form::crow}},
    {"tee", {Form::tee}},
    {"box", {Form::box}},
    {"diamond", {Form::diamond}},
    {"dot", {Form::dot}},
    {"curve", {Form::curve}},
    {"icurve", {Form::icurve}},
});

std::optional<Arrow::Part> take_part(std::string_view& text) {
  bool open = false;
  Side side = Side::both;
  while (true) {
    for (auto [name, part] : part_names) {
      if (!take(text, name)) continue;
      part.open |= open;
      if (side != Side::both) part.side = side;
      return part;
    }
    if (!open && take(text, "o")) {
      open = true;
    } else if (side == Side::both && take(text, "l")) {
      side = Side::left;
    } else if (side == Side::both && take(text, "r")) {
      side = Side::right;
    } else {
      return std::nullopt;
    }
  }
}

/// A form's measures at arrowsize 1.
struct Measures {
  double length = 0;
  double half_width = 0;
  /// How far the pen's stroke reaches beyond the form's front, in pen widths. The form stands back
  /// by as much, so that its ink ends on the node's outline.
  double overshoot = 0;
};

Measures pointed(double length, double half_width, double point_length) {
  return {length, half_width, std::hypot(point_length, half_width) / half_width / 2};
}

Measures measures_of(Form form, double pen_width) {
  // A head must stay wider than a thick line.
  const double widening = std::max(pen_width / 4, 1.0);
  switch (form) {
    case Form::absent: return {};
    case Form::gap: return {5, 0, 0};
    case Form::normal: return pointed(10, 3.5 * widening, 10);
    case Form::inv: return {10, 3.5 * widening, 0.5};
    case Form::vee: return pointed(10, 4.5 * widening, 10);
    case Form::crow: return {10, 4.5 * widening, 0};
    case Form::tee: return {5, 5, 0.5};
    case Form::box: return {10, 4, 0.5};
    case Form::diamond: return pointed(12, 4, 6);
    case Form::dot: return {8, 4, 0.5};
    case Form::curve:
    case Form::icurve: return {10, 5, 0.5};
  }
  return {};
}

/// Draws one part, in coordinates of its own: x runs back from its front and y to the left.
struct PartPainter {
  Scene& scene;
  Side side = Side::both;
  Point front{};
  Point back{};
  double scale = 1;
  Paint paint{};

  Point place(Point local) const {
    return front + (back * local.x - left_of(back) * local.y) * scale;
  }

  /// The form whose left half runs through these points.
  void polygon(std::initializer_list<Point> left_half) const {
    Points corners;
    const auto add = [&](Point local) {
      const Point corner = place(local);
      if (corners.empty() || (corner != corners.back() && corner != corners.front())) {
        corners.push_back(corner);
      }
    };
    const bool whole = side == Side::both;
    if (!whole) add({left_half.begin()->x, 0});
    for (const Point point : left_half) add({point.x, side == Side::right ? -point.y : point.y});
    if (!whole) add({std::rbegin(left_half)->x, 0});
    for (auto point = std::rbegin(left_half); whole && point != std::rend(left_half); ++point) {
      add({point->x, -point->y});
    }
    scene.add_polygon(corners, paint);
  }

  void stem(double from, double to) const {
    scene.add_polyline(std::array{place({from, 0}), place({to, 0})}, paint.pen);
  }

  /// A half circle round the point `centre` of the stem, bulging forwards (-1) or backwards (1).
  void bow(double centre, double radius, double bulge) const {
    Points path;
    arc_to(path, {{centre, 0}, {2 * radius * bulge, 2 * radius}}, side == Side::right ? 0 : -pi / 2,
           side == Side::left ? 0 : pi / 2);
    for (Point& point : path) point = place(point);
    scene.add_bezier(path, {paint.pen});
  }

  void draw(Form form, Measures measures) const {
    const double end = measures.length;
    const double half = measures.half_width;
    switch (form) {
      case Form::absent: return;
      case Form::gap: return stem(0, end);
      // PlantUML takes the second corner for the point, as it is in dot's SVG.
      case Form::normal: return polygon({{end, half}, {0, 0}});
      case Form::inv: return polygon({{0, half}, {end, 0}});
      case Form::diamond: return polygon({{0, 0}, {end / 2, half}, {end, 0}});
      case Form::dot:
        return scene.add_ellipse({place({half, 0}), {end * scale, end * scale}}, paint);
      case Form::vee: polygon({{0, 0}, {end, half}, {end / 2, 0}}); return stem(end / 2, end);
      case Form::crow: polygon({{end / 2, 0}, {0, half}, {end, 0}}); return stem(0, end / 2);
      case Form::tee: polygon({{1, half}, {3, half}}); return stem(0, end);
      case Form::box: polygon({{0, half}, {2 * half, half}}); return stem(2 * half, end);
      case Form::curve: bow(half, half, -1); return stem(0, end);
      case Form::icurve: bow(half, half, 1); return stem(0, end);
    }
  }
};

}  // namespace

std::optional<Arrow> parse_arrow(std::string_view name) {
  const std::string lower = lower_case(trim(name));
  if (lower == "none") return Arrow{};
  std::string_view rest = lower;
  Arrow arrow;
  for (Arrow::Part& slot : arrow.parts) {
    const std::optional<Arrow::Part> part = take_part(rest);
    if (!part) break;
    slot = *part;
    if (rest.empty()) return arrow;
  }
  return std::nullopt;
}

double arrow_length(const Arrow& arrow, double scale, double pen_width) {
  if (scale <= 0) return 0;
  double total = 0;
  for (const Arrow::Part& part : arrow.parts) {
    const Measures measures = measures_of(part.form, pen_width);
    total += measures.length * scale + measures.overshoot * pen_width;
  }
  return total;
}

void draw_arrow(Scene& scene, const Arrow& arrow, Point base, Point tip, double scale,
                const Pen& pen, Color fill) {
  const double wanted = arrow_length(arrow, scale, pen.width);
  const double room = length(base - tip);
  if (wanted <= 0 || room <= 0) return;
  const double shrink = std::min(room / wanted, 1.0);
  const Pen solid{pen.color, pen.width};
  const Point back = unit(base - tip);

  Point front = tip;
  for (const Arrow::Part& part : arrow.parts) {
    const Measures measures = measures_of(part.form, pen.width);
    front = front + back * (measures.overshoot * pen.width * shrink);
    const bool hollow = part.open && part.form != Form::vee && part.form != Form::crow;
    const Paint paint{solid, hollow ? Fill{} : Fill::solid(fill)};
    PartPainter{scene, part.side, front, back, scale * shrink, paint}.draw(part.form, measures);
    front = front + back * (measures.length * scale * shrink);
  }
  constexpr double visible_gap = 0.25;
  if (room - wanted > visible_gap) scene.add_polyline(std::array{front, base}, solid);
}

}  // namespace lamina::render
