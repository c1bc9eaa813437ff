#include "layout/pipeline.hpp"

#include "layout/figures.hpp"
#include "layout/layering/whole_boxes.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/statistics.hpp"
#include "layout/routing/routing.hpp"
#include "layout/rows/anchoring.hpp"

namespace lamina::detail {

Layout run_pipeline(const Graph& page_graph, const Options& options, const WorkLimits& limits,
                    const Strategies& strategies) {
  PhaseClock clock(options);
  clock.begin(Phase::cycles);
  const UprightGraph upright(page_graph, options.direction);
  const EditedGraph boxed = with_whole_boxes(upright.graph(), strategies.cycles);
  const RankGraph ranks = merge_rank_sets(boxed.graph());
  const Sequence sequence = strategies.cycles(ranks);

  clock.begin(Phase::layering);
  LayeringProblem problem = pose_layering(boxed.graph(), ranks, sequence, options.width);
  Layering layering = strategies.layering(boxed.graph(), ranks, problem);
  const EditedGraph in_layers = with_stand_ins_by_layer(upright.graph(), ranks, layering);

  clock.begin(Phase::ordering);
  const OrderingProblem layered{in_layers.graph(), ranks, problem, layering};
  Ordering ordering = order_layers(layered, strategies.ordering, options, limits);

  clock.begin(Phase::placement);
  const AnchoredGraph anchored = anchor_at_borders(in_layers.graph(), options.direction, ordering);
  const Graph& graph = anchored.edited.graph();
  const RowPlan rows = plan_rows(graph, ordering, options, anchored.ports);
  XCoordinates x =
      strategies.placement.run(pose_placement(graph, rows, options, strategies.spacing), limits);

  clock.begin(Phase::routing);
  Layout layout = route(graph, rows, std::move(x), options, limits);
  turn_back(page_graph, options.direction, layout);

  record_figures(layered, ordering, options.threads, layout);
  layout.figures.times = clock.stop();
  return layout;
}

Layout run_pipeline(const Graph& page_graph, const Options& options, const WorkLimits& limits) {
  return run_pipeline(page_graph, options, limits, strategies_for(page_graph, options, limits));
}

}  // namespace lamina::detail
