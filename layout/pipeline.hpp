#pragma once

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// All phases in turn, on a graph whose parts share their layers.
Layout run_pipeline(const Graph& page_graph, const Options& options, const Limits& limits);

}  // namespace lamina::detail
