// The uniform multicommodity flow of a directed network, in which every vertex sends flow to every
// other, and the arc lengths of its dual. Each round takes V shortest-path searches.
#pragma once

#include <optional>
#include <vector>

#include "layout/scheduling/maximum_flow.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

struct Paths {
  std::vector<int> order{};  ///< The vertices reached, nearest first.
  std::vector<double> distance{};
  std::vector<int> arc_into{};
};

/// Dijkstra's search among the vertices that are not `gone`.
Paths shortest_paths(const Digraph& network, const std::vector<double>& length, int root,
                     const std::vector<bool>& gone);

struct Metric {
  std::vector<double> length{};
  double volume = 0;         ///< The sum of length times capacity.
  double mean_distance = 0;  ///< Between two vertices drawn by their shares.
};

/// An unlimited arc has no length.
inline double volume_of(const Arc& arc, double length) {
  return arc.weight == unlimited ? 0 : arc.weight * length;
}

/// Lengths whose volume for their mean distance is within a factor of 2 of the least, and so at
/// most twice the sparsity of any cut. Nothing if the budget runs out. The network is strongly
/// connected, and the shares add up to 1.
std::optional<Metric> flow_metric(const Digraph& network, const std::vector<double>& share,
                                  Budget& budget);

}  // namespace lamina::detail
