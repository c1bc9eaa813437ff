// What the layering "auto" does without a bound. It is above the phases since, to see which edges
// of a cycle had best point back, it tries several choices as far as a quick ordering.
#pragma once

#include "layout/layering/problem.hpp"
#include "layout/layering/rank_graph.hpp"

namespace lamina::detail {

/// `problem` has the arcs as the cycle strategy turned them, and is replaced by the one that the
/// result solves.
Layering default_layers(const Graph& graph, const RankGraph& ranks, LayeringProblem& problem,
                        const Options& options, const WorkLimits& limits);

}  // namespace lamina::detail
