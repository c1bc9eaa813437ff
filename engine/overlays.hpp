// DOT's `layers`: sets of objects that can be shown apart, like overlays on one map. They have
// nothing to do with the layers of a layout, in which a hidden object keeps its place.
#pragma once

#include <vector>

#include "engine/dot/document.hpp"
#include "engine/warnings.hpp"

namespace lamina::engine {

/// Which objects of a Document lie in a layer that `layerselect` chooses.
class Overlays {
 public:
  /// Shows everything.
  Overlays() = default;
  Overlays(const dot::Document& document, Warnings& warnings);

  bool shows_node(int node) const { return nodes_.empty() || nodes_[node]; }
  bool shows_edge(int edge) const { return edges_.empty() || edges_[edge]; }
  bool shows_subgraph(int subgraph) const { return subgraphs_.empty() || subgraphs_[subgraph]; }

 private:
  std::vector<bool> nodes_;
  std::vector<bool> edges_;
  std::vector<bool> subgraphs_;
};

}  // namespace lamina::engine
