#include <algorithm>
#include <cmath>

#include "layout/model/outline.hpp"
#include "layout/routing/paths.hpp"

namespace lamina::detail {
namespace {

/// Between the ends of parallel edges.
constexpr double parallel_pitch = 12;

void spread_fan(const Stage& stage, NodeId id, Way way, std::vector<int>& fan, Anchors& anchors) {
  const Grid& grid = stage.grid;
  const Node& node = stage.graph.node(id);
  fan.clear();
  for (const int strand : grid.fans[Grid::fan_of(id, way)]) {
    if (!grid.strands[strand].unseen) fan.push_back(strand);
  }
  const Way end = opposite(way);
  const bool all_free = std::ranges::all_of(fan, [&](int strand) {
    const Edge& edge = stage.graph.edge(grid.strands[strand].edge);
    const Terminal& terminal = grid.strands[strand].end[end];
    return terminal.lead.empty() && (terminal.head ? edge.head : edge.tail).clip;
  });
  if (!all_free) return;

  const auto [width, height] = node.size;
  const double centre = stage.x[grid.node_cell[id]];
  const double freedom =
      node.outline == Outline::polygon ? 0 : 0.35 * std::max(0.0, width - height);
  const auto are_parallel = [&](int a, int b) {
    return grid.strands[a].end[way].cell == grid.strands[b].end[way].cell &&
           !share_trunk(grid.strands[a], grid.strands[b]);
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
      if (contains(node, {previous, 0})) anchors[fan[index]][end].x = centre + previous;
    }
  }
}

}  // namespace

Anchors spread_anchors(const Stage& stage) {
  Anchors anchors;
  anchors.reserve(stage.grid.strands.size());
  for (const Strand& strand : stage.grid.strands) {
    const auto& ends = strand.end;
    anchors.push_back({stage.centre(ends[up].cell) + ends[up].anchor,
                       stage.centre(ends[down].cell) + ends[down].anchor});
  }
  std::vector<int> fan;
  for (NodeId node = 0; node < stage.graph.node_count(); ++node) {
    for (const Way way : {up, down}) spread_fan(stage, node, way, fan, anchors);
  }
  return anchors;
}

std::vector<double> gaps_for_slopes(const PlacementProblem& placement, const Abscissae& x,
                                    const Options& options) {
  constexpr double run_a_point_of_gap = 16;
  // Thousands of edges in a gap of the usual height would be one black bar.
  constexpr double gap_a_flat_edge = 0.6;
  const Grid& grid = placement.grid;
  std::vector<double> gaps(grid.rows.size(), 0);
  std::vector<int> flat(grid.rows.size(), 0);
  for (const Pull& segment : placement.segments) {
    const int row = grid.cells[segment.a].row;
    const double wish = std::abs(x[segment.b] - x[segment.a] - segment.offset) / run_a_point_of_gap;
    gaps[row] = std::max(gaps[row], wish);
    flat[row] += wish > 2 * options.layer_gap ? 1 : 0;
  }
  for (int row = 0; row < count(gaps); ++row)
    gaps[row] = std::min(gaps[row], std::max(2 * options.layer_gap, gap_a_flat_edge * flat[row]));
  return gaps;
}

}  // namespace lamina::detail
