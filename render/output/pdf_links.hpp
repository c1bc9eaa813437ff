#pragma once

#include <cairo.h>

#include "render/output/viewport.hpp"

namespace lamina::render {

/// Makes the scene's links clickable areas of the PDF page, later and inner ones on top.
void add_pdf_links(cairo_t* context, const Scene& scene, const Viewport& viewport);

}  // namespace lamina::render
