#include "layout/ordering/threading.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "layout/ordering/coarse_graph.hpp"
#include "layout/ordering/cost.hpp"
#include "layout/ordering/gap_front.hpp"

namespace lamina::detail {
namespace {

constexpr std::int64_t steps_between_rounds = 14;  // for each vertex

class Threader {
 public:
  Threader(CoarseGraph& graph, Random& random)
      : graph_(graph), random_(random), crossings_(graph.crossings()) {
    for (const CoarseWire& wire : graph.wires) weights_.push_back(wire.weight);
  }

  Cost cost() const { return std::reduce(crossings_.begin(), crossings_.end()) / 2; }

  /// At most.
  std::int64_t steps_a_round() const {
    std::int64_t steps = steps_between_rounds * graph_.vertex_count();
    for (int layer = 0; layer < count(graph_.layers); ++layer)
      steps += count(graph_.layers[layer]) * steps_in(layer);
    return steps;
  }

  /// Threads each vertex once at most. Each gap costs up to `noise` more, by chance.
  void round(int noise, Budget& budget) {
    noise_ = noise;
    for (const auto& [rank, top] : turns()) {
      if (budget.exhausted()) break;
      follow(top);
      thread();
      budget.spend(steps_of_path());
    }
    crossings_ = graph_.crossings();
    budget.spend(steps_between_rounds * graph_.vertex_count());
  }

 private:
  std::int64_t steps_in(int layer) const {
    constexpr int for_any_vertex = 6;
    return for_any_vertex + (count(graph_.layers[layer]) + count(graph_.below(layer))) / 2;
  }

  /// Returns the top of each path. Paths follow the bundles, and other wires by
  /// chance. Not both ends of such a wire may have others in its gap, since those could cross.
  std::vector<int> cut_into_paths() {
    onwards_.assign(graph_.vertex_count(), {none, none});
    std::vector<int> wires = identity(count(graph_.wires));
    random_.shuffle(wires);
    for (const bool is_in_bundle : {true, false}) {
      for (const int id : wires) {
        const auto [upper, lower] = graph_.wires[id].end;
        if (graph_.wires[id].is_in_bundle == is_in_bundle && onwards_[upper][down] == none &&
            onwards_[lower][up] == none &&
            std::min(graph_.wires_at[down][upper].size(), graph_.wires_at[up][lower].size()) == 1)
          onwards_[upper][down] = onwards_[lower][up] = id;
      }
    }
    std::vector<int> tops = identity(graph_.vertex_count());
    std::erase_if(tops, [&](int vertex) { return onwards_[vertex][up] != none; });
    return tops;
  }

  /// A wide graph may not get through a round, so the most crossings for a step go first. A path
  /// that has none is only now and then moved, to make way for others.
  std::vector<std::pair<double, int>> turns() {
    constexpr double idle_odds = 0.15;
    std::vector<std::pair<double, int>> turns;  // rank and top
    for (const int top : cut_into_paths()) {
      follow(top);
      Cost cost = 0;
      for_wires_of_path([&](int id) { cost += crossings_[id]; });
      if (cost == 0 && (noise_ == 0 || !random_.chance(idle_odds))) continue;
      const double urgency = static_cast<double>(cost + 1) / static_cast<double>(steps_of_path());
      turns.emplace_back(-urgency * (1 + random_.unit()), top);
    }
    std::ranges::sort(turns);
    return turns;
  }

  void follow(int top) {
    path_.assign(1, top);
    while (onwards_[path_.back()][down] != none)
      path_.push_back(graph_.wires[onwards_[path_.back()][down]].end[down]);
  }

  std::int64_t steps_of_path() const {
    std::int64_t steps = 0;
    for (const int vertex : path_) steps += steps_in(graph_.layer[vertex]);
    return steps;
  }

  void for_wires_of_path(auto visit) const {
    for (const int vertex : path_) {
      for (const Way way : {up, down}) std::ranges::for_each(graph_.wires_at[way][vertex], visit);
    }
  }

  /// The path stays in its layers meanwhile, but its wires weigh nothing.
  void thread() {
    for_wires_of_path([&](int id) { graph_.wires[id].weight = 0; });
    came_from_.clear();
    costs_.assign(graph_.layers[graph_.layer[path_.front()]].size() + 1, 0);
    for (const int vertex : path_) {
      if (vertex != path_.front()) descend_to(vertex);
      add_own_costs(vertex);
    }
    for_wires_of_path([&](int id) { graph_.wires[id].weight = weights_[id]; });

    int gap = static_cast<int>(std::ranges::min_element(costs_) - costs_.begin());
    for (int index = count(path_) - 1, end = count(came_from_); index >= 0; --index) {
      move(path_[index], gap);
      end -= count(graph_.layers[graph_.layer[path_[index]]]) + 1;
      if (index > 0) gap = came_from_[end + gap];
    }
  }

  void descend_to(int vertex) {
    const int layer = graph_.layer[vertex];
    const Cost weight = weights_[onwards_[vertex][up]];
    changes_.assign(costs_.size(), 0);
    for (const CoarseWire& wire : graph_.below(layer - 1))
      changes_[graph_.position[wire.end[up]] + 1] += weight * wire.weight;
    add_changes();
    const std::vector<int>& beyond = graph_.layers[layer];
    front_.advance(costs_, count(beyond), came_from_, [&](int position, const auto& pass) {
      for (const int id : graph_.wires_at[up][beyond[position]]) {
        const CoarseWire& wire = graph_.wires[id];
        pass(graph_.position[wire.end[up]], weight * wire.weight);
      }
    });
  }

  /// What the wires at the sides of the path cost in each gap of a vertex's layer, less a constant.
  void add_own_costs(int vertex) {
    const int layer = graph_.layer[vertex];
    for (const Way way : {up, down}) {
      const auto fan = graph_.wires_at[way][vertex];
      if (count(fan) == (onwards_[vertex][way] == none ? 0 : 1)) continue;
      // For each place beyond: the weight that ends on its left, less that on its right.
      surplus_.assign(graph_.layers[layer + step_of(way)].size() + 1, 0);
      for (const int id : fan) {
        if (id == onwards_[vertex][way]) continue;
        const int place = graph_.position[graph_.wires[id].end[way]];
        surplus_[0] -= weights_[id];
        surplus_[place] += weights_[id];
        surplus_[place + 1] += weights_[id];
      }
      std::partial_sum(surplus_.begin(), surplus_.end(), surplus_.begin());
      changes_.assign(costs_.size(), 0);
      for (const CoarseWire& wire : graph_.below(way == up ? layer - 1 : layer)) {
        changes_[graph_.position[wire.end[opposite(way)]] + 1] +=
            wire.weight * surplus_[graph_.position[wire.end[way]]];
      }
      add_changes();
    }
    if (noise_ == 0) --costs_[graph_.position[vertex]];
    for (int gap = 0; noise_ > 0 && gap < count(costs_); ++gap)
      costs_[gap] += random_.below(noise_);
  }

  /// `changes_` has the step in cost from each gap to the next.
  void add_changes() {
    Cost sum = 0;
    for (int gap = 0; gap < count(costs_); ++gap) costs_[gap] += sum += changes_[gap];
  }

  void move(int vertex, int gap) {
    std::vector<int>& order = graph_.layers[graph_.layer[vertex]];
    int place = graph_.position[vertex];
    const int to = gap > place ? gap - 1 : gap;
    for (const int step = to > place ? 1 : -1; place != to; place += step)
      graph_.position[order[place] = order[place + step]] = place;
    graph_.position[order[to] = vertex] = to;
  }

  CoarseGraph& graph_;
  Random& random_;
  std::vector<Cost> crossings_;              ///< By wire, before the round.
  std::vector<int> weights_;                 ///< By wire.
  std::vector<std::array<int, 2>> onwards_;  ///< By vertex and Way: the wire along its path.
  int noise_ = 0;
  std::vector<int> path_;
  GapFront front_;
  std::vector<Cost> costs_;
  std::vector<Cost> changes_;
  std::vector<Cost> surplus_;
  std::vector<int> came_from_;
};

/// Spends about `steps`, the first half with fading noise, and less if rounds stop gaining.
void thread_level(Threader& threader, int vertices, std::int64_t steps, Budget& budget) {
  constexpr int most_rounds = 30;
  constexpr double noise_of_crossings = 0.3;
  const std::int64_t kept = budget.left() - steps;
  const int noisy_rounds =
      static_cast<int>(std::min<std::int64_t>(most_rounds, steps / threader.steps_a_round()) / 2);
  Cost cost = threader.cost();
  const double loudest =
      std::min(1e6, weight::visible + noise_of_crossings * static_cast<double>(cost) / vertices);
  for (int round = 0;
       round < most_rounds && cost > 0 && budget.left() > kept && !budget.exhausted(); ++round) {
    const int left = std::max(0, noisy_rounds - round);
    threader.round(left == 0 ? 0 : static_cast<int>(loudest * left / noisy_rounds), budget);
    const Cost before = std::exchange(cost, threader.cost());
    if (left == 0 && before - cost <= before / 200) return;
  }
}

}  // namespace

void thread_paths(ProperGraph& graph, Random& random, Budget& budget) {
  // Bundles seldom make a round much more than this many times as quick.
  constexpr int most_saving = 30;
  std::int64_t fine_steps = 0;
  for (int layer = 0; layer < graph.layer_count(); ++layer)
    fine_steps += std::int64_t{count(graph.layer(layer))} * count(graph.layer(layer));
  if (fine_steps / most_saving > budget.left()) return;

  std::vector<std::vector<int>> start;
  start.reserve(graph.layer_count());
  for (int layer = 0; layer < graph.layer_count(); ++layer) start.push_back(graph.layer(layer));
  const Cost before = crossing_cost(graph);
  bool has_bundles = true;
  for (const int most_links : {40, 5, 1}) {
    const bool is_last = most_links == 1;
    if (budget.exhausted() || (!is_last && !has_bundles)) continue;
    CoarseGraph coarse(graph, most_links);
    Threader threader(coarse, random);
    has_bundles = coarse.vertex_count() < 0.9 * graph.vertex_limit();
    // Bundling adds crossings, which only a whole round makes up for.
    if (!is_last && (!has_bundles || threader.steps_a_round() > budget.left())) continue;
    thread_level(threader, coarse.vertex_count(), budget.left() / (is_last ? 1 : 3), budget);
    coarse.refine(graph);
  }
  if (crossing_cost(graph) <= before) return;
  for (int layer = 0; layer < graph.layer_count(); ++layer) graph.reorder(layer, start[layer]);
}

}  // namespace lamina::detail
