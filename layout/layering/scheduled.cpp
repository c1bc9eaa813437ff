#include "layout/layering/scheduled.hpp"

#include <algorithm>

#include "layout/layering/layering.hpp"
#include "layout/scheduling/coffman_graham.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/highest_level_first.hpp"
#include "layout/scheduling/list_scheduling.hpp"
#include "layout/scheduling/shallow.hpp"
#include "layout/scheduling/sidney.hpp"
#include "layout/scheduling/storage_time.hpp"

namespace lamina::detail {
namespace {

enum class Fill { from_top, from_bottom };

std::vector<int> filled(const LayeringProblem& problem, std::vector<int> list, Fill fill) {
  if (fill == Fill::from_top) return list_schedule(problem.dag, list, problem.width, problem.size);
  std::ranges::reverse(list);
  return mirrored(list_schedule(transposed(problem.dag), list, problem.width, problem.size));
}

/// Whether the problem is the one of the papers, without which no guarantee holds.
bool is_plain(const LayeringProblem& problem) {
  return std::ranges::all_of(problem.size, [](int size) { return size == 1; }) &&
         std::ranges::all_of(problem.dag.arcs(),
                             [](const Arc& arc) { return arc.min_length == 1; });
}

/// Makes a schedule of the plain DAG honour the problem's sizes and lengths.
std::vector<int> fitted(const LayeringProblem& problem, std::vector<int> slot, Fill fill) {
  if (is_plain(problem)) return slot;
  return filled(problem, in_slot_order(slot), fill);
}

/// `proven` says whether the algorithm's guarantee holds for the plain DAG.
Layering scored(const LayeringProblem& problem, std::vector<int> layer, const char* objective,
                double value, bool proven) {
  return {.layer = std::move(layer),
          .objective = Objective{Phase::layering, objective, value, proven && is_plain(problem)}};
}

Layering scored_by_makespan(const LayeringProblem& problem, std::vector<int> slot, Fill fill,
                            bool proven) {
  std::vector<int> layer = fitted(problem, std::move(slot), fill);
  const int layers = makespan(layer);
  return scored(problem, std::move(layer), "makespan", layers, proven);
}

}  // namespace

Layering coffman_graham_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  std::vector<int> slot = coffman_graham(problem.dag, problem.width, limits);
  return scored_by_makespan(problem, std::move(slot), Fill::from_bottom, !limits.interrupted());
}

Layering coffman_graham_early_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  std::vector<int> layer =
      fitted(problem, coffman_graham_early(problem.dag, problem.width, limits), Fill::from_top);
  double flow_time = 0;
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    flow_time += problem.size[vertex] * (layer[vertex] + 1.0);
  }
  return scored(problem, std::move(layer), "total flow time", flow_time, !limits.interrupted());
}

Layering highest_level_first_layering(const LayeringProblem& problem,
                                      const WorkLimits& /*limits*/) {
  return scored_by_makespan(problem, highest_level_first(problem.dag, problem.width),
                            Fill::from_top, levels_suffice(problem.dag, problem.width));
}

Layering shallow_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  Budget budget(limits, shallow_steps);
  std::optional<ShallowSchedule> found =
      shallow_schedule(problem.dag, problem.width, limits, budget);
  if (!found) {
    Layering layering = scored_by_makespan(
        problem, coffman_graham(problem.dag, problem.width, limits), Fill::from_bottom, false);
    layering.warnings.emplace_back(
        "the layering shallow needs a collection of stars or of complete bipartite graphs; "
        "coffman-graham is used instead");
    return layering;
  }
  Layering layering =
      scored_by_makespan(problem, std::move(found->slot), Fill::from_top, found->optimal);
  if (!found->optimal) {
    layering.warnings.emplace_back(
        "the layering shallow stopped its search early, so there may be one with fewer layers");
  }
  return layering;
}

Layering sidney_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  const std::vector<int> sequence =
      sidney_sequence(problem.dag, problem.duration, problem.priority, limits).jobs;
  return scored(problem, filled(problem, sequence, Fill::from_top), "weighted completion time",
                weighted_completion_time(loads(problem.duration, problem.priority), sequence),
                !limits.interrupted());
}

Layering storage_time_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  const auto [sequence, proven] = storage_time_sequence(problem.dag, problem.duration, limits);
  // Filling gaps takes sources away from their heads in one direction, and sinks in the other.
  std::vector<int> layer = std::ranges::min(
      filled(problem, sequence, Fill::from_top), filled(problem, sequence, Fill::from_bottom), {},
      [&](const std::vector<int>& layers) { return weighted_length(problem.dag, layers); });
  return scored(problem, std::move(layer), "storage time",
                storage_time(problem.dag, problem.duration, sequence), proven);
}

}  // namespace lamina::detail
