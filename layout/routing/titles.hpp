// Places the titles of clusters. One that lies across the flow has a cell. When the flow is
// sideways, a title lies along a flank instead, which edges cross between any two rows.
#pragma once

#include "lamina/layout.hpp"
#include "layout/routing/bands.hpp"

namespace lamina::detail {

/// Moves each title's cell along its row, as near as is free to where its cluster wants it.
void align_titles(const Grid& grid, const Graph& graph, Direction direction, XCoordinates& x);

/// A title on a flank takes the nearest place that is free of the edges, which must be drawn.
/// Where there is none, adds to the cluster's `headroom` what would make one before its first gap.
/// Returns whether all titles are free.
bool place_titles(const Stage& stage, Layout& layout, std::vector<double>& headroom);

}  // namespace lamina::detail
