#pragma once

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// All phases in turn, on a graph whose parts share their layers. With a `capacity`, layers are
/// filled up to that many points, in place of the layering strategy.
Layout run_pipeline(const Graph& page_graph, const Options& options, const Limits& limits,
                    std::optional<double> capacity = {});

}  // namespace lamina::detail
