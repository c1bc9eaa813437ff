// Decides how each edge runs: between layers, as an arc or a line within one, or as a loop.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "lamina/options.hpp"
#include "layout/model/border_ports.hpp"
#include "layout/model/ports.hpp"
#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

struct ChainEnd {
  NodeId node = none;  ///< `none` at a gate, and at the apex of an arc.
  int cell = none;     ///< Known once the grid is made.
  bool head = false;   ///< Whether it is the edge's head.
  double towards = 0;  ///< Roughly how far to the right the chain goes next.
  /// From the port to `exit`, which is not included. Relative to the node's centre.
  std::vector<Point> stub{};
  Point exit{};              ///< From here on the chain runs only up or only down.
  int flank = 0;             ///< -1 or 1 if it has to pass the node on the left or the right.
  PortAnchor anchor{};       ///< Only if there is a stub.
  ClusterId cluster = none;  ///< At a gate: on whose border.
  /// A cluster that ends in this layer, and outside which the end's label has its home.
  ClusterId label_outside = none;

  bool is_gate() const { return cluster != none; }
  bool is_apex() const { return node == none && cluster == none; }
};

/// A stretch of an edge that passes each row once. An arc is two chains, which meet at its apex.
struct Chain {
  EdgeId edge = none;
  std::array<ChainEnd, 2> end{};  ///< By Way.
  int trunk = none;               ///< Chains with the same number may run as one line.
  bool unseen = false;            ///< Invisible and unlabelled, so it must be in nothing's way.
  Way hub = up;                   ///< The end at which its trunk is one line.
  bool is_crossed_in_layer =
      false;  ///< By a straight flat edge, so no label may have its home there.
};

inline bool share_trunk(const Chain& a, const Chain& b) {
  return a.trunk != none && a.trunk == b.trunk;
}

enum class EdgeKind { between_layers, arc, straight, loop };

struct EdgePlan {
  EdgeKind kind = EdgeKind::between_layers;
  /// By kind: the chain; the chain at the tail, which that at the head follows; the place among the
  /// straight edges of the same two nodes; or the loop.
  int index = none;
  int siblings = 1;    ///< How many straight edges join the same two nodes.
  NodeId left = none;  ///< Of those two nodes.
  /// How many borders lie between the left node and the spacer, if this edge has one.
  int spacer = none;
  double spacer_width = 0;
};

struct Chains {
  std::vector<Chain> all{};
  std::vector<EdgePlan> of_edge{};
  std::vector<int> first_of_link{};  ///< The chains of a link end where those of the next begin.
  bool has_trunks = false;
  Buckets fans{};   ///< By fan_of().
  Buckets gates{};  ///< The chains that leave a cluster, by fan_of() that and the way.
  BorderPorts border_ports{};

  static int fan_of(NodeId node, Way way) { return 2 * node + way; }

  /// The chains that leave a node one way, from the left.
  std::span<const int> fan(NodeId node, Way way) const { return fans[fan_of(node, way)]; }
  std::span<int> fan(NodeId node, Way way) { return fans[fan_of(node, way)]; }
  const Chain& operator[](int id) const { return all[id]; }
  Chain& operator[](int id) { return all[id]; }
};

/// Between straight edges that join the same two nodes.
inline constexpr double straight_pitch = 9;

/// The y of the tail's and the head's port of a straight flat edge, from their nodes' centres.
std::pair<double, double> flat_heights(const Graph& graph, const Chains& chains, EdgeId id);

/// Rough coordinates across the flow, by layer and position, from packing each layer about 0.
using Sketch = std::vector<std::vector<double>>;
Sketch sketch_of(const Graph& graph, const Ordering& ordering);

/// The ends have no stubs or cells yet, and the fans are in no order.
Chains plan_chains(const Graph& graph, const Ordering& ordering, const Sketch& sketch,
                   const Options& options, const BorderPorts& ports);

}  // namespace lamina::detail
