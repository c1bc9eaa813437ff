// Layers each cluster by its own edges, and then places it as one rigid block, as dot does.
//
// An edge that enters or leaves a block is no constraint but a wish: it may fall short of its
// length, or point backwards, at ten times the cost of being too long. One that ends at a cluster
// must hold. A cluster that shares a rank set with nodes outside it cannot be rigid, and is layered
// together with what surrounds it.
#pragma once

#include <functional>
#include <vector>

#include "layout/layering/rank_graph.hpp"

namespace lamina::detail {

using CycleBreaker = std::function<Sequence(const Digraph& graph)>;

/// Returns a layer for each vertex of `ranks`.
std::vector<int> layer_in_blocks(const Graph& graph, const RankGraph& ranks,
                                 const CycleBreaker& break_cycles, const WorkLimits& limits);

/// The problem of which such layers are a solution: its arcs point their way, and ask no more.
LayeringProblem problem_solved_by(const Graph& graph, const RankGraph& ranks,
                                  const std::vector<int>& layer);

}  // namespace lamina::detail
