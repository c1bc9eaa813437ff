// How far apart edges run.
#pragma once

#include <algorithm>

#include "lamina/options.hpp"

namespace lamina::detail {

/// Between edges that run side by side where width is scarce.
inline constexpr double close_edge_gap = 4.5;

/// Between edges that run side by side, and the least between an edge and a node.
inline double edge_gap(const Options& options) {
  return std::max(std::clamp(options.node_gap, 6.0, 13.0), options.node_gap / 3);
}

}  // namespace lamina::detail
