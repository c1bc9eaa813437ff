// A layering whose layers are bounded in points, counting nodes, passing edges and clusters.
// It is a heuristic: a few list schedules are tried, from the top and from the bottom.
#pragma once

#include "lamina/options.hpp"
#include "layout/layering/problem.hpp"
#include "layout/layering/rank_graph.hpp"

namespace lamina::detail {

/// No layer is estimated to be wider than `capacity`, if that can be had. `problem.width` holds
/// too.
Layering narrow_layering(const Graph& graph, const RankGraph& ranks, const LayeringProblem& problem,
                         double capacity, const Options& options, const WorkLimits& limits);

}  // namespace lamina::detail
