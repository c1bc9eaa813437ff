// Cycles and layers as in an earlier drawing.
//
// Its layers are *levels*, which keep their order but may move apart to let new layers in. A node
// leaves its level only where a constraint demands it, and then as few others follow as can.
#pragma once

#include <vector>

#include "layout/layering/problem.hpp"
#include "layout/layering/rank_graph.hpp"

namespace lamina::detail {

/// By node, from 0; `none` for one without a hint.
std::vector<int> hinted_levels(const Graph& page_graph, Direction direction);

/// Only arcs that lie on a cycle are reversed: those that lead to an earlier level.
Sequence hinted_sequence(const RankGraph& ranks, const std::vector<int>& levels);

/// `problem` is replaced by the one that the result solves. With `in_blocks`, a known edge that
/// enters or leaves a cluster may stay level or backward, as ClusterLayers::own allows.
Layering hinted_layering(const Graph& graph, const RankGraph& ranks, LayeringProblem& problem,
                         const std::vector<int>& levels, bool in_blocks, const WorkLimits& limits);

}  // namespace lamina::detail
