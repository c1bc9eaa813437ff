// From the curves of chains to the finished curves of edges.
#pragma once

#include "lamina/layout.hpp"
#include "layout/routing/styles.hpp"

namespace lamina::detail {

/// Sets the edge's curve and arrow tips: joins its chains, or draws it round its node or straight
/// along its row, and then cuts it back to the clusters that it ends at, and to the arrows.
/// It uses up the curves of its own chains.
void draw_edge(const Stage& stage, std::vector<Curve>& chains, EdgeId id, PlacedEdge& placed);

}  // namespace lamina::detail
