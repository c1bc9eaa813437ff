#include "layout/rows/rows.hpp"

namespace lamina::detail {

RowPlan plan_rows(const Graph& graph, const Ordering& ordering, const Options& options,
                  const BorderPorts& ports) {
  const Sketch sketch = sketch_of(graph, ordering);
  RowPlan plan{.chains = plan_chains(graph, ordering, sketch, options, ports)};
  plan.surroundings = surround_nodes(graph, options, plan.chains);
  plan.grid = make_grid(graph, ordering, sketch, plan.chains, plan.surroundings, options);
  plan.labels = reserve_labels(graph, options, plan.chains, plan.grid);
  return plan;
}

}  // namespace lamina::detail
