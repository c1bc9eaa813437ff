// Paints a bitmap in strips, each encoded before the next is begun, so that memory stays bounded.
// A strip wider than Cairo's images may be is painted in tiles.
#include <algorithm>
#include <cstdint>

#include "render/output/encoder.hpp"
#include "render/output/formats.hpp"
#include "render/output/painter.hpp"

namespace lamina::render {
namespace {

/// Cairo's pixels: alpha, red, green and blue from the top, the colours multiplied by alpha.
using Pixel = std::uint32_t;

constexpr int tile_side = 16'384;
constexpr int pixels_per_strip = 1 << 23;

bool is_opaque(const Scene& scene) {
  const Fill& fill = scene.page.background;
  if (fill.kind != Fill::Kind::gradient) {
    return fill.kind == Fill::Kind::solid && fill.color.alpha == 255;
  }
  return scene.gradient(fill).from.alpha == 255 && scene.gradient(fill).to.alpha == 255;
}

void paint_strip(Painter& painter, std::span<Pixel> strip, int width, int top) {
  const int rows = static_cast<int>(strip.size()) / width;
  for (int left = 0; left < width; left += tile_side) {
    const int columns = std::min(tile_side, width - left);
    const cairo::Surface tile(cairo::image_surface_create_for_data(
        reinterpret_cast<unsigned char*>(&strip[left]), CAIRO_FORMAT_ARGB32, columns, rows,
        width * static_cast<int>(sizeof(Pixel))));
    const cairo::Context context(cairo::create(tile.get()));
    const Point corner{static_cast<double>(left), static_cast<double>(top)};
    const Point extent{static_cast<double>(columns), static_cast<double>(rows)};
    painter.paint(context.get(), Rect::between(corner, corner + extent));
    cairo::surface_flush(tile.get());
  }
}

void to_rgb(std::span<const Pixel> row, unsigned char* bytes) {
  for (const Pixel pixel : row) {
    for (const int shift : {16, 8, 0}) *bytes++ = pixel >> shift & 0xff;
  }
}

void to_rgba(std::span<const Pixel> row, unsigned char* bytes) {
  for (const Pixel pixel : row) {
    const Pixel alpha = pixel >> 24;
    for (const int shift : {16, 8, 0}) {
      *bytes++ = alpha == 0 ? 0xff : ((pixel >> shift & 0xff) * 255 + alpha / 2) / alpha;
    }
    *bytes++ = alpha;
  }
}

}  // namespace

Picture write_bitmap(const Scene& scene, const Viewport& viewport, Format format) {
  const auto width = static_cast<int>(viewport.size.width);
  const auto height = static_cast<int>(viewport.size.height);
  const bool alpha = format == Format::png && !is_opaque(scene);
  const Raster raster{width, height, 72 * viewport.scale / scene.page.scale};
  const std::unique_ptr<Encoder> encoder =
      format == Format::png ? make_png_encoder(raster, alpha) : make_jpeg_encoder(raster);
  const Pixel paper = alpha ? 0 : 0xffffffff;
  const int strip_height = std::min(pixels_per_strip / width, tile_side);

  Painter painter(scene, viewport, format);
  std::vector<Pixel> strip;
  std::vector<unsigned char> bytes(sizeof(Pixel) * width);
  for (int top = 0; top < height; top += strip_height) {
    strip.assign(std::min(strip_height, height - top) * width, paper);
    paint_strip(painter, strip, width, top);
    for (std::size_t start = 0; start < strip.size(); start += width) {
      (alpha ? to_rgba : to_rgb)(std::span(strip).subspan(start, width), bytes.data());
      encoder->add_row(bytes.data());
    }
  }
  return {encoder->finish(), painter.take_warnings()};
}

}  // namespace lamina::render
