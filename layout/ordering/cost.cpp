#include "layout/ordering/cost.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <numeric>

#include "layout/ordering/arrivals.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Sums `cost_in(layers)` over all layers. Those of a huge graph are shared among the threads.
Cost over_layers(const ProperGraph& graph, auto cost_in) {
  constexpr int size_worth_a_thread = 100'000;
  constexpr int shares = 8;
  if (graph.size() < size_worth_a_thread) return cost_in(Span{0, graph.layer_count() - 1});
  std::array<Cost, shares> costs{};
  const auto first_of = [&](int share) {
    return static_cast<int>(std::int64_t{graph.layer_count()} * share / shares);
  };
  run_in_parallel(shares, graph.whole().threads, [&](int share) {
    costs[share] = cost_in(Span{first_of(share), first_of(share + 1) - 1});
  });
  return std::reduce(costs.begin(), costs.end());
}

/// In the gaps below some layers.
template <class WeightOf>
Cost segment_crossings(const ProperGraph& graph, Span layers, WeightOf weight_of) {
  Cost total = 0;
  Arrivals arrivals;
  std::vector<const Segment*> fan;
  for (int layer = layers.first; layer <= layers.last && layer + 1 < graph.layer_count(); ++layer) {
    arrivals.reset(count(graph.layer(layer + 1)) * graph.ports());
    graph.for_vertices(layer, down, [&](int vertex) {
      fan.clear();
      graph.for_segments(vertex, down, [&](const Segment& segment) { fan.push_back(&segment); });
      if (fan.size() > 1) {
        std::ranges::sort(fan, {}, [&](const Segment* segment) {
          return std::pair(segment->port[up], graph.key(*segment, down));
        });
      }
      for (const Segment* segment : fan) {
        const Cost weight = weight_of(*segment);
        total += weight * arrivals.add(graph.key(*segment, down), weight);
      }
    });
  }
  return total;
}

/// Sums `price(constraint, penalties between its ends)`.
template <class Penalty, class Price>
Cost constraint_cost(const ProperGraph& graph, Span layers, Penalty penalty_of, Price price) {
  Cost total = 0;
  std::vector<Cost> before;
  for (int layer = layers.first; layer <= layers.last && !graph.constraints().empty(); ++layer) {
    if (graph.constraints_in(layer).empty()) continue;
    before.assign(1, 0);
    for (const int vertex : graph.layer(layer))
      before.push_back(before.back() + penalty_of(vertex));
    for (const int id : graph.constraints_in(layer)) {
      const FlatConstraint& constraint = graph.constraints()[id];
      const auto [first, last] = std::minmax(graph.vertex(constraint.left).position,
                                             graph.vertex(constraint.right).position);
      total += price(constraint, before[last] - before[first + 1]);
    }
  }
  return total;
}

/// Borders keep their order, so a segment crosses those that lie left of only one of its ends.
Cost trespass_cost(const ProperGraph& graph, Span layers) {
  Cost total = 0;
  std::vector<int> borders;
  std::array<std::vector<int>, 2> borders_before;  // by Way and position
  for (int layer = layers.first; layer <= layers.last && layer + 1 < graph.layer_count(); ++layer) {
    for (const Way end : {up, down}) {
      borders.clear();
      borders_before[end].clear();
      for (const int id : graph.layer(layer + end)) {
        borders_before[end].push_back(count(borders));
        const int onwards = graph.vertex(id).first[opposite(end)];
        if (onwards != none && graph.segment(onwards).link == none) borders.push_back(id);
      }
    }
    for (const int id : graph.layer(layer)) {
      graph.for_segments(id, down, [&](const Segment& segment) {
        const auto [first, end] =
            std::minmax(borders_before[up][graph.vertex(id).position],
                        borders_before[down][graph.vertex(segment.end[down]).position]);
        for (int index = first; index < end; ++index)
          total += segment.weight * trespass_penalty(graph, segment.link, borders[index]);
      });
    }
  }
  return total;
}

}  // namespace

Cost trespass_penalty(const ProperGraph& graph, int link, int border) {
  const LayeredGraph& whole = graph.whole();
  const auto holds = [&](NodeId end) {
    return whole.clusters.holds(graph.vertex(border).owner, whole.graph.node(end).cluster);
  };
  return holds(graph.link(link).upper) || holds(graph.link(link).lower) ? 0
                                                                        : foreign_border_penalty;
}

Cost penalty(const ProperGraph& graph, int vertex) {
  Cost sum = graph.vertex(vertex).kind == VertexKind::node ? node_penalty : 0;
  graph.for_segments(vertex, up, [&](const Segment& segment) { sum += segment.weight; });
  return sum;
}

void flat_cover(const ProperGraph& graph, int layer, std::vector<Cost>& cover) {
  cover.assign(graph.layer(layer).size() + 1, 0);
  for (const int id : graph.constraints_in(layer)) {
    const FlatConstraint& constraint = graph.constraints()[id];
    const auto [first, last] = std::minmax(graph.vertex(constraint.left).position,
                                           graph.vertex(constraint.right).position);
    if (first == none) continue;
    cover[first + 1] += constraint.weight;
    cover[last + 1] -= constraint.weight;
  }
  std::partial_sum(cover.begin(), cover.end(), cover.begin());
}

Cost crossing_cost(const ProperGraph& graph) {
  const auto price = [&](const FlatConstraint& constraint, Cost penalties) {
    const bool swapped =
        graph.vertex(constraint.left).position > graph.vertex(constraint.right).position;
    return constraint.weight * penalties + (constraint.ordered && swapped ? disorder_cost : 0);
  };
  const auto penalty_of = [&](int vertex) { return penalty(graph, vertex); };
  return over_layers(graph, [&](Span layers) {
    return segment_crossings(graph, layers, [](const Segment& segment) { return segment.weight; }) +
           constraint_cost(graph, layers, penalty_of, price) +
           (graph.has_clusters() ? trespass_cost(graph, layers) : 0);
  });
}

Cost length_cost(const ProperGraph& graph) {
  Cost total = 0;
  for (int id = 0; id < graph.node_count(); ++id) {
    const Vertex& node = graph.vertex(id);
    total += graph.whole().weights.displacement *
             std::abs(node.layer + graph.first_layer() - graph.whole().layer[node.owner]);
    for (const Way way : {up, down}) {
      graph.for_segments(id, way, [&](const Segment& segment) {
        total -= Cost{graph.link(segment.link).length_cost} * step_of(way) * node.layer;
      });
    }
  }
  return total;
}

void mark_crossed_nodes(const ProperGraph& graph, std::vector<bool>& crossed) {
  crossed.assign(graph.vertex_limit(), false);
  // A crossed segment marks its upper end, and a marked dummy passes the mark on upwards.
  for (int layer = graph.layer_count() - 2; layer >= 0; --layer) {
    const std::vector<int>& order = graph.layer(layer);
    for (const int step : {1, -1}) {
      int furthest = INT_MIN;
      for (int done = 0; done < count(order); ++done) {
        const int vertex = order[step > 0 ? done : count(order) - 1 - done];
        const int before = furthest;
        graph.for_segments(vertex, down, [&](const Segment& segment) {
          const int key = step * graph.key(segment, down);
          const int lower = segment.end[down];
          furthest = std::max(furthest, key);
          if (key < before || (crossed[lower] && graph.vertex(lower).kind == VertexKind::dummy)) {
            crossed[vertex] = true;
            if (graph.vertex(vertex).kind == VertexKind::node)
              crossed[graph.far_node(segment, down)] = true;
          }
        });
      }
    }
  }
}

Cost visible_crossings(const ProperGraph& graph) {
  const auto visible = [&](const Segment& segment) {
    return segment.link == none ? 0 : graph.link(segment.link).visible;
  };
  const auto arriving = [&](int vertex) {
    Cost sum = 0;
    graph.for_segments(vertex, up, [&](const Segment& segment) { sum += visible(segment); });
    return sum;
  };
  const auto price = [](const FlatConstraint& constraint, Cost edges) {
    return constraint.weight == weight::visible ? edges : 0;
  };
  return over_layers(graph, [&](Span layers) {
    return segment_crossings(graph, layers, visible) +
           constraint_cost(graph, layers, arriving, price);
  });
}

}  // namespace lamina::detail
