// How high the gaps between rows have to be for the edges that cross them.
#pragma once

#include <vector>

#include "layout/placement/placement.hpp"

namespace lamina::detail {

/// For each row, the most chains that run far sideways over one another in the gap below it.
std::vector<int> stacked_chains(const Graph& graph, const Grid& grid, const Chains& chains,
                                const XCoordinates& x);

/// For each row, the gap below it in which every arrow has a shaft, every edge from a port can
/// turn, and edges that run far sideways have a slope and stay apart.
std::vector<double> gaps_for_curves(const Graph& graph, const RowPlan& plan, const XCoordinates& x,
                                    const Options& options);

}  // namespace lamina::detail
