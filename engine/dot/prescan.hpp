// Rewrites DOT into a form that cgraph reads without loss.
//
// cgraph rejects long strings, drops names that start with '%', confuses <x> with "x" and "" with
// nothing, truncates long chains of edges, and carries text over from one input to the next. So it
// is given one graph at a time, with long chains cut up, and with every name and value replaced by
// its index in a table of words. Lines keep their numbers.
#pragma once

#include <deque>
#include <optional>
#include <string>

#include "engine/allowance.hpp"
#include "engine/dot/document.hpp"
#include "engine/dot/lexer.hpp"
#include "lamina/read_options.hpp"

namespace lamina::engine::dot {

inline constexpr int deepest_subgraph = 500;

/// The names that cgraph must recognise, and that are therefore not replaced by numbers.
inline bool is_spelt_out(std::string_view name) {
  return name == "key" || name == "tailport" || name == "headport";
}

struct NumberedGraph {
  std::string text{};
  std::deque<Word> words{};
  int first_line = 1;
  int open_brace_line = 0;  ///< If the input ends inside braces, the line of the innermost.
};

/// The next graph, or nothing at the end of the input. The attributes in `options` take the place
/// of the root's own. Checking the grammar is left to cgraph.
std::optional<NumberedGraph> prescan(Lexer& lexer, const ReadOptions& options,
                                     Allowance& allowance);

}  // namespace lamina::engine::dot
