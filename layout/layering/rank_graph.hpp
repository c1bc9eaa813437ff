// From a Graph to a LayeringProblem: rank sets become single vertices, and edges become arcs.
#pragma once

#include <string>
#include <vector>

#include "lamina/graph.hpp"
#include "layout/cycles/cycles.hpp"
#include "layout/layering/problem.hpp"

namespace lamina::detail {

struct RankGraph {
  /// A vertex that must come first or last; if `alone`, with no other in its layer.
  struct Extreme {
    int vertex = none;
    bool alone = false;
  };

  std::vector<int> vertex_of{};  ///< By node.
  /// An arc of weight 1 for each constraining edge. None enters `first` or leaves `last`.
  Digraph graph{};
  std::vector<EdgeId> edge_of{};  ///< By arc; `none` for those of rank sets within clusters.
  Extreme first{};
  Extreme last{};
  std::vector<std::string> warnings{};
};

RankGraph merge_rank_sets(const Graph& graph);

/// An arc of `ranks`, with the weight and length of its edge.
Arc weighed_arc(const Graph& graph, const RankGraph& ranks, int id);

/// Arcs of weight 0 that put `first` before all other vertices, and `last` after them.
std::vector<Arc> arcs_of_extremes(const RankGraph& ranks);

/// Turns every arc the way of `sequence`, and merges those that are then parallel.
LayeringProblem pose_layering(const Graph& graph, const RankGraph& ranks, const Sequence& sequence,
                              int width);

}  // namespace lamina::detail
