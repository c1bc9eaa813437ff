// Least weighted completion time on one machine: Ichimori, Ishii and Nishida, "Algorithm for one
// machine job sequencing with precedence constraints" (1981).
//
// Sidney showed that an optimal sequence may start with the initial set of jobs that has the most
// weight for its duration. Dinkelbach's iteration finds that set: take the initial set that gains
// most against the present ratio, which is a maximum closure, then try again with its ratio.
//
// The sets shrink from one iteration to the next (Theorem 1), so each closure also divides the
// later blocks. Keeping those divisions makes O(V) maximum flows do where the paper uses O(V²).
// It also ends the iteration without any test of a real number against zero: a piece either
// shrinks or is done.
#pragma once

#include <vector>

#include "layout/scheduling/piece.hpp"
#include "layout/scheduling/sequence.hpp"

namespace lamina::detail {

/// Blocks of up to this many jobs are searched exhaustively, if they are not series-parallel.
inline constexpr int largest_searched_block = 18;

/// The finest decomposition, in order. Each block's vertices are in a topological order.
std::vector<Piece> sidney_blocks(const Digraph& dag, const std::vector<Load>& load,
                                 const WorkLimits& limits);

struct SidneySequence {
  std::vector<int> jobs{};
  bool optimal = true;  ///< False if a block was left to local search.
};

SidneySequence sidney_sequence(const Digraph& dag, const std::vector<double>& duration,
                               const std::vector<double>& priority, const WorkLimits& limits);

}  // namespace lamina::detail
