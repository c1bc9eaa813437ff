#include "layout/pipeline.hpp"

#include "layout/figures.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/statistics.hpp"
#include "layout/routing/routing.hpp"

namespace lamina::detail {

Layout run_pipeline(const Graph& page_graph, const Options& options, const WorkLimits& limits,
                    const Strategies& strategies) {
  PhaseClock clock(options);
  clock.begin(Phase::cycles);
  const UprightGraph upright(page_graph, options.direction);
  const Graph& graph = upright.graph();
  const RankGraph ranks = merge_rank_sets(graph);
  const Sequence sequence = strategies.cycles(ranks);

  clock.begin(Phase::layering);
  LayeringProblem problem = pose_layering(graph, ranks, sequence, options.width);
  const Layering layering = strategies.layering(graph, ranks, problem);

  clock.begin(Phase::ordering);
  const OrderingProblem layered{graph, ranks, problem, layering};
  const Ordering ordering = order_layers(layered, strategies.ordering, options, limits);

  clock.begin(Phase::placement);
  const RowPlan rows = plan_rows(graph, ordering, options);
  XCoordinates x =
      strategies.placement.run(pose_placement(graph, rows, options, strategies.spacing), limits);

  clock.begin(Phase::routing);
  Layout layout = route(graph, rows, std::move(x), options, limits);
  turn_back(page_graph, options.direction, layout);

  record_figures(layered, ordering, layout);
  layout.figures.times = clock.stop();
  return layout;
}

Layout run_pipeline(const Graph& page_graph, const Options& options, const WorkLimits& limits) {
  return run_pipeline(page_graph, options, limits, strategies_for(page_graph, options, limits));
}

}  // namespace lamina::detail
