#include "layout/ordering/search.hpp"

#include <algorithm>
#include <optional>

#include "layout/ordering/cost.hpp"
#include "layout/ordering/sifting.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Independent series of restarts. Their number is fixed, so that threads change nothing.
constexpr int lanes = 2;
constexpr int sifting_reach = 24;

struct Attempt {
  ProperGraph graph;
  Cost crossings = 0;
  Cost total = 0;
};

/// Improves the order that the graph has until nothing more is found.
Attempt descend(ProperGraph graph, Average average, const Search& search, Random& random,
                Budget& budget) {
  Cost crossings = sweep(graph, average, 3, budget);
  if (crossings > 0) {
    crossings -= sift(graph, sifting_reach, random, budget);
    Reinserter reinserter(graph, search.freedom, random);
    for (int idle = 0; idle < 3 && crossings > 0 && !budget.exhausted();) {
      const Cost gain =
          reinserter.reinsert_nodes(budget) + sift(graph, sifting_reach, random, budget);
      idle = gain > 0 ? 0 : idle + 1;
      crossings = crossing_cost(graph);
      budget.spend(graph.size());
    }
  }
  const Cost total = crossings + length_cost(graph);
  return {std::move(graph), crossings, total};
}

Attempt run_lane(const ProperGraph& written, int lane, const Search& search, Budget budget) {
  Random random(search.seed * lanes + lane);
  const Cost perfect = length_cost(written);
  Attempt best =
      descend(written, lane == 0 ? Average::barycenter : Average::median, search, random, budget);
  while (best.total > perfect && !budget.exhausted()) {
    ProperGraph graph = written;
    order_at_random(graph, random);
    const Average average = random.chance(0.5) ? Average::barycenter : Average::median;
    Attempt attempt = descend(std::move(graph), average, search, random, budget);
    if (attempt.total < best.total) best = std::move(attempt);
  }
  return best;
}

/// Undoes what the search's wandering did to the written order for no gain.
void tidy(ProperGraph& graph, Budget budget) {
  const std::vector<double> keys = written_keys(graph, down);
  for (int round = 0; round < 8 && sift_towards(graph, keys, sifting_reach, budget);) ++round;
}

std::int64_t allowance(const ProperGraph& graph, const Search& search) {
  const std::int64_t size = graph.size();
  const auto shared = static_cast<std::int64_t>(3'000'000 * search.share);
  return std::min(4'000 * size, shared + 100 * size);
}

}  // namespace

void search_thoroughly(ProperGraph& graph, const Search& search) {
  order_as_written(graph, down);
  if (crossing_cost(graph) == 0) return;
  {
    ProperGraph upwards = graph;
    order_as_written(upwards, up);
    if (crossing_cost(upwards) == 0) {
      graph = std::move(upwards);
      return;
    }
  }

  const Budget budget(search.limits, allowance(graph, search));
  std::vector<std::optional<Attempt>> attempts(lanes);
  constexpr int worth_a_thread = 100'000;
  run_in_parallel(lanes, budget.left() < worth_a_thread ? 1 : search.threads,
                  [&](int lane) { attempts[lane] = run_lane(graph, lane, search, budget); });
  const auto total = [](const std::optional<Attempt>& attempt) { return attempt->total; };
  graph = std::move((*std::ranges::min_element(attempts, {}, total))->graph);
  tidy(graph, Budget(search.limits, allowance(graph, search) / 4));
}

void search_by_sweeps(ProperGraph& graph, Average average, const Search& search) {
  order_as_written(graph, down);
  Budget budget(search.limits, allowance(graph, search));
  sweep(graph, average, 6, budget);
}

}  // namespace lamina::detail
