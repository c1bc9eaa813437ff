// The order that dot gives a graph. People adjust a file until that order is right, so it is
// where our own search starts, and what that has to beat.
//
// dot orders the graph with each cluster closed to a mere line, then opens the clusters one by one
// and orders the inside of each, and at last sweeps the whole once more. Each of those starts
// breadth-first, and ends as soon as there is no crossing.
#pragma once

#include "layout/ordering/proper_graph.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// Returns false, and leaves the graph as it is, if it is too large for anybody to have arranged.
bool order_customarily(ProperGraph& graph, const WorkLimits& limits);

}  // namespace lamina::detail
