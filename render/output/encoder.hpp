// Compresses a bitmap row by row, so that the whole of it is never in memory.
#pragma once

#include <memory>
#include <string>

namespace lamina::render {

/// Failures throw std::runtime_error.
class Encoder {
 public:
  Encoder() = default;
  Encoder(const Encoder&) = delete;
  Encoder& operator=(const Encoder&) = delete;
  virtual ~Encoder() = default;

  /// Red, green and blue bytes, and alpha if the encoder was made for it.
  virtual void add_row(unsigned char* row) = 0;
  /// The file, once all rows have been added.
  virtual std::string finish() = 0;
};

struct Raster {
  int width = 0;
  int height = 0;
  /// Recorded in the file, so that a word processor gives the picture its size on paper.
  double pixels_per_inch = 0;
};

std::unique_ptr<Encoder> make_png_encoder(const Raster& raster, bool alpha);
std::unique_ptr<Encoder> make_jpeg_encoder(const Raster& raster);

}  // namespace lamina::render
