#include "layout/scheduling/leighton_rao.hpp"

#include <algorithm>
#include <queue>

#include "lamina/graph.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/piece.hpp"
#include "layout/support/strong_components.hpp"

namespace lamina::detail {
namespace {

double sum(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

struct Paths {
  std::vector<int> order{};  ///< The vertices reached, nearest first.
  std::vector<double> distance{};
  std::vector<int> arc_into{};
};

/// Dijkstra's search among the vertices that are not `gone`.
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

/// For each prefix of `order`, the capacity of the arcs from it to the vertices not `gone`.
std::vector<double> boundaries(const Digraph& network, const std::vector<int>& order,
                               const std::vector<bool>& gone) {
  std::vector<bool> inside(gone.size(), false);
  double capacity = 0;
  int unlimited_arcs = 0;
  const auto tally = [&](const Arc& arc, int sign) {
    if (arc.weight == unlimited) {
      unlimited_arcs += sign;
    } else {
      capacity += sign * arc.weight;
    }
  };
  std::vector<double> boundary;
  boundary.reserve(order.size());
  for (const int vertex : order) {
    for (const int arc : network.in(vertex)) {
      if (inside[network.arc(arc).tail]) tally(network.arc(arc), -1);
    }
    inside[vertex] = true;
    for (const int arc : network.out(vertex)) {
      if (const int head = network.arc(arc).head; !inside[head] && !gone[head]) {
        tally(network.arc(arc), 1);
      }
    }
    boundary.push_back(unlimited_arcs > 0 ? unlimited : std::max(capacity, 0.0));
  }
  return boundary;
}

/// Arc lengths from the dual of the flow problem.
struct Metric {
  std::vector<double> length{};
  double volume = 0;         ///< The sum of length times capacity.
  double mean_distance = 0;  ///< Between two vertices drawn by weight.
};

/// Looks for a cut with little capacity for the product of the weights of its sides.
class SparseCut {
 public:
  SparseCut(const Digraph& network, std::vector<double> weight)
      : network_(network),
        reversed_(transposed(network)),
        share_(std::move(weight)),
        nobody_(share_.size(), false) {
    const double total = sum(share_);
    for (double& share : share_) share /= total;
  }

  /// The vertices on the side that the cut's arcs leave. None if the budget ran out.
  std::vector<int> find(Budget& budget) {
    if (const std::vector<int> component = strong_components(network_); makespan(component) > 1) {
      consider(in_slot_order(component));
      return best_;
    }
    const std::optional<Metric> metric = flow_metric(budget);
    if (!metric) return {};
    consider(grown_regions(*metric));
    // Regions stop growing at a heavy core of small diameter. Then a cut around that is sparse.
    for (int root = 0; root < count(share_); ++root) {
      consider(shortest_paths(network_, metric->length, root, nobody_).order);
      std::vector<int> inwards = shortest_paths(reversed_, metric->length, root, nobody_).order;
      std::ranges::reverse(inwards);
      consider(inwards);
    }
    return best_;
  }

 private:
  /// Sends all demands along shortest paths. Returns each arc's flow.
  std::vector<double> route(const std::vector<double>& length) const {
    std::vector<double> flow(length.size(), 0);
    for (int root = 0; root < count(share_); ++root) {
      const Paths paths = shortest_paths(network_, length, root, nobody_);
      std::vector<double> below = share_;
      for (int index = count(paths.order) - 1; index > 0; --index) {
        const int vertex = paths.order[index];
        flow[paths.arc_into[vertex]] += share_[root] * below[vertex];
        below[network_.arc(paths.arc_into[vertex]).tail] += below[vertex];
      }
    }
    return flow;
  }

  /// Garg and Könemann's method. The mix of all routings so far bounds the least congestion from
  /// above, and each metric's mean distance over its volume bounds it from below.
  std::optional<Metric> flow_metric(Budget& budget) const {
    constexpr double gap = 2;
    const std::vector<Arc>& arcs = network_.arcs();
    std::vector<double> length(arcs.size());
    for (int arc = 0; arc < count(arcs); ++arc) length[arc] = 1 / arcs[arc].weight;
    std::vector<double> usage(arcs.size(), 0);
    double routed = 0;
    Metric best{.volume = 1};
    while (!budget.exhausted()) {
      budget.spend(count(share_) * (count(share_) + count(arcs)));
      const std::vector<double> flow = route(length);
      Metric metric{.length = length};
      double congestion = 0;
      for (int arc = 0; arc < count(arcs); ++arc) {
        metric.volume += volume_of(arc, length);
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

  double volume_of(int arc, const std::vector<double>& length) const {
    return network_.arc(arc).weight == unlimited ? 0 : network_.arc(arc).weight * length[arc];
  }

  /// The ball around `root` that has the least boundary for its volume, within a quarter of the
  /// mean distance. Empty if more than half of the weight is that near.
  std::vector<int> region(const Digraph& network, const Metric& metric, int root,
                          const std::vector<bool>& gone) const {
    Paths paths = shortest_paths(network, metric.length, root, gone);
    std::erase_if(paths.order,
                  [&](int vertex) { return paths.distance[vertex] > metric.mean_distance / 4; });
    if (sum(gathered(share_, paths.order)) > 0.5) return {};
    const std::vector<double> boundary = boundaries(network, paths.order, gone);
    double volume = metric.volume / count(share_);
    double least = unlimited;
    int size = 0;
    for (int index = 0; index < count(boundary); ++index) {
      for (const int arc : network.out(paths.order[index])) volume += volume_of(arc, metric.length);
      if (boundary[index] / volume >= least) continue;
      least = boundary[index] / volume;
      size = index + 1;
    }
    paths.order.resize(size);
    return paths.order;
  }

  /// Regions grown along the arcs, then any core, then regions grown against the arcs.
  std::vector<int> grown_regions(const Metric& metric) const {
    std::vector<int> rank(share_.size(), count(share_));
    std::vector<bool> gone = nobody_;
    for (int root = 0; root < count(share_); ++root) {
      if (gone[root]) continue;
      std::vector<int> ball = region(network_, metric, root, gone);
      const bool outwards = !ball.empty();
      if (!outwards) ball = region(reversed_, metric, root, gone);
      for (const int vertex : ball) {
        rank[vertex] = outwards ? root : 2 * count(share_) - root;
        gone[vertex] = true;
      }
    }
    return in_slot_order(rank);
  }

  /// Tries the cut after each vertex of `order`. Of two that cost nothing, the more even wins.
  void consider(const std::vector<int>& order) {
    constexpr double negligible = 0x1p-110;  // Below any normalised capacity.
    const std::vector<double> boundary = boundaries(network_, order, nobody_);
    std::vector<double> behind(order.size() + 1, 0);
    for (int index = count(order) - 1; index >= 0; --index) {
      behind[index] = behind[index + 1] + share_[order[index]];
    }
    double ahead = 0;
    for (int size = 1; size < count(order); ++size) {
      ahead += share_[order[size - 1]];
      const double sparsity = (boundary[size - 1] + negligible) / (ahead * behind[size]);
      if (sparsity >= sparsity_) continue;
      sparsity_ = sparsity;
      best_.assign(order.begin(), order.begin() + size);
    }
  }

  const Digraph& network_;
  Digraph reversed_;
  std::vector<double> share_;  ///< Of the total weight.
  std::vector<bool> nobody_;
  std::vector<int> best_;
  double sparsity_ = unlimited;
};

}  // namespace

// All the pieces of a graph together take about this many steps, times its vertices, times the
// size of the largest piece.
constexpr int steps_per_vertex_pair = 1'000;

SeparatorBudget::SeparatorBudget(const WorkLimits& limits, int vertices)
    : steps_(limits, 100'000'000),
      largest_(std::min<std::int64_t>(
          128, steps_.left() / steps_per_vertex_pair / std::max(vertices, 1))) {}

std::optional<std::vector<int>> leighton_rao_separator(const Digraph& network,
                                                       const std::vector<double>& weight,
                                                       Budget& budget) {
  std::vector<int> side(weight.size(), middle);
  const double total = sum(weight);
  for (Piece rest = whole(network); sum(gathered(weight, rest.vertex)) > 0.75 * total;) {
    const std::vector<double> rest_weight = gathered(weight, rest.vertex);
    const std::vector<int> leading = SparseCut(rest.graph, rest_weight).find(budget);
    if (leading.empty()) return std::nullopt;
    std::vector<int> part(rest_weight.size(), 1);
    for (const int vertex : leading) part[vertex] = 0;
    std::vector<Piece> halves = split(rest, part);
    const bool peel_front = 2 * sum(gathered(rest_weight, leading)) <= sum(rest_weight);
    for (const int vertex : halves[peel_front ? 0 : 1].vertex)
      side[vertex] = peel_front ? front : back;
    rest = std::move(halves[peel_front ? 1 : 0]);
  }
  return side;
}

}  // namespace lamina::detail
