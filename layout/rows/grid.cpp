#include "layout/rows/grid.hpp"

#include <algorithm>

#include "layout/model/ports.hpp"
#include "layout/rows/chains.hpp"
#include "layout/rows/layer_boundary.hpp"
#include "layout/rows/surroundings.hpp"

namespace lamina::detail {
namespace {

class RowMaker {
 public:
  RowMaker(const Graph& graph, const Ordering& ordering, const Sketch& sketch, const Chains& chains,
           const Surroundings& surroundings, const Options& options, Grid& grid)
      : graph_(graph),
        ordering_(ordering),
        chains_(chains),
        surroundings_(surroundings),
        options_(options),
        grid_(grid),
        boundaries_(graph, ordering, sketch, chains, options),
        spaced_(graph.node_count(), none),
        dummy_x_(chains.all.size() + 2 * graph.cluster_count()) {
    for (const EdgeId edge : ordering.links.flat) {
      if (const EdgePlan& plan = chains.of_edge[edge]; plan.spacer != none)
        spaced_[plan.left] = edge;
    }
    for (const Chain& chain : chains.all) {
      const Edge& edge = graph.edge(chain.edge);
      looks_.push_back(
          {std::max(0.0, edge.thickness - 2) / 2, chain.unseen, edge.label.has_value()});
    }
  }

  void make_rows() {
    std::size_t slots = 0;
    for (const std::vector<Slot>& layer : ordering_.layers) slots += layer.size();
    grid_.cells.reserve(2 * slots);
    LayerBoundary before;
    for (int layer = 0; layer < count(ordering_.layers); ++layer) {
      const LayerBoundary above = boundaries_.boundary_of(layer, up);
      if (needs_label_row(layer, above)) add_row(Row::labels, label_row(before, above));
      for (int row = above.rows; row >= 0; --row) {
        add_gate_row(Row::inset_above, above, row);
        if (row > 0) add_row(Row::inset_above, boundaries_.inset_row(above, row));
      }
      add_row(Row::layer, layer_row(layer));
      make_room_for_loops(grid_.rows.back());
      before = boundaries_.boundary_of(layer, down);
      for (int row = 0; row <= before.rows; ++row) {
        if (row > 0) add_row(Row::inset_below, boundaries_.inset_row(before, row));
        add_gate_row(Row::inset_below, before, row);
      }
    }
  }

 private:
  /// What each dummy needs to know of its chain. Chains and edges are too large to stay in the
  /// cache.
  struct Look {
    double half_width = 0;
    bool unseen = false;
    bool has_label = false;
  };

  void add_row(Row::Purpose purpose, const std::vector<Cell>& cells, bool has_gates = false) {
    const int begin = count(grid_.cells);
    for (Cell cell : cells) {
      cell.row = count(grid_.rows);
      if (!has_gates || !cell.is_border()) cell.extent = extent_of(cell);
      cell.unseen = cell.role == Role::dummy && looks_[cell.owner].unseen;
      grid_.cells.push_back(cell);
    }
    grid_.rows.push_back({purpose, begin, count(grid_.cells), has_gates});
  }

  void add_gate_row(Row::Purpose purpose, const LayerBoundary& boundary, int row) {
    const std::vector<Cell> cells = gate_row(boundary, row);
    if (!cells.empty()) add_row(purpose, cells, true);
  }

  /// A cluster is at least as high as the port that bears its loops.
  void make_room_for_loops(const Row& row) {
    for (int id = row.begin; id < row.end; ++id) {
      const Cell& cell = grid_.cells[id];
      const BorderPort* port =
          cell.role == Role::node ? chains_.border_ports.at(cell.owner) : nullptr;
      if (!port || !port->is_outside) continue;
      Extent& border = grid_.cells[id - port->side].extent;
      border.above = border.below = graph_.node(cell.owner).size.height / 2;
    }
  }

  Extent extent_of(const Cell& cell) const {
    Extent extent;
    if (cell.role == Role::node) return surroundings_.of_node[cell.owner].extent;
    if (cell.role == Role::dummy) {
      extent.left = extent.right = looks_[cell.owner].half_width;
    } else if (cell.role == Role::spacer) {
      extent.left = extent.right = chains_.of_edge[cell.owner].spacer_width / 2;
    } else if (cell.role == Role::title || cell.is_border()) {
      const Cluster& cluster = graph_.cluster(cell.owner);
      const Size title = cluster.title.value_or(Size{});
      const Side side = title_spot(cluster, options_.direction).side;
      if (cell.role == Role::title)
        return {title.width / 2, title.width / 2, title.height / 2, title.height / 2};
      if (cell.role == Role::left_border && side == Side::left) extent.right = title.width;
      if (cell.role == Role::right_border && side == Side::right) extent.left = title.width;
    }
    return extent;
  }

  std::vector<Cell> layer_row(int layer) const {
    std::vector<Cell> cells;
    cells.reserve(ordering_.layers[layer].size());
    EdgeId spaced = none;
    int passed = 0;  // since the last node
    for (const auto [kind, owner] : ordering_.layers[layer]) {
      if (spaced != none && chains_.of_edge[spaced].spacer == passed++)
        cells.push_back({Role::spacer, spaced});
      if (kind == VertexKind::dummy) {
        for (int chain = chains_.first_of_link[owner]; chain < chains_.first_of_link[owner + 1];
             ++chain)
          cells.push_back({Role::dummy, chain});
      } else if (kind == VertexKind::node) {
        cells.push_back({Role::node, owner});
        spaced = spaced_[owner];
        passed = 0;
      } else {
        cells.push_back(
            {kind == VertexKind::left_border ? Role::left_border : Role::right_border, owner});
      }
    }
    return cells;
  }

  bool needs_label_row(int layer, const LayerBoundary& above) const {
    return std::ranges::any_of(above.dummies, [&](const BoundaryDummy& dummy) {
      if (dummy.role != Role::dummy || dummy.ends || !looks_[dummy.owner].has_label) return false;
      const EdgeId edge = chains_[dummy.owner].edge;
      const auto [upper, lower] =
          std::minmax(ordering_.layer[graph_.tail(edge)], ordering_.layer[graph_.head(edge)]);
      return upper == layer - 1 && (lower == layer || chains_[dummy.owner].is_crossed_in_layer);
    });
  }

  /// Straight lines from one boundary to the other cross a line halfway in an order that adds no
  /// crossing and keeps borders nested.
  std::vector<Cell> label_row(const LayerBoundary& upper, const LayerBoundary& lower) {
    const auto x_of = [&](const BoundaryDummy& dummy) -> double& {
      if (dummy.role == Role::dummy) return dummy_x_[dummy.owner];
      return dummy_x_[chains_.all.size() + 2 * dummy.owner +
                      (dummy.role == Role::left_border ? 0 : 1)];
    };
    std::vector<BoundaryDummy> dummies = upper.dummies;
    std::erase_if(dummies, [](const BoundaryDummy& dummy) { return dummy.ends; });
    for (const BoundaryDummy& dummy : lower.dummies) x_of(dummy) = dummy.x;
    std::ranges::stable_sort(dummies, {},
                             [&](const BoundaryDummy& dummy) { return dummy.x + x_of(dummy); });

    std::vector<Cell> cells;
    cells.reserve(dummies.size());
    for (const BoundaryDummy& dummy : dummies) cells.push_back({dummy.role, dummy.owner});
    return cells;
  }

  const Graph& graph_;
  const Ordering& ordering_;
  const Chains& chains_;
  const Surroundings& surroundings_;
  const Options& options_;
  Grid& grid_;
  BoundaryMaker boundaries_;
  std::vector<EdgeId> spaced_;  ///< By node: the edge that has a spacer to its right.
  std::vector<double> dummy_x_;
  std::vector<Look> looks_;  ///< By chain.
};

/// Fills in everything that finds a cell.
void index_cells(const Graph& graph, Chains& chains, Grid& grid) {
  const std::vector<Cell>& cells = grid.cells;
  grid.dummies = Buckets(count(chains.all), count(cells), [&](int id) {
    return cells[id].role == Role::dummy ? cells[id].owner : none;
  });
  grid.borders = Buckets(2 * graph.cluster_count(), count(cells), [&](int id) {
    if (cells[id].role == Role::left_border) return 2 * cells[id].owner;
    return cells[id].role == Role::right_border ? 2 * cells[id].owner + 1 : none;
  });
  grid.node_cell.resize(graph.node_count());
  std::vector<int> apex(graph.edge_count(), none);
  for (int id = 0; id < count(cells); ++id) {
    if (cells[id].role == Role::node) grid.node_cell[cells[id].owner] = id;
    if (cells[id].role == Role::apex) apex[cells[id].owner] = id;
    if (cells[id].role != Role::gate) continue;
    chains[cells[id].owner]
        .end[grid.rows[cells[id].row].purpose == Row::inset_above ? down : up]
        .cell = id;
  }
  for (Chain& chain : chains.all) {
    for (ChainEnd& end : chain.end) {
      if (!end.is_gate()) end.cell = end.node == none ? apex[chain.edge] : grid.node_cell[end.node];
    }
    grid.ends.push_back({chain.end[up].cell, chain.end[down].cell});
  }
}

}  // namespace

Grid make_grid(const Graph& graph, const Ordering& ordering, const Sketch& sketch, Chains& chains,
               const Surroundings& surroundings, const Options& options) {
  Grid grid;
  RowMaker(graph, ordering, sketch, chains, surroundings, options, grid).make_rows();
  index_cells(graph, chains, grid);
  return grid;
}

}  // namespace lamina::detail
