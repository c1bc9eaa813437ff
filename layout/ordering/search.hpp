// The ordering strategies that search for few crossings. Each works on one connected part.
#pragma once

#include <cstdint>

#include "layout/ordering/proper_graph.hpp"
#include "layout/ordering/reinsertion.hpp"
#include "layout/ordering/sweeps.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

struct Search {
  const Freedom& freedom;
  const WorkLimits& limits;
  std::uint64_t seed = 1;
  int threads = 1;
  double share = 1;  ///< This part's fraction of the whole graph, and so of the work.
};

/// Seeded restarts of sweeps, threading, sifting and reinsertion. They must clearly beat the
/// customary order.
void search_thoroughly(ProperGraph& graph, const Search& search);

/// Sweeps alone, from the written order.
void search_by_sweeps(ProperGraph& graph, Average average, const Search& search);

}  // namespace lamina::detail
