// Transitive reduction in O(V + E) memory. Reachability is found for 512 heads at a time, and only
// over the stretch of a topological order that their arcs span: near linear time where arcs are
// short, and V / 512 passes over the graph at worst.
#pragma once

#include "layout/support/budget.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

/// The arcs that no longer path implies, in their old order, each with a `min_length` of 1.
/// If interrupted, it keeps some implied arcs too.
Digraph transitive_reduction(const Digraph& dag, const WorkLimits& limits);

}  // namespace lamina::detail
