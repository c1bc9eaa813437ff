// Follows hints where the pipeline alone cannot. It reads them as layers and the order in them, but
// those of a fitted drawing may be stacks and folds, and a picture does not show everything.
#pragma once

#include <functional>

#include "lamina/layout.hpp"

namespace lamina::detail {

/// In those cases the graph is also laid out without its hints. That drawing stands if it agrees
/// with them, or if following them would cost much of its scale.
Layout lay_out_steadily(const Graph& graph, const Options& options,
                        const std::function<Layout(const Graph&)>& lay_out);

}  // namespace lamina::detail
