#include "render/image/decoded_image.hpp"

#include <png.h>

#include <cstdint>
#include <cstring>
#include <vector>

#include "render/system/jpeg.hpp"

namespace lamina::render {
namespace {

/// Red, green, blue and alpha bytes, row by row.
struct Pixels {
  std::size_t width = 0;
  std::size_t height = 0;
  std::vector<unsigned char> bytes{};
};

Pixels make_pixels(std::size_t width, std::size_t height) {
  if (width > 32'767 || height > 32'767 || width * height > 100'000'000) {
    throw std::runtime_error("it has over 32,767 pixels a side or 100 million in all");
  }
  return {width, height, std::vector<unsigned char>(4 * width * height)};
}

Pixels decode_png(const std::string& bytes) {
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  const Owned<png_image, png_image_free> reading(&png);
  if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) != 0) {
    Pixels pixels = make_pixels(png.width, png.height);
    png.format = PNG_FORMAT_RGBA;
    // Unlike browsers, libpng would take 16-bit samples that state no gamma to be linear.
    png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    if (png_image_finish_read(&png, nullptr, pixels.bytes.data(), 0, nullptr) != 0) return pixels;
  }
  throw std::runtime_error(png.message);
}

/// JPEG files hold CMYK inverted, so each colour is the product of its ink's level and black's.
void inks_to_colors(Pixels& pixels) {
  for (std::size_t at = 0; at < pixels.bytes.size(); at += 4) {
    unsigned char* pixel = &pixels.bytes[at];
    for (int channel = 0; channel < 3; ++channel) pixel[channel] = pixel[channel] * pixel[3] / 255;
    pixel[3] = 255;
  }
}

Pixels decode_jpeg(const std::string& bytes) {
  JpegErrors errors;
  jpeg_decompress_struct jpeg{};
  errors.attach(jpeg);
  const Owned<jpeg_decompress_struct, jpeg_destroy_decompress> reading(&jpeg);
  errors.guard([&] {
    jpeg_create_decompress(&jpeg);
    jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    jpeg_read_header(&jpeg, TRUE);
  });
  Pixels pixels = make_pixels(jpeg.image_width, jpeg.image_height);
  const bool inks = jpeg.out_color_space == JCS_CMYK;
  if (!inks) jpeg.out_color_space = JCS_EXT_RGBA;
  errors.guard([&] {
    jpeg_start_decompress(&jpeg);
    while (jpeg.output_scanline < jpeg.output_height) {
      JSAMPROW row = &pixels.bytes[4 * pixels.width * jpeg.output_scanline];
      jpeg_read_scanlines(&jpeg, &row, 1);
    }
  });
  if (inks) inks_to_colors(pixels);
  return pixels;
}

DecodedImage from_pixels(const Pixels& pixels) {
  const auto width = static_cast<int>(pixels.width);
  const auto height = static_cast<int>(pixels.height);
  const std::shared_ptr<cairo_surface_t> surface(
      cairo::image_surface_create(CAIRO_FORMAT_ARGB32, width, height), cairo::surface_destroy);
  unsigned char* target = cairo::image_surface_get_data(surface.get());
  if (target == nullptr) throw std::runtime_error("there is not enough memory");
  for (std::size_t at = 0; at < pixels.bytes.size(); at += 4) {
    const std::uint32_t alpha = pixels.bytes[at + 3];
    const auto covered = [&](int channel) {
      return (pixels.bytes[at + channel] * alpha + 127) / 255;
    };
    const std::uint32_t pixel = alpha << 24 | covered(0) << 16 | covered(1) << 8 | covered(2);
    std::memcpy(target + at, &pixel, sizeof pixel);
  }
  cairo::surface_mark_dirty(surface.get());

  return [=](cairo_t* context) {
    cairo::scale(context, 1.0 / width, 1.0 / height);
    cairo::set_source_surface(context, surface.get(), 0, 0);
    // Otherwise an enlarged image fades out at its edges.
    cairo::pattern_set_extend(cairo::get_source(context), CAIRO_EXTEND_PAD);
    cairo::rectangle(context, 0, 0, width, height);
    cairo::fill(context);
  };
}

// librsvg is optional, so its functions are declared here and not by its headers.
namespace rsvg {
constexpr Import<Library::rsvg, "rsvg_handle_new_from_data", void*(const void*, std::size_t, void*)>
    handle_new_from_data;
constexpr Import<Library::rsvg, "rsvg_handle_render_document",
                 int(void*, cairo_t*, const cairo_rectangle_t*, void*)>
    handle_render_document;
constexpr Import<Library::rsvg, "rsvg_handle_set_dpi", void(void*, double)> handle_set_dpi;
constexpr Import<Library::rsvg, "g_object_unref", void(void*)> object_unref;
}  // namespace rsvg

DecodedImage decode_svg(const Image& image) {
  // A document read from memory has no address, so it can refer to no other file.
  void* parsed = rsvg::handle_new_from_data(image.bytes.data(), image.bytes.size(), nullptr);
  if (parsed == nullptr) throw std::runtime_error("it is not valid SVG");
  const std::shared_ptr<void> document(parsed, rsvg::object_unref);
  rsvg::handle_set_dpi(parsed, 96);
  const cairo_rectangle_t pixels{0, 0, image.size.width * 96 / 72, image.size.height * 96 / 72};
  return [=](cairo_t* context) {
    cairo::scale(context, 1 / pixels.width, 1 / pixels.height);
    cairo::rectangle(context, 0, 0, pixels.width, pixels.height);
    cairo::clip(context);
    rsvg::handle_render_document(document.get(), context, &pixels, nullptr);
  };
}

}  // namespace

DecodedImage decode(const Image& image) {
  if (image.format == ImageFormat::svg) return decode_svg(image);
  return from_pixels(image.format == ImageFormat::png ? decode_png(image.bytes)
                                                      : decode_jpeg(image.bytes));
}

}  // namespace lamina::render
