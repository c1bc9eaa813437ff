#include <algorithm>

#include "layout/routing/styles.hpp"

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

}  // namespace

std::vector<Curve> banded_curves(const Stage& stage) {
  const bool is_smooth = stage.options.routing == Routing::spline;
  std::vector<Curve> curves;
  curves.reserve(stage.chains.all.size());
  std::vector<Bend> path;
  for (int chain = 0; const auto& [upper, lower] : exits_of(stage)) {
    const auto& ends = stage.chains[chain].end;
    path.clear();
    for (const Point point : ends[up].stub) path.push_back({stage.centre(ends[up].cell) + point});
    path.push_back({upper});
    int row = stage.row_of(chain, up);
    // All that cross one gap do so by the same curve, stretched sideways, and so cross only once.
    const auto cross_gap = [&](double x) {
      const double top = stage.bands.rows[row].bottom;
      const double bottom = stage.bands.rows[++row].top;
      if (x == path.back().at.x) return;
      const double stem = (bottom - top) / 4;
      const Point from{path.back().at.x, top + stem};
      const Point to{x, bottom - stem};
      const double half = length(to - from) / 2;
      path.push_back(is_smooth ? Bend{from, stem, half} : Bend{from});
      path.push_back(is_smooth ? Bend{to, half, stem} : Bend{to});
    };
    for (const int dummy : stage.grid.dummies[chain]) cross_gap(stage.x[dummy]);
    cross_gap(lower.x);
    path.push_back({lower});
    for (auto point = ends[down].stub.rbegin(); point != ends[down].stub.rend(); ++point)
      path.push_back({stage.centre(ends[down].cell) + *point});
    curves.push_back(clipped_to_nodes(stage, chain++, curve_through(path)));
  }
  return curves;
}

}  // namespace lamina::detail
