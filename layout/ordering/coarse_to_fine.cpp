#include "layout/ordering/coarse_to_fine.hpp"

#include <algorithm>

#include "layout/ordering/cost.hpp"
#include "layout/ordering/sifting.hpp"
#include "layout/ordering/threading.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

constexpr int huge = 150'000;  // vertices and segments

/// So many `steps` for each vertex and segment, but no more than the part's share of `most`.
Budget budget_of(const ProperGraph& graph, const Search& search, double steps, double most) {
  return {search.limits,
          static_cast<std::int64_t>(std::min(steps * graph.size(), most * search.share))};
}

/// What threading leaves out: ports, flat edges, changes of layer and detours. A huge part would
/// get too little of that to matter, unless its file asks for an order.
void finish(ProperGraph& graph, const Search& search, Random& random, Returns& returns) {
  constexpr int reach = 8;
  if (graph.size() > huge && graph.ports() == 1 &&
      std::ranges::none_of(graph.constraints(), &FlatConstraint::ordered))
    return;
  Budget for_sifting(search.limits, 30LL * graph.size());
  sift(graph, reach, random, for_sifting);
  if (graph.size() > huge) return;

  Detours detours(graph);
  detours.estimate();
  Reinserter reinserter(graph, search.freedom, random, &detours);
  Budget for_layers = budget_of(graph, search, 600, 2e6);
  reinserter.change_layers(crossing_cost(graph), returns, for_layers);
  Budget for_detours = budget_of(graph, search, 20, 4e5);
  reinserter.shorten_detours(for_detours);
}

void descend(ProperGraph& graph, const Search& search, Average average, int threads) {
  constexpr int patience = 6;
  Random random(search.seed * 1000 + static_cast<int>(average));
  Returns returns(graph, search.limits);
  Budget for_sweeps(search.limits,
                    static_cast<std::int64_t>(4e6 * search.share) + 8LL * graph.size());
  // In narrow layers a round of threading takes no longer than the sweeps, and finds all they
  // would.
  constexpr int narrow = 16;
  const bool is_swept = graph.size() <= huge || graph.vertex_limit() > narrow * graph.layer_count();
  if (is_swept && sweep(graph, average, patience, for_sweeps) == 0) return;
  Budget for_threading(search.limits, threading_allowance(graph, search.share));
  thread_paths(graph, random, threads, returns, for_threading);
  if (!search.limits.interrupted()) finish(graph, search, random, returns);
}

}  // namespace

void search_from_coarse_to_fine(ProperGraph& graph, const Search& search) {
  // Below this, too little of a descent can be shared among threads, and two descents do more.
  constexpr int least_size_alone = 10'000;
  if (graph.size() >= least_size_alone || search.limits.effort() == Effort::fast)
    return descend(graph, search, Average::barycenter, search.threads);
  ProperGraph other = graph;
  run_in_parallel(2, search.threads, [&](int number) {
    descend(number == 0 ? graph : other, search,
            number == 0 ? Average::barycenter : Average::median, 1);
  });
  if (crossing_cost(other) < crossing_cost(graph)) graph = std::move(other);
}

}  // namespace lamina::detail
