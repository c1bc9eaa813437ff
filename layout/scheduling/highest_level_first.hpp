// Schedules that run the jobs on the longest remaining paths first.
//
// On two machines this is Algorithm H of Gabow, "An almost-linear algorithm for two-processor
// scheduling" (1982). On any other number it is Hu's list scheduling (1961). Both take
// O(E + V α(V)), with no transitive closure or reduction.
#pragma once

#include <vector>

#include "layout/support/digraph.hpp"

namespace lamina::detail {

std::vector<int> highest_level_first(const Digraph& dag, int machines);

/// Whether that has the least makespan: on up to two machines, and for an in-forest.
bool levels_suffice(const Digraph& dag, int machines);

}  // namespace lamina::detail
