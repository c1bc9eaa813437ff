// Fits a graph by fitting its parts: unconnected ones are packed, and a cluster that holds
// everything is drawn round its fitted contents.
#pragma once

#include <memory>

#include "layout/fitting/frame.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// The right kind of fitter for the graph, which has made its plain drawings. `plain` saves that
/// work if the graph stays whole. The fitter refers to the first three arguments.
std::unique_ptr<Fitter> fitter_for(const Graph& graph, const Options& options,
                                   const WorkLimits& limits, std::optional<Layout> plain);

/// What DOT's `pack` asks for: the plain parts on shelves, as near to a square as those allow.
Layout lay_out_packed(const Graph& graph, const Options& options, const WorkLimits& limits);

}  // namespace lamina::detail
