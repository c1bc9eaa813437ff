#include <algorithm>
#include <cmath>

#include "layout/model/outline.hpp"
#include "layout/routing/paths.hpp"

namespace lamina::detail {
namespace {

/// Between the ends of parallel edges.
constexpr double parallel_pitch = 12;

void spread_fan(const Stage& stage, NodeId id, Way way, std::vector<int>& fan,
                Endpoints& endpoints) {
  const Grid& grid = stage.grid;
  const Node& node = stage.graph.node(id);
  fan.clear();
  for (const int chain : stage.chains.fan(id, way)) {
    if (!stage.chains[chain].unseen) fan.push_back(chain);
  }
  const Way end = opposite(way);
  const bool all_free = std::ranges::all_of(fan, [&](int chain) {
    const Edge& edge = stage.graph.edge(stage.chains[chain].edge);
    const ChainEnd& chain_end = stage.chains[chain].end[end];
    return chain_end.stub.empty() && (chain_end.head ? edge.head : edge.tail).clip;
  });
  if (!all_free) return;

  const auto [width, height] = node.size;
  const double centre = stage.x[grid.node_cell[id]];
  const double freedom =
      node.outline == Outline::polygon ? 0 : 0.35 * std::max(0.0, width - height);
  const auto are_parallel = [&](int a, int b) {
    return stage.chains[a].end[way].cell == stage.chains[b].end[way].cell &&
           !share_trunk(stage.chains[a], stage.chains[b]);
  };
  double previous = -width;
  for (int first = 0, last = 0; first < count(fan); first = last) {
    for (last = first + 1; last < count(fan) && are_parallel(fan[first], fan[last]);) ++last;
    const double pitch = std::min(parallel_pitch, 0.8 * width / (last - first));
    const double run = stage.x[grid.next_cell(fan[first], end)] - centre;
    const double middle = std::clamp(run / 4, -freedom, freedom);
    for (int index = first; index < last; ++index) {
      const double wish = middle + pitch * (index - (first + last - 1) / 2.0);
      previous = std::max(previous, std::clamp(wish, -0.45 * width, 0.45 * width));
      if (contains(node, {previous, 0})) endpoints[fan[index]][end].x = centre + previous;
    }
  }
}

}  // namespace

Endpoints spread_endpoints(const Stage& stage) {
  Endpoints endpoints;
  endpoints.reserve(stage.chains.all.size());
  for (const Chain& chain : stage.chains.all) {
    const auto& ends = chain.end;
    endpoints.push_back({stage.centre(ends[up].cell) + ends[up].exit,
                         stage.centre(ends[down].cell) + ends[down].exit});
  }
  std::vector<int> fan;
  for (NodeId node = 0; node < stage.graph.node_count(); ++node) {
    for (const Way way : {up, down}) spread_fan(stage, node, way, fan, endpoints);
  }
  return endpoints;
}

std::vector<double> gaps_for_slopes(const RowPlan& plan, const XCoordinates& x,
                                    const Options& options) {
  constexpr double run_a_point_of_gap = 16;
  // Thousands of edges in a gap of the usual height would be one black bar.
  constexpr double gap_a_flat_edge = 0.6;
  const Grid& grid = plan.grid;
  std::vector<double> gaps(grid.rows.size(), 0);
  std::vector<int> flat(grid.rows.size(), 0);
  const auto cross_gap = [&](int upper, int lower, double offset) {
    const int row = grid.cells[upper].row;
    const double wish = std::abs(x[lower] - x[upper] - offset) / run_a_point_of_gap;
    gaps[row] = std::max(gaps[row], wish);
    flat[row] += wish > 2 * options.layer_gap ? 1 : 0;
  };
  for (int id = 0; id < count(plan.chains.all); ++id) {
    const auto& ends = plan.chains[id].end;
    int upper = ends[up].cell;
    double offset = ends[up].exit.x;
    for (const int dummy : grid.dummies[id])
      cross_gap(std::exchange(upper, dummy), dummy, std::exchange(offset, 0));
    cross_gap(upper, ends[down].cell, offset - ends[down].exit.x);
  }
  for (int row = 0; row < count(gaps); ++row)
    gaps[row] = std::min(gaps[row], std::max(2 * options.layer_gap, gap_a_flat_edge * flat[row]));
  return gaps;
}

}  // namespace lamina::detail
