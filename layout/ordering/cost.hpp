// What the ordering minimises: crossings above all, on the scale of weight::crossing.
#pragma once

#include <vector>

#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

/// Of two constrained vertices in the wrong order.
inline constexpr Cost disorder_cost = 40 * weight::crossing;

/// What a link of weight 1 pays, besides the crossing, at each border of a cluster that holds
/// neither of its ends. So a way through costs four crossings.
inline constexpr Cost foreign_border_penalty = 6;
/// That, or 0 at the border of any other cluster.
Cost trespass_penalty(const ProperGraph& graph, int link, int border);

/// Weighted crossings of segments, in O(E log V) by the accumulator tree of Barth, Mutzel and
/// Jünger (2004), plus the cost of constraints and of trespass.
Cost crossing_cost(const ProperGraph& graph);

/// What links cost for their length and nodes for their displacement. Only a change of layers
/// alters it.
Cost length_cost(const ProperGraph& graph);

/// The number of pairs of visible edges that cross.
Cost visible_crossings(const ProperGraph& graph);

/// Marks, by vertex, each node that has a link which crosses something. O(V + E).
void mark_crossed_nodes(const ProperGraph& graph, std::vector<bool>& crossed);

/// What a flat edge of weight 1 pays to pass over a vertex.
Cost penalty(const ProperGraph& graph, int vertex);
inline constexpr Cost node_penalty = 2;

/// The summed weight of the flat edges over each gap of a layer.
void flat_cover(const ProperGraph& graph, int layer, std::vector<Cost>& cover);

}  // namespace lamina::detail
