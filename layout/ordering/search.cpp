#include "layout/ordering/search.hpp"

#include <algorithm>
#include <climits>
#include <cmath>
#include <optional>

#include "layout/ordering/cluster_mover.hpp"
#include "layout/ordering/coarse_to_fine.hpp"
#include "layout/ordering/cost.hpp"
#include "layout/ordering/customary.hpp"
#include "layout/ordering/layer_sorter.hpp"
#include "layout/ordering/sifting.hpp"
#include "layout/ordering/threading.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Sweeps, or rounds, that may bring nothing before the next stage begins.
constexpr int idle_rounds = 3;

int sifting_reach(const ProperGraph& graph) {
  return std::clamp(graph.vertex_limit() / graph.layer_count() / 4, 8, 32);
}

/// A smaller graph can afford enough reinsertions, which see more.
bool is_threaded(const ProperGraph& graph) {
  return graph.size() > (graph.has_clusters() ? 1000 : 300);
}

bool is_too_large_for_restarts(const ProperGraph& graph, const WorkLimits& limits) {
  if (limits.effort() == Effort::best) return graph.size() > 200'000;
  return graph.size() > (graph.has_clusters() ? 10'000 : 3000);
}

struct Attempt {
  ProperGraph graph;
  Cost crossings = 0;  ///< With detours.
  Cost length = 0;
  double score = 0;  ///< Those two, and the length across the flow.
};

bool is_symmetric(const ProperGraph& graph) {
  return graph.ports() == 1 && std::ranges::none_of(graph.constraints(), &FlatConstraint::ordered);
}

/// How many nodes have a smaller key than the node before them, and how many a larger.
std::pair<int, int> falls_and_rises(const ProperGraph& graph, const std::vector<double>& keys) {
  std::pair<int, int> found{0, 0};
  for (int layer = 0; layer < graph.layer_count(); ++layer) {
    std::optional<double> before;
    for (const int vertex : graph.layer(layer)) {
      if (vertex >= graph.node_count()) continue;
      if (before) ++(keys[vertex] < *before ? found.first : found.second);
      before = keys[vertex];
    }
  }
  return found;
}

/// `detours` must be up to date. `usual` is each node's x in the order that the search began with.
Attempt scored(ProperGraph&& graph, const Detours& detours, const std::vector<double>& usual) {
  const CostWeights& weights = graph.whole().weights;
  const Cost crossings = crossing_cost(graph) + detours.total();
  const Cost length = length_cost(graph);
  const auto [falls, rises] = falls_and_rises(graph, usual);
  const double score = static_cast<double>(crossings + length) +
                       weights.sideways * detours.sideways_length() +
                       weights.inversion * (is_symmetric(graph) ? std::min(falls, rises) : falls);
  return {std::move(graph), crossings, length, score};
}

/// One series of restarts. It depends on nothing but its number, so threads change nothing.
class RestartSeries {
 public:
  RestartSeries(int number, const ProperGraph& graph, const Search& search,
                const std::vector<double>& usual, Budget budget)
      : number_(number),
        search_(search),
        usual_(usual),
        random_(search.seed * 1000 + number),
        budget_(budget),
        threading_(search.limits, threading_allowance(graph, search.share)) {}

  Attempt run(const ProperGraph& written) {
    const std::int64_t allowed = budget_.left();
    Attempt best = descend(written, first_average(), false);
    // Annealing beats plain restarts only where many restarts are affordable.
    const bool anneals = budget_.left() > 40 * (allowed - budget_.left());
    const Cost natural_length = length_cost(written);
    // A small graph has few good orders. Restarts that keep finding the same one will find no
    // better.
    constexpr int small = 70;
    int repeats_left =
        search_.limits.effort() == Effort::best || written.size() > small ? INT_MAX : 3;
    while ((best.crossings > 0 || best.length > natural_length) && repeats_left > 0 &&
           !budget_.exhausted()) {
      ProperGraph graph = written;
      order_at_random(graph, random_);
      budget_.spend(4LL * graph.size());
      const Average average = random_.chance(0.5) ? Average::barycenter : Average::median;
      Attempt attempt = descend(std::move(graph), average, anneals && random_.chance(0.8));
      if (std::abs(attempt.score - best.score) < 1) --repeats_left;
      if (attempt.score < best.score) best = std::move(attempt);
    }
    return best;
  }

 private:
  Average first_average() const { return number_ % 2 == 0 ? Average::barycenter : Average::median; }

  Attempt descend(ProperGraph graph, Average average, bool anneals) {
    Detours detours(graph);
    if (!improve(graph, average, anneals, detours)) detours.estimate();
    return scored(std::move(graph), detours, usual_);
  }

  /// Improves the order that the graph has, cheap methods first, until nothing more is found.
  /// Returns whether it got as far as the detours, which are then up to date.
  bool improve(ProperGraph& graph, Average average, bool anneals, Detours& detours) {
    const int reach = sifting_reach(graph);
    Cost crossings = sweep(graph, average, idle_rounds, budget_);
    if (is_threaded(graph) && crossings > 0) {
      Returns returns(graph, search_.limits);
      thread_paths(graph, random_, 1, returns, threading_);
      crossings = crossing_cost(graph);
    }
    for (Cost gain = crossings; gain > crossings / 50 && crossings > 0; crossings -= gain) {
      gain = sift(graph, reach, random_, budget_);
    }
    if (budget_.exhausted()) return false;
    Reinserter reinserter(graph, search_.freedom, random_, &detours);
    ClusterMover mover(graph, random_);
    const auto estimate = [&] {
      detours.estimate();
      budget_.spend(graph.size());
    };
    if (anneals && crossings > 0) anneal(graph, reinserter, detours);
    estimate();
    Cost detour = detours.total();
    Cost least = unreachable;
    for (int idle = 0; idle < idle_rounds && crossings + detour > 0 && !budget_.exhausted();) {
      if (graph.has_clusters()) {
        mover.reinsert_clusters(budget_);
        estimate();
      }
      reinserter.reinsert_nodes(0, budget_);
      reinserter.shorten_detours(budget_);
      sift(graph, reach, random_, budget_, &detours);
      estimate();
      crossings = crossing_cost(graph);
      detour = detours.total();
      const Cost total = crossings + detour + length_cost(graph);
      budget_.spend(graph.size());
      idle = total < least ? 0 : idle + 1;
      least = std::min(least, total);
    }
    return true;
  }

  void anneal(ProperGraph& graph, Reinserter& reinserter, Detours& detours) {
    constexpr int rounds = 200;
    const double hottest = weight::crossing * (1 + 0.8 * random_.unit());
    for (int round = 0; round < rounds && budget_.left() > 200LL * graph.size(); ++round) {
      if (budget_.exhausted()) return;
      if (round % 2 == 0) detours.estimate();
      reinserter.reinsert_nodes(static_cast<Cost>(hottest * (1 - 0.7 * round / rounds)), budget_);
      if (round % 2 == 1) sift(graph, sifting_reach(graph), random_, budget_, &detours);
    }
  }

  int number_;
  const Search& search_;
  const std::vector<double>& usual_;
  Random random_;
  Budget budget_;
  Budget threading_;
};

bool is_flawless(const ProperGraph& graph) {
  if (crossing_cost(graph) > 0) return false;
  // The long edges of a tree swing out only to leave its branches in order.
  if (graph.is_sparse() && graph.constraints().empty()) return true;
  Detours detours(graph);
  detours.estimate();
  return detours.total() == 0;
}

void mirror(ProperGraph& graph) {
  for (int layer = 0; layer < graph.layer_count(); ++layer)
    graph.reorder(layer, graph.mirrored(graph.layer(layer)));
}

/// Undoes what the search's wandering did to the usual order for no gain.
void tidy(ProperGraph& graph, std::vector<double> keys, Budget budget) {
  constexpr int rounds = 6;
  keys.resize(graph.vertex_limit(), no_key);
  if (const auto [falls, rises] = falls_and_rises(graph, keys);
      falls > rises && is_symmetric(graph))
    mirror(graph);
  Detours detours(graph);
  for (int round = 0; round < rounds && !budget.exhausted(); ++round) {
    detours.estimate();
    if (!sift_towards(graph, keys, sifting_reach(graph), budget, &detours)) break;
  }
}

/// A restart series' steps, which Budget scales by the effort. Small parts get most for their size,
/// since it costs little there, and no part gets more than linear time.
std::int64_t allowance(const ProperGraph& graph, const Search& search) {
  const double size = graph.size();
  const bool is_best = search.limits.effort() == Effort::best;
  // Only reinsertion moves nodes to other layers, so it goes on after threading while that is
  // cheap.
  const double flat =
      is_best ? 5e6 : 5e5 + (graph.has_clusters() ? 0 : std::clamp(800 * (size - 1000), 0.0, 3e6));
  // However many dummies and borders there are, few links have few orders.
  const double links = graph.link_count() + count(graph.constraints());
  return static_cast<std::int64_t>(
      std::min({(is_best ? 3000 : 1500) * size, 300 * links * links + 40 * size,
                flat * search.share + 80 * size, 8e6 * search.share + 8 * size}));
}

/// Depth-first from the top or, if only that gives no crossing, from the bottom.
void order_as_a_tree(ProperGraph& graph) {
  order_as_written(graph, down);
  if (!graph.is_sparse() || crossing_cost(graph) == 0) return;
  order_as_written(graph, up);
  if (crossing_cost(graph) > 0) order_as_written(graph, down);
}

/// Sweeps cannot take one cluster past another, so much depends on the first order. In a large
/// file, what is written close together is often linked.
void try_order_of_declarations(ProperGraph& graph) {
  const Cost depth_first = crossing_cost(graph);
  std::vector<double> keys(graph.vertex_limit(), no_key);
  for (int id = 0; id < graph.vertex_limit(); ++id) {
    const Vertex& vertex = graph.vertex(id);
    if (vertex.kind == VertexKind::node) keys[id] = vertex.owner;
    if (vertex.kind == VertexKind::dummy)
      keys[id] = (graph.link(vertex.owner).upper + graph.link(vertex.owner).lower) / 2.0;
  }
  order_by_keys(graph, keys);
  if (crossing_cost(graph) >= depth_first) order_as_a_tree(graph);
}

std::vector<double> x_of_nodes(const ProperGraph& graph) {
  Detours detours(graph);
  detours.estimate();
  std::vector<double> x(graph.node_count());
  for (int node = 0; node < count(x); ++node) x[node] = detours.x(node);
  return x;
}

/// The best that can be had without moving a node.
Attempt rerouted(ProperGraph graph, const Search& search, const std::vector<double>& usual,
                 Budget budget) {
  constexpr int rounds = 3;
  Random random(search.seed);
  Detours detours(graph);
  Reinserter reinserter(graph, search.freedom, random, &detours);
  detours.estimate();
  for (int round = 0; round < rounds && reinserter.reroute_links(budget) > 0; ++round)
    detours.estimate();
  return scored(std::move(graph), detours, usual);
}

Attempt best_restart(const ProperGraph& graph, const Search& search,
                     const std::vector<double>& usual, Budget budget) {
  constexpr int worth_a_thread = 30'000;
  const int series = search.limits.effort() == Effort::best ? 4 : 2;
  std::vector<std::optional<Attempt>> attempts(series);
  run_in_parallel(series, budget.left() < worth_a_thread ? 1 : search.threads, [&](int number) {
    attempts[number] = RestartSeries(number, graph, search, usual, budget).run(graph);
  });
  const auto score = [](const std::optional<Attempt>& attempt) { return attempt->score; };
  return std::move(std::ranges::min_element(attempts, {}, score)->value());
}

}  // namespace

void search_thoroughly(ProperGraph& graph, const Search& search) {
  if (graph.node_count() == 1) return;
  const bool is_customary = order_customarily(graph, search.limits);
  if (!is_customary) order_as_a_tree(graph);
  if (is_flawless(graph)) return;
  if (!is_customary && graph.has_clusters()) try_order_of_declarations(graph);

  if (is_too_large_for_restarts(graph, search.limits))
    return search_from_coarse_to_fine(graph, search);

  const Budget budget(search.limits, allowance(graph, search));
  const Budget small_budget(search.limits, allowance(graph, search) / 8);
  const std::vector<double> usual = x_of_nodes(graph);
  std::optional<Attempt> kept;
  if (is_customary) {
    kept = rerouted(graph, search, usual, small_budget);
    const bool is_clear = std::min(visible_crossings(graph), visible_crossings(kept->graph)) == 0;
    if (kept->crossings == 0 || (is_clear && graph.whole().habits.fidelity == Fidelity::strict)) {
      graph = std::move(kept->graph);
      return;
    }
    // Without a crossing to save, only a large gain at borders and in detours is a reason to move.
    constexpr double large_gain = 1.5 * weight::crossing;
    kept->score -= is_clear ? large_gain : graph.whole().weights.inversion;
  }
  // A tree always has an order without crossings, which dot does not always find.
  if (is_customary && graph.is_sparse()) order_as_a_tree(graph);
  Attempt found = best_restart(graph, search, usual, budget);
  if (kept && kept->score <= found.score) {
    graph = std::move(kept->graph);
  } else {
    graph = std::move(found.graph);
    tidy(graph, usual, small_budget);
  }
}

void search_by_sweeps(ProperGraph& graph, Average average, const Search& search) {
  order_as_written(graph, down);
  Budget budget(search.limits, allowance(graph, search));
  sweep(graph, average, 2 * idle_rounds, budget);
}

}  // namespace lamina::detail
