// Layers an edge at a cluster as an edge of the whole box: its other end lies before all the
// cluster's nodes, or after them.
#pragma once

#include <functional>
#include <vector>

#include "layout/layering/rank_graph.hpp"
#include "layout/model/cluster_edges.hpp"

namespace lamina::detail {

/// The graph to layer in place of one with edges at clusters. It has no cycle, and each such edge
/// is replaced by edges from the last nodes of one end to the first nodes of the other. Only
/// those still end at clusters. An edge stays with its stand-ins only where other paths lead both
/// into the box and out of it again.
EditedGraph with_whole_boxes(const Graph& graph,
                             const std::function<Sequence(const RankGraph&)>& break_cycles);

/// Chooses each stand-in from the layer of its cluster that is nearest to the edge's other end.
/// That makes the layering final, if there are any.
EditedGraph with_stand_ins_by_layer(const Graph& graph, const RankGraph& ranks, Layering& layering);

}  // namespace lamina::detail
