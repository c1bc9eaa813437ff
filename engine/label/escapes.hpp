// The backslash escapes of DOT strings.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/geometry.hpp"

namespace lamina::engine {

/// What `\G`, `\N`, `\E`, `\T`, `\H` and `\L` stand for in the strings of one object.
struct Names {
  std::string_view graph{};
  std::optional<std::string_view> node{};
  std::optional<std::string_view> edge{};
  std::optional<std::string_view> tail{};
  std::optional<std::string_view> head{};
  std::optional<std::string_view> label{};
};

/// Puts in the names that the object has, and leaves every other escape as it is.
std::string substitute(std::string_view text, const Names& names);

/// The same, but `\\` becomes one backslash. It is for strings that are not cut into lines
/// afterwards: links, ids and the text of HTML-like labels.
std::string literal(std::string_view text, const Names& names);

struct PlainLine {
  std::string text{};
  Side side = Side::middle;
};

/// Cuts at line ends and at `\n`, `\l` and `\r`, each of which justifies the line that it ends.
/// Any other backslash is dropped, and entities are decoded.
std::vector<PlainLine> split_lines(std::string_view text);

/// The text that a reader sees, for a tooltip: names put in, and "\n" between lines.
std::string readable(std::string_view text, const Names& names);

}  // namespace lamina::engine
