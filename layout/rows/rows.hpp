// Between ordering and placement: give room to everything that needs it, as cells in rows.
//
// Each layer is a row. Between two layers come further rows, only where they are needed:
//
//     layer          nodes, dummies, cluster borders
//     inset rows     labels at the ends of edges, arcs of flat edges, titles
//     label row      labels of edges that have no dummy to carry them
//     inset rows
//     layer
//
// An edge that ends at the top or the bottom of a cluster ends in a *gate*. Gates have a row of no
// height, just beyond the row in which their cluster ends, and so are free to lie anywhere along
// its border.
//
// Rows are made after ordering, which so never pays for them, and they add no crossing.
//
// Contract: every node has one cell, and the layers keep their order. Every chain has one cell in
// each row from its upper end to its lower. Borders nest like brackets in every row. Every label
// has room, in a cell or in the surroundings of its node.
#pragma once

#include <vector>

#include "layout/rows/chains.hpp"
#include "layout/rows/grid.hpp"
#include "layout/rows/label_slots.hpp"
#include "layout/rows/surroundings.hpp"

namespace lamina::detail {

struct RowPlan {
  Chains chains{};
  Surroundings surroundings{};
  Grid grid{};
  std::vector<LabelSlot> labels{};
};

RowPlan plan_rows(const Graph& graph, const Ordering& ordering, const Options& options,
                  const BorderPorts& ports = {});

}  // namespace lamina::detail
