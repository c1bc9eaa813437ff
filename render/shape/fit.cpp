// Sizes shapes by dot's rules, so that nodes keep the sizes that their authors chose them for.
#include <algorithm>

#include "render/shape/contour.hpp"

namespace lamina::render {
namespace {

Size larger(Size a, Size b) { return {std::max(a.width, b.width), std::max(a.height, b.height)}; }

bool is_bent(const Shape& shape) { return shape.skew != 0 || shape.distortion != 0; }

/// An ellipse can be skewed or distorted only as a polygon, with enough sides to look smooth.
int side_count(const Shape& shape) { return shape.sides < 3 ? 120 : shape.sides; }

/// The regular polygon in a circle of unit diameter, lying on a side; then distorted, skewed and
/// turned.
Points unit_polygon(const Shape& shape) {
  const int sides = side_count(shape);
  const double half_sector = pi / sides;
  const double widening = std::hypot(std::abs(shape.distortion) + std::abs(shape.skew), 1.0);
  const double flare = shape.distortion * std::numbers::sqrt2 / std::cos(half_sector);
  const Point across = on_ellipse({2, 2}, radians(shape.orientation));
  Points corners;
  corners.reserve(sides);
  for (int i = 0; i < sides; ++i) {
    const Point corner = on_ellipse({1, 1}, (2 * i + 3) * half_sector - pi / 2);
    const double up = -corner.y;
    const double right = corner.x * (widening + up * flare) + up * shape.skew / 2;
    corners.push_back(across * right + left_of(across) * up);
  }
  return corners;
}

/// The least star whose middle pentagon is as wide and as high as the label.
Size star_round(Size label) {
  const double waist = std::max(label.width / (2 * std::cos(0.1 * pi)),
                                label.height / (std::sin(0.1 * pi) + std::sin(0.3 * pi)));
  const double width = 2 * waist * std::cos(0.1 * pi) * std::numbers::phi * std::numbers::phi;
  return {width, width * star_aspect};
}

/// The size at which the shape just holds the label.
Size size_round_label(const Shape& shape, const ShapeRequest& request, Size least) {
  const Size label = request.label;
  if (figure_of(shape) == Figure::star) return star_round(label);
  // The lid and the base take three elevenths of a cylinder.
  if (figure_of(shape) == Figure::cylinder) return {label.width, label.height * 11 / 8};
  if (kind_of(shape) == Outline::Kind::box) return label;

  Size size{label.width * std::numbers::sqrt2, label.height * std::numbers::sqrt2};
  if (request.label_centred && least.height > size.height) {
    // With height to spare, a narrower ellipse still passes through the label's corners.
    const double filled = label.height / least.height;
    size = {label.width / std::sqrt(1 - filled * filled), label.height};
  }
  if (kind_of(shape) == Outline::Kind::ellipse) return size;
  const double inscribed = std::cos(pi / side_count(shape));
  return {size.width / inscribed, size.height / inscribed};
}

Size label_room(const Shape& shape, Size label, Size snug, Size size) {
  Size room{size.width, label.height + std::max(size.height - snug.height, 0.0)};
  if (kind_of(shape) != Outline::Kind::box) {
    const double filled = label.height < size.height ? label.height / size.height : 1;
    room.width *= std::sqrt(1 - filled * filled);
    // A polygon has only the room of the ellipse inside it.
    if (kind_of(shape) == Outline::Kind::polygon) room.width *= std::cos(pi / side_count(shape));
    if (figure_of(shape) == Figure::star) room = label;
  }
  return larger(room, label);
}

Size inner_size(const Shape& shape, Size size, FixedSize fixed) {
  if (shape.regular) size = larger(size, {size.height, size.width});
  if (figure_of(shape) == Figure::star) {
    const auto [narrow, wide] = std::minmax({size.width, size.height / star_aspect});
    const double width = fixed == FixedSize::no ? wide : narrow;
    return {width, width * star_aspect};
  }
  if (fixed != FixedSize::no || !is_bent(shape) || kind_of(shape) != Outline::Kind::polygon) {
    return size;
  }
  // Skew and distortion push corners out of the box, which grows to hold them.
  const Size reach = centred_extent(unit_polygon(shape));
  return larger(size, {size.width * reach.width, size.height * reach.height});
}

Outline with_peripheries(const Shape& shape, Size inner) {
  const double rim = periphery_gap * std::max(shape.peripheries - 1, 0);
  const Figure figure = figure_of(shape);
  Outline outline{.kind = kind_of(shape), .size = grown(inner, rim), .inner = inner};
  if (outline.kind == Outline::Kind::polygon) {
    outline.corners = grown(inner_corners(shape, inner), rim);
    outline.size = larger(inner, centred_extent(outline.corners));
  } else if (figure == Figure::cylinder) {
    outline.corners = flattened(cylinder_path(outline.size), 3);
    outline.corners.pop_back();
  } else if (is_signpost(figure)) {
    outline.corners = sketch_of(figure, outline.size).areas.front();
  }
  if (!outline.corners.empty()) outline.kind = Outline::Kind::polygon;
  outline.room = outline.size;
  return outline;
}

}  // namespace

Outline::Kind kind_of(const Shape& shape) {
  const Figure figure = figure_of(shape);
  if (figure == Figure::point) return Outline::Kind::ellipse;
  if (figure == Figure::star) return Outline::Kind::polygon;
  if (figure != Figure::none && figure != Figure::marked) return Outline::Kind::box;
  if (is_bent(shape)) return Outline::Kind::polygon;
  if (shape.sides < 3) return Outline::Kind::ellipse;
  const bool upright = std::abs(std::remainder(shape.orientation, 90)) < 0.5;
  return shape.sides == 4 && upright ? Outline::Kind::box : Outline::Kind::polygon;
}

Points inner_corners(const Shape& shape, Size size) {
  if (kind_of(shape) == Outline::Kind::box) return corners_of({.size = size});
  if (figure_of(shape) == Figure::star) return star_corners(size.width);
  Points corners = unit_polygon(shape);
  const Size reach = centred_extent(corners);
  for (Point& corner : corners) {
    corner = {corner.x * size.width / reach.width, corner.y * size.height / reach.height};
  }
  return corners;
}

Outline fit_shape(const Shape& shape, const ShapeRequest& request) {
  Size least = shape.is_plain() ? Size{} : request.least;
  if (shape.is_point()) {
    const double diameter = std::min(least.width, least.height);
    return with_peripheries(shape, {diameter, diameter});
  }
  if (shape.regular) least = larger(least, {least.height, least.width});
  const Size snug = size_round_label(shape, request, least);
  const FixedSize fixed = shape.is_plain() ? FixedSize::no : request.fixed;
  const Size inner = inner_size(shape, fixed == FixedSize::no ? larger(least, snug) : least, fixed);

  Outline outline = with_peripheries(shape, inner);
  outline.label_room = label_room(shape, request.label, snug, inner);
  if (fixed == FixedSize::shape) outline.room = larger(outline.size, request.label);
  return outline;
}

}  // namespace lamina::render
