// Ways to show less of a graph than its file holds.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace lamina::engine {

/// Clusters are collapsed first, then the focus is taken, then edges are reduced. Nodes and
/// clusters are found by name, else by label.
struct Abridgement {
  /// Each of these clusters becomes one node. "all" names the outermost visible ones.
  std::vector<std::string> collapse{};

  /// If not empty, only these nodes and those near them are kept.
  std::vector<std::string> focus{};
  /// How many edges away is near. If absent, 1, or any number under `upstream` or `downstream`.
  std::optional<int> depth{};
  /// Keep what leads to the focus, or what it leads to. With neither, a path may turn at any node.
  bool upstream = false;
  bool downstream = false;

  /// Hide the edges that others imply.
  bool reduce = false;

  /// Break the lines of plain labels that are longer than this many points.
  std::optional<double> wrap{};
};

}  // namespace lamina::engine
