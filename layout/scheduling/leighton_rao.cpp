#include "layout/scheduling/leighton_rao.hpp"

#include <algorithm>
#include <cmath>

#include "layout/scheduling/piece.hpp"
#include "layout/scheduling/sparse_cut.hpp"

namespace lamina::detail {
namespace {

constexpr std::int64_t steps_to_prove = 100'000'000;
constexpr std::int64_t steps_to_improve = 2'000'000;

/// All the pieces of a graph together take about this many steps, times its vertices, times the
/// size of the largest piece.
constexpr int steps_per_vertex_pair = 1'000;

}  // namespace

std::optional<std::vector<int>> leighton_rao_separator(const Digraph& network,
                                                       const std::vector<double>& weight,
                                                       Budget& budget) {
  std::vector<int> side(weight.size(), middle);
  const double total = total_of(weight);
  for (Piece rest = whole(network); total_of(gathered(weight, rest.vertex)) > 0.75 * total;) {
    std::vector<double> share = gathered(weight, rest.vertex);
    const double rest_weight = total_of(share);
    for (double& own : share) own /= rest_weight;
    const std::optional<SparseCut> cut = sparse_cut(rest.graph, share, budget);
    if (!cut || cut->leading.empty()) return std::nullopt;
    std::vector<int> part(share.size(), 1);
    for (const int vertex : cut->leading) part[vertex] = 0;
    std::vector<Piece> halves = split(rest, part);
    const bool peel_front = total_of(gathered(share, cut->leading)) <= 0.5;
    for (const int vertex : halves[peel_front ? 0 : 1].vertex)
      side[vertex] = peel_front ? front : back;
    rest = std::move(halves[peel_front ? 1 : 0]);
  }
  return side;
}

bool is_near_bound(double cost, double lower_bound, int vertices) {
  return cost <= std::log2(std::max(vertices, 2)) * lower_bound;
}

Separators::Separators(const WorkLimits& limits, int vertices, bool needed_as_proof)
    : steps_(limits, needed_as_proof && can_prove(vertices) ? steps_to_prove : steps_to_improve),
      largest_(std::min<std::int64_t>(
          largest_network, steps_.left() / steps_per_vertex_pair / std::max(vertices, 1))) {}

std::optional<std::vector<int>> Separators::find(const Digraph& network,
                                                 const std::vector<double>& weight) {
  std::optional<std::vector<int>> side;
  if (network.vertex_count() <= largest_) side = leighton_rao_separator(network, weight, steps_);
  found_all_ = found_all_ && side;
  return side;
}

}  // namespace lamina::detail
