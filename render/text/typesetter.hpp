// Text through Pango, which falls back to other fonts and orders right-to-left scripts. Pango is
// loaded by the first call on any thread. Text must be printable.
#pragma once

#include <cairo.h>

#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "render/text/typeface.hpp"

namespace lamina::render {

/// The widths of the pieces of very long lines. With them, each tile of a bitmap sets only the
/// pieces that it shows.
using PieceWidths = std::map<std::pair<const Typeface*, std::string>, double>;

/// The text's width in ems.
double typeset_width(std::string_view text, const Typeface& typeface);

/// Draws with the current source, one unit to the em, the baseline starting at the origin.
/// `as_outlines` is for sizes beyond those at which glyphs can be rasterised.
void typeset(cairo_t* context, std::string_view text, const Typeface& typeface, bool as_outlines,
             PieceWidths& known);

}  // namespace lamina::render
