// What is to be laid out: sized boxes, the edges between them and the clusters around them.
// Sizes, offsets and compass points are as on the finished page, whatever the direction of flow.
//
// A `hint` says where something lay in an earlier drawing, which the new one then stays close to.
// Hints are wishes: they yield to every constraint, and to a strategy that Options name.
#pragma once

#include <optional>
#include <vector>

#include "lamina/geometry.hpp"

#pragma GCC visibility push(default)
namespace lamina {

/// Nodes, edges and clusters are each numbered from 0, in the order in which they were added.
/// That order also breaks ties in the layout.
using NodeId = int;
using EdgeId = int;
using ClusterId = int;

/// The absence of a node, edge, cluster or group.
inline constexpr int none = -1;

enum class Outline { box, ellipse, polygon };

struct Node {
  Size size{54, 36};
  Outline outline = Outline::box;  ///< Where edges stop.
  std::vector<Point> corners{};    ///< Of an Outline::polygon, relative to the node's centre.
  ClusterId cluster = none;        ///< The innermost cluster that holds the node.
  std::optional<Size> outside_label{};
  int group = none;             ///< Edges between nodes of one group are kept straight.
  bool keep_out_order = false;  ///< Outgoing edges leave in the order in which they were added.
  bool keep_in_order = false;   ///< Incoming edges arrive in the order in which they were added.
  double duration = 1;          ///< Positive. Read by the scheduling strategies.
  double priority = 1;          ///< Positive. Read by the scheduling strategies.
  /// What the node holds, about its centre. The rest is margin, which edges to ports may cross.
  std::optional<Size> content{};
  std::optional<Point> hint{};  ///< Its earlier PlacedNode::centre.
};

enum class Compass { any, centre, n, ne, e, se, s, sw, w, nw };

/// The part of a node at which an edge ends.
struct Port {
  std::optional<Box> area{};    ///< Relative to the node's centre. Absent: the whole node.
  Compass side = Compass::any;  ///< With `any`, the layout chooses.

  friend bool operator==(const Port&, const Port&) = default;
};

struct EdgeEnd {
  Port port{};
  double arrow_length = 0;  ///< The curve stops this far short of the node.
  std::optional<Size> label{};
  ClusterId cluster = none;  ///< End at the border of this cluster. The node may then be `none`.
  int shared = none;         ///< Ends at one node that have the same number meet in one point.
  bool clip = true;          ///< If false, the edge runs on to the node's or the port's centre.
  /// Where the label's centre would like to be: x is measured from the end along the edge, and y to
  /// the right of that, as one looks along it on the page.
  std::optional<Point> label_at{};
};

struct Edge {
  double weight = 1;       ///< Not negative. Heavy edges are kept short and straight.
  int min_length = 1;      ///< The fewest layers from tail to head; 0 lets them share one.
  bool constraint = true;  ///< If false, the edge has no say in the layering.
  bool visible = true;     ///< An invisible edge shapes the layout, but crossing it is free.
  double thickness = 1;
  int trunk = none;  ///< Edges with the same number and a common end may run as one line.
  std::optional<Size> label{};
  EdgeEnd tail{};
  EdgeEnd head{};
  int look = 0;  ///< Only edges with the same number share the spine of a stack.
  /// Its earlier PlacedEdge::curve: 3k + 1 control points, or none.
  std::vector<Point> hint{};
};

/// The way that edges point.
enum class Direction { down, up, right, left };

enum class Align { left, centre, right };

struct Cluster {
  ClusterId parent = none;  ///< Must have been added earlier.
  double margin = 8;        ///< Between the border and what it holds.
  std::optional<Size> title{};
  Align title_align = Align::centre;
  bool title_below = false;
  std::optional<Direction> direction{};  ///< Of the flow inside. Absent: as round it.
  std::optional<Box> hint{};             ///< Its earlier PlacedCluster::box.
};

/// Nodes that share a layer. `min` and `max` make that the first or the last layer; `source` and
/// `sink` also keep all other nodes out of it.
enum class Rank { same, min, max, source, sink };

struct RankSet {
  Rank rank = Rank::same;
  std::vector<NodeId> nodes{};
  ClusterId cluster = none;  ///< If given, first and last are meant among this cluster's nodes.
};

/// The `add_` functions throw std::invalid_argument for an unknown id, and for a size, weight or
/// length that is negative or not finite. The other functions, like std::vector's, do not check
/// ids.
class Graph {
 public:
  NodeId add_node(Node node = {});
  EdgeId add_edge(NodeId tail, NodeId head, const Edge& edge = {});
  ClusterId add_cluster(const Cluster& cluster = {});
  void add_rank_set(RankSet set);
  /// Makes room for so many in all, which saves time and memory in building a large graph.
  void reserve(int nodes, int edges);

  int node_count() const { return static_cast<int>(nodes_.size()); }
  int edge_count() const { return static_cast<int>(edges_.size()); }
  int cluster_count() const { return static_cast<int>(clusters_.size()); }

  const Node& node(NodeId id) const { return nodes_[id]; }
  const Edge& edge(EdgeId id) const { return edges_[id]; }
  NodeId tail(EdgeId id) const { return tails_[id]; }
  NodeId head(EdgeId id) const { return heads_[id]; }
  const Cluster& cluster(ClusterId id) const { return clusters_[id]; }
  const std::vector<RankSet>& rank_sets() const { return rank_sets_; }

 private:
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<NodeId> tails_;
  std::vector<NodeId> heads_;
  std::vector<Cluster> clusters_;
  std::vector<RankSet> rank_sets_;
};

}  // namespace lamina
#pragma GCC visibility pop
