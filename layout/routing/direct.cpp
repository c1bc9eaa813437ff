#include <algorithm>

#include "layout/routing/paths.hpp"

namespace lamina::detail {

std::vector<Path> direct_paths(const Stage& stage, bool bowed) {
  const Grid& grid = stage.grid;
  const Endpoints endpoints = spread_endpoints(stage);
  std::vector<Path> paths;
  for (int chain = 0; chain < count(stage.chains.all); ++chain) {
    const auto [upper, lower] = endpoints[chain];
    std::vector<Point> corners{upper};
    for (const int dummy : grid.dummies[chain]) {
      if (grid.cells[dummy].extent.above > 0) corners.push_back(stage.centre(dummy));
    }
    if (bowed && corners.size() == 1) {
      // The arc sets out from the upper end more steeply than it arrives.
      corners.push_back({between(upper, lower, 0.3).x, between(upper, lower, 0.7).y});
    }
    corners.push_back(lower);
    const bool labelled = stage.graph.edge(stage.chains[chain].edge).label.has_value();
    paths.push_back(bends_at(corners, !bowed ? 0 : (labelled ? 20 : 1e9)));
  }
  return paths;
}

}  // namespace lamina::detail
