// Draws what is inside a stack. Everything here is upright.
#pragma once

#include "layout/fitting/fans.hpp"

namespace lamina::detail {

/// `block` is where the stack was placed, and `feeder` the edge that was drawn between the hub and
/// the start of its spine. Every edge of the hub's twigs begins as a copy of that.
void draw_stack(const Graph& graph, const Fans& fans, const Stack& stack, const PlacedNode& block,
                const PlacedEdge& feeder, Routing routing, Layout& layout);

}  // namespace lamina::detail
