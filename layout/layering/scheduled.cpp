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

/// Makes a schedule of the plain DAG honour the problem's sizes and lengths.
std::vector<int> fitted(const LayeringProblem& problem, std::vector<int> slot, Fill fill) {
  const auto unit_size = [](int size) { return size == 1; };
  const auto unit_length = [](const Arc& arc) { return arc.min_length == 1; };
  if (std::ranges::all_of(problem.size, unit_size) &&
      std::ranges::all_of(problem.dag.arcs(), unit_length)) {
    return slot;
  }
  return filled(problem, in_slot_order(slot), fill);
}

Layering scored(std::vector<int> layer, const char* objective, double value) {
  return {.layer = std::move(layer),
          .objective = Objective{.phase = Phase::layering, .name = objective, .value = value}};
}

Layering scored_by_makespan(std::vector<int> layer) {
  const int layers = makespan(layer);
  return scored(std::move(layer), "makespan", layers);
}

}  // namespace

Layering coffman_graham_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  return scored_by_makespan(
      fitted(problem, coffman_graham(problem.dag, problem.width, limits), Fill::from_bottom));
}

Layering coffman_graham_early_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  std::vector<int> layer =
      fitted(problem, coffman_graham_early(problem.dag, problem.width, limits), Fill::from_top);
  double flow_time = 0;
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    flow_time += problem.size[vertex] * (layer[vertex] + 1.0);
  }
  return scored(std::move(layer), "total flow time", flow_time);
}

Layering highest_level_first_layering(const LayeringProblem& problem,
                                      const WorkLimits& /*limits*/) {
  return scored_by_makespan(
      fitted(problem, highest_level_first(problem.dag, problem.width), Fill::from_top));
}

Layering shallow_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  Budget budget(limits, 100'000'000);
  std::optional<ShallowSchedule> found =
      shallow_schedule(problem.dag, problem.width, limits, budget);
  if (!found) {
    Layering layering = coffman_graham_layering(problem, limits);
    layering.warnings.emplace_back(
        "the layering shallow needs a collection of stars or of complete bipartite graphs; "
        "coffman-graham is used instead");
    return layering;
  }
  Layering layering = scored_by_makespan(fitted(problem, std::move(found->slot), Fill::from_top));
  if (!found->optimal) {
    layering.warnings.emplace_back(
        "the layering shallow stopped its search early, so there may be one with fewer layers");
  }
  return layering;
}

Layering sidney_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  const std::vector<int> sequence =
      sidney_sequence(problem.dag, problem.duration, problem.priority, limits).jobs;
  return scored(filled(problem, sequence, Fill::from_top), "weighted completion time",
                weighted_completion_time(loads(problem.duration, problem.priority), sequence));
}

Layering storage_time_layering(const LayeringProblem& problem, const WorkLimits& limits) {
  const std::vector<int> sequence = storage_time_sequence(problem.dag, problem.duration, limits);
  // Filling gaps takes sources away from their heads in one direction, and sinks in the other.
  std::vector<int> layer = std::ranges::min(
      filled(problem, sequence, Fill::from_top), filled(problem, sequence, Fill::from_bottom), {},
      [&](const std::vector<int>& layers) { return weighted_length(problem.dag, layers); });
  return scored(std::move(layer), "storage time",
                storage_time(problem.dag, problem.duration, sequence));
}

}  // namespace lamina::detail
