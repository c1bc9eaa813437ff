// Stacks the rows. Each gets a band that holds all its cells and the margins of the clusters that
// end in it, so that the gaps between bands are free of obstacles.
#pragma once

#include <vector>

#include "layout/placement/placement.hpp"

namespace lamina::detail {

struct Band {
  double top = 0;
  double middle = 0;  ///< Where the row's cells are.
  double bottom = 0;
};

struct Bands {
  std::vector<Band> rows{};
  std::vector<std::optional<Box>> clusters{};

  double gap_below(int row) const { return rows[row + 1].top - rows[row].bottom; }
};

/// `needs` gives, for each row, the least gap that the routing wants below it, and `headroom`,
/// for each cluster, how much to lengthen it at the top.
Bands stack_rows(const Graph& graph, const Grid& grid, const XCoordinates& x,
                 const std::vector<double>& needs, const std::vector<double>& headroom,
                 const Options& options);

}  // namespace lamina::detail
