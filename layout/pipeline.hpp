#pragma once

#include "lamina/layout.hpp"
#include "layout/strategies.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// All phases in turn, on a graph whose parts share their layers.
Layout run_pipeline(const Graph& page_graph, const Options& options, const WorkLimits& limits,
                    const Strategies& strategies);

/// The same with the strategies that the options ask for.
Layout run_pipeline(const Graph& page_graph, const Options& options, const WorkLimits& limits);

}  // namespace lamina::detail
