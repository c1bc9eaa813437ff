// What else the ordering weighs against crossings, on the scale of weight::crossing, which is 16.
#pragma once

#include "lamina/options.hpp"

namespace lamina::detail {

struct CostWeights {
  /// Each layer that an edge of weight 1 spans. So it may grow by three to save a crossing.
  double length = 4.8;
  /// Each layer between a node and its natural one, so that it leaves only for a real gain.
  int displacement = 3;
  /// Each point that an edge runs sideways. It only decides between finished orders.
  double sideways = 0.01;
  /// Each node's width by which an edge swings out further than it has room to turn gently.
  double detour = 42;
  /// Each two neighbours that stand the other way round in the customary order. It only decides
  /// between finished orders.
  double inversion = 0.6;
};

/// The best effort is for the fewest crossings, and so goes further out of its way to save one.
inline CostWeights cost_weights_for(Effort effort, int nodes) {
  if (effort == Effort::best) return {2, 1, 0.0025, 3, 0.25};
  // In a small graph each node's layer is noticed, so one crossing is no reason to leave it.
  constexpr int few_nodes = 15;
  return nodes <= few_nodes ? CostWeights{.displacement = 12} : CostWeights{};
}

}  // namespace lamina::detail
