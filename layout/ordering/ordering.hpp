// Phase 3: split long edges at dummy vertices, and order each layer for few crossings.
//
// Contract: every node lies once in its layer, and every link has one dummy in each layer between
// its ends. Each cluster has its two borders in the layers from its first node to its last; they
// nest like brackets round exactly its nodes, and keep their order from layer to layer.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "layout/layering/problem.hpp"
#include "layout/layering/rank_graph.hpp"
#include "layout/ordering/links.hpp"
#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

struct Slot {
  Kind kind = Kind::node;
  int owner = none;  ///< The node, the link or the cluster.
};

struct Ordering {
  std::vector<int> layer{};  ///< By node.
  Links links{};
  std::vector<std::vector<Slot>> layers{};
  Cost crossings = 0;  ///< Between visible edges.
  std::optional<Objective> objective{};
};

/// All vertices of a LayeringProblem, to be drawn in this order from the left.
struct LinearOrder {
  std::vector<int> vertices{};
  std::optional<Objective> objective{};
  bool exact = false;  ///< If not, nodes then leave that order where it saves crossings.
};

struct Search;

/// A strategy either searches, or gives one order by which every layer is sorted.
struct OrderingStrategy {
  std::string_view name;
  std::string_view summary;
  void (*search)(ProperGraph& graph, const Search& search) = nullptr;
  LinearOrder (*arrange)(const LayeringProblem& problem, const Limits& limits) = nullptr;
};

std::span<const OrderingStrategy> ordering_strategies();

/// What the phases before have made.
struct OrderingProblem {
  const Graph& page_graph;  ///< As the caller gave it.
  const Graph& graph;
  const RankGraph& ranks;
  const LayeringProblem& layering_problem;
  const Layering& layering;
  bool may_relayer = false;  ///< Whether nodes may change layers, within all constraints.
};

Ordering order_layers(const OrderingProblem& problem, const Options& options, const Limits& limits);

}  // namespace lamina::detail
