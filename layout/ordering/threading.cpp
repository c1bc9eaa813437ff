#include "layout/ordering/threading.hpp"

#include <algorithm>
#include <utility>

#include "layout/ordering/cost.hpp"
#include "layout/ordering/threader.hpp"

namespace lamina::detail {
namespace {

/// How deeply clusters are nested.
int depth_of(const ProperGraph& graph) {
  int deepest = 0;
  for (int layer = 0; layer < graph.layer_count(); ++layer) {
    for (int depth = 0; const int id : graph.layer(layer)) {
      if (graph.vertex(id).kind == VertexKind::left_border) deepest = std::max(deepest, ++depth);
      if (graph.vertex(id).kind == VertexKind::right_border) --depth;
    }
  }
  return deepest;
}

/// About how many dummies would vanish in bundles: at each node, all but those of its longest link.
double dummies_beside_siblings(const ProperGraph& graph) {
  double dummies = 0;
  for (int node = 0; node < graph.node_count(); ++node) {
    for (const Way way : {up, down}) {
      int longest = 0;
      graph.for_segments(node, way, [&](const Segment& segment) {
        const Link& link = graph.link(segment.link);
        const int own = graph.whole().layer[link.lower] - graph.whole().layer[link.upper] - 1;
        dummies += own;
        longest = std::max(longest, own);
      });
      dummies -= longest;
    }
  }
  return dummies;
}

/// From coarse to fine.
std::vector<Grain> grains_for(const ProperGraph& graph) {
  if (!graph.has_clusters()) {
    if (dummies_beside_siblings(graph) <= 0.1 * graph.vertex_limit()) return {{}};
    return {{.most_links = 40}, {.most_links = 5}, {}};
  }
  constexpr int most_levels = 6;
  const int depth = depth_of(graph);
  std::vector<Grain> grains;
  grains.reserve(most_levels + 1);
  for (int open = 0; open < std::min(depth, most_levels); ++open)
    grains.push_back({.open_depth = open});
  grains.push_back({.open_depth = depth});
  return grains;
}

/// Spends about `steps` at most. A round is expected to gain `fading` times less than the last.
void thread_level(Threader& threader, std::int64_t steps, int fading, Returns& returns,
                  Budget& budget) {
  const std::int64_t kept = budget.left() - steps;
  budget.spend(kept);  // Given back below.
  for (Cost cost = threader.cost(); cost > 0 && !budget.exhausted();) {
    const std::int64_t left = budget.left();
    threader.round(budget);
    const Cost before = std::exchange(cost, threader.cost());
    if (!returns.are_worth((before - cost) / fading, cost, left - budget.left())) break;
  }
  budget.spend(-kept);
}

}  // namespace

std::int64_t threading_allowance(const ProperGraph& graph, double share) {
  const double size = graph.size();
  // One level has less to gain than several, and nearly all of that in its first rounds.
  const double most =
      count(grains_for(graph)) > 1 ? 5e7 * share + 8 * size : 1e7 * share + 16 * size;
  return static_cast<std::int64_t>(std::min({1100 * size, 3e6 * share + 320 * size, most}));
}

void thread_paths(ProperGraph& graph, Random& random, int threads, Returns& returns,
                  Budget& budget) {
  // Bundles seldom make a round much more than this many times as quick.
  constexpr int most_saving = 60;
  std::int64_t fine_steps = 0;
  for (int layer = 0; layer < graph.layer_count(); ++layer)
    fine_steps += std::int64_t{count(graph.layer(layer))} * count(graph.layer(layer));
  if (fine_steps / most_saving > budget.left()) return;

  std::vector<std::vector<int>> start;
  start.reserve(graph.layer_count());
  for (int layer = 0; layer < graph.layer_count(); ++layer) start.push_back(graph.layer(layer));
  const Cost before = crossing_cost(graph);
  const std::vector<Grain> grains = grains_for(graph);
  for (int left = count(grains); const Grain grain : grains) {
    const int levels = left--;
    const bool is_bundled = grain.most_links > 1;
    if (budget.exhausted()) break;
    CoarseGraph coarse(graph, grain);
    Threader threader(coarse, random, threads);
    // Far moves have been made while the outermost clusters were closed.
    if (grain.open_depth > 0) threader.narrow_to(budget.left() / levels);
    // Bundling adds crossings, which only a whole round makes up for.
    const std::int64_t least = is_bundled ? threader.steps_a_round() : 0;
    if (least > budget.left()) continue;
    // Most of the gain among clusters is in the order of the outermost.
    const bool is_outermost = graph.has_clusters() && grain.open_depth == 0;
    const std::int64_t steps = is_outermost ? budget.left() / 5 * 3 : budget.left() / levels;
    thread_level(threader, std::max(least, steps), levels == 1 ? 3 : 6, returns, budget);
    coarse.refine(graph);
  }
  if (crossing_cost(graph) <= before) return;
  for (int layer = 0; layer < graph.layer_count(); ++layer) graph.reorder(layer, start[layer]);
}

}  // namespace lamina::detail
