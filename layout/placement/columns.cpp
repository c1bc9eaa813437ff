#include "layout/placement/columns.hpp"

#include <algorithm>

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

Columns columns_of(const PlacementProblem& problem, const XCoordinates& x, int stretch) {
  const Grid& grid = problem.grid;
  DisjointSets sets = joined_borders(grid);
  // Dummies with no distance between them could cross while both are vertical.
  const auto may_join = [&](int cell) {
    return grid.cells[cell].role == Role::dummy &&
           (problem.distance[cell] > 0 || problem.starts_row(cell));
  };
  for (const AlignmentTerm& segment : problem.segments) {
    if (x[segment.a] == x[segment.b] && grid.cells[segment.b].row % stretch != 0 &&
        may_join(segment.a) && may_join(segment.b))
      sets.unite(segment.a, segment.b);
  }

  auto [column_of, size] = sets.numbered();
  std::vector<Column> all(size);
  std::vector<Arc> arcs;
  std::vector<int> last_arc(size, none);
  for (int cell = 0; cell < count(x); ++cell) {
    Column& column = all[column_of[cell]];
    column.rows.include(grid.cells[cell].row);
    column.left = std::max(column.left, grid.cells[cell].extent.left);
    column.right = std::max(column.right, grid.cells[cell].extent.right);
    column.ends_a_row = column.ends_a_row || problem.ends_row(cell);
    int& last = last_arc[column_of[cell]];
    if (problem.starts_row(cell)) {
      column.starts_a_row = true;
    } else if (last != none && arcs[last].tail == column_of[cell - 1]) {
      arcs[last].weight = std::max(arcs[last].weight, problem.distance[cell]);
    } else {
      last = count(arcs);
      arcs.push_back({column_of[cell - 1], column_of[cell], problem.distance[cell]});
    }
  }
  return {std::move(column_of), std::move(all), Digraph(size, std::move(arcs))};
}

/// Valid placements form a convex set. So the way from any of them to the narrowest is valid too.
void squeeze(const Grid& grid, const Columns& columns, double width, double slack,
             XCoordinates& x) {
  const Digraph& dag = columns.apart;
  const int size = dag.vertex_count();
  std::vector<double> before;  // the least room on the left
  std::vector<double> after;
  for (const Column& column : columns.all) {
    before.push_back(column.left);
    after.push_back(column.right);
  }
  const std::vector<int> order = topological_order(dag);
  for (int done = 0; done < size; ++done) {
    for (const int id : dag.out(order[done])) {
      const Arc& arc = dag.arc(id);
      before[arc.head] = std::max(before[arc.head], before[arc.tail] + arc.weight);
    }
    for (const int id : dag.in(order[size - 1 - done])) {
      const Arc& arc = dag.arc(id);
      after[arc.tail] = std::max(after[arc.tail], after[arc.head] + arc.weight);
    }
  }
  double narrowest = 0;
  for (int id = 0; id < size; ++id) narrowest = std::max(narrowest, before[id] + after[id]);

  const auto [left, right] = flanks_of(grid, x);
  const double wanted = std::max(width, narrowest * slack);
  if (right - left <= wanted) return;
  const double kept = (wanted - narrowest) / (right - left - narrowest);
  for (int cell = 0; cell < count(x); ++cell) {
    const int id = columns.of_cell[cell];
    const double packed = (before[id] + narrowest - after[id]) / 2;
    x[cell] = packed + kept * (x[cell] - left - packed);
  }
}

void squeeze(const PlacementProblem& problem, double width, double slack, XCoordinates& x) {
  if (const auto [left, right] = flanks_of(problem.grid, x); right - left > width)
    squeeze(problem.grid, columns_of(problem, x, 1), width, slack, x);
}

}  // namespace lamina::detail
