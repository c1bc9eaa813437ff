// Fits a drawing to a page by laying it out again, never by scaling.
//
// The pipeline is a black box here. A tree of Fitters mirrors how the graph comes apart. Each keeps
// the drawings that it has made, and offers the best of them for any frame; folding and packing
// are geometry alone, so they cost no further run.
#pragma once

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// Meets `fit`, `aspect`, `max_width` and `pack` as well as it can, and warns of what it cannot.
Layout lay_out_fitted(const Graph& graph, const Options& options, const WorkLimits& limits);

}  // namespace lamina::detail
