// What the scheduling algorithms share. Each takes a Digraph that is acyclic and has no parallel
// arcs, and returns either the slot of each job or a sequence of all the jobs.
#pragma once

#include <vector>

#include "layout/support/digraph.hpp"

namespace lamina::detail {

Digraph transposed(const Digraph& dag);

/// The same arcs, each with a `min_length` of 1.
Digraph with_unit_lengths(const Digraph& dag);

/// The number of arcs on the longest path that ends at each vertex.
std::vector<int> depths(const Digraph& dag);

/// The number of arcs on the longest path that starts at each vertex.
std::vector<int> heights(const Digraph& dag);

/// The number of slots up to the last one used.
int makespan(const std::vector<int>& slot);

/// The same schedule with time running backwards.
std::vector<int> mirrored(std::vector<int> slot);

/// The jobs by rising slot, and within a slot by rising id.
std::vector<int> in_slot_order(const std::vector<int>& slot);

/// Where each item stands in a sequence of all of them.
std::vector<int> positions(const std::vector<int>& sequence);

/// The topological order that always takes the ready vertex of least key, then of least id.
std::vector<int> greedy_order(const Digraph& dag, const std::vector<double>& key);

/// The values scaled by a power of two, so that the largest is about 1, and then kept from coming
/// closer to 0 than 2^-100. Their products and quotients are then safe.
std::vector<double> normalised(std::vector<double> values);

}  // namespace lamina::detail
