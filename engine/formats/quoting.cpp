#include "engine/formats/quoting.hpp"

#include <algorithm>
#include <array>

#include "engine/text.hpp"

namespace lamina::engine {
namespace {

bool is_bare_numeral(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  const auto digits = std::ranges::count_if(text, is_digit);
  const auto points = std::ranges::count(text, '.');
  return digits > 0 && points <= 1 && digits + points == std::ssize(text);
}

/// Letters beyond ASCII need no quotes in DOT, but not every reader of DOT knows that.
bool is_bare_name(std::string_view text) {
  constexpr std::array<std::string_view, 6> keywords{"digraph", "edge",   "graph",
                                                     "node",    "strict", "subgraph"};
  return !text.empty() && !is_digit(text.front()) && std::ranges::all_of(text, [](char c) {
    return is_letter(c) || is_digit(c) || c == '_';
  }) && std::ranges::none_of(keywords, [&](auto word) { return same_ignoring_case(text, word); });
}

}  // namespace

std::string spellable(std::string_view text) {
  std::string result;
  bool escaping = false;
  for (const char c : text) {
    if (escaping && (c == '"' || c == '\n')) result += '\\';
    escaping = c == '\\' && !escaping;
    result += c;
  }
  if (escaping) result += '\\';
  return result;
}

std::string dot_word(std::string_view text, bool html) {
  if (html) return '<' + std::string(text) + '>';
  if (is_bare_name(text) || is_bare_numeral(text)) return std::string(text);
  std::string word = "\"";
  for (const char c : spellable(text)) {
    if (c == '"') word += '\\';
    word += c;
  }
  return word += '"';
}

}  // namespace lamina::engine
