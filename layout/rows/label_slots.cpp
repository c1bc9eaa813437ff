#include "layout/rows/label_slots.hpp"

#include <algorithm>
#include <cmath>

#include "layout/model/direction.hpp"

namespace lamina::detail {
namespace {

class LabelReserver {
 public:
  LabelReserver(const Graph& graph, const Options& options, const Chains& chains, Grid& grid)
      : graph_(graph),
        chains_(chains),
        grid_(grid),
        favoured_(favoured_side(options.direction)),
        // Above and below, text brings some space of its own.
        gap_beside_line_(is_sideways(options.direction) ? label_gap / 2 : label_gap),
        width_worth_a_row_(options.max_width ? 15 : 100),
        load_(grid.rows.size(), 0),
        height_(grid.rows.size(), 0) {
    for (const Cell& cell : grid.cells) {
      load_[cell.row] += options.node_gap / 2 + cell.extent.left + cell.extent.right;
      height_[cell.row] = std::max(height_[cell.row], cell.extent.above + cell.extent.below);
    }
  }

  std::vector<LabelSlot> reserve_all() {
    find_lifts();
    for (int id = 0; id < count(grid_.cells); ++id) {
      const Role role = grid_.cells[id].role;
      if (role == Role::apex || role == Role::spacer) reserve_flat(id);
      if (role == Role::spacer) reserve_straight_ends(id);
    }
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      for (const Way way : {up, down}) reserve_ends(chains_.fan(node, way), way);
    }
    for (ClusterId cluster = 0; cluster < graph_.cluster_count(); ++cluster) {
      for (const Way way : {up, down}) reserve_ends(gates_in_order(cluster, way), way);
    }
    // Short edges have no choice of row, so the long ones choose last.
    for (const bool has_choice : {false, true}) {
      for (int chain = 0; chain < count(chains_.all); ++chain) {
        if ((grid_.dummies[chain].size() > 1) == has_choice) reserve_middle(chain);
      }
    }
    return std::move(labels_);
  }

 private:
  void find_lifts() {
    lifts_.assign(graph_.node_count(), 0);
    for (EdgeId id = 0; id < graph_.edge_count(); ++id) {
      const EdgePlan& plan = chains_.of_edge[id];
      if (plan.kind != EdgeKind::straight) continue;
      const auto [tail, head] = flat_heights(graph_, chains_, id);
      lifts_[plan.left] =
          std::max({lifts_[plan.left], straight_pitch * (plan.siblings - 1) / 2, -tail, -head});
    }
  }

  /// The label lies over the line, or under an arc that hangs down.
  void reserve_flat(int id) {
    Cell& cell = grid_.cells[id];
    const std::optional<Size>& size = graph_.edge(cell.owner).label;
    if (!size) return;
    const bool hangs = grid_.rows[cell.row].purpose == Row::inset_below;
    const double lift = cell.role == Role::spacer ? lifts_[chains_.of_edge[cell.owner].left] : 0;
    cell.extent.left = cell.extent.right = std::max(
        cell.extent.left, size->width / 2 + (cell.role == Role::spacer ? 2.5 * label_gap : 0));
    cell.extent.along(hangs ? down : up) = lift + label_gap / 2 + size->height;
    labels_.push_back({cell.owner, LabelPosition::middle, id});
  }

  /// The end labels of a straight flat edge lie under it, each against its node.
  void reserve_straight_ends(int id) {
    Cell& spacer = grid_.cells[id];
    double width = 0;
    for (const int side : {-1, 1}) {
      const bool tail_is_left = chains_.of_edge[spacer.owner].left == graph_.tail(spacer.owner);
      const LabelPosition position =
          tail_is_left == (side < 0) ? LabelPosition::tail : LabelPosition::head;
      const std::optional<Size>& size = label_of(graph_.edge(spacer.owner), position);
      if (!size) continue;
      width += size->width + 3 * label_gap;
      spacer.extent.below = std::max(spacer.extent.below, label_gap + size->height);
      labels_.push_back({spacer.owner, position, id, side});
    }
    spacer.extent.left = spacer.extent.right = std::max(spacer.extent.left, width / 2);
  }

  void reserve_dummy(int id, EdgeId edge, LabelPosition position, int side) {
    const Size size = label_of(graph_.edge(edge), position).value_or(Size{});
    Cell& cell = grid_.cells[id];
    cell.extent.across(side) = gap_beside_line_ + graph_.edge(edge).thickness / 2 + size.width;
    cell.extent.above = cell.extent.below = size.height / 2;
    load_[cell.row] += size.width;
    height_[cell.row] = std::max(height_[cell.row], size.height);
    labels_.push_back({edge, position, id, side});
  }

  std::vector<int> gates_in_order(ClusterId cluster, Way way) const {
    const auto gates = chains_.gates[Chains::fan_of(cluster, way)];
    std::vector<int> sorted(gates.begin(), gates.end());
    std::ranges::sort(sorted, {}, [&](int chain) { return grid_.ends[chain][opposite(way)]; });
    return sorted;
  }

  /// Labels go on the outer side of a fan, so that its chains stay close together.
  void reserve_ends(std::span<const int> fan, Way way) {
    for (int index = 0; index < count(fan); ++index) {
      const Chain& chain = chains_[fan[index]];
      const LabelPosition position =
          chain.end[opposite(way)].head ? LabelPosition::head : LabelPosition::tail;
      if (!label_of(graph_.edge(chain.edge), position)) continue;
      const int lean = 2 * index + 1 - count(fan);
      const int side = lean == 0 ? favoured_ : std::clamp(lean, -1, 1);
      const ChainEnd& end = chain.end[opposite(way)];
      const int before =
          end.label_outside == none ? end.cell : grid_.corner(end.label_outside, -1, way);
      int row = grid_.cells[before].row + step_of(way);
      if (grid_.rows[row].has_gates) row += step_of(way);
      reserve_dummy(grid_.cell_in_row(fan[index], row), chain.edge, position, side);
    }
  }

  /// Whether the cell lies where its edge is cut off at a cluster's border.
  bool is_cut_off(const Edge& edge, const Cell& cell) const {
    return std::ranges::any_of(std::array{edge.tail.cluster, edge.head.cluster}, [&](ClusterId id) {
      if (id == none || grid_.borders[2 * id].empty()) return false;
      const auto border = grid_.borders[2 * id];
      return grid_.cells[border.front()].row <= cell.row &&
             cell.row <= grid_.cells[border.back()].row;
    });
  }

  /// The first edge of a fan has its label on the outside, so that the fan stays narrow and even.
  int side_for(int chain) const {
    const auto is_outermost = [&](Way way, int side) {
      const NodeId node = chains_[chain].end[opposite(way)].node;
      if (node == none) return false;
      const auto fan = chains_.fan(node, way);
      return fan.size() > 1 && (side < 0 ? fan.front() : fan.back()) == chain;
    };
    for (const Way way : {down, up}) {
      if (is_outermost(way, favoured_)) break;
      if (is_outermost(way, -favoured_)) return -favoured_;
    }
    return favoured_;
  }

  /// Takes a row near the middle of the edge that is not crowded, and is about tall enough.
  void reserve_middle(int chain) {
    const EdgeId id = chains_[chain].edge;
    const Edge& edge = graph_.edge(id);
    if (!edge.label || chains_.of_edge[id].kind != EdgeKind::between_layers) return;
    const auto dummies = grid_.dummies[chain];
    const double middle =
        (grid_.cells[dummies.front()].row + grid_.cells[dummies.back()].row) / 2.0;
    const auto drawback = [&](int dummy) {
      const Cell& cell = grid_.cells[dummy];
      const Row::Purpose purpose = grid_.rows[cell.row].purpose;
      const double growth = std::max(0.0, edge.label->height - height_[cell.row]);
      return std::tuple(
          purpose == Row::inset_above || purpose == Row::inset_below,
          purpose == Row::layer && chains_[chain].is_crossed_in_layer, is_cut_off(edge, cell),
          load_[cell.row] + 2 * growth + width_worth_a_row_ * std::abs(cell.row - middle));
    };
    const int host = std::ranges::min(dummies, {}, drawback);
    reserve_dummy(host, id, LabelPosition::middle, side_for(chain));
  }

  const Graph& graph_;
  const Chains& chains_;
  Grid& grid_;
  std::vector<LabelSlot> labels_;
  int favoured_;
  double gap_beside_line_;
  double width_worth_a_row_;
  std::vector<double> lifts_;  ///< By node: how far above it the straight edges to its right run.
  std::vector<double> load_;   ///< Roughly, each row's width so far.
  std::vector<double> height_;
};

}  // namespace

std::vector<LabelSlot> reserve_labels(const Graph& graph, const Options& options,
                                      const Chains& chains, Grid& grid) {
  return LabelReserver(graph, options, chains, grid).reserve_all();
}

}  // namespace lamina::detail
