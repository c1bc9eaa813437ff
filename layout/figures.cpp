#include "layout/figures.hpp"

#include <algorithm>

#include "layout/layering/layering.hpp"
#include "layout/model/statistics.hpp"

namespace lamina::detail {

void record_figures(const OrderingProblem& layered, const Ordering& ordering, int threads,
                    Layout& layout) {
  const auto& [graph, ranks, problem, layering] = layered;
  layout.warnings = ranks.warnings;
  if (const auto warning = oversize_warning(problem)) layout.warnings.push_back(*warning);
  layout.warnings.insert(layout.warnings.end(), layering.warnings.begin(), layering.warnings.end());

  Figures& figures = layout.figures;
  figures.width_bound = problem.width;
  figures.layers = count(ordering.layers);
  figures.layers_lower_bound = layers_lower_bound(problem);
  figures.crossings = ordering.crossings;
  for (const auto* objective : {&layering.objective, &ordering.objective}) {
    if (*objective) figures.objectives.push_back(**objective);
  }

  for (const std::vector<Slot>& layer : ordering.layers) {
    int nodes = 0;
    int dummies = 0;
    for (const auto [kind, owner] : layer) {
      if (kind == VertexKind::node && owner < graph.node_count()) ++nodes;
      if (kind == VertexKind::dummy) dummies += count(ordering.links.edges[owner]);
    }
    figures.dummies += dummies;
    figures.widest_layer = std::max(figures.widest_layer, nodes);
    figures.widest_layer_with_dummies =
        std::max(figures.widest_layer_with_dummies, nodes + dummies);
  }

  for (NodeId node = 0; node < graph.node_count(); ++node)
    layout.nodes[node].layer = ordering.layer[node];
  measure_edges(graph, threads, layout);
}

}  // namespace lamina::detail
