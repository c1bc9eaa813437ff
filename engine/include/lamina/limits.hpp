// How much one input may ask for. docs/limits.md says how each thing is counted.
#pragma once

#include <cstdint>
#include <string_view>

#pragma GCC visibility push(default)
namespace lamina {

/// Amounts are totals over all graphs of an input. Past one, reading throws an InputError that
/// names it, before the memory is spent. The last three say otherwise.
struct Limits {
  std::int64_t input_bytes = 250'000'000;
  std::int64_t nodes = 2'000'000;
  std::int64_t edges = 5'000'000;           ///< `{a b} -> {c d}` is four.
  std::int64_t subgraphs = 1'000'000;       ///< With the graphs themselves.
  std::int64_t members = 20'000'000;        ///< Nodes and edges, once for each subgraph round them.
  std::int64_t attributes = 100'000'000;    ///< Objects times the names that their kind has.
  std::int64_t text_bytes = 1'000'000'000;  ///< Of names and values, wherever they apply.
  std::int64_t marks = 20'000'000;          ///< Lines of text, fields, colours and outlines.
  std::int64_t table_cells = 10'000'000;    ///< Rows times columns.
  std::int64_t image_bytes = 250'000'000;   ///< Of the files that are read.
  std::int64_t image_pixels = 250'000'000;  ///< Of the PNG and JPEG files among them.
  std::int64_t subgraph_depth = 500;        ///< The stack allows no more, so more counts as 500.

  /// What `minlen` asks for is refused in reading. The rest is up to Options::dummy_limit, which
  /// Diagram::options() takes from here.
  std::int64_t dummies = 50'000'000;
  /// A deeper label is shown as plain text, with a warning. More counts as 1000.
  std::int64_t label_depth = 1000;
  /// A larger bitmap is scaled down, with a warning.
  std::int64_t output_pixels = 1 << 28;
};

/// Sets a limit from text, as the command line does: its name has '-' in place of '_'.
/// Throws std::invalid_argument, saying what is allowed.
void set_limit(Limits& limits, std::string_view name, std::string_view value);

}  // namespace lamina
#pragma GCC visibility pop
