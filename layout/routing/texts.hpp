// The labels of edges and the titles of clusters. The rows keep room for each, its home. But text
// yields to edges: it first looks for a place beside them as they would like to run. Only text that
// finds none is pinned to its home, and then the edges go round it.
#pragma once

#include <vector>

#include "lamina/layout.hpp"
#include "layout/model/bezier.hpp"
#include "layout/routing/stage.hpp"

namespace lamina::detail {

struct Text {
  LabelSlot slot{};          ///< A title has only a cell, and a loop's label has none.
  ClusterId cluster = none;  ///< Whose title it is, if it is one.
  Size size{};
  bool pinned = false;

  std::optional<Box>& box_in(Layout& layout) const {
    return cluster != none ? layout.clusters[cluster].title
                           : label_of(layout.edges[slot.edge], slot.position);
  }
};

/// Titles first, then labels. Those of loops are pinned from the start.
std::vector<Text> texts_of(const Graph& graph, const RowPlan& plan);

/// Homes never overlap each other or a node.
Box home_of(const Stage& stage, const Text& text);

/// Moves each title's cell along its row, as near as is free to where its cluster wants it.
void align_titles(const Grid& grid, const Graph& graph, Direction direction, XCoordinates& x);

/// When the flow is sideways, a title lies along a flank, which edges cross between any two rows.
/// Its home is before the first of those gaps. This is how much longer the cluster has to be for
/// that.
double headroom_lacking(const Stage& stage, const Text& text);

/// Moves the homes of pinned labels along their rows, as near as there is room to where the chains
/// now run. `placed` is what the placement gave.
XCoordinates follow_curves(const Stage& stage, const XCoordinates& placed,
                           const std::vector<Text>& texts, const std::vector<Curve>& chains);

/// Gives every text a box in a layout that has its nodes, edges and clusters. Returns the texts
/// that are not pinned and found no free place. With `crowded`, text may lie on a line if it must.
std::vector<int> place_texts(const Stage& stage, const std::vector<Text>& texts, bool crowded,
                             Layout& layout);

}  // namespace lamina::detail
