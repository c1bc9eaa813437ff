// The cuts and the lower bounds of Ravi, Agrawal and Klein's section 3. In each DAG here, the ids
// are in a topological order. No cut has an arc from a later CutSide to an earlier one.
#pragma once

#include <vector>

#include "layout/scheduling/leighton_rao.hpp"

namespace lamina::detail {

/// Lemma 2.3: the front or back CutSide of each job, with at least an eighth of the duration on
/// each. No job may take over a sixth. It is the sparser of Leighton and Rao's cut and the least
/// one between the first and the last third of the ids.
std::vector<int> dag_separator(const Digraph& dag, const std::vector<double>& duration,
                               Separators& separators);

/// Lemma 3.2: puts the other jobs before or after `job`, which is left in the middle, so that the
/// least storage is held while it runs.
std::vector<int> cut_around(const Digraph& dag, int job);

/// No sequence has a smaller storage time. The bound is raised only until `cost` is near it.
double storage_time_bound(const Digraph& dag, const std::vector<double>& duration, double cost,
                          const WorkLimits& limits);

}  // namespace lamina::detail
