// Network simplex: gives each vertex a coordinate so that every arc is at least its `min_length`
// long and the weighted sum of lengths is least. It serves both layering and placement.
//
// Source: Gansner, Koutsofios, North and Vo, "A technique for drawing directed graphs" (1993).
// A pivot costs the smaller side of its cut plus the length of its cycle.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "layout/support/budget.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

using Coordinates = std::vector<std::int64_t>;

/// Raises coordinates as little as possible until no arc of the DAG is too short.
void make_feasible(const Digraph& dag, Coordinates& at);

/// `at` must be feasible. It stays so and never gets worse, wherever the budget ends.
/// Returns whether the result is known to be optimal.
bool minimise_lengths(const Digraph& graph, Coordinates& at, Budget& budget);

/// The same with wishes: arcs that may be shorter than their `min_length` as well as longer, and
/// cost their weight for each unit either way.
bool minimise_misses(std::vector<Arc> arcs, std::span<const Arc> wishes, Coordinates& at,
                     Budget& budget);

}  // namespace lamina::detail
