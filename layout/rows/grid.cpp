#include "layout/rows/grid.hpp"

#include <algorithm>

#include "layout/model/ports.hpp"
#include "layout/rows/courses.hpp"
#include "layout/rows/front.hpp"
#include "layout/rows/surroundings.hpp"
#include "layout/rows/tags.hpp"

namespace lamina::detail {
namespace {

class RowMaker {
 public:
  RowMaker(const Graph& graph, const Ordering& ordering, const Sketch& sketch,
           const Options& options, Grid& grid)
      : graph_(graph),
        ordering_(ordering),
        options_(options),
        grid_(grid),
        fronts_(graph, ordering, sketch, grid, options),
        wire_x_(grid.strands.size() + 2 * graph.cluster_count()) {
    for (const EdgeId edge : ordering.links.flat) {
      const Course& course = grid.courses[edge];
      if (course.form == Course::straight && course.index == 0) {
        straight_.emplace_back(std::minmax({graph.tail(edge), graph.head(edge)}), edge);
      }
    }
    std::ranges::sort(straight_);
  }

  void make_rows() {
    std::size_t slots = 0;
    for (const std::vector<Slot>& layer : ordering_.layers) slots += layer.size();
    grid_.cells.reserve(slots + slots / 8);
    Front before;
    for (int layer = 0; layer < count(ordering_.layers); ++layer) {
      const Front above = fronts_.front_of(layer, up);
      if (needs_label_row(layer, above)) add_row(Row::labels, label_row(before, above));
      for (int row = above.rows; row > 0; --row)
        add_row(Row::inset_above, fronts_.inset_row(above, row));
      add_row(Row::layer, layer_row(layer));
      before = fronts_.front_of(layer, down);
      for (int row = 1; row <= before.rows; ++row)
        add_row(Row::inset_below, fronts_.inset_row(before, row));
    }
  }

 private:
  void add_row(Row::Purpose purpose, const std::vector<Cell>& cells) {
    const int begin = count(grid_.cells);
    for (Cell cell : cells) {
      cell.row = count(grid_.rows);
      cell.extent = extent_of(cell);
      grid_.cells.push_back(cell);
    }
    grid_.rows.push_back({purpose, begin, count(grid_.cells)});
  }

  Extent extent_of(const Cell& cell) const {
    Extent extent;
    if (cell.role == Role::node) return grid_.surroundings[cell.owner].extent;
    if (cell.role == Role::dummy) {
      extent.left = extent.right =
          std::max(0.0, graph_.edge(grid_.strands[cell.owner].edge).thickness - 2) / 2;
    } else if (cell.role == Role::spacer) {
      const Edge& edge = graph_.edge(cell.owner);
      const double arrows = edge.tail.arrow_length + edge.head.arrow_length + 12;
      const double wanted = options_.node_gap * std::max(1, edge.min_length);
      extent.left = extent.right = std::max(edge.visible ? arrows : 0, wanted) / 2;
    } else if (cell.role != Role::apex) {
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
    for (const auto [kind, owner] : ordering_.layers[layer]) {
      if (kind == Kind::dummy) {
        for (const EdgeId edge : ordering_.links.edges[owner]) {
          cells.push_back({Role::dummy, grid_.courses[edge].index});
        }
      } else if (kind == Kind::node) {
        if (!cells.empty() && cells.back().role == Role::node) add_spacer(owner, cells);
        cells.push_back({Role::node, owner});
      } else {
        cells.push_back(
            {kind == Kind::left_border ? Role::left_border : Role::right_border, owner});
      }
    }
    return cells;
  }

  void add_spacer(NodeId right, std::vector<Cell>& cells) const {
    const NodePair ends = std::minmax({cells.back().owner, right});
    const auto found = std::ranges::lower_bound(straight_, std::pair(ends, 0));
    if (found != straight_.end() && found->first == ends)
      cells.push_back({Role::spacer, found->second});
  }

  bool needs_label_row(int layer, const Front& above) const {
    return std::ranges::any_of(above.wires, [&](const Wire& wire) {
      if (wire.role != Role::dummy || wire.ends) return false;
      const Strand& strand = grid_.strands[wire.owner];
      return graph_.edge(strand.edge).label && ordering_.layer[strand.end[down].node] == layer &&
             ordering_.layer[strand.end[up].node] == layer - 1;
    });
  }

  /// Straight lines from one front to the other cross a line halfway in an order that adds no
  /// crossing and keeps borders nested.
  std::vector<Cell> label_row(const Front& upper, const Front& lower) {
    const auto x_of = [&](const Wire& wire) -> double& {
      if (wire.role == Role::dummy) return wire_x_[wire.owner];
      return wire_x_[grid_.strands.size() + 2 * wire.owner +
                     (wire.role == Role::left_border ? 0 : 1)];
    };
    std::vector<Wire> wires = upper.wires;
    std::erase_if(wires, [](const Wire& wire) { return wire.ends; });
    for (const Wire& wire : lower.wires) x_of(wire) = wire.x;
    std::ranges::stable_sort(wires, {}, [&](const Wire& wire) { return wire.x + x_of(wire); });

    std::vector<Cell> cells;
    cells.reserve(wires.size());
    for (const Wire& wire : wires) cells.push_back({wire.role, wire.owner});
    return cells;
  }

  using NodePair = std::pair<NodeId, NodeId>;

  const Graph& graph_;
  const Ordering& ordering_;
  const Options& options_;
  Grid& grid_;
  FrontMaker fronts_;
  std::vector<std::pair<NodePair, EdgeId>> straight_;  ///< Sorted.
  std::vector<double> wire_x_;
};

/// Fills in everything that finds a cell.
void index_cells(const Graph& graph, Grid& grid) {
  const std::vector<Cell>& cells = grid.cells;
  grid.dummies = Buckets(count(grid.strands), count(cells), [&](int id) {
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
  }
  for (Strand& strand : grid.strands) {
    for (Terminal& end : strand.end) {
      end.cell = end.node == none ? apex[strand.edge] : grid.node_cell[end.node];
    }
  }
}

}  // namespace

Grid build_grid(const Graph& graph, const Ordering& ordering, const Options& options) {
  Grid grid;
  const Sketch sketch = sketch_of(graph, ordering);
  plan_courses(graph, ordering, sketch, options, grid);
  surround_nodes(graph, options, grid);
  RowMaker(graph, ordering, sketch, options, grid).make_rows();
  index_cells(graph, grid);
  attach_tags(graph, options, grid);
  return grid;
}

}  // namespace lamina::detail
