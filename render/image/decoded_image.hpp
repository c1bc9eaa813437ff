#pragma once

#include <functional>

#include "render/image/image.hpp"
#include "render/system/cairo.hpp"

namespace lamina::render {

/// Paints an image over the square from (0, 0) to (1, 1).
using DecodedImage = std::function<void(cairo_t*)>;

/// Throws std::runtime_error with the reason why the image cannot be drawn.
DecodedImage decode(const Image& image);

}  // namespace lamina::render
