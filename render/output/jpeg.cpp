#include "render/system/jpeg.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "render/output/encoder.hpp"

namespace lamina::render {
namespace {

class JpegEncoder final : public Encoder {
 public:
  JpegEncoder() { errors_.attach(jpeg_); }
  ~JpegEncoder() override {
    // Brings bytes_ up to date, if the buffer has moved since the start.
    if (jpeg_.dest != nullptr) jpeg_.dest->term_destination(&jpeg_);
    jpeg_destroy_compress(&jpeg_);
    std::free(bytes_);
  }

  void start(const Raster& raster) {
    errors_.guard([&] {
      jpeg_create_compress(&jpeg_);
      jpeg_mem_dest(&jpeg_, &bytes_, &size_);
      jpeg_.image_width = raster.width;
      jpeg_.image_height = raster.height;
      jpeg_.input_components = 3;
      jpeg_.in_color_space = JCS_RGB;
      jpeg_set_defaults(&jpeg_);
      jpeg_.density_unit = 1;  // Inches.
      jpeg_.X_density = jpeg_.Y_density =
          std::clamp(std::lround(raster.pixels_per_inch), 1L, 65'535L);
      // Thin coloured lines and text smear at the usual quality and half-size colour planes.
      jpeg_set_quality(&jpeg_, 90, TRUE);
      jpeg_.comp_info[0].h_samp_factor = jpeg_.comp_info[0].v_samp_factor = 1;
      jpeg_start_compress(&jpeg_, TRUE);
    });
  }

  void add_row(unsigned char* row) override {
    errors_.guard([&] { jpeg_write_scanlines(&jpeg_, &row, 1); });
  }

  std::string finish() override {
    errors_.guard([&] { jpeg_finish_compress(&jpeg_); });
    return {reinterpret_cast<const char*>(bytes_), size_};
  }

 private:
  JpegErrors errors_;
  jpeg_compress_struct jpeg_{};
  unsigned char* bytes_ = nullptr;
  unsigned long size_ = 0;
};

}  // namespace

std::unique_ptr<Encoder> make_jpeg_encoder(const Raster& raster) {
  auto encoder = std::make_unique<JpegEncoder>();
  encoder->start(raster);
  return encoder;
}

}  // namespace lamina::render
