// What lies close around a node, from the inside out: detours by which edges get from their ports
// round the node, then self-loops with their labels, then the node's outside label.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "layout/model/bezier.hpp"
#include "layout/model/labels.hpp"
#include "layout/rows/chains.hpp"

namespace lamina::detail {

/// A self-loop, relative to its node's centre.
struct Loop {
  Curve curve{};  ///< From tail to head.
  int flank = 0;  ///< -1 or 1 if it lies beside its node, and not above or below.
  std::array<std::optional<Box>, 3> labels{};  ///< By LabelPosition.
};

/// Relative to the node's centre.
struct NodeSurroundings {
  Extent extent{};
  /// On the left and right: how far from the middle loops and flat edges take up the outline.
  std::array<double, 2> flank_taken{};
  Span loops{};
  std::vector<Point> hooks{};  ///< Corners of the detours that start away from the other end.
  std::optional<Box> outside_label{};
};

struct Surroundings {
  std::vector<NodeSurroundings> of_node{};
  std::vector<Loop> loops{};

  /// Points whose hull holds all that lies round a node, relative to its centre.
  std::vector<Point> points_round(NodeId node) const;
};

/// Also gives the ends of the chains their stubs, and puts the fans in order.
Surroundings surround_nodes(const Graph& graph, const Options& options, Chains& chains);

/// Nests a node's self-loops round what it has so far. `has_chains` is by Way.
std::vector<Loop> nest_loops(const Graph& graph, const Options& options,
                             std::span<const EdgeId> loops, std::array<bool, 2> has_chains,
                             NodeSurroundings& around);

}  // namespace lamina::detail
