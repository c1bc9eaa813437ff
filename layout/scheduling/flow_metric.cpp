#include "layout/scheduling/flow_metric.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "lamina/graph.hpp"

namespace lamina::detail {
namespace {

/// Sends all demands along shortest paths. Returns each arc's flow.
std::vector<double> route(const Digraph& network, const std::vector<double>& share,
                          const std::vector<double>& length) {
  const std::vector<bool> nobody(share.size(), false);
  std::vector<double> flow(length.size(), 0);
  for (int root = 0; root < count(share); ++root) {
    const Paths paths = shortest_paths(network, length, root, nobody);
    std::vector<double> below = share;
    for (int index = count(paths.order) - 1; index > 0; --index) {
      const int vertex = paths.order[index];
      flow[paths.arc_into[vertex]] += share[root] * below[vertex];
      below[network.arc(paths.arc_into[vertex]).tail] += below[vertex];
    }
  }
  return flow;
}

}  // namespace

Paths shortest_paths(const Digraph& network, const std::vector<double>& length, int root,
                     const std::vector<bool>& gone) {
  Paths paths{.distance = std::vector(gone.size(), unlimited),
              .arc_into = std::vector(gone.size(), none)};
  paths.order.reserve(gone.size());
  using Entry = std::pair<double, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  for (open.emplace(paths.distance[root] = 0, root); !open.empty();) {
    const auto [distance, vertex] = open.top();
    open.pop();
    if (distance > paths.distance[vertex]) continue;
    paths.order.push_back(vertex);
    for (const int arc : network.out(vertex)) {
      const int head = network.arc(arc).head;
      if (gone[head] || distance + length[arc] >= paths.distance[head]) continue;
      open.emplace(paths.distance[head] = distance + length[arc], head);
      paths.arc_into[head] = arc;
    }
  }
  return paths;
}

// Garg and Könemann's method. The mix of all routings so far bounds the least congestion from
// above, and each metric's mean distance over its volume bounds it from below.
std::optional<Metric> flow_metric(const Digraph& network, const std::vector<double>& share,
                                  Budget& budget) {
  constexpr double gap = 2;
  const std::vector<Arc>& arcs = network.arcs();
  std::vector<double> length(arcs.size());
  for (int arc = 0; arc < count(arcs); ++arc) length[arc] = 1 / arcs[arc].weight;
  std::vector<double> usage(arcs.size(), 0);
  double routed = 0;
  Metric best{.volume = 1};
  while (!budget.exhausted()) {
    budget.spend(count(share) * (count(share) + count(arcs)));
    const std::vector<double> flow = route(network, share, length);
    Metric metric{.length = length};
    double congestion = 0;
    for (int arc = 0; arc < count(arcs); ++arc) {
      metric.volume += volume_of(arcs[arc], length[arc]);
      metric.mean_distance += flow[arc] * length[arc];
      congestion = std::max(congestion, flow[arc] / arcs[arc].weight);
    }
    for (int arc = 0; arc < count(arcs); ++arc) {
      const double used = flow[arc] / arcs[arc].weight / congestion;
      usage[arc] += used;
      length[arc] *= (1 + used) / metric.volume;
    }
    routed += 1 / congestion;
    if (metric.mean_distance / metric.volume > best.mean_distance / best.volume) best = metric;
    if (std::ranges::max(usage) / routed <= gap * best.mean_distance / best.volume) return best;
  }
  return std::nullopt;
}

}  // namespace lamina::detail
