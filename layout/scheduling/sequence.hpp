// Sequences of jobs on one machine, and the sum of their weighted completion times.
#pragma once

#include <vector>

#include "layout/support/budget.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

struct Load {
  double duration = 0;
  double weight = 0;  ///< The cost of each unit of time until the job is complete.

  Load& operator+=(const Load& other) {
    duration += other.duration;
    weight += other.weight;
    return *this;
  }
  double ratio() const { return weight / duration; }
};

std::vector<Load> loads(const std::vector<double>& duration, const std::vector<double>& weight);

double weighted_completion_time(const std::vector<Load>& load, const std::vector<int>& sequence);

/// Local search from each of the topological orders in `starts`; returns the cheapest result.
/// A move takes a job some way forwards or backwards, and with it the jobs that it would otherwise
/// pass and must not. Weights may be negative. Each search gets `steps` at normal effort.
std::vector<int> improved_sequence(const Digraph& dag, const std::vector<Load>& load,
                                   std::vector<std::vector<int>> starts, const WorkLimits& limits,
                                   std::int64_t steps);

}  // namespace lamina::detail
