// Threading: a path of nodes and dummies, one in each of some layers, is taken out and put back
// through the gaps in which it and the links at its sides cross least. That takes time linear in
// the size of those layers. It is done from coarse to fine: first with long links in thick bundles,
// then in thinner ones, and last alone.
#pragma once

#include "layout/ordering/proper_graph.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

/// The graph has no clusters. Its crossing cost does not rise.
void thread_paths(ProperGraph& graph, Random& random, Budget& budget);

}  // namespace lamina::detail
