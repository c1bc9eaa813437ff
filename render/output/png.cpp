#include <png.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "render/output/encoder.hpp"

namespace lamina::render {
namespace {

class PngEncoder final : public Encoder {
 public:
  PngEncoder()
      : png_(png_create_write_struct(
            PNG_LIBPNG_VER_STRING, nullptr,
            [](png_structp png, png_const_charp) { png_longjmp(png, 1); },
            [](png_structp, png_const_charp) {})),
        info_(png_create_info_struct(png_)) {}
  ~PngEncoder() override { png_destroy_write_struct(&png_, &info_); }

  void start(const Raster& raster, bool alpha) {
    const auto per_metre =
        static_cast<png_uint_32>(std::max(std::lround(raster.pixels_per_inch / 0.0254), 1L));
    guard([&] {
      png_set_write_fn(png_, &bytes_, append, [](png_structp) {});
      png_set_IHDR(png_, info_, raster.width, raster.height, 8,
                   alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                   PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
      png_set_pHYs(png_, info_, per_metre, per_metre, PNG_RESOLUTION_METER);
      // Flat colours gain little from filters or a longer search, which take four times as long.
      png_set_filter(png_, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
      png_set_compression_level(png_, 1);
      png_write_info(png_, info_);
    });
  }

  void add_row(unsigned char* row) override {
    guard([&] { png_write_row(png_, row); });
  }

  std::string finish() override {
    guard([&] { png_write_end(png_, info_); });
    return std::move(bytes_);
  }

 private:
  static void append(png_structp png, png_bytep data, std::size_t size) {
    try {
      static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(data), size);
      return;
    } catch (const std::bad_alloc&) {
      // Reported below: an exception may not pass through libpng, nor a jump leave a handler.
    }
    png_error(png, "out of memory");
  }

  /// An error jumps out of `calls`, which must therefore own nothing.
  template <class Calls>
  void guard(Calls calls) {
    constexpr const char* failure = "there is not enough memory to write the PNG";
    if (info_ == nullptr) throw std::runtime_error(failure);
    if (setjmp(png_jmpbuf(png_)) != 0) throw std::runtime_error(failure);
    calls();
  }

  png_structp png_;
  png_infop info_;
  std::string bytes_;
};

}  // namespace

std::unique_ptr<Encoder> make_png_encoder(const Raster& raster, bool alpha) {
  auto encoder = std::make_unique<PngEncoder>();
  encoder->start(raster, alpha);
  return encoder;
}

}  // namespace lamina::render
