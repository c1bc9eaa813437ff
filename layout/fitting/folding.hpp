// Folds a long drawing: its columns move side by side, unchanged, and each cut edge returns from
// the foot of one to the head of the next through the gutter. The lanes are nested, so that
// folding adds no crossing. The idea is that of Rüegg and von Hanxleden, "Wrapping layered
// graphs" (2018), who fold before routing; here the finished drawing is cut.
#pragma once

#include "layout/fitting/cuts.hpp"

namespace lamina::detail {

/// The graph and the layout are upright. The layout's size and figures are left as they were.
void apply_fold(const Graph& graph, const Fold& fold, Routing routing, Layout& layout);

}  // namespace lamina::detail
