// The tokens of DOT, cut as Graphviz cuts them.
#pragma once

#include <string>
#include <string_view>

#include "engine/warnings.hpp"

namespace lamina::engine::dot {

struct Token {
  enum class Kind { end, word, html, keyword, edge_operator, punctuation };

  Kind kind = Kind::end;
  /// A word without its quotes, a keyword in lower case. Valid until the next token is read.
  std::string_view text{};
  int line = 1;
};

class Lexer {
 public:
  /// `text` is as decode() gives it, and outlives the lexer.
  Lexer(std::string_view text, Warnings& warnings) : rest_(text), warnings_(warnings) {}

  /// Strings joined by `+` come as one word. Throws InputError for a string or comment that is
  /// never closed, and for a character that DOT has no use for.
  Token next();

 private:
  std::string_view take(std::size_t length);
  void skip_blanks();
  Token name();
  Token numeral();
  Token strings();
  void append_quoted();
  void append_html();

  std::string_view rest_;
  Warnings& warnings_;
  int line_ = 1;
  std::string string_;
};

}  // namespace lamina::engine::dot
