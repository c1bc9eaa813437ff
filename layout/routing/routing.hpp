// Phase 5: stack the rows, and lead every edge from its tail to its head.
//
// Contract: no text covers a node or another text. Unless the style is `line` or `curved`, no edge
// passes through a text, or through a node other than its own. Costs O(cells log cells) for each of
// a few rounds.
#pragma once

#include "lamina/layout.hpp"
#include "layout/placement/placement.hpp"

namespace lamina::detail {

/// An upright layout with all its geometry, but no layers or figures.
Layout route(const Graph& graph, const RowPlan& plan, XCoordinates x, const Options& options,
             const WorkLimits& limits);

}  // namespace lamina::detail
