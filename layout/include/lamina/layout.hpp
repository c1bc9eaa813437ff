// Layered layout: a Graph in, geometry out.
//
//   lamina::Graph graph;
//   const auto parse = graph.add_node({.size = {54, 36}});
//   const auto check = graph.add_node({.size = {54, 36}});
//   graph.add_edge(parse, check);
//   const lamina::Layout drawn = lamina::layout(graph, {.width = 4});
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lamina/geometry.hpp"
#include "lamina/graph.hpp"
#include "lamina/options.hpp"

#pragma GCC visibility push(default)
namespace lamina {

struct PlacedNode {
  Point centre{};
  int layer = 0;
  std::optional<Box> outside_label{};
};

struct PlacedEnd {
  /// Where the arrow points, if the end has an `arrow_length`. Its base is the curve's end.
  std::optional<Point> arrow_tip{};
  std::optional<Box> label{};
};

struct PlacedEdge {
  /// 3k + 1 control points of k cubic Bézier pieces, always from tail to head.
  /// Empty under Routing::omitted.
  std::vector<Point> curve{};
  std::optional<Box> label{};
  PlacedEnd tail{};
  PlacedEnd head{};
  bool reversed = false;  ///< The edge points against the flow.
};

struct PlacedCluster {
  std::optional<Box> box{};  ///< Absent if the cluster holds no node, however deep.
  std::optional<Box> title{};
};

/// A quantity that a strategy sets out to minimise.
struct Objective {
  Phase phase = Phase::layering;
  std::string name{};
  double value = 0;
  bool guaranteed = false;  ///< True if the strategy has a guarantee, and it holds for this run.
};

struct PhaseTime {
  Phase phase = Phase::cycles;
  double seconds = 0;
};

struct Figures {
  int width_bound = 0;  ///< The bound in force, asked for or chosen by the strategy; 0 for none.
  int layers = 0;
  int layers_lower_bound = 0;  ///< No layering within the bound has fewer.
  int widest_layer = 0;
  int widest_layer_with_dummies = 0;
  int reversed_edges = 0;
  std::int64_t dummies = 0;    ///< One for each layer that an edge passes through.
  std::int64_t crossings = 0;  ///< Between visible edges, as ordered.
  double edge_length = 0;      ///< Of all visible curves.
  std::vector<Objective> objectives{};
  std::vector<PhaseTime> times{};  ///< The only part of a Layout that varies between runs.
  Means means{};                   ///< Those that were used to make it fit.
  double scale = 1;                ///< At which it fits Options::fit; at most 1.
};

/// Everything visible lies between (0, 0) and `size`. The vectors are indexed by the Graph's ids.
struct Layout {
  Size size{};
  std::vector<PlacedNode> nodes{};
  std::vector<PlacedEdge> edges{};
  std::vector<PlacedCluster> clusters{};
  Figures figures{};
  std::vector<std::string> warnings{};  ///< Constraints that had to be relaxed, and the like.
};

/// Throws std::invalid_argument for an unknown strategy, an option out of range, or a custom
/// layering or ordering that breaks its contract, and std::length_error past `dummy_limit`.
/// Safe to call from many threads at once.
Layout layout(const Graph& graph, const Options& options = {});

}  // namespace lamina
#pragma GCC visibility pop
