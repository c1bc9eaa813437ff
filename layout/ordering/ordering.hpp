// Phase 3: split long edges at dummy vertices, and order each layer for few crossings.
//
// Contract: every node lies once in its layer, and every link has one dummy in each layer between
// its ends. Each cluster has its two borders in the layers from its first node to its last; they
// nest like brackets round exactly its nodes, and keep their order from layer to layer.
#pragma once

#include <functional>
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
  VertexKind kind = VertexKind::node;
  int owner = none;  ///< The node, the link or the cluster.
};

struct Ordering {
  std::vector<int> layer{};  ///< By node.
  Links links{};
  std::vector<std::vector<Slot>> layers{};
  Cost crossings = 0;  ///< Between visible edges.
  std::optional<Objective> objective{};
};

/// What the phases before have made.
struct OrderingProblem {
  const Graph& graph;
  const RankGraph& ranks;
  const LayeringProblem& layering_problem;
  const Layering& layering;

  /// Given a value for each vertex of the layering problem, the value for each node.
  std::vector<int> by_node(const std::vector<int>& by_vertex) const;
};

/// One order of all nodes, by which every layer is sorted.
struct Arrangement {
  std::vector<int> place{};  ///< By node.
  bool exact = false;        ///< If not, nodes then leave that order where it saves crossings.
  std::optional<Objective> objective{};
};

struct Search;

/// A strategy either searches or arranges.
struct OrderingStrategy {
  std::string_view name;
  std::string_view summary;
  void (*search)(ProperGraph& graph, const Search& search) = nullptr;
  std::function<Arrangement(const OrderingProblem& problem, const WorkLimits& limits)> arrange{};
  bool reads_hints = false;  ///< It is then given all the parts that have hints as one.
};

std::span<const OrderingStrategy> ordering_strategies();

Ordering order_layers(const OrderingProblem& problem, const OrderingStrategy& strategy,
                      const Options& options, const WorkLimits& limits);

}  // namespace lamina::detail
