// Phase 5: stack the rows, and lead every edge from its tail to its head.
//
// Contract: unless the style is `line` or `curved`, no edge passes through a node other than its
// own, and no label covers a node or another label. Costs O(cells) for each of a few passes.
#pragma once

#include "lamina/layout.hpp"
#include "layout/placement/placement.hpp"

namespace lamina::detail {

/// An upright layout with all its geometry, but no layers or figures.
Layout route(const Graph& graph, const RowPlan& plan, XCoordinates x, const Options& options,
             const WorkLimits& limits);

}  // namespace lamina::detail
