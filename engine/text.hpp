// Small operations on ASCII and UTF-8 strings, none of which depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lamina::engine {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

std::string lower_case(std::string_view text);
bool same_ignoring_case(std::string_view a, std::string_view b);
std::string_view trimmed(std::string_view text);

/// The pieces between any of the separators, trimmed; empty ones are left out.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// Removes a number, and the blanks before it, from the front of `text`. NaN and infinities are
/// not numbers.
std::optional<double> take_number(std::string_view& text);

/// true, yes, on, false, no, off, none or a number.
std::optional<bool> parse_flag(std::string_view text);

void append_utf8(std::string& out, char32_t code_point);

/// For messages: in single quotes, on one line, and cut short if long.
std::string in_quotes(std::string_view text);

}  // namespace lamina::engine
