// Finds where each graph ends in input that arrives in pieces, so that it can be answered before
// the rest has come. It works on bytes, since the encoding may be declared late in a graph.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lamina::engine::dot {

class Splitter {
 public:
  void append(std::string_view bytes);

  /// Removes the bytes up to the brace that closes the next graph, if that has arrived. Where the
  /// encoding leaves doubt about which bytes are braces, as in UTF-16, none ever does.
  std::optional<std::string_view> take_graph();

  /// What has not been taken. Like the graphs, it is valid until more is appended.
  std::string_view rest() const { return std::string_view(bytes_).substr(start_); }

 private:
  enum class State { plain, string, escape, html, line_comment, comment };

  /// Passes one byte. True if it closes a graph.
  bool step();
  /// After a mark of two characters, of which the second cannot begin another.
  void enter(State state);

  std::string bytes_;
  std::size_t start_ = 0;  ///< Of the graph that is being scanned.
  std::size_t at_ = 0;
  State state_ = State::plain;
  char previous_ = ' ';
  int braces_ = 0;
  int angles_ = 0;
  /// A byte that counted as syntax could be the second half of a character, as in Shift JIS.
  bool doubtful_ = false;
  bool given_up_ = false;
};

}  // namespace lamina::engine::dot
