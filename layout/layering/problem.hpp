// What a layering strategy is given, and what it must return.
//
// Contract: every vertex gets a layer from 0 up; every arc spans at least its `min_length`; and,
// under a bound, the sizes in a layer add up to at most `width`. A vertex that is larger than the
// bound has a layer to itself.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {

/// The vertices that a cluster holds directly.
struct ClusterMembers {
  int parent = none;  ///< An earlier cluster.
  std::vector<int> vertices{};
};

/// A vertex is a node, or all the nodes of a rank set. Vertices are numbered in written order.
struct LayeringProblem {
  /// Acyclic, with no parallel arcs. Rank sets that come first or last do so by arcs of weight 0.
  Digraph dag{};
  std::vector<int> size{};  ///< How many nodes each vertex stands for.
  std::vector<double> duration{};
  std::vector<double> priority{};
  std::vector<ClusterMembers> clusters{};  ///< Best kept to few layers each.
  int width = 0;                           ///< 0 for no bound.
};

struct Layering {
  std::vector<int> layer{};
  std::optional<Objective> objective{};
  std::vector<std::string> warnings{};
  bool provisional =
      false;  ///< The ordering may move nodes to other layers, within all constraints.
};

}  // namespace lamina::detail
