#include "engine/label/escapes.hpp"

#include <utility>

#include "engine/label/entities.hpp"
#include "engine/text.hpp"

namespace lamina::engine {
namespace {

std::optional<std::string_view> name_for(char letter, const Names& names) {
  switch (letter) {
    case 'G': return names.graph;
    case 'N': return names.node;
    case 'E': return names.edge;
    case 'T': return names.tail;
    case 'H': return names.head;
    case 'L': return names.label;
    default: return std::nullopt;
  }
}

std::string expand_escapes(std::string_view text, const Names& names, std::string_view backslash) {
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\' || at + 1 == text.size()) {
      result += text[at];
    } else {
      const std::string_view escape = text.substr(at++, 2);
      result += escape[1] == '\\' ? backslash : name_for(escape[1], names).value_or(escape);
    }
  }
  return result;
}

}  // namespace

std::string substitute(std::string_view text, const Names& names) {
  return expand_escapes(text, names, "\\\\");
}

std::string literal(std::string_view text, const Names& names) {
  return expand_escapes(text, names, "\\");
}

std::vector<PlainLine> split_lines(std::string_view text) {
  std::vector<PlainLine> lines;
  std::string line;
  const auto end_line = [&](Side side) { lines.push_back({std::exchange(line, {}), side}); };
  const auto take = [&] { return std::exchange(text, text.substr(1)).front(); };
  while (!text.empty()) {
    if (const auto character = take_entity(text)) {
      if (*character == '\n') {
        end_line(Side::middle);
      } else if (*character != '\r') {
        append_utf8(line, *character);
      }
    } else if (const char c = take(); c == '\n') {
      end_line(Side::middle);
    } else if (c != '\\' || text.empty()) {
      line += c;
    } else if (const char escaped = take(); escaped == 'n' || escaped == 'l' || escaped == 'r') {
      end_line(escaped == 'l' ? Side::start : escaped == 'r' ? Side::end : Side::middle);
    } else {
      line += escaped;
    }
  }
  if (!line.empty()) end_line(Side::middle);
  return lines;
}

std::string readable(std::string_view text, const Names& names) {
  std::string result;
  for (const PlainLine& line : split_lines(substitute(text, names))) (result += line.text) += '\n';
  if (!result.empty()) result.pop_back();
  return result;
}

}  // namespace lamina::engine
