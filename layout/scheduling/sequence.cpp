#include "layout/scheduling/sequence.hpp"

#include <algorithm>
#include <cmath>

#include "layout/scheduling/dag.hpp"

namespace lamina::detail {
namespace {

constexpr int farthest_move = 128;
constexpr double rounding = 1e-12;  // A smaller share of the amounts involved is no real gain.

/// Moves jobs later. Moving them earlier is the same on the transposed graph with negated weights.
class Postponer {
 public:
  Postponer(const Digraph& dag, std::vector<Load> load)
      : dag_(dag), load_(std::move(load)), dragged_in_(load_.size(), -1) {}

  /// Returns whether anything moved.
  bool sweep(std::vector<int>& sequence, Budget& budget) {
    bool moved = false;
    for (int start = count(sequence) - 2; start >= 0 && !budget.exhausted(); --start) {
      const int reach = std::min(farthest_move, count(sequence) - start);
      moved = postpone_first(std::span(sequence).subspan(start, reach), budget) || moved;
    }
    return moved;
  }

 private:
  bool postpone_first(std::span<int> jobs, Budget& budget) {
    dragged_in_[jobs.front()] = ++move_;
    Load dragged;
    double gain = 0;
    double amounts = 0;
    double best_gain = 0;
    int best_end = 0;
    for (int index = 0; index < count(jobs); ++index) {
      const Load& load = load_[jobs[index]];
      if (dragged_in_[jobs[index]] == move_) {
        dragged += load;
        for (const int arc : dag_.out(jobs[index])) dragged_in_[dag_.arc(arc).head] = move_;
        budget.spend(count(dag_.out(jobs[index])));
        continue;
      }
      const double saved = load.weight * dragged.duration;
      const double paid = dragged.weight * load.duration;
      gain += saved - paid;
      amounts += std::abs(saved) + std::abs(paid);
      if (gain > best_gain + rounding * amounts) {
        best_gain = gain;
        best_end = index + 1;
      }
    }
    budget.spend(count(jobs));
    std::stable_partition(jobs.begin(), jobs.begin() + best_end,
                          [this](int job) { return dragged_in_[job] != move_; });
    return best_end > 0;
  }

  const Digraph& dag_;
  std::vector<Load> load_;
  std::vector<std::int64_t> dragged_in_;  ///< The last move in which each job had to come along.
  std::int64_t move_ = 0;
};

}  // namespace

std::vector<Load> loads(const std::vector<double>& duration, const std::vector<double>& weight) {
  std::vector<Load> load(duration.size());
  for (int job = 0; job < count(load); ++job) load[job] = {duration[job], weight[job]};
  return load;
}

double weighted_completion_time(const std::vector<Load>& load, const std::vector<int>& sequence) {
  double time = 0;
  double cost = 0;
  for (const int job : sequence) {
    time += load[job].duration;
    cost += load[job].weight * time;
  }
  return cost;
}

std::vector<int> improved_sequence(const Digraph& dag, const std::vector<Load>& load,
                                   std::vector<std::vector<int>> starts, const WorkLimits& limits,
                                   std::int64_t steps) {
  const Digraph reversed = transposed(dag);
  std::vector<Load> negated = load;
  for (Load& job : negated) job.weight = -job.weight;
  Postponer later(dag, load);
  Postponer earlier(reversed, std::move(negated));

  for (std::vector<int>& sequence : starts) {
    Budget budget(limits, steps);
    for (bool moved = true; moved;) {
      moved = later.sweep(sequence, budget);
      std::ranges::reverse(sequence);
      moved = earlier.sweep(sequence, budget) || moved;
      std::ranges::reverse(sequence);
    }
  }
  return std::move(*std::ranges::min_element(starts, {}, [&](const std::vector<int>& sequence) {
    return weighted_completion_time(load, sequence);
  }));
}

}  // namespace lamina::detail
