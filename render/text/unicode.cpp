#include "render/text/unicode.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace lamina::render {

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const std::size_t followers = std::countl_one(lead) - 1;
  if (followers < 1 || followers > 3 || followers > text.size()) return replacement_character;
  char32_t character = lead & (0x3f >> followers);
  for (const char byte : text.substr(0, followers)) {
    if ((byte & 0xc0) != 0x80) return replacement_character;
    character = character << 6 | (byte & 0x3f);
  }
  text.remove_prefix(followers);
  constexpr std::array<char32_t, 4> least{0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xd800 && character <= 0xdfff;
  const bool valid = character >= least[followers] && character <= 0x10ffff && !surrogate &&
                     character != 0xfffe && character != 0xffff;
  return valid ? character : replacement_character;
}

void append_character(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  const int followers = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xff80 >> followers | character >> 6 * followers);
  for (int i = followers - 1; i >= 0; --i) {
    text += static_cast<char>(0x80 | (character >> 6 * i & 0x3f));
  }
}

std::string printable(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) {
    return std::string(text);
  }
  std::string line;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (character == '\t') {
      line += "    ";
    } else if (character == '\n' || character == 0x2028 || character == 0x2029) {
      line += ' ';
    } else if (character >= ' ' && (character < 0x7f || character >= 0xa0)) {
      append_character(line, character);
    }
  }
  return line;
}

bool has_right_to_left(std::string_view text) {
  while (!text.empty()) {
    const char32_t c = take_character(text);
    const bool basic =
        (c >= 0x590 && c < 0x900) || (c >= 0xfb1d && c < 0xfe00) || (c >= 0xfe70 && c < 0xfeff);
    const bool supplementary = (c >= 0x10800 && c < 0x11000) || (c >= 0x1e800 && c < 0x1f000);
    if (basic || supplementary || c == right_to_left_mark) return true;
  }
  return false;
}

}  // namespace lamina::render
