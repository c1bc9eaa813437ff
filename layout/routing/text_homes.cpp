#include <algorithm>
#include <cmath>
#include <numeric>

#include "layout/model/outline.hpp"
#include "layout/routing/smooth.hpp"
#include "layout/routing/texts.hpp"
#include "layout/support/spacing_out.hpp"

namespace lamina::detail {
namespace {

Point title_home(const Stage& stage, const Text& text) {
  if (!is_sideways(stage.options.direction)) return stage.centre(text.slot.cell);
  const Cluster& cluster = stage.graph.cluster(text.cluster);
  const Box box = stage.box_of(text.cluster);
  const double inset = std::min(title_gap, cluster.margin / 2) + text.size.width / 2;
  return {cluster.title_below ? box.right - inset : box.left + inset,
          box.top + 2 * title_gap + text.size.height / 2};
}

Point label_home(const Stage& stage, const Text& text) {
  const auto [edge, position, id, side] = text.slot;
  const auto [width, height] = text.size;
  const Cell& cell = stage.grid.cells[id];
  if (cell.role == Role::dummy)
    return stage.centre(id) + Point{side * (cell.extent.across(side) - width / 2), 0};
  if (side != 0) {
    const double reach = stage.grid.cells[id + side].extent.across(-side) + label_gap + width / 2;
    return stage.centre(id + side) + Point{-side * reach, label_gap + height / 2};
  }
  return stage.centre(id) + Point{0, cell.extent.above > 0 ? height / 2 - cell.extent.above
                                                           : cell.extent.below - height / 2};
}

/// Spaces out the dummies from `begin` to `end` of one row, which have no other cell among them.
class DummyShifter {
 public:
  DummyShifter(const Stage& stage, const XCoordinates& placed, const std::vector<int>& sides,
               const std::vector<Curve>& chains)
      : stage_(stage),
        cells_(stage.grid.cells),
        placed_(placed),
        sides_(sides),
        chains_(chains),
        flanks_(flanks_of(stage.grid, placed)) {}

  void shift(int begin, int end, XCoordinates& x) const {
    const Row& row = stage_.grid.rows[cells_[begin].row];
    std::vector<Wish> wishes;
    double needed = 0;
    for (int id = begin; id < end; ++id) {
      wishes.push_back(
          {wish_of(id), id > begin ? distance(id - 1, id) : 0, cells_[id].unseen ? 0.01 : 1});
      needed += wishes.back().gap;
    }
    const double least = begin == row.begin ? flanks_.first + reach(begin, -1)
                                            : x[begin - 1] + distance(begin - 1, begin);
    const double most =
        end == row.end ? flanks_.second - reach(end - 1, 1) : x[end] - distance(end - 1, end);
    const std::vector<double> sweeps = room_for_slopes(begin, end);
    const double share = std::clamp(
        (most - least - needed) / (1 + std::reduce(sweeps.begin(), sweeps.end())), 0.0, 1.0);
    for (int index = 0; index < count(wishes); ++index) wishes[index].gap += share * sweeps[index];
    space_out(wishes, std::min(least, x[begin]), std::max(most, x[end - 1]));
    for (int id = begin; id < end; ++id) x[id] = wishes[id - begin].at;
  }

 private:
  double reach(int id, int side) const {
    return cells_[id].role != Role::dummy || sides_[id] != 0 ? cells_[id].extent.across(side) : 0;
  }

  double distance(int left, int right) const {
    const double clearance =
        placed_[right] - placed_[left] - cells_[left].extent.right - cells_[right].extent.left;
    return reach(left, 1) + std::min(clearance, title_to_border) + reach(right, -1);
  }

  /// Chains that pass between two labels at a slant would have to jog there, unless the labels
  /// stand further apart. Returns by how much, before each cell.
  std::vector<double> room_for_slopes(int begin, int end) const {
    std::vector<double> room(end - begin, 0);
    double half = 0;  // of the height of the label before
    double steepest = 0;
    for (int id = begin; id < end; ++id) {
      const Descent line = descent_of(chains_[cells_[id].owner]);
      const Band& band = stage_.bands.rows[cells_[id].row];
      const double slope =
          cells_[id].unseen
              ? 0
              : std::abs(x_at(line, band.bottom) - x_at(line, band.top)) / (band.bottom - band.top);
      if (sides_[id] >= 0) steepest = std::max(steepest, slope);
      if (sides_[id] == 0) continue;
      room[id - begin] = 2 * std::min(half, cells_[id].extent.above) * std::min(steepest, 1.0);
      half = cells_[id].extent.above;
      steepest = sides_[id] < 0 ? slope : 0;
    }
    return room;
  }

  /// A label stands clear of its chain over all its height.
  double wish_of(int id) const {
    const Descent line = descent_of(chains_[cells_[id].owner]);
    const double y = stage_.centre(id).y;
    const int side = sides_[id];
    if (side == 0) return x_at(line, y);
    const double half = cells_[id].extent.above;
    return side * std::max({side * x_at(line, y - half), side * x_at(line, y),
                            side * x_at(line, y + half)});
  }

  const Stage& stage_;
  const std::vector<Cell>& cells_;
  const XCoordinates& placed_;
  const std::vector<int>& sides_;  ///< By cell: where its pinned label is, or 0.
  const std::vector<Curve>& chains_;
  std::pair<double, double> flanks_;
};

}  // namespace

std::vector<Text> texts_of(const Graph& graph, const RowPlan& plan) {
  const Grid& grid = plan.grid;
  std::vector<Text> texts;
  for (int id = 0; id < count(grid.cells); ++id) {
    const Cell& cell = grid.cells[id];
    const bool starts_flank =
        cell.is_titled_border() &&
        grid.corner(cell.owner, cell.role == Role::left_border ? -1 : 1, up) == id;
    if (cell.role == Role::title || starts_flank)
      texts.push_back({{.cell = id}, cell.owner, graph.cluster(cell.owner).title.value_or(Size{})});
  }
  for (const LabelSlot& slot : plan.labels)
    texts.push_back(
        {.slot = slot, .size = label_of(graph.edge(slot.edge), slot.position).value_or(Size{})});
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (plan.chains.of_edge[edge].kind != EdgeKind::loop) continue;
    for (const auto position : {LabelPosition::middle, LabelPosition::tail, LabelPosition::head}) {
      if (const auto& size = label_of(graph.edge(edge), position))
        texts.push_back({.slot = {edge, position}, .size = *size, .pinned = true});
    }
  }
  return texts;
}

Box home_of(const Stage& stage, const Text& text) {
  if (text.cluster != none) return Box::around(title_home(stage, text), text.size);
  if (text.slot.cell != none) return Box::around(label_home(stage, text), text.size);
  const Loop& loop = stage.surroundings.loops[stage.chains.of_edge[text.slot.edge].index];
  return moved(loop.labels[static_cast<int>(text.slot.position)].value_or(Box{}),
               stage.node_centre(stage.graph.tail(text.slot.edge)));
}

void align_titles(const Grid& grid, const Graph& graph, Direction direction, XCoordinates& x) {
  for (int id = 0; id < count(grid.cells); ++id) {
    const Cell& cell = grid.cells[id];
    if (cell.role != Role::title) continue;
    const double wanted = std::lerp(x[grid.borders[2 * cell.owner].front()],
                                    x[grid.borders[2 * cell.owner + 1].front()],
                                    title_spot(graph.cluster(cell.owner), direction).along);
    const auto limit = [&](int side) {
      int next = id + side;
      while (grid.cells[next].unseen) next += side;
      const double gap = grid.cells[next].role == Role::dummy ? title_to_edge : title_to_border;
      const double most =
          side * x[next] - grid.cells[next].extent.across(-side) - gap - cell.extent.left;
      return side * std::max(most, side * x[id]);
    };
    x[id] = std::clamp(wanted, limit(-1), limit(1));
  }
}

double headroom_lacking(const Stage& stage, const Text& text) {
  if (text.cluster == none || !is_sideways(stage.options.direction)) return 0;
  const Grid& grid = stage.grid;
  const int border = text.slot.cell;
  const int row = grid.cells[border].row;
  const Band& band = stage.bands.rows[row];
  double free_until = grid.rows[row].purpose == Row::layer ? band.bottom : band.middle - title_gap;
  // A flat edge between the nodes on either side would cross the flank within the band.
  std::array<NodeId, 2> nodes{none, none};
  for (const int side : {-1, 1}) {
    int cell = border;
    while (cell >= grid.rows[row].begin && cell < grid.rows[row].end &&
           grid.cells[cell].role != Role::node)
      cell += side;
    if (cell >= grid.rows[row].begin && cell < grid.rows[row].end)
      nodes[index_of(side)] = grid.cells[cell].owner;
  }
  if (nodes[0] != none && nodes[1] != none &&
      stage.surroundings.of_node[nodes[0]].flank_taken[1] > 0)
    free_until = band.middle - std::max(stage.graph.node(nodes[0]).size.height,
                                        stage.graph.node(nodes[1]).size.height) /
                                   2;
  const NodeId inner = nodes[grid.cells[border].role == Role::left_border ? 1 : 0];
  if (inner != none && stage.chains.border_ports.at(inner))
    free_until = std::min(free_until, band.middle - grid.cells[grid.node_cell[inner]].extent.above -
                                          straight_pitch * 2);
  return std::max(0.0, home_of(stage, text).bottom + title_gap - free_until);
}

XCoordinates follow_curves(const Stage& stage, const XCoordinates& placed,
                           const std::vector<Text>& texts, const std::vector<Curve>& chains) {
  const Grid& grid = stage.grid;
  std::vector<int> sides(placed.size(), 0);
  for (const Text& text : texts) {
    if (text.pinned && text.slot.cell != none && grid.cells[text.slot.cell].role == Role::dummy)
      sides[text.slot.cell] = text.slot.side;
  }
  XCoordinates x = placed;
  const DummyShifter shifter(stage, placed, sides, chains);
  for (const Row& row : grid.rows) {
    for (int begin = row.begin, end = begin; begin < row.end; begin = ++end) {
      bool has_label = false;
      for (; end < row.end && grid.cells[end].role == Role::dummy; ++end)
        has_label |= sides[end] != 0;
      if (has_label) shifter.shift(begin, end, x);
    }
  }
  return x;
}

}  // namespace lamina::detail
