#include "layout/fitting/loads.hpp"

#include <algorithm>

#include "layout/model/labels.hpp"
#include "layout/model/spacing.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {

LayerLoads::LayerLoads(const Graph& graph, const Layout& layout, const Options& options)
    : load(layout.figures.layers + 2), thickness(load.size()), node_gap(options.node_gap) {
  std::vector<int> more_passing(load.size());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [first, last] =
        std::minmax(layout.nodes[graph.tail(edge)].layer, layout.nodes[graph.head(edge)].layer);
    if (first == last) continue;
    ++more_passing[first + 2];
    --more_passing[last + 1];
  }
  for (int at = 0, passing = 0; at < count(load); ++at) {
    passing += more_passing[at];
    load[at] = passing * edge_gap(options);
  }
}

void LayerLoads::add(int at, Size size) {
  load[at] += size.width + node_gap;
  thickness[at] = std::max(thickness[at], size.height);
}

double LayerLoads::fullest() const { return std::max(1.0, std::ranges::max(load)); }

LayerLoads loads_of(const Graph& upright_graph, const Layout& layout, const Options& options) {
  LayerLoads loads(upright_graph, layout, options);
  for (NodeId node = 0; node < upright_graph.node_count(); ++node) {
    loads.add(layout.nodes[node].layer + 1, upright_graph.node(node).size);
  }
  return loads;
}

double fullest_gap(const Graph& upright_graph, const Layout& layout) {
  std::vector<double> load(layout.figures.layers + 1);
  for (EdgeId edge = 0; edge < upright_graph.edge_count(); ++edge) {
    const auto [first, last] = std::minmax(layout.nodes[upright_graph.tail(edge)].layer,
                                           layout.nodes[upright_graph.head(edge)].layer);
    const std::optional<Size>& label = upright_graph.edge(edge).label;
    if (label && last == first + 1) load[first] += label->width + 2 * label_gap;
  }
  return std::ranges::max(load);
}

}  // namespace lamina::detail
