// Puts the labels of edges and nodes in the room that was kept for them.
#pragma once

#include "lamina/layout.hpp"
#include "layout/routing/paths.hpp"

namespace lamina::detail {

/// Each label of an edge touches its path.
void place_labels(const Stage& stage, const std::vector<Path>& paths, Layout& layout);

}  // namespace lamina::detail
