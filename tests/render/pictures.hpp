// Small scenes, and ways to look into the pictures made of them.
#pragma once

#include <doctest/doctest.h>

#include <ostream>
#include <string>
#include <vector>

#include "render/output/write.hpp"

namespace lamina::render::test {

inline constexpr Color red{255, 0, 0};
inline constexpr Color blue{0, 0, 255};

/// A page without pad, on which a point is a pixel.
inline Scene blank_scene(double width, double height) {
  Scene scene;
  scene.page = {.size = {width, height}, .pad = {}, .dpi = 72};
  return scene;
}

inline std::vector<Operation> operations_of(const Scene& scene, Operation::Kind kind) {
  std::vector<Operation> found;
  for (std::size_t group = 0; group < scene.group_count(); ++group) {
    for (const Operation& operation : scene.operations(group)) {
      if (operation.kind == kind) found.push_back(operation);
    }
  }
  return found;
}

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

struct Bitmap {
  int width = 0;
  int height = 0;
  std::vector<Color> pixels{};

  Color at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
  /// The bounds of all pixels that are clearly not white; of no size if there are none.
  Rect ink() const;
};

Bitmap read_png(const std::string& bytes);
inline Bitmap rasterise(const Scene& scene) { return read_png(write(scene, Format::png).bytes); }

}  // namespace lamina::render::test
