// A sequence that holds little storage for little time: Ravi, Agrawal and Klein, "Ordering problems
// approximated: single-processor scheduling and interval graph completion" (1991), section 3.
//
// An arc costs its weight times the time from the start of its tail to the end of its head. The
// jobs are cut in two where few arcs cross, again and again; a job that takes over a sixth of the
// time is a cut of its own. If Leighton and Rao's separators cut every piece, the cost is within
// O(log V log L) of the least, where L is the total duration. Any other piece is cut by a maximum
// flow from the first third of a good sequence to its last third. Mostly a lower bound proves the
// same factor with far less work.
#pragma once

#include <vector>

#include "layout/scheduling/leighton_rao.hpp"

namespace lamina::detail {

double storage_time(const Digraph& dag, const std::vector<double>& duration,
                    const std::vector<int>& sequence);

/// Section 3.1.2. Within each piece, the topological order `start` guides the maximum flows.
std::vector<int> separated_sequence(const Digraph& dag, const std::vector<double>& duration,
                                    const std::vector<int>& start, Separators& separators,
                                    const WorkLimits& limits);

/// The recursion, then local search.
Approximation storage_time_sequence(const Digraph& dag, const std::vector<double>& duration,
                                    const WorkLimits& limits);

/// Section 3.2: weighted completion time is the storage-time of arcs from a new first job.
Approximation completion_time_by_storage(const Digraph& dag, std::vector<double> duration,
                                         const std::vector<double>& priority,
                                         const WorkLimits& limits);

}  // namespace lamina::detail
