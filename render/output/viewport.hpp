// How a Page maps to the picture of one format.
#pragma once

#include "render/output/write.hpp"

namespace lamina::render {

constexpr bool is_svg(Format format) {
  return format == Format::svg || format == Format::svg_inline || format == Format::svgz;
}
constexpr bool is_bitmap(Format format) { return format == Format::png || format == Format::jpeg; }
constexpr bool is_map(Format format) {
  return format == Format::image_map || format == Format::server_map;
}

struct Viewport {
  /// The picture's size, in whole pixels or points.
  Size size{};
  /// Picture units to a point of the drawing.
  double scale = 1;
  /// Where the drawing's (0, 0) lies in the picture.
  Point origin{};
  bool landscape = false;
  /// Under 1 if the picture had to be smaller than asked, to fit the format's limits.
  double shrink = 1;

  Point to_picture(Point point) const;
  Rect to_picture(Rect area) const;
  /// The part of the drawing that a part of the picture shows.
  Rect to_drawing(Rect area) const;
  Rect whole() const { return Rect::between({}, {size.width, size.height}); }
};

/// Throws std::runtime_error if the page's measures are not finite.
Viewport make_viewport(const Page& page, Format format);

}  // namespace lamina::render
