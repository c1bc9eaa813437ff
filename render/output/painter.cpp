#include "render/output/painter.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <iterator>

#include "render/output/dashes.hpp"
#include "render/shape/plane.hpp"
#include "render/text/script.hpp"
#include "render/text/typesetter.hpp"
#include "render/text/unicode.hpp"

namespace lamina::render {
namespace {

using Kind = Operation::Kind;

/// False too if either is not a number.
bool overlap(Rect a, Rect b) {
  return std::abs(a.centre.x - b.centre.x) * 2 <= a.size.width + b.size.width &&
         std::abs(a.centre.y - b.centre.y) * 2 <= a.size.height + b.size.height;
}

void add_stop(cairo_pattern_t* pattern, double offset, Color color) {
  cairo::pattern_add_color_stop_rgba(pattern, offset, color.red / 255.0, color.green / 255.0,
                                     color.blue / 255.0, color.alpha / 255.0);
}

void add_rectangle(cairo_t* context, Rect area) {
  cairo::rectangle(context, area.top_left().x, area.top_left().y, area.size.width,
                   area.size.height);
}

std::string missing_warning(const std::set<char32_t>& missing) {
  constexpr std::size_t most_shown = 5;
  std::string shown;
  for (std::size_t count = 0; const char32_t character : missing) {
    if (++count > most_shown) break;
    std::array<char, 16> code{};
    std::snprintf(code.data(), code.size(), " (U+%04X)", static_cast<unsigned>(character));
    if (!shown.empty()) shown += ", ";
    append_character(shown, character);
    shown += code.data();
  }
  if (missing.size() > most_shown) {
    shown += " and " + std::to_string(missing.size() - most_shown) + " more";
  }
  return "glyphs are missing and drawn as boxes: no installed font has " + printable(shown) +
         "; install one that does, such as Noto";
}

}  // namespace

void check(cairo_status_t status) {
  if (status == CAIRO_STATUS_SUCCESS) return;
  throw std::runtime_error(std::string("Cairo cannot draw the picture: ") +
                           cairo::status_to_string(status));
}

void Painter::paint(cairo_t* context, Rect part) {
  context_ = context;
  const cairo::SavedState saved(context);
  const Point origin = viewport_.origin - part.top_left();
  const double along = viewport_.landscape ? 0 : viewport_.scale;
  const double across = viewport_.landscape ? viewport_.scale : 0;
  const cairo_matrix_t to_part{along, -across, across, along, origin.x, origin.y};
  cairo::transform(context, &to_part);
  cairo::set_miter_limit(context, miter_limit);
  if (set_fill(scene_.page.background)) cairo::paint(context);

  const Rect visible = viewport_.to_drawing({part.centre, grown(part.size, 1)});
  for (std::size_t group = 0; group < scene_.group_count(); ++group) {
    const Tint tint = opaque_ ? Tint() : tint_of(scene_, group);
    if (!tint.operations.empty()) draw_tint(tint, visible);
    draw_visible(scene_.operations(group).subspan(tint.operations.size()), visible);
  }
  check(cairo::status(context));
}

std::vector<std::string> Painter::take_warnings() {
  if (!typeset_notes_.missing.empty()) warnings_.push_back(missing_warning(typeset_notes_.missing));
  return std::move(warnings_);
}

void Painter::draw_visible(std::span<const Operation> operations, Rect visible) {
  for (const Operation& operation : operations) {
    if (operation.draws() && overlap(ink_bounds(scene_, operation), visible)) draw(operation);
  }
}

/// In a bitmap, painting apart costs time for each pixel, so it is done only round the arrowheads.
void Painter::draw_tint(const Tint& tint, Rect visible) {
  if (!bitmap_) return draw_apart(tint, patch_round(tint.operations));
  const cairo::SavedState saved(context_);
  for (const Role role : {Role::head, Role::tail}) {
    std::vector<Operation> arrow;
    std::ranges::copy_if(tint.operations, std::back_inserter(arrow),
                         [&](const Operation& operation) { return operation.role == role; });
    if (arrow.empty()) continue;
    const Rect patch = patch_round(arrow);
    if (!overlap(patch, visible)) continue;
    draw_apart(tint, patch);
    add_rectangle(context_, visible);
    add_rectangle(context_, patch);
    cairo::set_fill_rule(context_, CAIRO_FILL_RULE_EVEN_ODD);
    cairo::clip(context_);
    cairo::set_fill_rule(context_, CAIRO_FILL_RULE_WINDING);
  }
  draw_visible(tint.operations, visible);
}

Rect Painter::patch_round(std::span<const Operation> operations) const {
  Points corners;
  for (const Operation& operation : operations) {
    const Rect ink = viewport_.to_picture(ink_bounds(scene_, operation));
    corners.push_back({std::floor(ink.top_left().x), std::floor(ink.top_left().y)});
    corners.push_back({std::ceil(ink.bottom_right().x), std::ceil(ink.bottom_right().y)});
  }
  return viewport_.to_drawing(bounds_of(corners));
}

void Painter::draw_apart(const Tint& tint, Rect patch) {
  const cairo::SavedState saved(context_);
  add_rectangle(context_, patch);
  cairo::clip(context_);
  cairo::push_group(context_);
  for (const Operation& operation : tint.operations) {
    draw_figure(operation, made_opaque(scene_.paint(operation)));
  }
  cairo::pop_group_to_source(context_);
  cairo::paint_with_alpha(context_, tint.opacity);
}

void Painter::draw(const Operation& operation) {
  if (operation.kind == Kind::text)
    return draw_text(scene_.text(operation), scene_.text_style(operation));
  if (operation.kind == Kind::image)
    return draw_image(scene_.image(operation), scene_.rect(operation));
  draw_figure(operation, scene_.paint(operation));
}

void Painter::draw_figure(const Operation& operation, const Paint& paint) {
  trace(operation);
  if (set_fill(paint.fill)) cairo::fill_preserve(context_);
  if (paint.pen.color.visible() && paint.pen.width > 0) stroke(paint.pen);
  cairo::new_path(context_);
}

void Painter::trace(const Operation& operation) {
  std::span<const Point> points = scene_.points(operation);
  Points arc;
  if (operation.kind == Kind::ellipse) {
    // Clockwise from the right, as in SVG, so that dashes fall alike.
    arc_to(arc, scene_.rect(operation), 0, -2 * pi);
    points = arc;
  }
  cairo::move_to(context_, points[0].x, points[0].y);
  if (operation.kind == Kind::polygon || operation.kind == Kind::polyline) {
    for (const Point point : points.subspan(1)) cairo::line_to(context_, point.x, point.y);
  } else {
    for (std::size_t i = 1; i + 2 < points.size(); i += 3) {
      cairo::curve_to(context_, points[i].x, points[i].y, points[i + 1].x, points[i + 1].y,
                      points[i + 2].x, points[i + 2].y);
    }
  }
  if (operation.kind == Kind::polygon || operation.kind == Kind::ellipse)
    cairo::close_path(context_);
}

/// PostScript has no transparency, and Cairo would make a bitmap of all that touches some, text
/// included. There a colour is mixed with the white of the paper.
Color Painter::inked(Color color) const {
  if (!opaque_) return color;
  const auto mixed = [&](int level) {
    return static_cast<std::uint8_t>(255 - (255 - level) * color.alpha / 255);
  };
  return {mixed(color.red), mixed(color.green), mixed(color.blue)};
}

void Painter::set_color(Color color) {
  color = inked(color);
  cairo::set_source_rgba(context_, color.red / 255.0, color.green / 255.0, color.blue / 255.0,
                         color.alpha / 255.0);
}

bool Painter::set_fill(const Fill& fill) {
  if (fill.kind != Fill::Kind::gradient) {
    if (fill.kind == Fill::Kind::none || !fill.color.visible()) return false;
    set_color(fill.color);
    return true;
  }
  const Gradient& gradient = scene_.gradient(fill);
  const Point start = gradient.start;
  const Point end = gradient.end;
  const Owned<cairo_pattern_t, cairo::pattern_destroy> pattern(
      gradient.radius > 0
          ? cairo::pattern_create_radial(start.x, start.y, 0, end.x, end.y, gradient.radius)
          : cairo::pattern_create_linear(start.x, start.y, end.x, end.y));
  add_stop(pattern.get(), gradient.from_offset, inked(gradient.from));
  add_stop(pattern.get(), gradient.to_offset, inked(gradient.to));
  cairo::set_source(context_, pattern.get());
  return true;
}

void Painter::stroke(const Pen& pen) {
  const double pixel = bitmap_ ? 1 / viewport_.scale : 0;
  // Lines must not fade away in a picture that had to be shrunk.
  const double thinnest = viewport_.shrink < 1 ? pixel / 2 : 0;
  const std::array<double, 2> dashes = dash_pattern(pen);
  // Cairo walks every dash, also for PostScript, and a shrunk page can have billions.
  const double longest_side = std::max(viewport_.size.width, viewport_.size.height);
  const double finest = std::max(pixel, longest_side / viewport_.scale / 1e6);
  const bool broken = pen.dash != Dash::solid && dashes[0] + dashes[1] > finest;
  set_color(pen.color);
  cairo::set_line_width(context_, std::max(pen.width, thinnest));
  cairo::set_dash(context_, dashes.data(), broken ? 2 : 0, 0);
  cairo::stroke(context_);
}

void Painter::draw_text(const TextRun& run, const TextStyle& style) {
  // In units of the picture. FreeType refuses sizes far outside these.
  constexpr double smallest_glyphs = 1;
  constexpr double largest_glyphs = 1000;
  const double em = drawn_size(style);
  const double shown_em = em * viewport_.scale;
  if (!style.color.visible() || shown_em < (bitmap_ ? smallest_glyphs : 1e-3)) return;

  const cairo::SavedState saved(context_);
  const Point start = drawn_start(run, style);
  cairo::translate(context_, start.x, start.y);
  cairo::scale(context_, em, em);
  set_color(style.color);
  typeset(context_, printable(run.text), find_typeface(style.font), shown_em > largest_glyphs,
          typeset_notes_);

  const auto rule = [&](double top) {
    cairo::rectangle(context_, 0, top, run.width / em, 0.06);
    cairo::fill(context_);
  };
  if (style.underline) rule(0.09);
  if (style.strike) rule(-0.29);
  if (style.overline) rule(-0.9);
}

void Painter::draw_image(const Image& image, Rect bounds) {
  if (bounds.size.width * bounds.size.height < 1e-6) return;
  const auto [entry, first_use] = images_.try_emplace(&image);
  if (first_use) {
    try {
      entry->second = decode(image);
    } catch (const std::runtime_error& error) {
      warnings_.push_back("image \"" + image.name + "\" is left out: " + error.what());
    }
  }
  if (!entry->second) return;
  const cairo::SavedState saved(context_);
  cairo::translate(context_, bounds.top_left().x, bounds.top_left().y);
  cairo::scale(context_, bounds.size.width, bounds.size.height);
  entry->second(context_);
}

}  // namespace lamina::render
