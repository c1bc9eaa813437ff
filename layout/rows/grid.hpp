// Everything that needs room, as cells in rows.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "layout/model/extent.hpp"
#include "layout/rows/chains.hpp"
#include "layout/rows/surroundings.hpp"

namespace lamina::detail {

enum class Role : std::uint8_t {
  node,
  dummy,        ///< Owned by a chain. May carry a label on one side.
  left_border,  ///< Owned by a cluster, as are the next two.
  right_border,
  title,
  apex,    ///< Where the two chains of an arc meet. Owned by the edge, as is the next.
  spacer,  ///< Between the two nodes of a straight flat edge.
  gate,    ///< The end of a chain at the top or the bottom of a cluster. Owned by the chain.
};

struct Cell {
  Role role = Role::node;
  int owner = none;
  int row = 0;
  bool unseen = false;  ///< A dummy of an unseen chain.
  Extent extent{};

  bool is_border() const { return role == Role::left_border || role == Role::right_border; }
  /// A border has a width only to hold the title on its flank.
  bool is_titled_border() const { return is_border() && extent.left + extent.right > 0; }
};

struct Row {
  enum Purpose { layer, inset_below, labels, inset_above };
  Purpose purpose = layer;
  int begin = 0;  ///< Its cells, from left to right.
  int end = 0;
  bool has_gates = false;  ///< Such an inset row has no height, and room for nothing else.
};

struct Grid {
  std::vector<Row> rows{};
  std::vector<Cell> cells{};  ///< Row after row.
  std::vector<int> node_cell{};
  Buckets dummies{};  ///< By chain, from the top.
  Buckets borders{};  ///< By twice the cluster, plus 1 for the right; from the top.
  std::vector<std::array<int, 2>> ends{};  ///< By chain and Way.

  /// `none` if the chain does not reach the row.
  int cell_in_row(int chain, int row) const {
    for (const int end : ends[chain]) {
      if (cells[end].row == row) return end;
    }
    const int index = row - cells[ends[chain][up]].row - 1;
    return index >= 0 && index < count(dummies[chain]) ? dummies[chain][index] : none;
  }

  /// A cluster's first or last cell on one flank, which is not in a row of gates.
  int corner(ClusterId cluster, int side, Way way) const {
    const auto border = borders[2 * cluster + (side < 0 ? 0 : 1)];
    const int index = way == up ? 0 : count(border) - 1;
    return border[rows[cells[border[index]].row].has_gates ? index - step_of(way) : index];
  }

  /// Whether the gap below a row only parts a row of gates from the row that it is a copy of.
  bool is_seam(int row) const {
    return (rows[row].has_gates && rows[row].purpose == Row::inset_above) ||
           (rows[row + 1].has_gates && rows[row + 1].purpose == Row::inset_below);
  }

  /// The same gap or, for a seam, the gap on the other side of its gates.
  int past_seam(int row) const {
    if (!is_seam(row)) return row;
    return rows[row].purpose == Row::inset_above ? row - 1 : row + 1;
  }

  /// The cell that follows a chain's end, or precedes it.
  int next_cell(int chain, Way end) const {
    const auto cells_between = dummies[chain];
    if (cells_between.empty()) return ends[chain][opposite(end)];
    return end == up ? cells_between.front() : cells_between.back();
  }
};

/// Also tells the ends of the chains their cells. Labels have no room yet.
Grid make_grid(const Graph& graph, const Ordering& ordering, const Sketch& sketch, Chains& chains,
               const Surroundings& surroundings, const Options& options);

}  // namespace lamina::detail
