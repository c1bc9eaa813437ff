// Text through Pango, which falls back to other fonts and orders right-to-left scripts. Pango is
// loaded by the first call on any thread. Text must be printable.
#pragma once

#include <cairo.h>

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "render/text/typeface.hpp"

namespace lamina::render {

/// What is learnt while the text of one picture is drawn.
struct TypesetNotes {
  /// The widths of the pieces of very long lines. With them, each tile of a bitmap sets only the
  /// pieces that it shows.
  std::map<std::pair<const Typeface*, std::string>, double> piece_widths{};
  /// The characters that no installed font has, and that were drawn as boxes.
  std::set<char32_t> missing{};
};

/// The text's width in ems. A full-width character that no font has gets the room that it needs
/// where there is one.
double typeset_width(std::string_view text, const Typeface& typeface);

/// Draws with the current source, one unit to the em, the baseline starting at the origin.
/// `as_outlines` is for sizes beyond those at which glyphs can be rasterised.
void typeset(cairo_t* context, std::string_view text, const Typeface& typeface, bool as_outlines,
             TypesetNotes& notes);

}  // namespace lamina::render
