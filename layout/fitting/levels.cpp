#include "layout/fitting/levels.hpp"

#include <algorithm>
#include <map>

#include "layout/model/cluster_edges.hpp"
#include "layout/model/direction.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

Rank from_the_other_end(Rank rank) {
  switch (rank) {
    case Rank::min: return Rank::max;
    case Rank::max: return Rank::min;
    case Rank::source: return Rank::sink;
    case Rank::sink: return Rank::source;
    case Rank::same: break;
  }
  return rank;
}

}  // namespace

Levels::Levels(const Graph& graph, Direction direction) : graph_(graph), tree_(graph) {
  find_levels(direction);
  add_items();
  for (EdgeId id = 0; id < graph.edge_count(); ++id) add_pieces(id);
  for (const RankSet& set : graph.rank_sets()) share_out(set);
}

NodeId Levels::local_node(NodeId node, int level) const {
  int item = node;
  for (int inner = level_in(graph_.node(node).cluster); inner != level;
       inner = levels_[inner].parent) {
    if (inner == 0) return none;
    item = graph_.node_count() + inner;
  }
  return local_item_[item];
}

void Levels::find_levels(Direction direction) {
  const std::vector<Span> spans = cluster_spans(graph_, std::vector<int>(graph_.node_count(), 0));
  std::vector<Direction> flows;
  levels_.push_back({.direction = direction});
  for (ClusterId id = 0; id < graph_.cluster_count(); ++id) {
    const Cluster& cluster = graph_.cluster(id);
    const Direction around = cluster.parent == none ? direction : flows[cluster.parent];
    flows.push_back(spans[id].empty() ? around : cluster.direction.value_or(around));
    int level = level_in(cluster.parent);
    if (is_sideways(flows[id]) != is_sideways(around)) {
      levels_.push_back({id, level, flows[id]});
      level = count(levels_) - 1;
    }
    level_in_.push_back(level);
    is_backward_.push_back(flows[id] != levels_[level].direction);
    local_cluster_.push_back(count(levels_[level].clusters));
    levels_[level].clusters.push_back(id);
  }
}

/// A level stands where its first node is written.
void Levels::add_items() {
  local_item_.assign(graph_.node_count() + count(levels_), none);
  for (NodeId node = 0; node < graph_.node_count(); ++node) {
    int item = node;
    for (int level = level_in(graph_.node(node).cluster);
         level != none && local_item_[item] == none; level = levels_[level].parent) {
      local_item_[item] = count(levels_[level].items);
      levels_[level].items.push_back(item);
      item = graph_.node_count() + level;
    }
  }
}

/// The cluster that an end lies directly in. An edge meets the cluster that holds it from inside.
ClusterId Levels::place_of(NodeId node, const EdgeEnd& end, bool is_holder) const {
  if (end.cluster == none) return graph_.node(node).cluster;
  return is_holder ? end.cluster : tree_.parent(end.cluster);
}

void Levels::add_pieces(EdgeId id) {
  const Edge& edge = graph_.edge(id);
  const bool has_holder = is_inner(graph_, id) && edge.tail.cluster != edge.head.cluster;
  const ClusterId from = place_of(graph_.tail(id), edge.tail, has_holder && !head_is_holder(edge));
  const ClusterId to = place_of(graph_.head(id), edge.head, has_holder && head_is_holder(edge));
  const ClusterId common = tree_.common(from, to);

  std::vector<int> path;
  for (int level = level_in(to); level != level_in(common); level = levels_[level].parent)
    path.push_back(level);
  const int descent = count(path);
  path.push_back(level_in(common));
  for (int level = level_in(from); level != level_in(common); level = levels_[level].parent)
    path.insert(path.begin() + descent + 1, level);
  std::ranges::reverse(path);

  const int main = count(path) - 1 - descent;
  for (int index = 0; index < count(path); ++index) {
    EdgePiece piece{.edge = id, .level = path[index]};
    if (index > 0) piece.tail = index <= main ? EdgePiece::child : EdgePiece::border;
    if (index + 1 < count(path)) piece.head = index >= main ? EdgePiece::child : EdgePiece::border;
    piece.is_turned = index == main && flows_backwards(common) && !has_holder;
    levels_[piece.level].pieces.push_back(count(pieces_));
    pieces_.push_back(piece);
  }
}

/// A set holds in the first level that has all its nodes. Further in, they only share a layer.
void Levels::share_out(const RankSet& set) {
  if (set.nodes.empty()) return;
  ClusterId common = graph_.node(set.nodes.front()).cluster;
  for (const NodeId node : set.nodes) common = tree_.common(common, graph_.node(node).cluster);
  if (set.rank != Rank::same) common = tree_.common(common, set.cluster);
  const int top = level_in(common);

  std::map<int, RankSet> shares;
  for (const NodeId node : set.nodes) {
    for (int level = level_in(graph_.node(node).cluster);; level = levels_[level].parent) {
      shares[level].nodes.push_back(local_node(node, level));
      if (level == top) break;
    }
  }
  RankSet& whole = shares[top];
  whole.rank =
      set.rank != Rank::same && flows_backwards(common) ? from_the_other_end(set.rank) : set.rank;
  if (set.cluster != none && level_in(set.cluster) == top)
    whole.cluster = local_cluster(set.cluster);
  for (auto& [level, share] : shares) levels_[level].rank_sets.push_back(std::move(share));
}

}  // namespace lamina::detail
