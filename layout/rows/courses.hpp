// Decides how each edge runs, and makes its strands.
#pragma once

#include <vector>

#include "layout/rows/grid.hpp"

namespace lamina::detail {

/// Rough coordinates across the flow, by layer and position, from packing each layer about 0.
using Sketch = std::vector<std::vector<double>>;
Sketch sketch_of(const Graph& graph, const Ordering& ordering);

/// Fills in `grid.courses`, and `grid.strands` but for their cells, leads and anchors.
void plan_courses(const Graph& graph, const Ordering& ordering, const Sketch& sketch,
                  const Options& options, Grid& grid);

}  // namespace lamina::detail
