#include <algorithm>

#include "layout/routing/paths.hpp"

namespace lamina::detail {

std::vector<Path> plain_paths(const Stage& stage, bool smooth) {
  const Grid& grid = stage.grid;
  const Endpoints endpoints = spread_endpoints(stage);
  std::vector<Path> paths;
  paths.reserve(endpoints.size());
  for (int chain = 0; chain < count(endpoints); ++chain) {
    const auto [upper, lower] = endpoints[chain];
    Path path{{upper}};
    int row = grid.cells[stage.chains[chain].end[up].cell].row;
    // All that cross one gap do so by the same curve, stretched sideways, and so cross only once.
    const auto cross_gap = [&](double x) {
      const double top = stage.bands.rows[row].bottom;
      const double bottom = stage.bands.rows[++row].top;
      if (x == path.back().at.x) return;
      const double stem = (bottom - top) / 4;
      const Point from{path.back().at.x, top + stem};
      const Point to{x, bottom - stem};
      const double half = length(to - from) / 2;
      path.push_back(smooth ? Bend{from, stem, half} : Bend{from});
      path.push_back(smooth ? Bend{to, half, stem} : Bend{to});
    };
    for (const int dummy : grid.dummies[chain]) cross_gap(stage.x[dummy]);
    cross_gap(lower.x);
    path.push_back({lower});
    paths.push_back(std::move(path));
  }
  return paths;
}

}  // namespace lamina::detail
