// Cuts a graph into *levels*, each of which flows along one axis. A cluster that flows across the
// direction round it is a level of its own, and one node of the level above. A cluster that flows
// against it stays in that level, with its edges turned round.
#pragma once

#include <optional>
#include <vector>

#include "layout/model/cluster_tree.hpp"

namespace lamina::detail {

struct Level {
  ClusterId cluster = none;  ///< `none` for the first, which is the whole graph.
  int parent = none;         ///< An earlier level.
  Direction direction = Direction::down;
  std::vector<ClusterId> clusters{};  ///< Its own first, then those in it that are no levels.
  /// In written order: its nodes and, as `node_count()` plus their numbers, the levels in it.
  std::vector<int> items{};
  std::vector<int> pieces{};
  std::vector<RankSet> rank_sets{};  ///< In its own ids.
};

/// The part of an edge in one level. An edge climbs from its tail's level to the first level that
/// also holds its head, where its *main* piece is, and descends from there.
struct EdgePiece {
  enum End { own, border, child };  ///< The edge's end, the level's border, or the next piece.

  EdgeId edge = none;
  int level = 0;
  End tail = own;
  End head = own;
  bool is_turned = false;  ///< It is laid out from its head to its tail.

  bool is_main() const { return tail != border && head != border; }
};

class Levels {
 public:
  Levels(const Graph& graph, Direction direction);

  const std::vector<Level>& all() const { return levels_; }
  /// Edge after edge, each from its tail.
  const std::vector<EdgePiece>& pieces() const { return pieces_; }

  /// The level of what lies directly in a cluster.
  int level_in(ClusterId cluster) const { return cluster == none ? 0 : level_in_[cluster]; }
  bool flows_backwards(ClusterId cluster) const { return cluster != none && is_backward_[cluster]; }

  /// Ids in the graph of a level.
  ClusterId local_cluster(ClusterId id) const { return id == none ? none : local_cluster_[id]; }
  NodeId node_for(int level) const { return local_item_[graph_.node_count() + level]; }
  /// The node itself, or the node for the level that holds it; `none` if it lies outside.
  NodeId local_node(NodeId node, int level) const;

 private:
  void find_levels(Direction direction);
  void add_items();
  void add_pieces(EdgeId id);
  void share_out(const RankSet& set);
  ClusterId place_of(NodeId node, const EdgeEnd& end, bool is_holder) const;

  const Graph& graph_;
  ClusterTree tree_;
  std::vector<Level> levels_;
  std::vector<EdgePiece> pieces_;
  std::vector<int> level_in_;  ///< By cluster, as are the next two.
  std::vector<bool> is_backward_;
  std::vector<ClusterId> local_cluster_;
  std::vector<NodeId> local_item_;
};

}  // namespace lamina::detail
