// Coffman and Graham, "Optimal scheduling for two-processor systems" (1972), with Sethi's (1976)
// linear-time ordering. Among jobs that the algorithm cannot tell apart, lower ids run first.
#pragma once

#include <vector>

#include "layout/support/budget.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

enum class Ties { lower_id_first, higher_id_first };

/// The topological order in which vertices are sorted by the position of their latest predecessor,
/// then of the one before that, and so on. O(V + E), by partition refinement.
std::vector<int> lexicographic_order(const Digraph& dag, Ties ties = Ties::lower_id_first);

/// Jobs run as late as possible.
std::vector<int> coffman_graham(const Digraph& dag, int machines, const WorkLimits& limits);

/// Jobs run as early as possible.
std::vector<int> coffman_graham_early(const Digraph& dag, int machines, const WorkLimits& limits);

}  // namespace lamina::detail
