// Part of a layered graph, with its links split at dummy vertices so that every segment joins
// adjacent layers, and with its layers in some order.
//
// A cluster has a left and a right border vertex in each layer that it spans, joined by segments.
// Invariants:
//   - in each layer, borders nest like brackets, and enclose exactly their cluster's vertices;
//   - borders never cross each other;
//   - a dummy lies in a cluster that holds an end of its link, and in all that hold both.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "layout/model/cluster_tree.hpp"
#include "layout/model/extent.hpp"
#include "layout/ordering/links.hpp"

namespace lamina::detail {

using Cost = std::int64_t;

enum class VertexKind : std::uint8_t { node, dummy, left_border, right_border };

/// What dot's order of a part depends on, beyond the part itself, and how closely it is kept.
struct Habits {
  Fidelity fidelity = Fidelity::off;
  bool sideways = false;
  bool has_label_levels = false;
};

/// What all parts of one graph share.
struct LayeredGraph {
  const Graph& graph;
  const ClusterTree& clusters;
  const Links& links;
  const std::vector<int>& layer;  ///< By node: its natural layer, from the layering phase.
  CostWeights weights{};
  Habits habits{};
  int threads = 1;
};

/// Nodes with everything that joins them. Each list is in rising order.
struct Part {
  std::span<const NodeId> nodes{};
  std::span<const int> links{};
  std::span<const EdgeId> flat_edges{};
  std::span<const ClusterId> clusters{};
};

struct Vertex {
  int layer = 0;                ///< Counted from the part's first.
  int position = 0;             ///< `none` while its cluster is out of the graph.
  int owner = none;             ///< The node, the link or the cluster.
  ClusterId cluster = none;     ///< Where the gap to the right of the vertex lies.
  int first[2] = {none, none};  ///< Heads of the lists of segments, by Way.
  VertexKind kind = VertexKind::node;
  bool constrained = false;
};

struct Segment {
  int end[2] = {none, none};   ///< By Way: the upper and the lower vertex.
  int next[2] = {none, none};  ///< By Way: the next in the list that leads that way.
  int link = none;             ///< `none` along a border.
  std::int16_t weight = 0;
  std::uint8_t port[2] = {0, 0};
};

/// Two vertices of one layer that are joined by a flat edge, or should be in order, or both.
struct FlatConstraint {
  int left = none;
  int right = none;
  int weight = 0;  ///< Of the flat edge, which crosses what lies between the two.
  bool ordered = false;
};

/// Where a link's dummies lie: for each, from the top, the gap that it fills.
using Route = std::vector<int>;

class ProperGraph {
 public:
  /// `spans` are the clusters' layers. The first vertices are the part's nodes, in their order.
  ProperGraph(const LayeredGraph& whole, const Part& part, const std::vector<Span>& spans);

  const LayeredGraph& whole() const { return *whole_; }
  int first_layer() const { return first_layer_; }
  int layer_count() const { return count(layers_); }
  int node_count() const { return nodes_; }
  int link_count() const { return links_; }
  /// More than any vertex id.
  int vertex_limit() const { return count(vertices_); }
  int size() const { return count(vertices_) + count(segments_); }

  /// Whether it has so few links that it may be a tree.
  bool is_sparse() const { return links_ < nodes_; }

  const std::vector<int>& layer(int index) const { return layers_[index]; }
  /// The steps that a pass along a layer takes. Segments count only where they are dense.
  int load(int index) const { return std::max(count(layers_[index]), ends_in_[index] / 6); }
  const Vertex& vertex(int id) const { return vertices_[id]; }
  const Segment& segment(int id) const { return segments_[id]; }
  const Link& link(int id) const { return whole_->links.links[id]; }
  int vertex_of(NodeId node) const;

  template <class Visit>
  void for_segments(int vertex, Way way, Visit visit) const {
    for (int id = vertices_[vertex].first[way]; id != none; id = segments_[id].next[way]) {
      visit(segments_[id]);
    }
  }

  /// Visits a layer from the left. In a large graph, waiting for memory would take most of the
  /// time.
  template <class Visit>
  void for_vertices(int layer, Way way, Visit visit) const {
    constexpr int ahead = 6;
    const std::vector<int>& order = layers_[layer];
    for (int position = 0; position < count(order); ++position) {
      if (position + 3 * ahead < count(order)) {
        const auto first_at = [&](int lead) {
          return std::max(0, vertices_[order[position + lead]].first[way]);
        };
        __builtin_prefetch(&vertices_[order[position + 3 * ahead]]);
        __builtin_prefetch(segments_.data() + first_at(2 * ahead));
        if (!segments_.empty()) __builtin_prefetch(&vertices_[segments_[first_at(ahead)].end[way]]);
      }
      visit(order[position]);
    }
  }

  /// Orders the ends of segments along a layer, ports included.
  int key(const Segment& segment, Way way) const {
    return vertices_[segment.end[way]].position * ports_ + segment.port[way];
  }
  int ports() const { return ports_; }

  /// The node at which a link's segment arrives if followed one way.
  int far_node(const Segment& segment, Way way) const;

  /// Whether one of the link's dummies from there on is in a FlatConstraint, and so has to stay.
  bool is_frozen(const Segment& segment, Way way) const;

  /// The cluster in which the gap before `position` lies.
  ClusterId cluster_at(int layer, int position) const {
    return position == 0 ? none : vertices_[layers_[layer][position - 1]].cluster;
  }
  /// Whether a link's dummy may lie directly in a cluster.
  bool admits(ClusterId cluster, int link) const;
  bool has_clusters() const { return has_clusters_; }

  const std::vector<FlatConstraint>& constraints() const { return constraints_; }
  std::span<const int> constraints_in(int layer) const { return constraints_by_layer_[layer]; }

  /// Gives a layer a new order of the same vertices. Dummies join the cluster that they land in.
  void reorder(int layer, const std::vector<int>& order);

  /// A layer, or a cluster's part of it, from right to left, with each left border still first.
  std::vector<int> mirrored(const std::vector<int>& run) const;

  /// Takes out the link that leaves `upper` by the given link id, and says where it lay.
  void remove_link(int link, int upper, Route& route);
  void insert_link(int link, int upper, int lower, const Route& route);
  /// A node can be out of the graph, once its links are.
  void remove_node(int vertex) { unplace(vertex); }
  void insert_node(int vertex, int layer, int position) { place(vertex, layer, position); }
  /// So can a cluster, once the links that leave it are. A run is its part of one layer.
  void remove_run(int layer, int position, int size);
  void insert_run(int layer, int position, const std::vector<int>& run);

 private:
  int add_vertex(const Vertex& vertex);
  void connect(int upper, int lower, int link);
  void disconnect(int segment);
  void place(int vertex, int layer, int position);
  void unplace(int vertex);
  void renumber(int layer, int from);

  void add_chains(const Part& part, const std::vector<Span>& spans);
  void add_constraints(const Part& part);
  void nest_layers();

  const LayeredGraph* whole_;
  int first_layer_ = 0;
  int nodes_ = 0;
  int links_ = 0;
  int ports_ = 1;
  bool has_clusters_ = false;
  std::vector<Vertex> vertices_;
  std::vector<Segment> segments_;
  std::vector<int> free_vertices_;
  std::vector<int> free_segments_;
  std::vector<std::vector<int>> layers_;
  std::vector<int> ends_in_;  ///< By layer: how many segments end there.
  std::vector<FlatConstraint> constraints_;
  Buckets constraints_by_layer_;
};

}  // namespace lamina::detail
