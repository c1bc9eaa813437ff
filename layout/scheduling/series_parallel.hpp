// Least weighted completion time under series-parallel precedences: Lawler, "Sequencing jobs to
// minimize total weighted completion time subject to precedence constraints" (1978).
//
// An order is series-parallel just when its transitive reduction is the line graph of a network
// that series and parallel reductions shrink to one edge (Valdes, Tarjan and Lawler 1982). Each
// reduction is a step of Lawler's algorithm. O(E + V log² V).
#pragma once

#include <optional>
#include <vector>

#include "layout/scheduling/sequence.hpp"

namespace lamina::detail {

/// `covers` is transitively reduced, and not empty. Nothing if it is not series-parallel.
std::optional<std::vector<int>> series_parallel_sequence(const Digraph& covers,
                                                         const std::vector<Load>& load);

}  // namespace lamina::detail
