// Node shapes and boxes: their size round a label, their outline and their drawing.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "render/scene.hpp"

#pragma GCC visibility push(default)
namespace lamina::render {

/// Start from find_shape, then change what the graph's attributes say. As in dot, `sides`, `skew`
/// and `distortion` are meant for the shape "polygon" only, and `orientation` adds to the shape's.
struct Shape {
  /// What is special about the shape beyond the members below; 0 for nothing. Set by find_shape.
  std::uint8_t figure = 0;
  /// Under 3 is an ellipse.
  int sides = 1;
  int peripheries = 1;
  /// In degrees.
  double orientation = 0;
  double skew = 0;
  double distortion = 0;
  bool regular = false;

  /// "point": has no label, is always filled, and measures 0.05 inches unless told otherwise.
  bool is_point() const;
  /// "plain": has no margin and no least size.
  bool is_plain() const;
  friend bool operator==(const Shape&, const Shape&) = default;
};

/// Any of Graphviz's shapes but the records, which are boxes with fields.
std::optional<Shape> find_shape(std::string_view name);
std::vector<std::string_view> shape_names();

enum class FixedSize : std::uint8_t {
  no,     // the shape grows to hold its label
  yes,    // the node has the size asked for
  shape,  // the shape has the size asked for, and the node's room also holds the label
};

struct ShapeRequest {
  /// The label or image, margins included.
  Size label{};
  /// `width` and `height`, in points. A regular shape takes the larger of the two and a point the
  /// smaller, so where the graph gives only one, pass it as both; where none, dot takes 36 by 36.
  Size least{54, 36};
  FixedSize fixed = FixedSize::no;
  /// False for `labelloc=t` and `b`, where an ellipse cannot narrow round its label.
  bool label_centred = true;
};

/// A shape at its final size, round the origin.
struct Outline {
  enum class Kind : std::uint8_t { box, ellipse, polygon };
  Kind kind = Kind::box;
  /// The extent of the outermost periphery, at which edges end.
  Size size{};
  /// The corners of the outermost periphery of a `polygon`.
  std::vector<Point> corners{};
  /// The room that the node needs: `size`, or more under FixedSize::shape.
  Size room{};
  /// The room in which the label's lines are justified and placed, margins included.
  Size label_room{};
  /// The extent of the innermost periphery.
  Size inner{};
};

Outline fit_shape(const Shape& shape, const ShapeRequest& request);

/// The outline of a box or polygon as `style=rounded` draws it; empty for other shapes.
std::vector<Point> rounded_corners(const Shape& shape, const Outline& outline);

/// How an area and its border are painted.
struct Look {
  Pen pen{};
  /// Empty for no fill. Two colours make a gradient, unless striped or wedged.
  ColorList fill{};
  /// In degrees, anticlockwise from left-to-right.
  double gradient_angle = 0;
  bool radial = false;
  bool rounded = false;
  bool diagonals = false;
  /// For boxes.
  bool striped = false;
  /// For ellipses.
  bool wedged = false;
};

/// Adds a shape, as fit_shape sized it, to the scene's current group.
void draw_shape(Scene& scene, const Shape& shape, const Outline& outline, Point centre,
                const Look& look);

/// Adds the box of a cluster, record, table or cell.
void draw_box(Scene& scene, Rect box, const Look& look);

/// How far from a corner roundings and ornaments reach at most.
inline constexpr double largest_corner = 12;

/// The outline of a rounded box as a convex polygon, `inset` inside the line that draw_box draws.
std::vector<Point> rounded_box(Rect box, double inset = 0);

/// Whether draw_shape draws the shape's innermost periphery as a rounded box.
bool draws_rounded_box(const Shape& shape, const Look& look);

/// The look's fill, solid or gradient, for an area such as the page's background.
Fill make_fill(Scene& scene, Rect area, const Look& look);

}  // namespace lamina::render
#pragma GCC visibility pop
