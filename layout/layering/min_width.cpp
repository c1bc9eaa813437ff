// In this file, as in the papers, layers are counted up from the sinks.
#include "layout/layering/min_width.hpp"

#include <algorithm>
#include <queue>
#include <tuple>
#include <utility>

#include "layout/scheduling/dag.hpp"

namespace lamina::detail {
namespace {

/// The others stand for rank constraints.
bool is_drawn(const Arc& arc) { return arc.weight > 0; }

struct Degrees {
  explicit Degrees(const Digraph& dag) : in(dag.vertex_count(), 0), out(in) {
    for (const Arc& arc : dag.arcs()) {
      if (!is_drawn(arc)) continue;
      ++in[arc.head];
      ++out[arc.tail];
    }
  }

  std::vector<int> in;
  std::vector<int> out;
};

bool has_room(const LayeringProblem& problem, int held, int vertex) {
  return problem.width == 0 || held == 0 || held + problem.size[vertex] <= problem.width;
}

/// Longest-path layering that takes the vertex with the most outgoing arcs first, and leaves a
/// layer when it is `limit` wide or when the arcs into it number `limit` times `factor`.
std::vector<int> fill_upwards(const LayeringProblem& problem, const Degrees& degree, int limit,
                              int factor) {
  const Digraph& dag = problem.dag;
  using Entry = std::pair<int, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> unblocked;  // by lowest layer
  std::priority_queue<Entry> ready;                                          // by out-degree
  std::vector<int> layer(dag.vertex_count(), 0);
  std::vector<int> waiting(layer.size());
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    waiting[vertex] = count(dag.out(vertex));
    if (waiting[vertex] == 0) unblocked.emplace(0, vertex);
  }

  int width_above = 0;
  for (int current = 0; !unblocked.empty() || !ready.empty(); ++current) {
    int width = std::exchange(width_above, 0);
    for (int held = 0;;) {
      for (; !unblocked.empty() && unblocked.top().first <= current; unblocked.pop()) {
        ready.emplace(degree.out[unblocked.top().second], unblocked.top().second);
      }
      if (ready.empty() || !has_room(problem, held, ready.top().second)) break;
      const int vertex = ready.top().second;
      ready.pop();
      layer[vertex] = current;
      for (const int id : dag.in(vertex)) {
        const int tail = dag.arc(id).tail;
        layer[tail] = std::max(layer[tail], current + dag.arc(id).min_length);
        if (--waiting[tail] == 0) unblocked.emplace(layer[tail], tail);
      }
      held += problem.size[vertex];
      width += problem.size[vertex] - degree.out[vertex];
      width_above += degree.in[vertex];
      if ((width >= limit && degree.out[vertex] == 0) || width_above >= factor * limit) break;
    }
  }
  return layer;
}

/// Raises vertices by a layer, with those that they push, where that leaves fewer dummies.
class Promotion {
 public:
  Promotion(const LayeringProblem& problem, const Degrees& degree, std::vector<int>& layer)
      : problem_(problem),
        degree_(degree),
        layer_(layer),
        held_(makespan(layer), 0),
        members_(held_),
        passing_(held_.size() + 1, 0),
        pushed_(layer.size(), false) {
    for (const Arc& arc : problem.dag.arcs()) {
      if (!is_drawn(arc) || layer[arc.tail] == layer[arc.head]) continue;
      ++passing_[layer[arc.head] + 1];
      --passing_[layer[arc.tail]];
    }
    std::partial_sum(passing_.begin(), passing_.end(), passing_.begin());
    for (int vertex = 0; vertex < count(layer); ++vertex) tally(vertex, 1);
  }

  void run(Budget& budget) {
    for (bool promoted = true; promoted && !budget.exhausted();) {
      const int widest = width();
      promoted = false;
      for (int vertex = 0; vertex < count(layer_) && !budget.exhausted(); ++vertex) {
        while (degree_.in[vertex] > 0 && !budget.exhausted() && promote(vertex, widest, budget)) {
          promoted = true;
        }
      }
    }
  }

  int width() const {
    int widest = 0;
    for (int layer = 0; layer < count(held_); ++layer) {
      widest = std::max(widest, held_[layer] + passing_[layer]);
    }
    return widest;
  }

  std::int64_t dummies() const {
    return std::accumulate(passing_.begin(), passing_.end(), std::int64_t{0});
  }

 private:
  void tally(int vertex, int sign) {
    held_[layer_[vertex]] += sign * problem_.size[vertex];
    members_[layer_[vertex]] += sign;
  }

  /// Moves a vertex to a neighbouring layer. Returns the change in the number of dummies.
  int shift(int vertex, int step) {
    const int from = layer_[vertex];
    const int to = from + step;
    int change = 0;
    for (const auto arcs : {problem_.dag.in(vertex), problem_.dag.out(vertex)}) {
      for (const int id : arcs) {
        const Arc& arc = problem_.dag.arc(id);
        if (!is_drawn(arc)) continue;
        const int other = layer_[arc.tail == vertex ? arc.head : arc.tail];
        const int lengthened = (from - other) * step > 0 ? 1 : 0;
        const int shortened = (other - to) * step > 0 ? 1 : 0;
        passing_[from] += lengthened;
        passing_[to] -= shortened;
        change += lengthened - shortened;
      }
    }
    tally(vertex, -1);
    layer_[vertex] = to;
    tally(vertex, 1);
    return change;
  }

  /// The vertex and all that must rise with it.
  std::vector<int> pushed_by(int vertex, Budget& budget) {
    std::vector<int> group{vertex};
    for (int next = 0; next < count(group); ++next) {
      budget.spend(1 + count(problem_.dag.in(group[next])) + degree_.out[group[next]]);
      for (const int id : problem_.dag.in(group[next])) {
        const Arc& arc = problem_.dag.arc(id);
        if (pushed_[arc.tail] || layer_[arc.tail] - layer_[arc.head] > arc.min_length) continue;
        pushed_[arc.tail] = true;
        group.push_back(arc.tail);
      }
    }
    for (const int member : group) pushed_[member] = false;
    return group;
  }

  bool promote(int vertex, int widest, Budget& budget) {
    const std::vector<int> group = pushed_by(vertex, budget);
    int stretch = 0;
    for (const int member : group) {
      if (layer_[member] + 1 == count(held_)) return false;
      stretch += degree_.out[member] - degree_.in[member];
    }
    if (stretch >= 0) return false;

    int change = 0;
    for (const int member : group) change += shift(member, 1);
    const auto fits = [&](int layer) {
      return held_[layer] + passing_[layer] <= widest &&
             (problem_.width == 0 || held_[layer] <= problem_.width || members_[layer] == 1);
    };
    const auto settles = [&](int member) {
      return fits(layer_[member]) && fits(layer_[member] - 1);
    };
    if (change < 0 && std::ranges::all_of(group, settles)) return true;
    for (const int member : group) shift(member, -1);
    return false;
  }

  const LayeringProblem& problem_;
  const Degrees& degree_;
  std::vector<int>& layer_;
  std::vector<int> held_;     ///< Nodes in each layer.
  std::vector<int> members_;  ///< Vertices in each layer.
  std::vector<int> passing_;  ///< Dummies in each layer.
  std::vector<bool> pushed_;
};

struct Candidate {
  std::vector<int> layer{};
  int width = 0;
  std::int64_t dummies = 0;
};

/// The paper tries limits of 1 to 4. Those make towers of large graphs, so here the limit goes on
/// growing until it passes the narrowest width found.
std::vector<Candidate> candidates_for(const LayeringProblem& problem, const WorkLimits& limits) {
  const Degrees degree(problem.dag);
  std::vector<Candidate> candidates;
  int narrowest = 0;
  for (int limit = 1; limit <= std::max(4, narrowest); limit = limit < 4 ? limit + 1 : 2 * limit) {
    for (const int factor : {1, 2}) {
      std::vector<int> layer = fill_upwards(problem, degree, limit, factor);
      Promotion promotion(problem, degree, layer);
      Budget budget(limits, 3'000'000);
      promotion.run(budget);
      candidates.push_back({layer, promotion.width(), promotion.dummies()});
      narrowest = std::ranges::min_element(candidates, {}, &Candidate::width)->width;
    }
  }
  return candidates;
}

}  // namespace

Layering min_width_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  std::vector<Candidate> candidates = candidates_for(problem, limits);
  // No gain in width is worth a drawing that is too large to make.
  const std::int64_t affordable =
      100'000 + 2 * std::ranges::min_element(candidates, {}, &Candidate::dummies)->dummies;
  Candidate& best = *std::ranges::min_element(candidates, {}, [&](const Candidate& candidate) {
    return std::tuple(candidate.dummies > affordable, candidate.width, candidate.dummies);
  });
  return {.layer = mirrored(std::move(best.layer)),
          .objective = Objective{Phase::layering, "widest layer with dummies",
                                 static_cast<double>(best.width)}};
}

}  // namespace lamina::detail
