#include "layout/ordering/sweeps.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "layout/ordering/cost.hpp"
#include "layout/ordering/layer_sorter.hpp"

namespace lamina::detail {
namespace {

/// A way to go on from a node.
struct Step {
  int next = none;  ///< The vertex.
  int node = none;  ///< At the end of the link.
};

/// The order of first visits. `steps` appends those from a node, the first to take last.
template <class Steps>
std::vector<double> discovery_keys(const ProperGraph& graph, const std::vector<int>& roots,
                                   Steps steps) {
  std::vector<double> keys(graph.vertex_limit(), no_key);
  std::vector<Step> pending;
  double clock = 0;
  for (const int root : roots) {
    for (pending.push_back({root, root}); !pending.empty();) {
      const auto [next, node] = pending.back();
      pending.pop_back();
      if (next != node && keys[next] == no_key) keys[next] = clock++;
      if (keys[node] != no_key) continue;
      keys[node] = clock++;
      steps(node, pending);
    }
  }
  // The rest of a link's dummies follow its first. Going by layers is far kinder to memory.
  for (const Way way : {up, down}) {
    for (int done = 1; done < graph.layer_count(); ++done) {
      graph.for_vertices(way == up ? done : graph.layer_count() - 1 - done, way, [&](int id) {
        const Vertex& vertex = graph.vertex(id);
        if (vertex.kind != VertexKind::dummy || keys[id] != no_key) return;
        const int before = graph.segment(vertex.first[way]).end[way];
        if (before >= graph.node_count()) keys[id] = keys[before];
      });
    }
  }
  return keys;
}

double average_of(std::vector<int>& keys, Average average) {
  if (keys.empty()) return no_key;
  if (average == Average::barycenter || keys.size() <= 2) {
    return std::accumulate(keys.begin(), keys.end(), 0.0) / count(keys);
  }
  std::ranges::sort(keys);
  return (keys[keys.size() / 2] + keys[(keys.size() - 1) / 2]) / 2.0;
}

void sweep_once(ProperGraph& graph, Way way, Average average, bool flip, LayerSorter& sorter) {
  const Way settled = opposite(way);
  std::vector<double> keys;
  std::vector<int> neighbours;
  for (int done = 1; done < graph.layer_count(); ++done) {
    const int layer = way == down ? done : graph.layer_count() - 1 - done;
    keys.clear();
    graph.for_vertices(layer, settled, [&](int vertex) {
      neighbours.clear();
      graph.for_segments(vertex, settled, [&](const Segment& segment) {
        neighbours.push_back(graph.key(segment, settled));
      });
      keys.push_back(average_of(neighbours, average));
    });
    sorter.sort(graph, layer, keys, settled, flip);
  }
}

}  // namespace

void order_by_keys(ProperGraph& graph, const std::vector<double>& keys) {
  LayerSorter sorter;
  std::vector<double> in_layer;
  for (int layer = 0; layer < graph.layer_count(); ++layer) {
    in_layer.clear();
    for (const int vertex : graph.layer(layer)) in_layer.push_back(keys[vertex]);
    sorter.sort(graph, layer, in_layer, up, false);
  }
}

std::vector<double> written_keys(const ProperGraph& graph, Way way) {
  std::vector<int> roots;
  for (int vertex = 0; vertex < graph.node_count(); ++vertex) {
    if (graph.vertex(vertex).first[opposite(way)] == none) roots.push_back(vertex);
  }
  std::vector<const Segment*> fan;
  const auto neighbours = [&](int node, std::vector<Step>& pending) {
    fan.clear();
    graph.for_segments(node, way, [&](const Segment& segment) { fan.push_back(&segment); });
    std::ranges::sort(fan, std::greater(), [&](const Segment* segment) {
      return std::tuple(segment->port[opposite(way)], graph.far_node(*segment, way), segment->link);
    });
    for (const Segment* segment : fan)
      pending.push_back({segment->end[way], graph.far_node(*segment, way)});
  };
  return discovery_keys(graph, roots, neighbours);
}

void order_at_random(ProperGraph& graph, Random& random) {
  std::vector<int> roots = identity(graph.node_count());
  random.shuffle(roots);
  std::vector<Step> fan;
  const auto neighbours = [&](int vertex, std::vector<Step>& pending) {
    fan.clear();
    for (const Way way : {up, down}) {
      graph.for_segments(vertex, way, [&](const Segment& segment) {
        fan.push_back({segment.end[way], graph.far_node(segment, way)});
      });
    }
    random.shuffle(fan);
    pending.insert(pending.end(), fan.begin(), fan.end());
  };
  order_by_keys(graph, discovery_keys(graph, roots, neighbours));
}

Cost sweep(ProperGraph& graph, Average average, int patience, Budget& budget) {
  std::vector<std::vector<int>> best(graph.layer_count());
  const auto remember = [&] {
    for (int layer = 0; layer < graph.layer_count(); ++layer) best[layer] = graph.layer(layer);
  };
  remember();
  Cost least = crossing_cost(graph);
  LayerSorter sorter;
  for (int round = 0, idle = 0; least > 0 && idle < patience && !budget.exhausted(); ++round) {
    sweep_once(graph, round % 2 == 0 ? down : up, average, round % 4 >= 2, sorter);
    budget.spend(4LL * graph.size());
    const Cost cost = crossing_cost(graph);
    idle = cost < least - least / 200 ? 0 : idle + 1;
    if (cost >= least) continue;
    least = cost;
    remember();
  }
  for (int layer = 0; layer < graph.layer_count(); ++layer) graph.reorder(layer, best[layer]);
  return least;
}

}  // namespace lamina::detail
