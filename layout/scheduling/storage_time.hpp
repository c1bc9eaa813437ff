// A sequence that holds little storage for little time: Ravi, Agrawal and Klein, "Ordering problems
// approximated: single-processor scheduling and interval graph completion" (1991), section 3.
//
// An arc costs its weight times the time from the start of its tail to the end of its head. The
// jobs are cut in two where few arcs cross, again and again; a job that takes over a sixth of the
// time is a cut of its own. If every piece is small enough for Leighton and Rao's separators, the
// cost is within O(log V log L) of the least, where L is the total duration. A larger piece is cut
// by a maximum flow from the first third of a good sequence to its last third.
#pragma once

#include <vector>

#include "layout/scheduling/leighton_rao.hpp"

namespace lamina::detail {

double storage_time(const Digraph& dag, const std::vector<double>& duration,
                    const std::vector<int>& sequence);

/// Lemma 2.3: the front or back CutSide of each job, with no arc from back to front, and at least
/// an eighth of the duration on each. No job may take over a sixth. Ids are in a topological order.
std::vector<int> dag_separator(const Digraph& dag, const std::vector<double>& duration,
                               SeparatorBudget& budget);

/// The recursion, then local search.
std::vector<int> storage_time_sequence(const Digraph& dag, const std::vector<double>& duration,
                                       const WorkLimits& limits);

/// Section 3.2: weighted completion time is the storage-time of arcs from a new first job.
std::vector<int> completion_time_by_storage(const Digraph& dag, std::vector<double> duration,
                                            const std::vector<double>& priority,
                                            const WorkLimits& limits);

}  // namespace lamina::detail
