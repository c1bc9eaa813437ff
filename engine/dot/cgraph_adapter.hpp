// The only place that knows Graphviz's cgraph library.
#pragma once

#include "engine/dot/document.hpp"
#include "engine/dot/prescan.hpp"

namespace lamina::engine::dot {

/// Throws InputError for a syntax error. Calls from several threads take turns, since cgraph keeps
/// its state in globals.
Document parse(NumberedGraph graph);

}  // namespace lamina::engine::dot
