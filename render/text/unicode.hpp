// Making any bytes fit to be measured, drawn and written.
#pragma once

#include <string>
#include <string_view>

namespace lamina::render {

inline constexpr char32_t replacement_character = 0xfffd;
inline constexpr char32_t right_to_left_mark = 0x200f;

/// Removes the first character from non-empty UTF-8. A malformed byte, and the two non-characters
/// that XML forbids, read as the replacement character.
char32_t take_character(std::string_view& text);

void append_character(std::string& text, char32_t character);

/// One line as it is drawn: well-formed UTF-8, with tabs as four blanks, line breaks as one, and no
/// other control characters.
std::string printable(std::string_view text);

bool has_right_to_left(std::string_view text);

}  // namespace lamina::render
