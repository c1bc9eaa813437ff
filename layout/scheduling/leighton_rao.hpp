// Balanced separators of directed networks: Leighton and Rao, "An approximate max-flow min-cut
// theorem for uniform multicommodity flow problems" (1988). Sparse cuts peel off vertices until a
// quarter of the weight is gone. Each takes many shortest-path searches, so this is for small
// networks.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "layout/scheduling/maximum_flow.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// The CutSide of each vertex. The middle has at most 3/4 of the weight, and the others at most 5/8
/// each. The arcs that leave the front or enter the back have a capacity within O(log V) of that of
/// the least cut with a third of the weight on each side. Nothing if the budget runs out.
/// Capacities and weights are positive, no vertex has 3/4 of the weight, and unlimited arcs form no
/// cycle.
std::optional<std::vector<int>> leighton_rao_separator(const Digraph& network,
                                                       const std::vector<double>& weight,
                                                       Budget& budget);

/// The result of a recursion on separators, and of local search after it.
struct Approximation {
  std::vector<int> order{};
  /// Every separator was Leighton and Rao's, or the cost is near a lower bound.
  bool guaranteed = false;
};

/// Whether a cost is within log₂ n of a lower bound, which is better than such a recursion
/// promises.
bool is_near_bound(double cost, double lower_bound, int vertices);

/// Finds the separators of one recursion, as far as they are worth their work. They get much of it
/// only where the guarantee depends on them, since they seldom beat a maximum flow.
class Separators {
 public:
  /// `vertices` counts those of the whole graph's network.
  Separators(const WorkLimits& limits, int vertices, bool needed_as_proof);

  static bool can_prove(int vertices) { return vertices <= largest_network; }

  /// As `leighton_rao_separator`. Nothing either if the network is too large.
  std::optional<std::vector<int>> find(const Digraph& network, const std::vector<double>& weight);

  bool found_all() const { return found_all_; }

 private:
  static constexpr int largest_network = 128;

  Budget steps_;
  std::int64_t largest_;
  bool found_all_ = true;
};

}  // namespace lamina::detail
