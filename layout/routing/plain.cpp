#include <algorithm>

#include "layout/routing/paths.hpp"

namespace lamina::detail {

std::vector<Path> plain_paths(const Stage& stage, bool smooth) {
  const Grid& grid = stage.grid;
  const Anchors anchors = spread_anchors(stage);
  std::vector<Path> paths;
  paths.reserve(anchors.size());
  for (int strand = 0; strand < count(anchors); ++strand) {
    const auto [upper, lower] = anchors[strand];
    Path path{{upper}};
    int row = grid.cells[grid.strands[strand].end[up].cell].row;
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
    for (const int dummy : grid.dummies[strand]) cross_gap(stage.x[dummy]);
    cross_gap(lower.x);
    path.push_back({lower});
    paths.push_back(std::move(path));
  }
  return paths;
}

}  // namespace lamina::detail
