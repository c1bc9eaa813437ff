// Cuts with little capacity for the shares of their sides, rounded from a metric as by Leighton and
// Rao. The network is strongly connected, and the shares of its vertices add up to 1.
#pragma once

#include <optional>
#include <vector>

#include "layout/scheduling/flow_metric.hpp"

namespace lamina::detail {

struct SparseCut {
  std::vector<int> leading{};   ///< The vertices on the side that its arcs leave.
  double sparsity = unlimited;  ///< Its capacity over the product of the shares of its sides.
};

/// Grows balls until their boundaries are small for their volumes, and cuts between two of them.
/// The sparsity is O(log V) times the metric's volume over its mean distance, unless half of the
/// weight is a core of small diameter.
SparseCut region_cut(const Digraph& network, const std::vector<double>& share,
                     const Metric& metric);

/// The best cut at any distance from or to any vertex. That is sparse if there is such a core.
SparseCut sweep_cut(const Digraph& network, const std::vector<double>& share, const Metric& metric);

/// The better of the two by the `flow_metric`, which is within O(log V) of the sparsest cut. This
/// one takes any network. Nothing if the budget runs out.
std::optional<SparseCut> sparse_cut(const Digraph& network, const std::vector<double>& share,
                                    Budget& budget);

}  // namespace lamina::detail
