// Fonts, and the room that text takes in them.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#pragma GCC visibility push(default)
namespace lamina::render {

struct Font {
  /// As in DOT: a family, a PostScript name, a list with commas, or "Helvetica bold".
  std::string name = "Times-Roman";
  double size = 14;
  bool bold = false;
  bool italic = false;

  friend bool operator==(const Font&, const Font&) = default;
};

struct TextMetrics {
  double width = 0;
  /// The distance from one line's baseline to the next.
  double height = 0;
  /// The distance from the top of the line to its baseline.
  double ascent = 0;
};

/// Measures one line of UTF-8 with the installed font that will draw it. Empty text has no width
/// but the height of a line. Safe to call from many threads. Throws std::runtime_error if the text
/// needs Pango, for another script or font, and Pango is not installed.
TextMetrics measure_text(std::string_view text, const Font& font);

/// measure_text, or a caller's replacement for it.
using TextMeasurer = std::function<TextMetrics(std::string_view, const Font&)>;

}  // namespace lamina::render
#pragma GCC visibility pop
