// Pictures to place in a drawing.
#pragma once

#include <memory>
#include <string>

#include "render/geometry.hpp"

#pragma GCC visibility push(default)
namespace lamina::render {

enum class ImageFormat { png, jpeg, svg };

struct Image {
  /// What SVG output refers to: the file's name as the graph gave it.
  std::string name{};
  ImageFormat format = ImageFormat::png;
  /// The natural size, in points.
  Size size{};
  /// The file's contents.
  std::string bytes{};
};

/// Recognises the contents of a PNG, JPEG or SVG file and finds its size; null for anything else.
/// The caller reads the file: this library opens none that a graph names.
std::shared_ptr<const Image> make_image(std::string name, std::string bytes);

}  // namespace lamina::render
#pragma GCC visibility pop
