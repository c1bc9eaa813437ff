// The strokes and arrowheads of edges.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "render/scene.hpp"

#pragma GCC visibility push(default)
namespace lamina::render {

/// Up to four shapes in a row, the first at the tip. The default is no arrow.
struct Arrow {
  enum class Form : std::uint8_t {
    absent,
    gap,
    normal,
    inv,
    vee,
    crow,
    tee,
    box,
    diamond,
    dot,
    curve,
    icurve
  };
  enum class Side : std::uint8_t { both, left, right };
  struct Part {
    Form form = Form::absent;
    Side side = Side::both;
    bool open = false;

    friend bool operator==(Part, Part) = default;
  };
  std::array<Part, 4> parts{};

  static constexpr Arrow normal() { return {{{{Form::normal}}}}; }
  constexpr bool empty() const { return parts[0].form == Form::absent; }
  friend bool operator==(const Arrow&, const Arrow&) = default;
};

/// Reads Graphviz's arrow grammar, older names included. "none" is the empty arrow.
std::optional<Arrow> parse_arrow(std::string_view name);

/// How far short of the node the edge's curve must stop. `scale` is `arrowsize`.
double arrow_length(const Arrow& arrow, double scale, double pen_width);

/// Draws from `base`, where the curve ends, to `tip`, on the node's outline. An arrow that has less
/// room than arrow_length shrinks to fit. The pen's dash is ignored. `fill` fills closed shapes.
void draw_arrow(Scene& scene, const Arrow& arrow, Point base, Point tip, double scale,
                const Pen& pen, Color fill);

/// Which end of a tapered stroke is the thin one; `none` is an ordinary line.
enum class Taper : std::uint8_t { none, to_head, to_tail, to_both, even };

struct Stroke {
  /// Several colours run side by side, or one after another if any has a share. Empty is black.
  ColorList colors{};
  double width = 1;
  Dash dash = Dash::solid;
  Taper taper = Taper::none;

  /// The colours of the arrowheads.
  Color head_color() const;
  Color tail_color() const;
};

/// A Bézier path of straight pieces with its corners rounded, each as far as its sides allow.
/// Any other path is returned as it is.
std::vector<Point> with_round_corners(std::span<const Point> path, double radius);

/// Draws a Bézier path of 3n + 1 points, from tail to head.
void draw_stroke(Scene& scene, std::span<const Point> path, const Stroke& stroke);

}  // namespace lamina::render
#pragma GCC visibility pop
