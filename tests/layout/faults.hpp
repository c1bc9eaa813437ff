// The layout's promises, checked from its geometry alone.
#pragma once

#include <string>
#include <vector>

#include "lamina/layout.hpp"

namespace lamina::test {

/// The first broken promise in words, or nothing. Quadratic, so for small graphs.
std::string first_fault(const Graph& graph, const Options& options, const Layout& layout);

/// Crossings of the drawn curves, but for those of two edges close to a node that they share.
int drawn_crossings(const Graph& graph, const Layout& layout);

}  // namespace lamina::test
