#include "layout/scheduling/sparse_cut.hpp"

#include <algorithm>
#include <utility>

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/piece.hpp"
#include "layout/support/strong_components.hpp"

namespace lamina::detail {
namespace {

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

/// The best cut after any vertex of `order`. Of two that cost nothing, the more even wins.
SparseCut best_prefix(const Digraph& network, const std::vector<double>& share,
                      std::vector<int> order) {
  constexpr double negligible = 0x1p-110;  // Below any normalised capacity.
  const std::vector<double> boundary = boundaries(network, order, std::vector(share.size(), false));
  std::vector<double> behind(order.size() + 1, 0);
  for (int index = count(order) - 1; index >= 0; --index) {
    behind[index] = behind[index + 1] + share[order[index]];
  }
  double ahead = 0;
  double least = unlimited;
  int best_size = 0;
  for (int size = 1; size < count(order); ++size) {
    ahead += share[order[size - 1]];
    const double sparsity = (boundary[size - 1] + negligible) / (ahead * behind[size]);
    if (sparsity >= least) continue;
    least = sparsity;
    best_size = size;
  }
  order.resize(best_size);
  return {std::move(order), least};
}

void keep_sparser(SparseCut& best, SparseCut other) {
  if (other.sparsity < best.sparsity) best = std::move(other);
}

/// The ball around `root` that has the least boundary for its volume, within a quarter of the
/// mean distance. Empty if more than half of the weight is that near.
std::vector<int> region(const Digraph& network, const std::vector<double>& share,
                        const Metric& metric, int root, const std::vector<bool>& gone) {
  Paths paths = shortest_paths(network, metric.length, root, gone);
  std::erase_if(paths.order,
                [&](int vertex) { return paths.distance[vertex] > metric.mean_distance / 4; });
  if (total_of(gathered(share, paths.order)) > 0.5) return {};
  const std::vector<double> boundary = boundaries(network, paths.order, gone);
  double volume = metric.volume / count(share);
  double least = unlimited;
  int size = 0;
  for (int index = 0; index < count(boundary); ++index) {
    for (const int arc : network.out(paths.order[index])) {
      volume += volume_of(network.arc(arc), metric.length[arc]);
    }
    if (boundary[index] / volume >= least) continue;
    least = boundary[index] / volume;
    size = index + 1;
  }
  paths.order.resize(size);
  return paths.order;
}

}  // namespace

// The regions grown along the arcs come first, then any core, then those grown against the arcs.
SparseCut region_cut(const Digraph& network, const std::vector<double>& share,
                     const Metric& metric) {
  const Digraph reversed = transposed(network);
  std::vector<int> rank(share.size(), count(share));
  std::vector<bool> gone(share.size(), false);
  for (int root = 0; root < count(share); ++root) {
    if (gone[root]) continue;
    std::vector<int> ball = region(network, share, metric, root, gone);
    const bool outwards = !ball.empty();
    if (!outwards) ball = region(reversed, share, metric, root, gone);
    for (const int vertex : ball) {
      rank[vertex] = outwards ? root : 2 * count(share) - root;
      gone[vertex] = true;
    }
  }
  return best_prefix(network, share, in_slot_order(rank));
}

SparseCut sweep_cut(const Digraph& network, const std::vector<double>& share,
                    const Metric& metric) {
  const Digraph reversed = transposed(network);
  const std::vector<bool> nobody(share.size(), false);
  SparseCut best;
  for (int root = 0; root < count(share); ++root) {
    std::vector<int> outwards = shortest_paths(network, metric.length, root, nobody).order;
    keep_sparser(best, best_prefix(network, share, std::move(outwards)));
    std::vector<int> inwards = shortest_paths(reversed, metric.length, root, nobody).order;
    std::ranges::reverse(inwards);
    keep_sparser(best, best_prefix(network, share, std::move(inwards)));
  }
  return best;
}

std::optional<SparseCut> sparse_cut(const Digraph& network, const std::vector<double>& share,
                                    Budget& budget) {
  if (const std::vector<int> component = strong_components(network); makespan(component) > 1) {
    return best_prefix(network, share, in_slot_order(component));
  }
  const std::optional<Metric> metric = flow_metric(network, share, budget);
  if (!metric) return std::nullopt;
  SparseCut best = region_cut(network, share, *metric);
  keep_sparser(best, sweep_cut(network, share, *metric));
  return best;
}

}  // namespace lamina::detail
