// First orders, and layer-by-layer sweeps (Sugiyama, Tagawa and Toda 1981; the median as in Eades
// and Wormald 1994). A sweep costs O(E + V log V).
#pragma once

#include <vector>

#include "layout/ordering/proper_graph.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

/// Orders every layer by one key for each vertex.
void order_by_keys(ProperGraph& graph, const std::vector<double>& keys);

/// For each vertex, the time at which a depth-first search meets it. The search goes one way, and
/// takes a node's neighbours in written order.
std::vector<double> written_keys(const ProperGraph& graph, Way way);

/// Orders the layers by those keys. A tree that branches that way gets no crossing.
inline void order_as_written(ProperGraph& graph, Way way) {
  order_by_keys(graph, written_keys(graph, way));
}

/// Orders the layers as a random depth-first search meets their vertices.
void order_at_random(ProperGraph& graph, Random& random);

enum class Average { barycenter, median };

/// Sweeps down and up until `patience` sweeps in a row bring nothing. Leaves the best order met,
/// and returns its crossing cost.
Cost sweep(ProperGraph& graph, Average average, int patience, Budget& budget);

}  // namespace lamina::detail
