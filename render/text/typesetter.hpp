// Text through Pango, which falls back to other fonts and orders right-to-left scripts. Pango is
// loaded by the first call on any thread. Text must be printable.
#pragma once

#include <cairo.h>

#include <string_view>

#include "render/text/typeface.hpp"

namespace lamina::render {

/// The text's width in ems.
double typeset_width(std::string_view text, const Typeface& typeface);

/// Draws with the current source, one unit to the em, the baseline starting at the origin.
/// `as_outlines` is for sizes beyond those at which glyphs can be rasterised.
void typeset(cairo_t* context, std::string_view text, const Typeface& typeface, bool as_outlines);

}  // namespace lamina::render
