// Measures a layout, and the time that it took.
#pragma once

#include <chrono>
#include <vector>

#include "lamina/layout.hpp"
#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

/// Times the phases, and tells the caller of each.
class PhaseClock {
 public:
  explicit PhaseClock(const Options& options) : options_(options) {}

  void begin(Phase phase);
  std::vector<PhaseTime> stop();

 private:
  void end_phase();

  const Options& options_;
  std::vector<PhaseTime> times_;
  std::chrono::steady_clock::time_point began_;
};

/// Fills in the layers of nodes, which edges are reversed, and all figures but the times.
void record_figures(const Graph& graph, const LayeringProblem& problem, const Layering& layering,
                    const Ordering& ordering, Layout& layout);

/// The figures of two drawings that lie side by side.
void add_figures(const Figures& part, Figures& whole);

}  // namespace lamina::detail
