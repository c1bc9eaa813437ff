// The values of named colours. Each table is a run of `name:rrggbbrrggbb... ` entries: as text they
// take little room and no relocations when the program starts.
#pragma once

#include <string_view>

#include "render/color/color.hpp"

namespace lamina::render {

/// A colour, then its four numbered shades where it has them.
extern const std::string_view x11_palettes;
/// The SVG colours that X11 lacks, or gives another value.
extern const std::string_view svg_palettes;
/// The longest scheme of each family: the shorter ones are its beginnings.
extern const std::string_view brewer_qualitative_palettes;
/// The sequential and diverging schemes, each size with colours of its own.
extern const std::string_view brewer_graded_palettes;

/// The colour that SVG shows for this one.
Color in_svg(Color color);

}  // namespace lamina::render
