// When a search should end because it has stopped paying. Work is worth doing if, at its rate,
// doubling the time of the whole layout would save a few per cent of the crossings.
#pragma once

#include <cstdint>

#include "layout/ordering/proper_graph.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

class Returns {
 public:
  /// The other phases take longer for their size while every edge gets a careful curve.
  Returns(const ProperGraph& graph, const WorkLimits& limits)
      : spent_(100.0 * graph.size() + std::min(500.0 * graph.size(), 4e6)),
        wanted_(limits.effort() == Effort::best ? 0.002 : 0.07) {}

  /// Counts some work, and returns whether its gain was worth it. `cost` is what is left to gain.
  bool are_worth(Cost gain, Cost cost, std::int64_t steps) {
    spent_ += static_cast<double>(steps);
    return static_cast<double>(gain) * spent_ >
           wanted_ * static_cast<double>(cost) * static_cast<double>(steps);
  }

 private:
  double spent_;  ///< In steps, with what the other phases take.
  double wanted_;
};

}  // namespace lamina::detail
