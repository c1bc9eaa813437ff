// The writers of each family of formats.
#pragma once

#include "render/output/viewport.hpp"

namespace lamina::render {

Picture write_svg(const Scene& scene, const Viewport& viewport, Format format);

Picture write_image_map(const Scene& scene, const Viewport& viewport, Format format);

/// PNG or JPEG.
Picture write_bitmap(const Scene& scene, const Viewport& viewport, Format format);

/// PDF, PostScript or EPS.
Picture write_document(const Scene& scene, const Viewport& viewport, Format format);

}  // namespace lamina::render
