// The tokens of DOT, cut as Graphviz cuts them, except that all of Unicode's spaces are blanks.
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

  /// Goes on in the text that follows the last, which has been read to its end.
  void resume(std::string_view text) { rest_ = text; }
  int line() const { return line_; }

 private:
  Token cut();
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
  bool in_list_ = false;
  bool before_listed_value_ = false;
  std::string string_;
};

}  // namespace lamina::engine::dot
