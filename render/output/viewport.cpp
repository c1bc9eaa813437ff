#include "render/output/viewport.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <stdexcept>

#include "render/shape/plane.hpp"

namespace lamina::render {
namespace {

struct Limits {
  double side = std::numeric_limits<double>::infinity();
  double area = std::numeric_limits<double>::infinity();
};

Limits limits_of(const Page& page, Format format) {
  const double most_pixels = std::max(page.pixel_limit, 1.0);
  switch (format) {
    case Format::svg:
    case Format::svgz:
    case Format::svg_inline: return {};
    case Format::image_map:
    case Format::server_map:
    case Format::png: return {1'000'000, most_pixels};  // What libpng reads by default.
    case Format::jpeg: return {65'500, most_pixels};
    case Format::pdf: return {14'400};  // 200 inches, the largest page that all readers show.
    case Format::ps:
    case Format::eps: return {1'000'000};  // Well inside Cairo's 24-bit coordinates.
  }
  return {};
}

double units_per_point(const Page& page, Format format) {
  const bool bitmap = is_bitmap(format) || is_map(format);
  if (!bitmap && !is_svg(format)) return 1;
  return (page.dpi > 0 ? page.dpi : bitmap ? 96 : 72) / 72;
}

}  // namespace

Point Viewport::to_picture(Point point) const {
  return origin + (landscape ? left_of(point) : point) * scale;
}

Rect Viewport::to_picture(Rect area) const {
  return bounds_of(std::array{to_picture(area.top_left()), to_picture(area.bottom_right())});
}

Rect Viewport::to_drawing(Rect area) const {
  std::array corners{area.top_left(), area.bottom_right()};
  for (Point& corner : corners) {
    corner = (corner - origin) * (1 / scale);
    if (landscape) corner = left_of(corner) * -1;
  }
  return bounds_of(corners);
}

Viewport make_viewport(const Page& page, Format format) {
  const Point pad{page.pad.width, page.pad.height};
  const Point margin{page.margin.width, page.margin.height};
  Point padded = Point{page.size.width, page.size.height} + pad * 2;
  Point start = pad;
  if (page.landscape) {
    start = {pad.y, padded.x - pad.x};
    padded = {padded.y, padded.x};
  }
  double units = units_per_point(page, format);
  const Point wanted = (padded * page.scale + margin * 2) * units;
  if (!std::isfinite(wanted.x * wanted.y) || wanted.x < 0 || wanted.y < 0 || page.scale <= 0) {
    throw std::runtime_error("the page's size, pad, margin, scale or dpi is not a usable number");
  }

  const Limits limits = limits_of(page, format);
  const double shrink = std::min({1.0, limits.side / std::max({wanted.x, wanted.y, 1.0}),
                                  std::sqrt(limits.area / std::max(wanted.x * wanted.y, 1.0))});
  units *= shrink;
  // Rounding error must not add a unit.
  const auto whole = [&](double side) { return std::max(std::ceil(side * shrink - 0.01), 1.0); };
  return {.size = {whole(wanted.x), whole(wanted.y)},
          .scale = page.scale * units,
          .origin = (start * page.scale + margin) * units,
          .landscape = page.landscape,
          .shrink = shrink};
}

}  // namespace lamina::render
