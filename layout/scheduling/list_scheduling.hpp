// List scheduling of jobs that take one slot each. Full slots are skipped by disjoint sets (Sethi
// 1976), so it takes O(E + V α(V)) for each size of job that occurs.
#pragma once

#include <span>
#include <vector>

#include "layout/support/digraph.hpp"

namespace lamina::detail {

/// Takes the jobs in `sequence`, a topological order, and gives each the first slot that has room
/// and that its arcs' `min_length` allows. A job takes `size` machines, or all if there are fewer;
/// one if no sizes are given.
std::vector<int> list_schedule(const Digraph& dag, const std::vector<int>& sequence, int machines,
                               std::span<const int> size = {});

}  // namespace lamina::detail
