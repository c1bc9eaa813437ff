// Lays out a graph whose clusters have directions of their own.
//
// Each level is laid out after those in it. An edge that leaves a level runs to its border, on the
// side that faces the way it goes on, and that point is a port of the level's node. If the first
// pass finds that an edge goes on another way, or that two from one node had better change places,
// a second pass follows.
#pragma once

#include "lamina/layout.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// Only the outermost level is packed and fitted. With a caller's own layering or ordering, which
/// are of the whole graph, the directions of clusters are ignored.
Layout lay_out_directed(const Graph& graph, const Options& options, const WorkLimits& limits);

}  // namespace lamina::detail
