#include "layout/model/statistics.hpp"

#include <algorithm>

#include "layout/model/bezier.hpp"
#include "layout/support/buckets.hpp"
#include "layout/support/parallel.hpp"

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

void measure_edges(const Graph& graph, int threads, Layout& layout) {
  std::vector<double> lengths(graph.edge_count());
  for_each_index(graph.edge_count(), threads, [&](EdgeId id) {
    lengths[id] = graph.edge(id).visible ? curve_length(layout.edges[id].curve) : 0;
  });
  Figures& figures = layout.figures;
  figures.reversed_edges = 0;
  figures.edge_length = 0;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    PlacedEdge& edge = layout.edges[id];
    edge.reversed = layout.nodes[graph.head(id)].layer < layout.nodes[graph.tail(id)].layer;
    figures.reversed_edges += edge.reversed ? 1 : 0;
    figures.edge_length += lengths[id];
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
  for (const Objective& objective : part.objectives) {
    const auto same = std::ranges::find_if(whole.objectives, [&](const Objective& other) {
      return other.phase == objective.phase && other.name == objective.name;
    });
    if (same == whole.objectives.end()) {
      whole.objectives.push_back(objective);
    } else {
      same->value += objective.value;
      same->guaranteed = same->guaranteed && objective.guaranteed;
    }
  }
  for (const auto used : {&Means::pack, &Means::stack, &Means::narrow, &Means::fold}) {
    whole.means.*used = whole.means.*used || part.means.*used;
  }
  add_times(part, whole);
}

void add_times(const Figures& part, Figures& whole) {
  whole.times.resize(part.times.size());
  for (int index = 0; index < count(part.times); ++index) {
    whole.times[index] = {part.times[index].phase,
                          whole.times[index].seconds + part.times[index].seconds};
  }
}

}  // namespace lamina::detail
