// Everything that is fixed before edges are routed.
#pragma once

#include "layout/routing/bands.hpp"

namespace lamina::detail {

struct Stage {
  const Graph& graph;
  const Options& options;
  const Grid& grid;
  const Chains& chains;
  const Surroundings& surroundings;
  const XCoordinates& x;
  const Bands& bands;

  Point centre(int cell) const { return {x[cell], bands.rows[grid.cells[cell].row].middle}; }
  Point node_centre(NodeId node) const { return centre(grid.node_cell[node]); }
  int row_of(int chain, Way end) const { return grid.cells[grid.ends[chain][end]].row; }

  Box box_of(ClusterId cluster) const { return bands.clusters[cluster].value_or(Box{}); }

  /// From here on a chain runs only up or only down. At a gate, that is on the border.
  Point exit_of(int chain, Way end) const {
    const ChainEnd& own = chains[chain].end[end];
    if (!own.is_gate()) return centre(own.cell) + own.exit;
    return {x[own.cell], end == up ? box_of(own.cluster).bottom : box_of(own.cluster).top};
  }

  /// The end of its edge that an end of a chain is, unless that is an apex.
  const EdgeEnd& edge_end(int chain, Way end) const {
    const Edge& edge = graph.edge(chains[chain].edge);
    return chains[chain].end[end].head ? edge.head : edge.tail;
  }
};

/// Text that found no place beside the edges, and that they now have to go round.
struct PinnedText {
  int cell = none;  ///< The one that has room for it.
  Box box{};
};

/// Index 0 for the left, which is the side -1, and 1 for the right.
inline int index_of(int side) { return side < 0 ? 0 : 1; }

}  // namespace lamina::detail
