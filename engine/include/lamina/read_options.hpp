// How DOT text is to be read, and how far it is trusted.
#pragma once

#include <string>
#include <vector>

#include "lamina/limits.hpp"
#include "lamina/options.hpp"
#include "lamina/render/text.hpp"

#pragma GCC visibility push(default)
namespace lamina {

struct Setting {
  std::string name{};
  std::string value{};
};

struct ReadOptions {
  /// As dot's -G, -N and -E: these replace what the top level of the graph sets, and give way to
  /// what a subgraph, a node or an edge sets for itself.
  std::vector<Setting> graph_attributes{};
  std::vector<Setting> node_attributes{};
  std::vector<Setting> edge_attributes{};

  /// Replaces render::measure_text, for a caller that draws the text itself. It is called on the
  /// reading thread, and what it throws passes through. Its numbers must lie between 0 and 10^9,
  /// with `ascent` at most `height`, or reading throws std::invalid_argument.
  render::TextMeasurer measure_text{};

  /// Whether the images that a graph names may be read. If not, each gives a warning.
  bool allow_files = false;
  /// Where a relative file name is sought, after `imagepath` and the working directory.
  std::string directory{};
  /// Whether to keep links that run code, such as `javascript:`. If not, each gives a warning.
  bool allow_script_links = false;
  /// Whether a graph whose `layout` names an engine other than dot is an error. If not, it gives a
  /// warning and is drawn in layers.
  bool refuse_other_engines = false;

  Limits limits{};

  /// Options of the command line, without their dashes, as {"width", "4"}. They win over the
  /// graph's `lamina_` attributes. For a wrong one, reading throws std::invalid_argument.
  std::vector<Setting> settings{};

  /// Unless the graph or `settings` give another.
  Fidelity fidelity = Fidelity::loose;
};

}  // namespace lamina
#pragma GCC visibility pop
