// What lies close around a node, from the inside out: lanes by which edges get from their ports
// round the node, then self-loops with their labels, then the node's outside label.
#pragma once

#include <span>

#include "layout/rows/grid.hpp"

namespace lamina::detail {

/// Fills in the terminals' leads and anchors, `grid.fans`, `grid.loops` and `grid.surroundings`.
void surround_nodes(const Graph& graph, const Options& options, Grid& grid);

/// Nests a node's self-loops round what it has so far.
void add_loops(const Graph& graph, const Options& options, std::span<const EdgeId> loops,
               Surroundings& around, Grid& grid);

}  // namespace lamina::detail
