#include "lamina/graph.hpp"

#include <algorithm>
#include <cmath>

#include "layout/support/require.hpp"

namespace lamina {
namespace {

using detail::require;
using detail::require_amount;

void require_size(const std::optional<Size>& size, const char* what) {
  if (!size) return;
  require_amount(size->width, what);
  require_amount(size->height, what);
}

void require_finite(Point point, const char* what) {
  require(std::isfinite(point.x) && std::isfinite(point.y), what, "be finite");
}

void require_hint(Point point) {
  constexpr double farthest = 1e9;
  require(std::abs(point.x) <= farthest && std::abs(point.y) <= farthest, "a hint",
          "lie within 10^9 points of the origin");
}

void require_id(int id, int count, const char* what) {
  require(id >= 0 && id < count, what, "have been added to the graph");
}

}  // namespace

void Graph::reserve(int nodes, int edges) {
  nodes_.reserve(std::max(0, nodes));
  edges_.reserve(std::max(0, edges));
}

NodeId Graph::add_node(Node node) {
  require_size(node.size, "a node's size");
  require_size(node.content, "a node's content");
  require_size(node.outside_label, "a label's size");
  for (const double value : {node.duration, node.priority}) {
    require(std::isfinite(value) && value > 0, "a node's duration and priority", "be positive");
  }
  require(node.outline != Outline::polygon || node.corners.size() >= 3, "a polygon",
          "have at least three corners");
  for (const Point corner : node.corners) require_finite(corner, "a polygon's corners");
  if (node.hint) require_hint(*node.hint);
  if (node.cluster != none) require_id(node.cluster, cluster_count(), "a node's cluster");
  nodes_.push_back(std::move(node));
  return node_count() - 1;
}

EdgeId Graph::add_edge(NodeId tail, NodeId head, const Edge& edge) {
  if (tail != none || edge.tail.cluster == none) require_id(tail, node_count(), "an edge's tail");
  if (head != none || edge.head.cluster == none) require_id(head, node_count(), "an edge's head");
  require_amount(edge.weight, "an edge's weight");
  require_amount(edge.min_length, "an edge's min_length");
  require_amount(edge.thickness, "an edge's thickness");
  require_size(edge.label, "a label's size");
  for (const EdgeEnd* end : {&edge.tail, &edge.head}) {
    require_amount(end->arrow_length, "an arrow's length");
    require_size(end->label, "a label's size");
    require_finite(end->label_at.value_or(Point{}), "a label's place");
    if (const auto& area = end->port.area) require_size(area->size(), "a port's size");
    if (end->cluster != none) require_id(end->cluster, cluster_count(), "an edge's cluster");
  }
  require(edge.hint.empty() || edge.hint.size() % 3 == 1, "an edge's hint", "have 3k + 1 points");
  for (const Point point : edge.hint) require_hint(point);
  edges_.push_back(edge);
  tails_.push_back(tail);
  heads_.push_back(head);
  return edge_count() - 1;
}

ClusterId Graph::add_cluster(const Cluster& cluster) {
  if (cluster.parent != none) require_id(cluster.parent, cluster_count(), "a cluster's parent");
  require_amount(cluster.margin, "a cluster's margin");
  require_size(cluster.title, "a title's size");
  if (const auto& box = cluster.hint) {
    require_hint({box->left, box->top});
    require_hint({box->right, box->bottom});
  }
  clusters_.push_back(cluster);
  return cluster_count() - 1;
}

void Graph::add_rank_set(RankSet set) {
  for (const NodeId node : set.nodes) require_id(node, node_count(), "a rank set's node");
  if (set.cluster != none) require_id(set.cluster, cluster_count(), "a rank set's cluster");
  rank_sets_.push_back(std::move(set));
}

}  // namespace lamina
