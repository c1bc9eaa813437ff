// Coffman-Graham finds few layers, but sinks every vertex as far as it will go. Its height is kept
// here as a limit, within which arcs are made short. In a large graph that height can stretch
// them to millions of dummies, so there more layers are allowed if they halve the arcs' length.
#include <algorithm>
#include <queue>

#include "layout/layering/layering.hpp"
#include "layout/layering/scheduled.hpp"

namespace lamina::detail {
namespace {

/// Fills the layers from the top with the ready vertices that come first in `wish`, a valid
/// layering but for the bound. None is placed before its wish.
std::vector<int> overflow_downwards(const LayeringProblem& problem, const std::vector<int>& wish) {
  const Digraph& dag = problem.dag;
  using Entry = std::pair<int, int>;
  using Heap = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;
  Heap released;  // by earliest layer
  Heap ready;     // by wish
  std::vector<int> layer = wish;
  std::vector<int> waiting(layer.size());
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    waiting[vertex] = count(dag.in(vertex));
    if (waiting[vertex] == 0) released.emplace(layer[vertex], vertex);
  }
  for (int now = 0, filled = 0; !released.empty() || !ready.empty();) {
    for (; !released.empty() && released.top().first <= now; released.pop()) {
      ready.emplace(wish[released.top().second], released.top().second);
    }
    if (ready.empty() ||
        (filled > 0 && filled + problem.size[ready.top().second] > problem.width)) {
      ++now;
      filled = 0;
      continue;
    }
    const int vertex = ready.top().second;
    ready.pop();
    layer[vertex] = now;
    filled += problem.size[vertex];
    for (const int id : dag.out(vertex)) {
      const int head = dag.arc(id).head;
      layer[head] = std::max(layer[head], now + dag.arc(id).min_length);
      if (--waiting[head] == 0) released.emplace(layer[head], head);
    }
  }
  return layer;
}

/// Moves and exchanges vertices while that shortens arcs and keeps the layering valid.
class Shortener {
 public:
  Shortener(const LayeringProblem& problem, std::vector<int>& layer)
      : problem_(problem),
        layer_(layer),
        gain_(layer.size(), 0),
        members_(layer_count(layer)),
        filled_(members_.size(), 0) {
    for (const Arc& arc : problem.dag.arcs()) {
      gain_[arc.tail] += arc.weight;
      gain_[arc.head] -= arc.weight;
    }
    for (int vertex = 0; vertex < count(layer); ++vertex) put(vertex, layer[vertex]);
  }

  void run(Budget& budget) {
    const std::vector<int> order = topological_order(problem_.dag);
    for (bool improved = true; improved;) {
      improved = false;
      // Those that rise go top first and those that sink bottom first, to make way for the rest.
      for (int index = 0; index < count(order) && !budget.exhausted(); ++index) {
        if (const int rising = order[index]; gain_[rising] < 0) improved |= move(rising, budget);
        const int sinking = order[count(order) - 1 - index];
        if (gain_[sinking] > 0) improved |= move(sinking, budget);
      }
    }
  }

 private:
  Window window(int vertex, Budget& budget) const {
    budget.spend(1 + count(problem_.dag.in(vertex)) + count(problem_.dag.out(vertex)));
    return window_of(problem_.dag, layer_, vertex, count(members_));
  }

  void put(int vertex, int layer) {
    layer_[vertex] = layer;
    members_[layer].push_back(vertex);
    filled_[layer] += problem_.size[vertex];
  }

  void take(int vertex) {
    std::erase(members_[layer_[vertex]], vertex);
    filled_[layer_[vertex]] -= problem_.size[vertex];
  }

  /// A vertex of layer `to` that can go to `from`, where `vertex` was, for a gain overall.
  int partner(int vertex, int from, int to, Budget& budget) const {
    budget.spend(count(members_[to]));
    for (const int other : members_[to]) {
      if (problem_.size[other] != problem_.size[vertex]) continue;
      if ((gain_[vertex] - gain_[other]) * (to - from) < 1e-9) continue;
      const Window allowed = window(other, budget);
      if (allowed.first <= from && from <= allowed.last) return other;
    }
    return none;
  }

  bool move(int vertex, Budget& budget) {
    const int from = layer_[vertex];
    const Window allowed = window(vertex, budget);
    const int step = gain_[vertex] > 0 ? -1 : 1;
    constexpr int tries = 24;
    int to = gain_[vertex] > 0 ? allowed.last : allowed.first;
    for (int tried = 0; to != from && tried < tries; to += step, ++tried) {
      const bool has_room = filled_[to] + problem_.size[vertex] <= problem_.width;
      layer_[vertex] = to;
      const int other = has_room ? none : partner(vertex, from, to, budget);
      layer_[vertex] = from;
      if (!has_room && other == none) continue;
      take(vertex);
      put(vertex, to);
      if (other != none) {
        take(other);
        put(other, from);
      }
      return true;
    }
    return false;
  }

  const LayeringProblem& problem_;
  std::vector<int>& layer_;
  std::vector<double> gain_;  ///< The gain from sinking by one layer.
  std::vector<std::vector<int>> members_;
  std::vector<int> filled_;
};

/// Drops the empty layers that no arc needs.
void close_up(const Digraph& dag, std::vector<int>& layer) {
  const Buckets members(layer_count(layer), count(layer),
                        [&](int vertex) { return layer[vertex]; });
  for (int old = 0, next = 0; old < members.size(); ++old) {
    if (members[old].empty()) continue;
    for (const int vertex : members[old]) {
      for (const int id : dag.in(vertex)) {
        const Arc& arc = dag.arc(id);
        if (arc.min_length > 0) next = std::max(next, layer[arc.tail] + arc.min_length);
      }
    }
    for (const int vertex : members[old]) layer[vertex] = next;
    ++next;
  }
}

}  // namespace

Layering automatic_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  Layering layering = network_simplex_layering(problem, limits);
  layering.provisional = true;
  if (problem.width == 0) return layering;

  std::vector<std::vector<int>> candidates{coffman_graham_layering(problem, limits).layer,
                                           overflow_downwards(problem, layering.layer)};
  const int height = layer_count(candidates.front());
  const bool is_large = problem.dag.vertex_count() > 500;
  double least = 0;
  for (std::vector<int>& layer : candidates) {
    Budget budget(limits, 2'000'000 + 100LL * problem.dag.arc_count());
    Shortener(problem, layer).run(budget);
    close_up(problem.dag, layer);
    const double length = weighted_length(problem.dag, layer);
    const double to_beat = layer_count(layer) <= height ? least : (is_large ? least / 2 : -1);
    if (&layer != &candidates.front() && length > to_beat) continue;
    least = length;
    layering.layer = layer;
  }
  layering.objective = {Phase::layering, "weighted edge length", least,
                        layer_count(layering.layer) <= height};
  return layering;
}

}  // namespace lamina::detail
