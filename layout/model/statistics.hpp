// Measures a layout, and the time that it took.
#pragma once

#include <chrono>
#include <vector>

#include "lamina/layout.hpp"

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

/// Marks the edges that point against the flow, counts them, and adds up the length of all edges.
/// The nodes must have their layers.
void measure_edges(const Graph& graph, int threads, Layout& layout);

/// The figures of two drawings that lie side by side. Objectives of the same name add up.
void add_figures(const Figures& part, Figures& whole);
void add_times(const Figures& part, Figures& whole);

}  // namespace lamina::detail
