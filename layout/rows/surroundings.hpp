// What lies close around a node, from the inside out: detours by which edges get from their ports
// round the node, then self-loops with their labels, then the node's outside label.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "layout/model/labels.hpp"
#include "layout/rows/chains.hpp"

namespace lamina::detail {

/// A self-loop, relative to its node's centre.
struct Loop {
  std::vector<Point> corners{};                ///< From tail to head.
  std::array<std::optional<Box>, 3> labels{};  ///< By LabelPosition.
};

/// Relative to the node's centre.
struct NodeSurroundings {
  Extent extent{};
  /// Its own chains stay within these, left and right, to keep off its loops and its label.
  std::array<double, 2> fence{-1e18, 1e18};
  std::optional<Box> outside_label{};
};

struct Surroundings {
  std::vector<NodeSurroundings> of_node{};
  std::vector<Loop> loops{};
};

/// Also gives the ends of the chains their stubs, and puts the fans in order.
Surroundings surround_nodes(const Graph& graph, const Options& options, Chains& chains);

/// Nests a node's self-loops round what it has so far.
std::vector<Loop> nest_loops(const Graph& graph, const Options& options,
                             std::span<const EdgeId> loops, NodeSurroundings& around);

}  // namespace lamina::detail
