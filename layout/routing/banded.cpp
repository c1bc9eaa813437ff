#include <algorithm>

#include "layout/routing/styles.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// By chain and Way: where it runs out of its node. Ends without a port lie side by side.
std::vector<std::array<Point, 2>> exits_of(const Stage& stage) {
  constexpr double widest_pitch = 9;
  std::vector<std::array<Point, 2>> exits;
  exits.reserve(stage.chains.all.size());
  for (int chain = 0; chain < count(stage.chains.all); ++chain)
    exits.push_back({stage.exit_of(chain, up), stage.exit_of(chain, down)});
  for (NodeId node = 0; node < stage.graph.node_count(); ++node) {
    for (const Way way : {up, down}) {
      const auto fan = stage.chains.fan(node, way);
      const double pitch =
          std::min(widest_pitch, 0.6 * stage.graph.node(node).size.width / std::max(1, count(fan)));
      for (int index = 0; index < count(fan); ++index) {
        const Chain& chain = stage.chains[fan[index]];
        if (chain.end[opposite(way)].stub.empty() && chain.trunk == none &&
            stage.edge_end(fan[index], opposite(way)).clip)
          exits[fan[index]][opposite(way)].x += pitch * (index - (count(fan) - 1) / 2.0);
      }
    }
  }
  return exits;
}

Curve banded_curve(const Stage& stage, int chain, Point upper, Point lower) {
  const auto& ends = stage.chains[chain].end;
  const bool is_smooth = stage.options.routing == Routing::spline;
  Curve curve;
  const auto go_to = [&](Point point) {
    if (curve.empty()) curve.push_back(point);
    if (length(point - curve.back()) > 1e-6) line_to(curve, point);
  };
  for (const Point point : ends[up].stub) go_to(stage.centre(ends[up].cell) + point);
  go_to(upper);
  int row = stage.row_of(chain, up);
  // All that cross one gap do so by the same curve, stretched sideways, and so cross only once.
  const auto cross_gap = [&](double to) {
    const double from = curve.back().x;
    const double top = stage.bands.rows[row].bottom;
    const double bottom = stage.bands.rows[++row].top;
    if (to == from) return;
    if (is_smooth) {
      const double middle = (top + bottom) / 2;
      go_to({from, top});
      curve.insert(curve.end(), {{from, middle}, {to, middle}, {to, bottom}});
    } else {
      const double stem = (bottom - top) / 4;
      go_to({from, top + stem});
      go_to({to, bottom - stem});
    }
  };
  for (const int dummy : stage.grid.dummies[chain]) cross_gap(stage.x[dummy]);
  cross_gap(lower.x);
  go_to(lower);
  for (auto point = ends[down].stub.rbegin(); point != ends[down].stub.rend(); ++point)
    go_to(stage.centre(ends[down].cell) + *point);
  if (curve.size() == 1) line_to(curve, lower);
  curve = clipped_to_nodes(stage, chain, std::move(curve));
  curve.shrink_to_fit();
  return curve;
}

}  // namespace

std::vector<Curve> banded_curves(const Stage& stage) {
  const std::vector<std::array<Point, 2>> exits = exits_of(stage);
  std::vector<Curve> curves(exits.size());
  for_each_index(count(curves), stage.options.threads, [&](int chain) {
    curves[chain] = banded_curve(stage, chain, exits[chain][up], exits[chain][down]);
  });
  return curves;
}

}  // namespace lamina::detail
