#include "layout/layering/custom.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "layout/layering/layering.hpp"

namespace lamina::detail {
namespace {

[[noreturn]] void refuse_layering(const std::string& fault, int id) {
  throw std::invalid_argument("the custom layering " + fault + " " + std::to_string(id));
}

void check_extreme(const RankGraph::Extreme& extreme, const std::vector<int>& layer, int wanted) {
  if (extreme.vertex == none) return;
  if (layer[extreme.vertex] != wanted || (extreme.alone && std::ranges::count(layer, wanted) > 1)) {
    refuse_layering("breaks the rank set that belongs in layer", wanted);
  }
}

}  // namespace

std::vector<int> checked_layers(const Graph& graph, const RankGraph& ranks,
                                const std::vector<int>& by_node, int width) {
  constexpr int most_layers = 10'000'000;
  if (count(by_node) != graph.node_count())
    refuse_layering("must give as many layers as there are nodes:", graph.node_count());
  std::vector<int> layer(ranks.graph.vertex_count(), none);
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (by_node[node] < 0 || by_node[node] >= most_layers)
      refuse_layering("gives a layer out of range to node", node);
    int& shared = layer[ranks.vertex_of[node]];
    if (shared != none && shared != by_node[node])
      refuse_layering("parts from its rank set node", node);
    shared = by_node[node];
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const int tail = ranks.vertex_of[graph.tail(id)];
    const int head = ranks.vertex_of[graph.head(id)];
    if (graph.edge(id).constraint && tail != head &&
        std::abs(layer[head] - layer[tail]) < graph.edge(id).min_length) {
      refuse_layering("does not give its min_length to edge", id);
    }
  }
  check_extreme(ranks.first, layer, 0);
  check_extreme(ranks.last, layer, layer_count(layer) - 1);
  std::vector<int> filled(layer_count(layer), 0);
  for (const int index : by_node) {
    if (++filled[index] > width && width > 0) refuse_layering("exceeds the width in layer", index);
  }
  return layer;
}

}  // namespace lamina::detail
