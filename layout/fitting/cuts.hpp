// Where an upright drawing can be cut across, and into which columns.
#pragma once

#include <vector>

#include "lamina/layout.hpp"

namespace lamina::detail {

/// Between the lanes of cut edges, and between those and a column.
inline constexpr double lane_gap = 8;
inline constexpr double lane_margin = 18;
/// The least that a cut edge runs on, or sideways, to turn in.
inline constexpr double turning_room = 32;

/// A level between two layers. It meets no node, label or cluster, and no edge twice.
struct Cut {
  double y = 0;
  double clear = 0;  ///< That is so this far above and below.
  int edges = 0;     ///< The visible ones that pass it.
  int layers_above = 0;

  /// How far the lanes reach beyond the cut, and how broad they are together.
  double depth() const { return edges > 0 ? turning_room + breadth() : 0; }
  double breadth() const { return edges > 0 ? (edges - 1) * lane_gap : 0; }
};

/// What lies between two cuts. The drawing's top and bottom count as cuts that no edge passes.
struct Column {
  Cut top{};
  Cut bottom{};
  double left = 0;
  double right = 0;
};

struct Fold {
  std::vector<Column> columns{};
  Size size{};  ///< Never less than it turns out.
  int cut_edges = 0;
};

/// From the mildest to the shortest, each the narrowest for its length that cuts few edges.
/// The layout is upright, with its corner at the origin.
std::vector<Fold> possible_folds(const Graph& graph, const Layout& layout);

}  // namespace lamina::detail
