// An ordering that the caller makes.
#pragma once

#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

/// Calls `options.custom_ordering`, and refers to both arguments. The strategy throws
/// std::invalid_argument unless that lists every node once.
OrderingStrategy custom_ordering(const Graph& page_graph, const Options& options);

}  // namespace lamina::detail
