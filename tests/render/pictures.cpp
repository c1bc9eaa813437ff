#include "tests/render/pictures.hpp"

#include <png.h>

#include <array>

#include "render/shape/plane.hpp"

namespace lamina::render::test {

Rect Bitmap::ink() const {
  Points inked;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const Color pixel = at(x, y);
      if (pixel.red + pixel.green + pixel.blue > 3 * 220) continue;
      inked.push_back({x + 0.0, y + 0.0});
      inked.push_back({x + 1.0, y + 1.0});
    }
  }
  return inked.empty() ? Rect{} : bounds_of(inked);
}

Bitmap read_png(const std::string& bytes) {
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  REQUIRE(png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()));
  png.format = PNG_FORMAT_RGBA;
  Bitmap bitmap{static_cast<int>(png.width), static_cast<int>(png.height)};
  std::vector<std::array<std::uint8_t, 4>> samples(std::size_t{png.width} * png.height);
  REQUIRE(png_image_finish_read(&png, nullptr, samples.data(), 0, nullptr));
  bitmap.pixels.reserve(samples.size());
  for (const auto& [r, g, b, a] : samples) bitmap.pixels.push_back({r, g, b, a});
  return bitmap;
}

}  // namespace lamina::render::test

// fontconfig holds parts of its configuration by offsets, which LeakSanitizer cannot follow.
extern "C" const char* __lsan_default_suppressions() { return "leak:libfontconfig"; }
