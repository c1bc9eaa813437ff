// The shapes that are more than a polygon or an ellipse.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "render/shape/plane.hpp"
#include "render/shape/shape.hpp"

namespace lamina::render {

/// The values of Shape::figure.
enum class Figure : std::uint8_t {
  none,
  point,
  plain,
  underline,
  marked,
  star,
  cylinder,
  // From here on, a sketch in a box.
  note,
  tab,
  folder,
  box3d,
  component,
  signature,
  cds,
  right_arrow,
  left_arrow,
  right_promoter,
  left_promoter,
  promoter,
  terminator,
  utr,
  primer_site,
  restriction_site,
  five_overhang,
  three_overhang,
  no_overhang,
  assembly,
  insulator,
  ribosome_site,
  rna_stability,
  protease_site,
  protein_stability,
};

constexpr Figure figure_of(const Shape& shape) { return static_cast<Figure>(shape.figure); }
constexpr bool is_sketched(Figure figure) { return figure >= Figure::note; }
/// Whether the sketch is one polygon that edges should end on, in place of its box.
constexpr bool is_signpost(Figure figure) {
  return figure >= Figure::cds && figure <= Figure::left_promoter;
}

/// A drawing round the origin: filled polygons, and lines over them.
struct Sketch {
  std::vector<Points> areas{};
  std::vector<Points> lines{};
};

Sketch sketch_of(Figure figure, Size size);

/// How far from a corner roundings and ornaments reach, where the shortest side has this length.
constexpr double corner_reach(double shortest_side) {
  return std::min(shortest_side / 3, largest_corner);
}

/// The five-pointed star of this width, centred on its bounds.
Points star_corners(double width);
/// A star's height over its width.
inline const double star_aspect = (1 + std::sin(0.3 * pi)) / (2 * std::cos(0.1 * pi));

/// A cylinder's closed Bézier outline, and the near rim of its lid.
Points cylinder_path(Size size);
Points cylinder_rim(Size size);

}  // namespace lamina::render
