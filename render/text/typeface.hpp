// The installed face that a font stands for. Measuring, SVG and Cairo all go through it, so that
// they agree on the font.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "lamina/render/text.hpp"
#include "render/text/font_name.hpp"

struct hb_font_t;

namespace lamina::render {

struct Typeface {
  /// What was asked for, the Font's own bold and italic included.
  FontRequest request{};
  /// The installed family; empty on a machine without fonts.
  std::string family{};
  /// A CSS font-family list that includes the installed family and ends in a generic one.
  std::string css_families{};
  /// Null if the face's file could not be read.
  std::shared_ptr<hb_font_t> shaper{};

  /// The width in ems of printable text, unless it needs other fonts or reordering.
  std::optional<double> simple_width(std::string_view text) const;
};

/// Asks fontconfig once for each name and style. The result lasts as long as the program.
const Typeface& find_typeface(const Font& font);

#pragma GCC visibility push(default)
/// Keeps a FontCache in the user's cache folder from now on, unless LAMINA_NO_CACHE is set. It is
/// not for a program that gives fontconfig fonts of its own.
void use_font_cache();
#pragma GCC visibility pop

}  // namespace lamina::render
