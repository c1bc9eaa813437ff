// A directed multigraph with adjacency in both directions, and its standard traversals.
#pragma once

#include <span>
#include <vector>

#include "layout/support/buckets.hpp"

namespace lamina::detail {

struct Arc {
  int tail = 0;
  int head = 0;
  double weight = 1;
  int min_length = 1;
};

class Digraph {
 public:
  Digraph() = default;
  Digraph(int vertices, std::vector<Arc> arcs)
      : arcs_(std::move(arcs)),
        out_(vertices, count(arcs_), [this](int arc) { return arcs_[arc].tail; }),
        in_(vertices, count(arcs_), [this](int arc) { return arcs_[arc].head; }) {}

  int vertex_count() const { return out_.size(); }
  int arc_count() const { return count(arcs_); }
  const std::vector<Arc>& arcs() const { return arcs_; }
  const Arc& arc(int id) const { return arcs_[id]; }
  /// The ids of the arcs that leave or enter a vertex, in rising order.
  std::span<const int> out(int vertex) const { return out_[vertex]; }
  std::span<const int> in(int vertex) const { return in_[vertex]; }

 private:
  std::vector<Arc> arcs_;
  Buckets out_;
  Buckets in_;
};

/// Tails before heads, in O(V + E). Vertices on or after a cycle are left out.
std::vector<int> topological_order(const Digraph& graph);

/// Where a reader starts: the first vertex of each strong component that no arc enters.
std::vector<int> entries_of(const Digraph& graph);

/// Reverse postorder of a depth-first search from each of `roots` in turn.
std::vector<int> reverse_postorder(const Digraph& graph, const std::vector<int>& roots);

}  // namespace lamina::detail
