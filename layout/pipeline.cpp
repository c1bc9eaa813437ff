#include "layout/pipeline.hpp"

#include "layout/figures.hpp"
#include "layout/layering/custom.hpp"
#include "layout/layering/layering.hpp"
#include "layout/layering/narrow.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/statistics.hpp"
#include "layout/model/strategy_table.hpp"
#include "layout/routing/routing.hpp"
#include "layout/scheduling/dag.hpp"

namespace lamina::detail {

Layout run_pipeline(const Graph& page_graph, const Options& options, const Limits& limits,
                    std::optional<double> capacity) {
  const auto& cycles = find_strategy(Phase::cycles, cycle_strategies(), options.cycles);
  const auto& layerer = find_strategy(Phase::layering, layering_strategies(), options.layering);
  const auto& placer = find_strategy(Phase::placement, placement_strategies(), options.placement);
  std::vector<std::string> warnings;
  PhaseClock clock(options);

  clock.begin(Phase::cycles);
  const bool is_upright = options.direction == Direction::down;
  const Graph turned = is_upright ? Graph() : upright(page_graph, options.direction);
  const Graph& graph = is_upright ? page_graph : turned;
  const RankGraph ranks = merge_rank_sets(graph, warnings);
  Layering layering;
  if (options.custom_layering)
    layering.layer =
        checked_layers(graph, ranks, options.custom_layering(page_graph), options.width);
  const Sequence sequence = options.custom_layering ? in_slot_order(layering.layer)
                                                    : cycles.run(ranks.graph, limits, options.seed);

  clock.begin(Phase::layering);
  LayeringProblem problem = pose_layering(graph, ranks, sequence, options.width);
  if (capacity) {
    layering = narrow_layering(graph, ranks, problem, *capacity, options, limits);
  } else if (!options.custom_layering) {
    layering = assign_layers(problem, layerer, limits);
  }

  if (const auto warning = oversize_warning(problem)) warnings.push_back(*warning);

  clock.begin(Phase::ordering);
  const bool may_relayer = options.layering == "auto" && !options.custom_layering && !capacity;
  const Ordering ordering =
      order_layers({page_graph, graph, ranks, problem, layering, may_relayer}, options, limits);

  clock.begin(Phase::placement);
  const Grid grid = build_grid(graph, ordering, options);
  const PlacementProblem placement = pose_placement(graph, grid, options, capacity.has_value());
  Abscissae x = placer.run(placement, limits);

  clock.begin(Phase::routing);
  Layout layout = route(graph, placement, std::move(x), options, limits);
  turn_back(page_graph, options.direction, layout);

  record_figures(graph, problem, layering, ordering, layout);
  layout.figures.times = clock.stop();
  layout.warnings = std::move(warnings);
  layout.warnings.insert(layout.warnings.end(), layering.warnings.begin(), layering.warnings.end());
  return layout;
}

}  // namespace lamina::detail
