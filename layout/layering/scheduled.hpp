// The layerings that are schedules: a layer is a time slot, and the width bound, which they all
// need, is the number of machines. Where every size and `min_length` is 1, the layering is exactly
// the algorithm's schedule. Elsewhere that schedule is the list from which layers are filled.
#pragma once

#include "layout/layering/problem.hpp"

namespace lamina::detail {

Layering coffman_graham_layering(const LayeringProblem& problem, const WorkLimits& limits);
Layering coffman_graham_early_layering(const LayeringProblem& problem, const WorkLimits& limits);
Layering highest_level_first_layering(const LayeringProblem& problem, const WorkLimits& limits);

/// Warns, and is Coffman-Graham's, unless the graph is a collection of stars or of complete
/// bipartite graphs.
Layering shallow_layering(const LayeringProblem& problem, const WorkLimits& limits);

/// These two fill the layers from a sequence for one machine, and report that sequence's cost.
Layering sidney_layering(const LayeringProblem& problem, const WorkLimits& limits);
Layering storage_time_layering(const LayeringProblem& problem, const WorkLimits& limits);

}  // namespace lamina::detail
