// A narrow layering, where an arc that passes through a layer is as wide as a node: the MinWidth
// heuristic of Nikolov, Tarassov and Branke (2005), then Nikolov and Tarassov's node promotion
// (2006) wherever it does not widen the drawing.
//
// It honours a bound on the nodes if there is one. O(E + V log V) for each of O(log V) settings,
// plus a budget for promotion.
#pragma once

#include "layout/layering/problem.hpp"

namespace lamina::detail {

Layering min_width_layering(const LayeringProblem& problem, const WorkLimits& limits);

}  // namespace lamina::detail
