// What a DOT font name asks for.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lamina::render {

struct FontRequest {
  /// In order of preference.
  std::vector<std::string> families{};
  /// serif, sans-serif, monospace, cursive or fantasy; empty if the name does not tell.
  std::string generic{};
  /// As in CSS: 400 is regular and 700 bold.
  int weight = 400;
  bool italic = false;
  bool condensed = false;
  /// How many of the families are readings of the first name in the list.
  std::size_t first_choices = 1;
};

/// Reads families with commas between them, each perhaps a PostScript name ("Times-BoldItalic") or
/// followed by styles ("Helvetica bold", "Arial:italic").
FontRequest parse_font_name(std::string_view name);

}  // namespace lamina::render
