// For programs that already hold a graph of Graphviz's cgraph library, an Agraph_t.
//
//   const lamina::Drawing drawing(lamina::read_cgraph(graph));
//   lamina::attach_layout(drawing, graph);  // agget(node, "pos") now gives "27,90"
//
// The program and lamina must use the same cgraph. It keeps its state in globals: lamina's calls to
// it take turns, but the program must make none of its own while another thread is in read_dot,
// draw or the functions here.
#pragma once

#include "lamina/engine.hpp"

struct Agraph_s;

#pragma GCC visibility push(default)
namespace lamina {

/// As read_dot would read the graph, which is left unchanged and need not outlive the result.
/// Nodes and edges are numbered in the order in which they were created. cgraph does not tell ""
/// from unset, so "" counts only where the attribute's default is something else.
/// Throws std::invalid_argument for null, and InputError as read_dot does.
Diagram read_cgraph(Agraph_s* graph, const ReadOptions& options = {});

/// Sets the attributes in which dot gives a layout back: `pos`, `width`, `height`, `bb`, `lp` and
/// their kin, with y upwards. Those of an earlier layout are cleared. Throws std::invalid_argument,
/// and changes nothing, unless the graph has the nodes, edges and subgraphs that were drawn.
void attach_layout(const Drawing& drawing, Agraph_s* graph);

}  // namespace lamina
#pragma GCC visibility pop
