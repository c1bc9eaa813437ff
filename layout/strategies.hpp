// The strategy of each phase for one run of the pipeline. A caller's own functions, and fitting,
// put theirs in place of those that the options name.
#pragma once

#include <functional>

#include "layout/layering/layering.hpp"
#include "layout/layering/rank_graph.hpp"
#include "layout/ordering/ordering.hpp"
#include "layout/placement/placement.hpp"

namespace lamina::detail {

/// The graphs that the functions are given are upright.
struct Strategies {
  std::function<Sequence(const RankGraph& ranks)> cycles;
  /// It may change `problem.width` to the bound that it really keeps.
  std::function<Layering(const Graph& graph, const RankGraph& ranks, LayeringProblem& problem)>
      layering;
  OrderingStrategy ordering;
  PlacementStrategy placement;
  EdgeSpacing spacing = EdgeSpacing::usual;
};

/// Those that the options ask for. They refer to all three arguments.
Strategies strategies_for(const Graph& page_graph, const Options& options,
                          const WorkLimits& limits);

}  // namespace lamina::detail
