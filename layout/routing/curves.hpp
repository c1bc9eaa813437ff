// From the paths of chains to the finished curves of edges.
#pragma once

#include "lamina/layout.hpp"
#include "layout/routing/paths.hpp"

namespace lamina::detail {

/// Sets the edge's curve and arrow tips: joins its chains and stubs, or draws it round its node
/// or straight along its row, and then cuts it back to the outlines and the arrows.
void draw_edge(const Stage& stage, const std::vector<Path>& paths, EdgeId id, PlacedEdge& placed);

}  // namespace lamina::detail
