#include "render/output/write.hpp"

#include <cmath>

#include "render/output/formats.hpp"

namespace lamina::render {
namespace {

Picture write_format(const Scene& scene, const Viewport& viewport, Format format) {
  if (is_svg(format)) return write_svg(scene, viewport, format);
  if (is_map(format)) return write_image_map(scene, viewport, format);
  if (is_bitmap(format)) return write_bitmap(scene, viewport, format);
  return write_document(scene, viewport, format);
}

std::string shrink_warning(const Viewport& viewport) {
  const auto whole = [](double number) { return std::to_string(std::llround(number)); };
  const double percent = std::floor(100 * viewport.shrink);
  return "the drawing is too large for this format and was scaled to " +
         (percent < 1 ? "under 1" : whole(percent)) + "% (" + whole(viewport.size.width) + " x " +
         whole(viewport.size.height) + "); SVG has no such limit";
}

}  // namespace

Picture write(const Scene& scene, Format format) {
  const Viewport viewport = make_viewport(scene.page, format);
  Picture picture = write_format(scene, viewport, format);
  if (viewport.shrink < 1) picture.warnings.push_back(shrink_warning(viewport));
  return picture;
}

Size picture_size(const Page& page, Format format) { return make_viewport(page, format).size; }

Point picture_position(const Page& page, Format format, Point point) {
  return make_viewport(page, format).to_picture(point);
}

}  // namespace lamina::render
