#pragma once

#include "layout/rows/grid.hpp"

namespace lamina::detail {

/// Gives every label of an edge that is not a loop to a cell, and makes that cell large enough.
void attach_tags(const Graph& graph, const Options& options, Grid& grid);

}  // namespace lamina::detail
