#include "layout/routing/verticals.hpp"

#include <algorithm>
#include <cmath>

#include "layout/routing/stage.hpp"
#include "layout/support/spacing_out.hpp"

namespace lamina::detail {
namespace {

constexpr double end_pitch = 10;
/// From a vertical to the next one, or to a node.
constexpr double vertical_gap = 8;
/// An end may yet be nudged, and must then still be on its node.
constexpr double from_corner = 5;
/// A stub may be this much shorter, to save a jog.
constexpr double stub_slack = 2;
constexpr double narrowest_node = 30;

/// Where a chain may run in one row.
struct Leeway {
  double* x = nullptr;
  double least = 0;
  double most = 0;
};

class VerticalChooser {
 public:
  VerticalChooser(const Graph& graph, const RowPlan& plan, XCoordinates& x)
      : graph_(graph),
        plan_(plan),
        chains_(plan.chains),
        grid_(plan.grid),
        x_(x),
        flanks_(flanks_of(grid_, x)),
        ends_(chains_.all.size()),
        place_(ends_.size()) {
    for (const Cell& cell : grid_.cells) reach_.push_back({cell.extent.left, cell.extent.right});
    for (int chain = 0; chain < count(ends_); ++chain) {
      for (const Way way : {up, down}) {
        const ChainEnd& end = chains_[chain].end[way];
        const bool is_tiny = end.node != none && graph.node(end.node).size.width < narrowest_node;
        ends_[chain][way] = {.x = x[end.cell] + end.exit.x,
                             .fixed = is_tiny || !end.stub.empty() || is_in_trunk(chain, way)};
      }
    }
  }

  VerticalEnds choose() {
    for (const Way way : {down, up, down}) {
      for (NodeId node = 0; node < graph_.node_count(); ++node) spread_fan(node, way);
    }
    straighten_all();
    for (const bool hubs : {true, false}) {
      for (NodeId node = 0; node < graph_.node_count(); ++node) {
        for (const Way way : {down, up}) {
          if ((chains_.fan(node, way).size() > 1) != hubs) continue;
          for (const int side : {-1, 1}) leave_by_flank(node, way, side);
        }
      }
    }
    straighten_all();
    return std::move(ends_);
  }

 private:
  /// One chain makes room for the next by moving, so they go in both orders.
  void straighten_all() {
    for (int done = 0; done < 2 * count(ends_); ++done)
      straighten(done < count(ends_) ? done : 2 * count(ends_) - 1 - done);
  }

  bool is_in_trunk(int chain, Way end) const {
    return chains_[chain].trunk != none && chains_[chain].hub == end;
  }

  bool share_end(int a, int b, Way end) const {
    return is_in_trunk(a, end) && share_trunk(chains_[a], chains_[b]) &&
           chains_[a].end[end].stub.empty();
  }

  double half_width(NodeId id) const {
    const Node& node = graph_.node(id);
    const double width = node.size.width;
    const bool is_boxy = node.outline == Outline::box || node.corners.size() >= 12;
    return is_boxy ? std::max(width / 2 - (node.outline == Outline::box ? 1 : 2) * from_corner,
                              0.33 * width)
                   : 0.33 * width;
  }

  double next_x(int chain, Way end) const {
    return grid_.dummies[chain].empty() ? ends_[chain][opposite(end)].x
                                        : x_[grid_.next_cell(chain, end)];
  }

  /// Ends without a port slide along their node, to where their chain needs no jog.
  void spread_fan(NodeId node, Way way) {
    const Way end = opposite(way);
    const auto fan = chains_.fan(node, way);
    const double centre = x_[grid_.node_cell[node]];
    const double half = half_width(node);
    const double freedom = std::clamp(
        (graph_.node(node).size.width - 1.5 * graph_.node(node).size.height) / 2, 0.0, half);
    std::vector<Wish> wishes;
    for (int index = 0; index < count(fan); ++index) {
      place_[fan[index]][end] = index;
      const double there = next_x(fan[index], end);
      const bool is_level = std::abs(there - centre) <= half;
      const bool is_merged = index > 0 && share_end(fan[index - 1], fan[index], end);
      const double even = centre + 2 * half * ((index + 0.5) / count(fan) - 0.5);
      // On a long node, an end that has to jog anyway takes the near part.
      const double near = std::clamp(there, centre - freedom, centre + freedom);
      const double aside = there < centre ? std::min(even, near) : std::max(even, near);
      const bool is_unseen = chains_[fan[index]].unseen;
      wishes.push_back(
          {is_level ? there : aside,
           is_merged || is_unseen || (index > 0 && chains_[fan[index - 1]].unseen) ? 0 : end_pitch,
           is_unseen ? 0.01 : (is_level ? 100 : 1)});
    }
    space_out(wishes, centre - half, centre + half);
    for (int index = 0; index < count(fan); ++index) {
      if (!chains_[fan[index]].end[end].stub.empty()) continue;
      const bool is_merged = index > 0 && share_end(fan[index - 1], fan[index], end);
      ends_[fan[index]][end].x = is_merged ? ends_[fan[index - 1]][end].x : wishes[index].at;
    }
  }

  /// How far to one side of a cell a vertical may go.
  double limit_beside(int cell, int side) const {
    const Row& row = grid_.rows[grid_.cells[cell].row];
    const int other = cell + side;
    if (other < row.begin || other >= row.end) return side < 0 ? flanks_.first : flanks_.second;
    return x_[other] - side * (reach_[other][index_of(-side)] + vertical_gap);
  }

  /// An arc may cross lines in the row of its apex, but no text.
  double limit_of_apex(int cell, int side) const {
    const Row& row = grid_.rows[grid_.cells[cell].row];
    for (; cell + side >= row.begin && cell + side < row.end; cell += side) {
      const Cell& other = grid_.cells[cell + side];
      if (other.extent.above + other.extent.below > 0) return limit_beside(cell, side);
    }
    return side * 1e18;
  }

  Leeway leeway_of_dummy(int cell) {
    const Extent& extent = grid_.cells[cell].extent;
    return {&x_[cell], std::min(x_[cell], limit_beside(cell, -1) + extent.left),
            std::max(x_[cell], limit_beside(cell, 1) - extent.right)};
  }

  Leeway leeway_of_end(int chain, Way way) {
    const ChainEnd& end = chains_[chain].end[way];
    double& x = ends_[chain][way].x;
    if (end.is_gate()) {
      const Leeway along_border = leeway_of_dummy(end.cell);
      return {&x, along_border.least, along_border.most};
    }
    if (end.is_apex())
      return {&x, std::min(x, limit_of_apex(end.cell, -1)),
              std::max(x, limit_of_apex(end.cell, 1))};
    if (end.flank == 0 && ends_[chain][way].fixed) return {&x, x, x};
    const auto fan = chains_.fan(end.node, opposite(way));
    const auto limit = [&](int side) {
      const bool is_outermost =
          side * end.exit.x >= grid_.cells[end.cell].extent.across(side) - 0.01;
      if (end.flank != 0)
        return side == end.flank && is_outermost
                   ? limit_beside(end.cell, side)
                   : x_[end.cell] + end.exit.x - (side == end.flank ? 0 : end.flank * stub_slack);
      double most = side * x_[end.cell] + half_width(end.node);
      if (const int next = place_[chain][way] + side;
          next >= 0 && next < count(fan) && !chains_[fan[next]].unseen)
        most = std::min(most, side * ends_[fan[next]][way].x - vertical_gap);
      return side * most;
    };
    return {&x, std::min(x, limit(-1)), std::max(x, limit(1))};
  }

  /// Takes the longest runs of rows that have an x in common, which gives the fewest.
  void straighten(int chain) {
    if (chains_[chain].trunk != none && !grid_.dummies[chain].empty()) return;
    rows_.assign(1, leeway_of_end(chain, up));
    for (const int dummy : grid_.dummies[chain]) rows_.push_back(leeway_of_dummy(dummy));
    rows_.push_back(leeway_of_end(chain, down));
    for (int first = 0, end = 0; first < count(rows_); first = end) {
      double least = -1e18;
      double most = 1e18;
      for (;
           end < count(rows_) && rows_[end].least <= most + 0.01 && rows_[end].most >= least - 0.01;
           ++end) {
        least = std::max(least, rows_[end].least);
        most = std::min(most, rows_[end].most);
      }
      const double x = std::max(least, std::min(most, *rows_[(first + end - 1) / 2].x));
      for (int row = first; row < end; ++row)
        *rows_[row].x = std::clamp(x, rows_[row].least, rows_[row].most);
    }
    for (const Way way : {up, down}) {
      const ChainEnd& end = chains_[chain].end[way];
      if (end.flank != 0) claim(end.cell, end.flank, ends_[chain][way].x);
      if (end.is_gate()) x_[end.cell] = ends_[chain][way].x;
    }
  }

  void claim(int cell, int side, double x) {
    double& reach = reach_[cell][index_of(side)];
    reach = std::max(reach, side * (x - x_[cell]));
  }

  /// The outermost chain of a fan saves a bend if its next vertical can go on beside the node.
  void leave_by_flank(NodeId id, Way way, int side) {
    const auto fan = chains_.fan(id, way);
    if (fan.empty()) return;
    const Way end = opposite(way);
    const int chain = side < 0 ? fan.front() : fan.back();
    const int cell = grid_.node_cell[id];
    const Node& node = graph_.node(id);
    const Edge& edge = graph_.edge(chains_[chain].edge);
    const EdgeEnd& given = chains_[chain].end[end].head ? edge.head : edge.tail;
    const double there = next_x(chain, end);
    const bool is_taken = reach_[cell][index_of(side)] > node.size.width / 2 ||
                          plan_.surroundings.of_node[id].flank_taken[index_of(side)] > 0;
    const EdgeEnd& other = &given == &edge.head ? edge.tail : edge.head;
    if (other.shared != none || is_in_trunk(chain, way)) return;
    if (is_taken || ends_[chain][end].fixed || !edge.visible || given.label ||
        given.cluster != none || chains_[chain].end[way].is_apex())
      return;
    if (side * (there - x_[cell]) < node.size.width / 2 + given.arrow_length + vertical_gap ||
        side * (there - limit_beside(cell, side)) > 0)
      return;
    ends_[chain][end] = {there, true, true};
    claim(cell, side, there);
  }

  const Graph& graph_;
  const RowPlan& plan_;
  const Chains& chains_;
  const Grid& grid_;
  XCoordinates& x_;
  std::pair<double, double> flanks_;
  VerticalEnds ends_;
  std::vector<std::array<int, 2>> place_;  ///< By chain and Way: its place in its fan.
  std::vector<std::array<double, 2>>
      reach_;  ///< By cell: left and right, with the verticals beside it.
  std::vector<Leeway> rows_;
};

}  // namespace

VerticalEnds choose_verticals(const Graph& graph, const RowPlan& plan, XCoordinates& x) {
  return VerticalChooser(graph, plan, x).choose();
}

}  // namespace lamina::detail
