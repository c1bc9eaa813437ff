// How high the gaps between rows have to be for the edges that cross them.
#pragma once

#include <vector>

#include "layout/routing/stage.hpp"

namespace lamina::detail {

/// For each row, the most chains that run far sideways over one another in the gap below it.
std::vector<int> stacked_chains(const Graph& graph, const Grid& grid, const Chains& chains,
                                const XCoordinates& x, int threads);

/// For each row, the gap below it in which every arrow has a shaft, every edge from a port can
/// turn, and edges that run far sideways have a slope and stay apart.
std::vector<double> gaps_for_curves(const Graph& graph, const RowPlan& plan, const XCoordinates& x,
                                    std::span<const int> stacked, const Options& options);

/// Widens the gaps in which a chain would have to turn sharply round a pinned label. Returns
/// whether there are any.
bool widen_round_labels(const Stage& stage, std::span<const PinnedText> pinned,
                        std::vector<double>& gaps);

}  // namespace lamina::detail
