// Takes a graph apart, and puts the drawings of its parts together.
#pragma once

#include <vector>

#include "lamina/layout.hpp"

namespace lamina::detail {

/// Some of a graph's objects, as a graph of their own.
struct GraphPart {
  Graph graph{};
  std::vector<NodeId> nodes{};  ///< Their ids in the whole, as are the next two.
  std::vector<EdgeId> edges{};
  std::vector<ClusterId> clusters{};
};

/// In written order. Edges and clusters connect, and so does a rank set, unless its nodes lie in
/// more than `most_in_a_row` parts. Then it holds within each.
std::vector<GraphPart> unconnected_parts(const Graph& graph, int most_in_a_row);

/// Whether the first cluster holds everything, and no edge stops at its border.
bool is_enclosed(const Graph& graph);

/// What the first cluster of an enclosed graph holds.
GraphPart contents_of(const Graph& graph);

/// All clusters, the nodes that are kept, and the edges among those.
GraphPart kept_part(const Graph& graph, const std::vector<bool>& kept);

/// With a place for each of the graph's objects.
Layout blank_layout(const Graph& graph);

/// A warning that the whole has already is not repeated.
void add_figures_and_warnings(const Layout& drawn, Layout& whole);

/// Adds the drawing of a part, with its figures and warnings. Objects that were added to the
/// part's graph are left out.
void paste(const GraphPart& part, Layout drawn, Point corner, Layout& whole);

}  // namespace lamina::detail
