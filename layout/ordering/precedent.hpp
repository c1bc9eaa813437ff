// Where the vertices of a part lay in an earlier drawing, as its hints tell.
#pragma once

#include <vector>

#include "layout/ordering/detours.hpp"
#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

class Precedent {
 public:
  explicit Precedent(const ProperGraph& graph);

  /// Whether a node had a place in its present layer and cluster.
  bool is_settled(int node) const { return settled_[node]; }
  /// Whether a link ran between the same two places.
  bool is_settled_link(int link) const { return course_of(link) != nullptr; }

  /// Of a node or a border. A new node starts among its neighbours.
  double x(int vertex) const;
  void set_x(int node, double x) { x_[node] = x; }

  /// Gives the graph the earlier order, as far as clusters and constraints allow. New links run
  /// straight.
  void restore(ProperGraph& graph) const;

 private:
  void find_layers();
  void bound_clusters(const std::vector<bool>& is_placed);
  void guess_new_nodes(std::vector<bool> is_placed);
  const std::vector<Point>* course_of(int link) const;
  void trace(int upper, const Segment& first, std::vector<double>& x) const;
  void release_dummies(ProperGraph& graph, int layer, const std::vector<double>& x) const;

  const ProperGraph& graph_;
  std::vector<double> y_;  ///< By layer.
  std::vector<double> x_;  ///< By node.
  std::vector<bool> settled_;
  std::vector<XRange> clusters_;  ///< By cluster + 1, so the first is the whole part.
};

}  // namespace lamina::detail
