// Lays out a graph's unconnected parts one by one, and packs them on shelves.
#pragma once

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// Parts keep their written order along the shelves, and lie `gap` apart. The whole comes as near
/// to `aspect`, its width over its height, as shelves allow. Edges, clusters and rank sets connect.
Layout lay_out_packed(const Graph& graph, const Options& options, const WorkLimits& limits,
                      double gap, double aspect);

}  // namespace lamina::detail
