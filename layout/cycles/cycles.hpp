// Phase 1: choose the arcs to reverse, so that no cycle is left.
//
// Contract: a strategy returns every vertex once, in a sequence. The arcs that run against it are
// the feedback arc set, so the result cannot be wrong, only large. Arcs count by their weight.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "layout/support/budget.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

using Sequence = std::vector<int>;

struct CycleStrategy {
  std::string_view name;
  std::string_view summary;
  Sequence (*run)(const Digraph& graph, const WorkLimits& limits, std::uint64_t seed);
};

std::span<const CycleStrategy> cycle_strategies();

/// Reverse postorder of a depth-first search in written order, sources first. O(V + E).
Sequence depth_first_sequence(const Digraph& graph);

/// The same with each vertex's successors in written order, as in dot. dot starts at the first
/// vertex, whatever leads to it; with `from_entries`, the search starts at the sources.
Sequence customary_sequence(const Digraph& graph, bool from_entries);

/// Reverses the arcs that return to a loop's only entry; elsewhere, few. Near-linear.
Sequence entries_first_sequence(const Digraph& graph, const WorkLimits& limits, std::uint64_t seed);

/// The greedy sequence of Eades, Lin and Smyth (1993), in O(E log V), then `improve_sequence`.
Sequence fewest_sequence(const Digraph& graph, const WorkLimits& limits, std::uint64_t seed);

/// Simulated annealing within each strong component, for at most `sweeps` moves of each vertex.
/// A component keeps its order unless one is found with less weight against it.
Sequence improve_sequence(const Digraph& graph, const Sequence& start, int sweeps, Budget budget,
                          std::uint64_t seed);

}  // namespace lamina::detail
