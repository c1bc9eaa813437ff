// DOT's grammar, by Graphviz's cgraph library. Only the files named cgraph_* know that library.
#pragma once

#include <mutex>

#include "engine/dot/document.hpp"
#include "engine/dot/prescan.hpp"

namespace lamina::engine::dot {

/// cgraph keeps its state in globals, so all calls to it take turns.
std::unique_lock<std::mutex> lock_cgraph();

/// Takes the lock. Throws InputError for a syntax error.
Document parse(NumberedGraph graph);

}  // namespace lamina::engine::dot
