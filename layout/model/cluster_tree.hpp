// How a graph's clusters nest. `none` stands for the whole drawing, which holds every cluster.
#pragma once

#include <vector>

#include "lamina/graph.hpp"

namespace lamina::detail {

class ClusterTree {
 public:
  explicit ClusterTree(const Graph& graph) : entries_(graph.cluster_count() + 1) {
    std::vector<int> ticks(entries_.size(), 2);
    for (ClusterId id = graph.cluster_count() - 1; id >= 0; --id) {
      ticks[graph.cluster(id).parent + 1] += ticks[id + 1];
    }
    entries_[0].closes = 1;
    for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
      const ClusterId parent = graph.cluster(id).parent;
      int& clock = entries_[parent + 1].closes;
      entries_[id + 1] = {.parent = parent, .opens = clock, .closes = clock + 1};
      clock += ticks[id + 1];
    }
  }

  ClusterId parent(ClusterId id) const { return entries_[id + 1].parent; }
  /// The places of a cluster's two brackets when the tree is written out in brackets.
  int opens(ClusterId id) const { return entries_[id + 1].opens; }
  int closes(ClusterId id) const { return entries_[id + 1].closes; }

  /// A cluster holds itself.
  bool holds(ClusterId outer, ClusterId inner) const {
    return opens(outer) <= opens(inner) && opens(inner) < closes(outer);
  }

  /// The innermost cluster that holds both.
  ClusterId common(ClusterId a, ClusterId b) const {
    while (!holds(a, b)) a = parent(a);
    return a;
  }

 private:
  struct Entry {
    ClusterId parent = none;
    int opens = 0;
    int closes = 0;
  };
  std::vector<Entry> entries_;
};

/// The layers or rows from `first` to `last`; at first, none.
struct Span {
  int first = 1 << 30;
  int last = -1;

  bool empty() const { return last < first; }
  bool contains(int index) const { return first <= index && index <= last; }
  void include(Span other) {
    if (other.first < first) first = other.first;
    if (other.last > last) last = other.last;
  }
  void include(int index) { include({index, index}); }
};

/// The layers that each cluster's nodes lie in, however deep.
inline std::vector<Span> cluster_spans(const Graph& graph, const std::vector<int>& layer) {
  std::vector<Span> spans(graph.cluster_count());
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (const ClusterId id = graph.node(node).cluster; id != none) spans[id].include(layer[node]);
  }
  for (ClusterId id = graph.cluster_count() - 1; id >= 0; --id) {
    if (const ClusterId up = graph.cluster(id).parent; up != none) spans[up].include(spans[id]);
  }
  return spans;
}

}  // namespace lamina::detail
