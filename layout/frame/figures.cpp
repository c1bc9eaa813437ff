#include "layout/frame/figures.hpp"

#include <algorithm>

#include "layout/layering/layering.hpp"
#include "layout/support/bezier.hpp"

namespace lamina::detail {

void PhaseClock::begin(Phase phase) {
  end_phase();
  times_.push_back({phase});
  if (options_.on_phase) options_.on_phase(phase);
}

std::vector<PhaseTime> PhaseClock::stop() {
  end_phase();
  return std::move(times_);
}

void PhaseClock::end_phase() {
  const auto now = std::chrono::steady_clock::now();
  if (!times_.empty()) times_.back().seconds = std::chrono::duration<double>(now - began_).count();
  began_ = now;
}

void record_figures(const Graph& graph, const LayeringProblem& problem, const Layering& layering,
                    const Ordering& ordering, Layout& layout) {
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
      if (kind == Kind::node) ++nodes;
      if (kind == Kind::dummy) dummies += count(ordering.links.edges[owner]);
    }
    figures.dummies += dummies;
    figures.widest_layer = std::max(figures.widest_layer, nodes);
    figures.widest_layer_with_dummies =
        std::max(figures.widest_layer_with_dummies, nodes + dummies);
  }

  for (NodeId node = 0; node < graph.node_count(); ++node)
    layout.nodes[node].layer = ordering.layer[node];
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    PlacedEdge& edge = layout.edges[id];
    edge.reversed = ordering.layer[graph.head(id)] < ordering.layer[graph.tail(id)];
    figures.reversed_edges += edge.reversed ? 1 : 0;
    if (!graph.edge(id).visible) continue;
    const std::vector<Point> line = flatten(edge.curve);
    for (int index = 1; index < count(line); ++index)
      figures.edge_length += length(line[index] - line[index - 1]);
  }
}

void add_figures(const Figures& part, Figures& whole) {
  for (const auto most : {&Figures::width_bound, &Figures::layers, &Figures::layers_lower_bound,
                          &Figures::widest_layer, &Figures::widest_layer_with_dummies}) {
    whole.*most = std::max(whole.*most, part.*most);
  }
  whole.reversed_edges += part.reversed_edges;
  whole.dummies += part.dummies;
  whole.crossings += part.crossings;
  whole.edge_length += part.edge_length;
  whole.times.resize(part.times.size());
  for (int index = 0; index < count(part.times); ++index) {
    whole.times[index] = {part.times[index].phase,
                          whole.times[index].seconds + part.times[index].seconds};
  }
}

}  // namespace lamina::detail
