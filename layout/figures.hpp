// Gathers what the phases have to report about a layout.
#pragma once

#include "lamina/layout.hpp"
#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

/// Fills in the layers of nodes, which edges are reversed, the warnings, and all figures but the
/// times.
void record_figures(const OrderingProblem& layered, const Ordering& ordering, int threads,
                    Layout& layout);

}  // namespace lamina::detail
