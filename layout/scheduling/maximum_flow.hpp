// Maximum flows and minimum cuts, by Boost.Graph's push-relabel method.
//
// In a network, an arc's `weight` is its capacity. Capacities are scaled by a power of two and
// rounded to whole numbers, so that the method ends whatever they are. That is exact for whole
// capacities that add up to less than 2^53.
#pragma once

#include <limits>
#include <vector>

#include "layout/support/digraph.hpp"

namespace lamina::detail {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

struct Flow {
  std::vector<bool> carries{};      ///< Whether any flow passes through each arc.
  std::vector<bool> with_source{};  ///< The smallest source side of a minimum cut.
};

/// No arc that leaves the source may be unlimited.
Flow maximum_flow(const Digraph& network, int source, int sink);

/// The parts of a divided network, as numbers for `split`.
enum CutSide { front, middle, back };

/// Gives each vertex in the middle to the front or the back, so that the arcs from front to back
/// have the least capacity. No unlimited arc may leave the front.
std::vector<int> minimum_cut(const Digraph& network, std::vector<int> side);

}  // namespace lamina::detail
