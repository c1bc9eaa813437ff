// Turns a Scene into the bytes of a picture file. Safe to call from many threads.
#pragma once

#include <string>
#include <vector>

#include "render/scene.hpp"

#pragma GCC visibility push(default)
namespace lamina::render {

enum class Format {
  svg,
  png,
  jpeg,
  pdf,
  ps,
  eps,
  image_map,   ///< An HTML `<map>` of the links in the PNG of the same scene.
  server_map,  ///< The same links for a web server, in Apache's form.
  svg_inline,  ///< The `<svg>` element alone, to stand in HTML.
  svgz,
};

struct Picture {
  std::string bytes{};
  /// What could not be drawn as asked, and what was done instead.
  std::vector<std::string> warnings{};
};

/// Throws std::runtime_error, naming the cause, if no picture can be made.
Picture write(const Scene& scene, Format format);

/// The picture's size in the format's unit: pixels for bitmaps, else points.
Size picture_size(const Page& page, Format format);

/// Where a point of the drawing lies in the picture, from its top left corner.
Point picture_position(const Page& page, Format format, Point point);

}  // namespace lamina::render
#pragma GCC visibility pop
