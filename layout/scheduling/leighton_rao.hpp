// Balanced separators of directed networks: Leighton and Rao, "An approximate max-flow min-cut
// theorem for uniform multicommodity flow problems" (1988).
//
// Every vertex sends flow to every other. Multiplicative weights find arc lengths that prove the
// congestion to within a factor of 2; regions grown by those lengths give a cut that is within
// O(log V) of the sparsest; and such cuts peel off vertices until a quarter of the weight is gone.
// Each round of the flow takes V shortest-path searches, so this is for small networks.
#pragma once

#include <optional>
#include <vector>

#include "layout/scheduling/maximum_flow.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// The allowance for all the separators of one graph.
class SeparatorBudget {
 public:
  /// `vertices` counts those of the whole graph's network.
  SeparatorBudget(const WorkLimits& limits, int vertices);

  bool affords(int vertices) { return vertices <= largest_ && !steps_.exhausted(); }
  Budget& steps() { return steps_; }

 private:
  Budget steps_;
  std::int64_t largest_;
};

/// The CutSide of each vertex. The middle has at most 3/4 of the weight, and the others at most 5/8
/// each. The arcs that leave the front or enter the back have a capacity within O(log V) of that of
/// the least cut with a third of the weight on each side. Nothing if the budget runs out.
/// Capacities and weights are positive, no vertex has 3/4 of the weight, and unlimited arcs form no
/// cycle.
std::optional<std::vector<int>> leighton_rao_separator(const Digraph& network,
                                                       const std::vector<double>& weight,
                                                       Budget& budget);

}  // namespace lamina::detail
