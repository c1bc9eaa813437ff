// Puts labels and titles in the room that was kept for them.
#pragma once

#include "lamina/layout.hpp"
#include "layout/routing/paths.hpp"

namespace lamina::detail {

/// Moves each title's cell along its row, as near as is free to where its cluster wants it.
void align_titles(const PlacementProblem& placement, const Graph& graph, Direction direction,
                  Abscissae& x);

/// Each label of an edge touches its path.
void place_labels(const Stage& stage, const std::vector<Path>& paths, Layout& layout);

/// A title on a cluster's flank moves along it, if that takes it off the edges, which must be
/// drawn.
void place_titles(const Stage& stage, Layout& layout);

}  // namespace lamina::detail
