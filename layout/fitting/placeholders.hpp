// DOT has no edge to a cluster, so generators give each cluster a node of no size to end edges at.
// Such a *placeholder* would take a gap or a whole layer, and push the contents off centre.
#pragma once

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// Lays out the rest, and puts each placeholder in the margin of its cluster. The graph has its
/// stand-ins.
Layout lay_out_round_placeholders(const Graph& graph, const Options& options,
                                  const WorkLimits& limits);

}  // namespace lamina::detail
