// Cells that keep one x, and so are one unknown: those of a border and, in a large grid, those of
// a straight stretch of a long edge, as in Eiglsperger, Siebenhaller and Kaufmann (2005).
#pragma once

#include <vector>

#include "layout/placement/placement.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

struct Column {
  Span rows{};
  double left = 0;  ///< How far it reaches.
  double right = 0;
  bool starts_a_row = false;
  bool ends_a_row = false;
};

struct Columns {
  std::vector<int> of_cell{};
  std::vector<Column> all{};  ///< In the order of their first rows.
  Digraph apart{};            ///< From left to right. A weight is the least distance.
};

/// Joins the cells of each border, and the dummies that are in line in `x`. No stretch of those
/// goes on into a row whose number is a multiple of `stretch`.
Columns columns_of(const PlacementProblem& problem, const XCoordinates& x, int stretch);

/// As the other `squeeze`, but keeps the columns.
void squeeze(const Grid& grid, const Columns& columns, double width, double slack, XCoordinates& x);

}  // namespace lamina::detail
