#include "layout/layering/scheduled.hpp"

#include <algorithm>

#include "layout/scheduling/coffman_graham.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/list_scheduling.hpp"

namespace lamina::detail {
namespace {

enum class Fill { from_top, from_bottom };

/// Makes a schedule of the plain DAG honour the problem's sizes and lengths.
std::vector<int> fitted(const LayeringProblem& problem, std::vector<int> slot, Fill fill) {
  const auto unit_size = [](int size) { return size == 1; };
  const auto unit_length = [](const Arc& arc) { return arc.min_length == 1; };
  if (std::ranges::all_of(problem.size, unit_size) &&
      std::ranges::all_of(problem.dag.arcs(), unit_length)) {
    return slot;
  }
  std::vector<int> list = in_slot_order(slot);
  if (fill == Fill::from_top) return list_schedule(problem.dag, list, problem.width, problem.size);
  std::ranges::reverse(list);
  return mirrored(list_schedule(transposed(problem.dag), list, problem.width, problem.size));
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

Layering coffman_graham_layering(const LayeringProblem& problem, const Limits& limits) {
  return scored_by_makespan(
      fitted(problem, coffman_graham(problem.dag, problem.width, limits), Fill::from_bottom));
}

Layering coffman_graham_early_layering(const LayeringProblem& problem, const Limits& limits) {
  std::vector<int> layer =
      fitted(problem, coffman_graham_early(problem.dag, problem.width, limits), Fill::from_top);
  double flow_time = 0;
  for (int vertex = 0; vertex < count(layer); ++vertex) {
    flow_time += problem.size[vertex] * (layer[vertex] + 1.0);
  }
  return scored(std::move(layer), "total_flow_time", flow_time);
}

}  // namespace lamina::detail
