// A small interval graph that contains a given graph, whose arcs' directions do not matter: Ravi,
// Agrawal and Klein, "Ordering problems approximated" (1991), section 4.
//
// An order of the vertices makes one: each vertex's interval reaches back to its earliest
// neighbour. Here a small set of vertices that separates the graph comes last, after the pieces,
// which are ordered likewise. If Leighton and Rao's separators cut every piece, the edges are
// within O(log² V) of the fewest. Any other piece is separated by a maximum flow between the first
// and last thirds of a breadth-first search.
#pragma once

#include <cstdint>
#include <vector>

#include "layout/scheduling/leighton_rao.hpp"

namespace lamina::detail {

/// Lemma 2.1: vertices of a connected graph, of three or more, without which no connected part has
/// more than 3/4 of them.
std::vector<bool> node_separator(const Digraph& graph, Separators& separators);

/// Section 4.2.
std::vector<int> separated_order(const Digraph& graph, Separators& separators,
                                 const WorkLimits& limits);

/// The recursion, then local search.
Approximation interval_order(const Digraph& graph, const WorkLimits& limits);

/// For each vertex, the least position in `order` of itself and its neighbours.
std::vector<int> interval_starts(const Digraph& graph, const std::vector<int>& order);

/// The number of pairs of intervals that overlap.
std::int64_t interval_edges(const Digraph& graph, const std::vector<int>& order);

}  // namespace lamina::detail
