#include <algorithm>

#include "layout/placement/placement.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

DisjointSets joined_borders(const Grid& grid) {
  DisjointSets sets(count(grid.cells));
  for (int border = 0; border < grid.borders.size(); ++border) {
    for (const int cell : grid.borders[border]) sets.unite(cell, grid.borders[border].front());
  }
  return sets;
}

std::pair<double, double> flanks_of(const Grid& grid, const XCoordinates& x) {
  std::pair flanks(1e18, -1e18);
  for (const Row& row : grid.rows) {
    if (row.begin == row.end) continue;
    flanks.first = std::min(flanks.first, x[row.begin] - grid.cells[row.begin].extent.left);
    flanks.second = std::max(flanks.second, x[row.end - 1] + grid.cells[row.end - 1].extent.right);
  }
  return flanks;
}

/// Valid placements form a convex set. So the way from any of them to the narrowest is valid too.
void squeeze(const PlacementProblem& problem, double width, double slack, XCoordinates& x) {
  const Grid& grid = problem.grid;
  const auto [left, right] = flanks_of(grid, x);
  if (right - left <= width) return;

  const auto [block, blocks] = joined_borders(grid).numbered();
  std::vector<Arc> arcs;
  std::vector<double> before(blocks, 0);  // the least room on the left
  std::vector<double> after(blocks, 0);
  for (int cell = 0; cell < count(x); ++cell) {
    before[block[cell]] = std::max(before[block[cell]], grid.cells[cell].extent.left);
    after[block[cell]] = std::max(after[block[cell]], grid.cells[cell].extent.right);
    if (!problem.starts_row(cell))
      arcs.push_back({block[cell - 1], block[cell], problem.distance[cell]});
  }
  const Digraph dag(blocks, std::move(arcs));
  const std::vector<int> order = topological_order(dag);
  for (int done = 0; done < blocks; ++done) {
    for (const int id : dag.out(order[done])) {
      const Arc& arc = dag.arc(id);
      before[arc.head] = std::max(before[arc.head], before[arc.tail] + arc.weight);
    }
    for (const int id : dag.in(order[blocks - 1 - done])) {
      const Arc& arc = dag.arc(id);
      after[arc.tail] = std::max(after[arc.tail], after[arc.head] + arc.weight);
    }
  }
  double narrowest = 0;
  for (int id = 0; id < blocks; ++id) narrowest = std::max(narrowest, before[id] + after[id]);

  const double wanted = std::max(width, narrowest * slack);
  if (right - left <= wanted) return;
  const double kept = (wanted - narrowest) / (right - left - narrowest);
  for (int cell = 0; cell < count(x); ++cell) {
    const double packed = (before[block[cell]] + narrowest - after[block[cell]]) / 2;
    x[cell] = packed + kept * (x[cell] - left - packed);
  }
}

}  // namespace lamina::detail
