// A layered graph's edges as the ordering sees them: pointing down, with parallel ones bundled.
#pragma once

#include <vector>

#include "lamina/graph.hpp"
#include "layout/ordering/cost_weights.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {

/// Two lines that cross cost the product of their weights.
namespace weight {
inline constexpr int visible = 4;
inline constexpr int border = 2;
inline constexpr int invisible = 1;
inline constexpr int line_factor = 2;  ///< Of an edge that is to be straight.
inline constexpr int crossing = visible * visible;
}  // namespace weight

/// Edges between the same ports of the same two nodes, in different layers.
struct Link {
  NodeId upper = none;
  NodeId lower = none;
  int upper_port = 0;  ///< The port's rank, from the left, among those of that side of the node.
  int lower_port = 0;
  int weight = 0;
  int visible = 0;      ///< How many of the edges are.
  int length_cost = 0;  ///< The cost of each layer spanned, on the scale of weight::crossing.
  int min_span = 1;     ///< The fewest layers that the link may be shortened to.
};

struct Links {
  std::vector<Link> links{};         ///< In the order of their first edges.
  Buckets edges{};                   ///< By link.
  std::vector<EdgeId> flat{};        ///< Edges between two nodes of one layer.
  std::vector<bool> points_right{};  ///< By edge: whether it has to, if it is flat.
  int ports = 1;                     ///< More than any port's rank.
};

Links bundle_edges(const Graph& graph, const std::vector<int>& layer, const CostWeights& weights);

}  // namespace lamina::detail
