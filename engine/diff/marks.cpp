// How changes look. Each kind has a colour, a kind of line and a sign, any of which tells it from
// the others. The colours are from Okabe and Ito's palette for colour-blind readers.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "engine/compare/collage.hpp"
#include "engine/diff/versions.hpp"
#include "render/ink.hpp"

namespace lamina::engine {
namespace {

using render::Color;
using render::Paint;
using render::Role;

constexpr std::array all_kinds{Change::Kind::added, Change::Kind::removed, Change::Kind::changed};
constexpr double marked_width = 2;
constexpr double halo_width = 7;
constexpr double sign_radius = 5.5;

Color ink_of(Change::Kind kind) {
  return std::array<Color, 3>{
      {{0, 114, 178}, {213, 94, 0}, {240, 228, 66}}}[static_cast<int>(kind)];
}

Color mixed(Color from, Color to, double share) {
  const auto mix = [&](int a, int b) {
    return static_cast<std::uint8_t>(std::lround(std::lerp(a, b, share)));
  };
  return {mix(from.red, to.red), mix(from.green, to.green), mix(from.blue, to.blue), from.alpha};
}

Color greyed(Color color) {
  const auto grey = static_cast<std::uint8_t>(
      std::lround(0.3 * color.red + 0.59 * color.green + 0.11 * color.blue));
  return {grey, grey, grey, color.alpha};
}

/// A disc with a plus, a minus or a tilde.
void draw_sign(render::Scene& scene, Change::Kind kind, Point at) {
  const bool is_light = kind == Change::Kind::changed;
  const render::Pen pen{is_light ? render::black : render::white, 1.4};
  scene.add_ellipse({at, {2 * sign_radius, 2 * sign_radius}},
                    {{pen.color, 0.6}, render::Fill::solid(ink_of(kind))});
  const Point across{3.2, 0};
  if (is_light) {
    scene.add_bezier(std::array{at - across + Point{0, 1}, at + Point{-1, -4}, at + Point{1, 4},
                                at + across - Point{0, 1}},
                     {pen});
    return;
  }
  scene.add_polyline(std::array{at - across, at + across}, pen);
  if (kind == Change::Kind::added)
    scene.add_polyline(std::array{at - Point{0, across.x}, at + Point{0, across.x}}, pen);
}

render::Pen line_of(Change::Kind kind) {
  if (kind == Change::Kind::changed) return {ink_of(kind), halo_width};
  return {ink_of(kind), marked_width,
          kind == Change::Kind::removed ? render::Dash::dashed : render::Dash::solid};
}

class Legend {
 public:
  explicit Legend(const Versions& versions) {
    const render::TextMeasurer& own = versions.options.reading.measure_text;
    for (const Change::Kind kind : all_kinds) {
      const auto count = std::ranges::count(versions.changes, kind, &Change::kind);
      Entry& entry =
          entries_.emplace_back(Entry{kind, std::to_string(count) + ' ' + name_of(kind)});
      entry.width =
          (own ? own(entry.text, font()) : render::measure_text(entry.text, font())).width;
      size_.width += sample + to_text + entry.width + between;
    }
    size_.width -= between;
  }

  Size size() const { return size_; }

  void draw(render::Scene& scene, Size page, Color ink) const {
    Point at{(page.width - size_.width) / 2, page.height - halo_width};
    for (const auto& [kind, text, width] : entries_) {
      const std::array line{at, at + Point{sample, 0}};
      scene.add_polyline(line, line_of(kind));
      if (kind == Change::Kind::changed) scene.add_polyline(line, {ink});
      draw_sign(scene, kind, at + Point{sample / 2, 0});
      at.x += sample + to_text;
      scene.add_text({text, at + Point{0, 4}, render::Anchor::start, width}, {font(), ink});
      at.x += width + between;
    }
  }

 private:
  struct Entry {
    Change::Kind kind;
    std::string text;
    double width = 0;
  };

  static constexpr double sample = 40;
  static constexpr double to_text = 5;
  static constexpr double between = 16;
  static render::Font font() { return {"Helvetica", 11}; }

  std::vector<Entry> entries_;
  Size size_{0, 32};
};

class Marker {
 public:
  Marker(const Versions& versions, const Picture& picture, const render::Scene& plain)
      : versions_(versions), picture_(picture), plain_(plain) {
    const render::ColorList& fill = picture.model().canvas.background.fill;
    if (!fill.empty() && fill.front().color.alpha == 255) paper_ = fill.front().color;
  }

  render::Scene paint(const Legend& legend) {
    for (std::size_t group = 0; group < plain_.group_count(); ++group) {
      const render::Link* link = plain_.group_link(group);
      collage_.scene.begin_group(plain_.group(group), link ? *link : render::Link());
      const int change = versions_.change_of(picture_.model(), plain_.group(group));
      if (change != none) {
        mark(group, versions_.changes[change].kind);
      } else if (plain_.group(group).kind != render::GroupKind::graph) {
        collage_.paste_restyled(plain_, group, muting());
      } else {
        collage_.paste_restyled(plain_, group, {});
        collage_.scene.set_role(Role::label);
        legend.draw(collage_.scene, picture_.size(),
                    greyed(paper_).red < 128 ? render::white : render::black);
      }
    }
    return std::move(collage_.scene);
  }

 private:
  render::Fill faded(render::Fill fill, double share) const {
    if (fill.kind == render::Fill::Kind::none) return fill;
    const Color color = fill.kind == render::Fill::Kind::solid
                            ? fill.color
                            : mixed(plain_.gradient(fill).from, plain_.gradient(fill).to, 0.5);
    return render::Fill::solid(mixed(greyed(color), paper_, share));
  }

  Restyling muting() const {
    return {[this](Paint paint, Role) {
              paint.pen.color = mixed(greyed(paint.pen.color), paper_, 0.6);
              return Paint{paint.pen, faded(paint.fill, 0.6)};
            },
            [this](render::TextStyle style) {
              style.color = mixed(greyed(style.color), paper_, 0.4);
              return style;
            }};
  }

  /// Lines take the kind's colour, and what they enclose a tint of it.
  Restyling inking(Change::Kind kind, render::GroupKind of) const {
    const Color ink = ink_of(kind);
    const Color tint = mixed(ink, paper_, of == render::GroupKind::cluster ? 0.96 : 0.87);
    return {[=](Paint paint, Role role) {
              const bool is_filled = paint.fill.kind != render::Fill::Kind::none;
              const bool is_arrow = role == Role::head || role == Role::tail;
              if (paint.pen.color.visible()) paint.pen.color = ink;
              if (role == Role::body) {
                paint.pen.width = std::max(paint.pen.width, marked_width);
                if (kind == Change::Kind::removed) paint.pen.dash = render::Dash::dashed;
              }
              const bool is_line =
                  is_arrow || (of == render::GroupKind::edge && role == Role::body);
              if (is_filled) paint.fill = render::Fill::solid(is_line ? ink : tint);
              return paint;
            },
            [=, dark = mixed(ink, greyed(paper_).red < 128 ? render::white : render::black, 0.3)](
                render::TextStyle style) {
              style.color = dark;
              style.strike = style.strike || kind == Change::Kind::removed;
              return style;
            }};
  }

  /// What has changed keeps its own look, which may be the change, on a highlight.
  void draw_halo(std::size_t group) {
    const render::Pen pen = line_of(Change::Kind::changed);
    render::Scene& scene = collage_.scene;
    bool has_outline = false;
    for (const render::Operation& operation : plain_.operations(group)) {
      if (operation.role != Role::body || !operation.has_paint()) continue;
      has_outline = true;
      const Paint paint{{pen.color, plain_.paint(operation).pen.width + pen.width - 1}};
      collage_.paste_restyled(plain_, operation, {[&](const Paint&, Role) { return paint; }});
    }
    const std::optional<Rect> area = extent_of(plain_, plain_.operations(group));
    if (!has_outline && area) scene.add_polygon(corners_of(inset(*area, -2)), {pen});
  }

  /// On the edge's line, before its label; or else at the top left of the outline.
  std::optional<Point> place_of_sign(std::size_t group) const {
    const render::Group& drawn = plain_.group(group);
    const Layout& layout = picture_.layout();
    if (drawn.kind == render::GroupKind::cluster)
      return picture_.at(layout.clusters[drawn.source].box.value()).top_left();
    if (drawn.kind == render::GroupKind::node) {
      const Node& node = picture_.model().graph.node(drawn.source);
      const double reach = node.outline == Outline::ellipse ? std::numbers::sqrt2 / 4 : 0.5;
      const lamina::Point corner{node.size.width * reach, node.size.height * reach};
      return picture_.at(layout.nodes[drawn.source].centre - corner) - Point{1, 1};
    }
    const std::vector<lamina::Point>& curve = layout.edges[drawn.source].curve;
    if (curve.size() < 4) return std::nullopt;
    const double along = 0.4 * static_cast<double>(curve.size() - 1) / 3;
    const auto piece = curve.begin() + 3 * static_cast<std::ptrdiff_t>(along);
    const double t = along - std::floor(along);
    const double u = 1 - t;
    return picture_.at(piece[0] * (u * u * u) + piece[1] * (3 * u * u * t) +
                       piece[2] * (3 * u * t * t) + piece[3] * (t * t * t));
  }

  void mark(std::size_t group, Change::Kind kind) {
    if (kind == Change::Kind::changed) draw_halo(group);
    collage_.paste_restyled(
        plain_, group,
        kind == Change::Kind::changed ? Restyling() : inking(kind, plain_.group(group).kind));
    collage_.scene.set_role(Role::label);
    if (const std::optional<Point> at = place_of_sign(group)) draw_sign(collage_.scene, kind, *at);
  }

  const Versions& versions_;
  const Picture& picture_;
  const render::Scene& plain_;
  Color paper_ = render::white;
  Collage collage_;
};

}  // namespace

Overpaint marks_for(const Versions& versions) {
  const Legend legend(versions);
  return {legend.size(), [&versions, legend](const Picture& picture, const render::Scene& plain) {
            return Marker(versions, picture, plain).paint(legend);
          }};
}

}  // namespace lamina::engine
