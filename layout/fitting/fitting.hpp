// Fits a drawing to a page by laying it out again, never by scaling.
#pragma once

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// The extent across the flow, which `max_width` bounds.
double breadth_of(Size size, Direction direction);

/// The least narrowed layout that meets `options.max_width`, or else the narrowest found.
Layout lay_out_within(const Graph& graph, const Options& options, const WorkLimits& limits);

/// Packs the parts, under the width bound that brings the whole nearest to `aspect`.
Layout lay_out_to_aspect(const Graph& graph, Options options, const WorkLimits& limits,
                         double aspect);

}  // namespace lamina::detail
