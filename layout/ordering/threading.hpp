// Threading: a path of nodes and dummies, one in each of some layers, is taken out and put back
// through the gaps in which it and the links at its sides cross least. That takes time linear in
// the size of those layers. It is done from coarse to fine: first with long links in thick bundles,
// then in thinner ones, and last alone; or with the outermost clusters closed, then those within
// them, and so on.
#pragma once

#include "layout/ordering/proper_graph.hpp"
#include "layout/ordering/returns.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

/// The steps for a part that is the given share of its graph.
std::int64_t threading_allowance(const ProperGraph& graph, double share);

/// The crossing cost does not rise.
void thread_paths(ProperGraph& graph, Random& random, int threads, Returns& returns,
                  Budget& budget);

}  // namespace lamina::detail
