// A layering that the caller made.
#pragma once

#include <vector>

#include "layout/layering/problem.hpp"
#include "layout/layering/rank_graph.hpp"

namespace lamina::detail {

/// The layer of each vertex, given that of each node. Throws std::invalid_argument, naming the
/// fault, unless it keeps to the rank sets, the edges' lengths and the bound.
std::vector<int> checked_layers(const Graph& graph, const RankGraph& ranks,
                                const std::vector<int>& by_node, int width);

}  // namespace lamina::detail
