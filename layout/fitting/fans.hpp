// The trees that hang from a graph by one edge, and the room that they take in a stack: a block
// with a spine down its middle, and on each side a column of trees, each as an indented list.
//
//               hub
//          a <---+---> d
//     b <--'     |     '--> e
//          c <---+---> f
//
// Everything here is upright, and lengths run from the hub outwards.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "lamina/layout.hpp"
#include "layout/model/extent.hpp"

namespace lamina::detail {

/// A node that hangs by one plain edge, and from which only such nodes hang.
struct Twig {
  EdgeId edge = none;  ///< `none` if the node is no twig.
  std::vector<NodeId> children{};
  double spread = 0;  ///< The breadth of its tree when drawn as usual.

  // Its tree as an indented list:
  Size listed{};         ///< From the node's near side.
  double branch = 0;     ///< The least from the spine to that side.
  double to_centre = 0;  ///< Along the list, to the node's centre.
  double to_children = 0;
  double stem = 0;  ///< From the near side to the spine of its children.
};

/// Twigs of one hub whose edges may share a spine, since they look alike and leave by one port.
struct Fan {
  NodeId hub = none;
  Way way = down;  ///< From the hub to the twigs.
  std::vector<NodeId> twigs{};
};

struct Stack {
  NodeId hub = none;
  Way way = down;
  std::vector<NodeId> left{};
  std::vector<NodeId> right{};  ///< Never empty.
  double spine = 0;             ///< From the block's left side.
  Size size{};
};

class Fans {
 public:
  Fans(const Graph& graph, const Options& options);

  /// A fan comes before those that hang from its twigs.
  const std::vector<Fan>& all() const { return fans_; }
  const Twig& twig(Way way, NodeId node) const { return twigs_[way][node]; }
  double row_gap() const { return 0.6 * options_.node_gap; }
  /// From a spine to the twigs that stand in line on one side of it.
  double branch_of(Way way, const std::vector<NodeId>& column) const;

  /// The twigs that are short enough, in order, in as few even columns as `length` allows.
  /// None if that would save no breadth.
  std::vector<Stack> stacks_of(const Fan& whole, double length) const;
  /// Its twigs and all that hangs from them.
  std::vector<NodeId> nodes_of(const Stack& stack) const;

 private:
  void find_twigs(Way way);
  void measure(Way way, NodeId id);
  std::vector<Fan> fans_at(Way way, NodeId hub, std::span<const int> edges) const;
  Size size_of(Way way, const std::vector<NodeId>& column) const;
  std::vector<std::vector<NodeId>> columns_of(const Fan& fan, double length) const;

  const Graph& graph_;
  const Options& options_;
  std::array<std::vector<Twig>, 2> twigs_;
  std::vector<Fan> fans_;
};

/// The ends of an edge that leads `way` from a hub, be it an Edge or a PlacedEdge.
auto& hub_end(auto& edge, Way way) { return way == down ? edge.tail : edge.head; }
auto& twig_end(auto& edge, Way way) { return way == down ? edge.head : edge.tail; }

}  // namespace lamina::detail
