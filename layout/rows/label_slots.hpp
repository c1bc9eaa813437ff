// Keeps room in the grid for the labels of edges.
#pragma once

#include <vector>

#include "layout/model/labels.hpp"
#include "layout/rows/grid.hpp"

namespace lamina::detail {

/// A label and the cell that has room for it.
struct LabelSlot {
  EdgeId edge = none;
  LabelPosition position = LabelPosition::middle;
  int cell = none;
  int side = 0;  ///< -1 or 1 beside a dummy, or for an end label at that end of a spacer.
};

/// Gives every label of an edge that is not a loop to a cell, and makes that cell large enough.
std::vector<LabelSlot> reserve_labels(const Graph& graph, const Options& options,
                                      const Chains& chains, Grid& grid);

}  // namespace lamina::detail
