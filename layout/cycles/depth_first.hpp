#pragma once

#include <vector>

#include "layout/cycles/cycles.hpp"

namespace lamina::detail {

/// Where a reader starts: the first-written vertex of each strong component that no arc enters.
std::vector<int> entries_of(const Digraph& graph);

/// Reverse postorder of a depth-first search from each of `roots` in turn.
Sequence reverse_postorder(const Digraph& graph, const std::vector<int>& roots);

}  // namespace lamina::detail
