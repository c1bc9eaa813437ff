// The search for a part that is too large for restarts: one descent through sweeps, threading and
// changes of layer, each for as long as it pays. No part gets more than linear time.
#pragma once

#include "layout/ordering/search.hpp"

namespace lamina::detail {

/// Starts from the order that the graph has.
void search_from_coarse_to_fine(ProperGraph& graph, const Search& search);

}  // namespace lamina::detail
