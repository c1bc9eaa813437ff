#include "engine/dot/lexer.hpp"

#include <algorithm>
#include <array>

#include "engine/text.hpp"
#include "lamina/error.hpp"

namespace lamina::engine::dot {
namespace {

using Kind = Token::Kind;
constexpr auto npos = std::string_view::npos;

/// The length of the character at the front if it is one that looks like a blank or like nothing,
/// as come with text from web pages, word processors and input methods; else 0. The joiners are not
/// among them, since Persian words and emoji hold those.
std::size_t pasted_blank_length(std::string_view text) {
  if (text.empty() || (text.front() & 0x80) == 0) return 0;
  // UTF-8 sorts as its characters do.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 10> ranges{{
      {"\xC2\x85", "\xC2\x85"},  // Next line.
      {"\u00A0", "\u00A0"},      // No-break space.
      {"\u1680", "\u1680"},      // Ogham space.
      {"\u2000", "\u200B"},      // Typographic spaces, down to that of zero width.
      {"\u200E", "\u200F"},      // Marks of direction.
      {"\u2028", "\u202F"},      // Separators, embeddings and the narrow no-break space.
      {"\u205F", "\u2060"},      // Mathematical space and word joiner.
      {"\u2066", "\u2069"},      // Isolates.
      {"\u3000", "\u3000"},      // Ideographic space.
      {"\uFEFF", "\uFEFF"},      // Also the byte-order mark of a file that was appended.
  }};
  for (const auto& [first, last] : ranges) {
    const std::string_view front = text.substr(0, first.size());
    if (front >= first && front <= last) return first.size();
  }
  return 0;
}

bool starts_name(std::string_view text) {
  if (text.empty()) return false;
  const char c = text.front();
  return is_letter(c) || c == '_' || ((c & 0x80) != 0 && pasted_blank_length(text) == 0);
}

/// Where the letters and digits that start at `at` end.
std::size_t end_of_name(std::string_view text, std::size_t at) {
  while (at < text.size() && (is_digit(text[at]) || starts_name(text.substr(at)))) ++at;
  return at;
}

/// In `[label=one two]` the second word is not an attribute, since no `=` follows. If the space is
/// one that Graphviz takes for a letter, the value goes on over it.
std::size_t end_of_value(std::string_view text, std::size_t end) {
  const auto past_blanks = [&](std::size_t at, bool plain_too) {
    while (at < text.size()) {
      const std::size_t length =
          plain_too && is_space(text[at]) ? 1 : pasted_blank_length(text.substr(at));
      if (length == 0) break;
      at += length;
    }
    return at;
  };
  while (true) {
    const std::size_t start = past_blanks(end, false);
    const std::size_t next = end_of_name(text, start);
    if (next == start || text.substr(past_blanks(next, true)).starts_with('=')) return end;
    end = next;
  }
}

bool starts_string(std::string_view text) { return text.starts_with('"') || text.starts_with('<'); }

/// 0 if `text` does not begin with one.
std::size_t numeral_length(std::string_view text) {
  std::size_t length = text.starts_with('-') ? 1 : 0;
  bool digits = false;
  for (bool point = false; length < text.size(); ++length) {
    if (is_digit(text[length])) {
      digits = true;
    } else if (text[length] != '.' || std::exchange(point, true)) {
      break;
    }
  }
  return digits ? length : 0;
}

}  // namespace

Token Lexer::next() {
  const Token token = cut();
  const char mark = token.kind == Kind::punctuation ? token.text.front() : ' ';
  if (mark == '[' || mark == ']') in_list_ = mark == '[';
  before_listed_value_ = in_list_ && mark == '=';
  return token;
}

Token Lexer::cut() {
  skip_blanks();
  if (rest_.empty()) return {Kind::end, {}, line_};
  const char first = rest_.front();
  if (starts_name(rest_)) return name();
  if (starts_string(rest_)) return strings();
  if (rest_.starts_with("->") || rest_.starts_with("--")) {
    return {Kind::edge_operator, take(2), line_};
  }
  if (numeral_length(rest_) > 0) return numeral();
  if (std::string_view("{}[]=;,:").find(first) != npos) return {Kind::punctuation, take(1), line_};
  if (first < ' ' || first == '\x7F') {
    throw InputError(line_,
                     "control character " + std::to_string(first) + ": this is not DOT text");
  }
  throw InputError(line_, "syntax error near " + in_quotes(rest_.substr(0, 1)) +
                              "; a name or value that holds it needs double quotes");
}

std::string_view Lexer::take(std::size_t length) {
  const std::string_view taken = rest_.substr(0, length);
  rest_.remove_prefix(taken.size());
  line_ += static_cast<int>(std::ranges::count(taken, '\n'));
  return taken;
}

void Lexer::skip_blanks() {
  while (!rest_.empty()) {
    if (is_space(rest_.front())) {
      take(1);
    } else if (rest_.starts_with('#') || rest_.starts_with("//")) {
      take(rest_.find('\n'));
    } else if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == npos) throw InputError(line_, "the comment that starts here is never closed");
      take(end + 2);
    } else if (const std::size_t length = pasted_blank_length(rest_); length > 0) {
      take(length);
    } else {
      return;
    }
  }
}

Token Lexer::name() {
  std::size_t length = end_of_name(rest_, 0);
  if (before_listed_value_) length = end_of_value(rest_, length);
  const std::string_view text = take(length);
  if (text.starts_with("“") || text.starts_with("„")) {
    warnings_.add(
        "typographic quotes do not make a string, and are part of a name; write \" instead");
  }
  constexpr std::array<std::string_view, 6> keywords{"node",    "edge",     "graph",
                                                     "digraph", "subgraph", "strict"};
  for (const std::string_view keyword : keywords) {
    if (keyword.size() == length && same_ignoring_case(text, keyword)) {
      return {Kind::keyword, keyword, line_};
    }
  }
  return {Kind::word, text, line_};
}

Token Lexer::numeral() {
  const std::string_view text = take(numeral_length(rest_));
  if (starts_name(rest_) || rest_.starts_with('.')) {
    warnings_.add("in line " + std::to_string(line_) + ", the number " + in_quotes(text) +
                  " runs into what follows and is read apart from it; quote them to make one name");
  }
  return {Kind::word, text, line_};
}

Token Lexer::strings() {
  Token token{rest_.front() == '<' ? Kind::html : Kind::word, {}, line_};
  string_.clear();
  while (true) {
    rest_.front() == '<' ? append_html() : append_quoted();
    skip_blanks();
    if (!rest_.starts_with('+')) break;
    take(1);
    skip_blanks();
    if (!starts_string(rest_)) throw InputError(line_, "'+' must be followed by a quoted string");
    token.kind = Kind::word;
  }
  std::erase(string_, '\0');
  token.text = string_;
  return token;
}

void Lexer::append_quoted() {
  for (std::size_t at = 1; at < rest_.size(); ++at) {
    if (rest_[at] == '"') {
      take(at + 1);
      return;
    }
    if (rest_[at] == '\\' && at + 1 < rest_.size()) {
      if (rest_[++at] == '\n') continue;
      if (rest_[at] != '"') string_ += '\\';  // Other escapes are the labels' business.
    }
    string_ += rest_[at];
  }
  throw InputError(line_, "the string that starts here is never closed");
}

void Lexer::append_html() {
  int depth = 0;
  for (std::size_t at = 0; at < rest_.size(); ++at) {
    if (rest_[at] == '<') ++depth;
    if (rest_[at] == '>' && --depth == 0) {
      string_ += take(at + 1).substr(1, at - 1);
      return;
    }
  }
  throw InputError(line_, "the HTML-like string that starts here is never closed");
}

}  // namespace lamina::engine::dot
