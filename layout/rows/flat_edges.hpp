// Edges within one layer: which are straight, which are arcs, and which are loops.
#pragma once

#include "layout/rows/chains.hpp"

namespace lamina::detail {

/// Adds their plans, and the chains of the arcs.
void plan_within_layers(const Graph& graph, const Ordering& ordering, const Options& options,
                        Chains& chains);

}  // namespace lamina::detail
