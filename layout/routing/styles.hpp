// The routing styles. Each gives every chain a curve from its upper end to its lower one.
#pragma once

#include <span>
#include <vector>

#include "layout/model/bezier.hpp"
#include "layout/routing/stage.hpp"

namespace lamina::detail {

/// For each chain the simplest curve that is free: a straight line, or else the curve of least
/// bending in its corridor. Under Routing::polyline that is a line with few corners.
std::vector<Curve> free_curves(const Stage& stage, std::span<const PinnedText> pinned);

/// Vertical through the bands and slanted in the gaps. Less graceful, but many times as fast.
std::vector<Curve> banded_curves(const Stage& stage);

/// One straight line or, under Routing::curved, one arc, whatever is in the way.
std::vector<Curve> direct_curves(const Stage& stage);

/// Cuts a chain's curve back to the outlines of its nodes, where it starts inside them.
Curve clipped_to_nodes(const Stage& stage, int chain, Curve curve);

}  // namespace lamina::detail
