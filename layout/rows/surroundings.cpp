#include "layout/rows/surroundings.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "layout/model/outline.hpp"
#include "layout/model/ports.hpp"

namespace lamina::detail {
namespace {

constexpr double lane_pitch = 6;

/// A terminal at a port.
struct Berth {
  Terminal* terminal = nullptr;
  Dock dock{};
  Way way = down;   ///< In which the strand leaves.
  double stub = 0;  ///< How far it runs straight out, to hold its arrow.
  double lean = 0;  ///< Has the sign of the flank that it prefers.
};

Side side_of(Way way) { return way == up ? Side::top : Side::bottom; }

class Surrounder {
 public:
  Surrounder(const Graph& graph, const Options& options, Grid& grid)
      : graph_(graph), options_(options), grid_(grid) {}

  Surroundings surround(NodeId id, std::span<const EdgeId> loops) {
    const Node& node = graph_.node(id);
    const auto [width, height] = node.size;
    Surroundings around{.extent = {width / 2, width / 2, height / 2, height / 2}};
    berths_.clear();
    for (const Way way : {up, down}) find_berths(id, way);
    lead_out(node, around.extent);
    for (const Way way : {up, down}) sort_fan(id, way);

    add_loops(graph_, options_, loops, around, grid_);
    if (node.outside_label) add_label(*node.outside_label, height, around);
    return around;
  }

 private:
  Terminal& terminal_of(int strand, Way way) { return grid_.strands[strand].end[opposite(way)]; }

  void find_berths(NodeId id, Way way) {
    const Node& node = graph_.node(id);
    std::map<int, std::vector<Berth>> sharing;
    sort_fan(id, way);
    const auto fan = grid_.fans[Grid::fan_of(id, way)];
    for (int index = 0; index < count(fan); ++index) {
      const int strand = fan[index];
      Terminal& terminal = terminal_of(strand, way);
      // Given the choice, a strand takes the flank that spares it crossing the rest of its fan.
      const int off_middle = 2 * index + 1 - count(fan);
      const double lean = off_middle != 0 ? off_middle : terminal.towards;
      const Edge& edge = graph_.edge(grid_.strands[strand].edge);
      const EdgeEnd& end = terminal.head ? edge.head : edge.tail;
      const double stub = std::max(6.0, end.arrow_length + 3);
      if (const auto dock = dock_of(node, end.port, side_of(way), lean)) {
        berths_.push_back({&terminal, *dock, way, stub, lean});
      } else if (end.shared != none) {
        sharing[end.shared].push_back({&terminal, {}, way, stub});
      }
    }

    std::vector<std::vector<Berth>> groups;
    groups.reserve(sharing.size());
    for (auto& [number, group] : sharing) groups.push_back(std::move(group));
    std::ranges::stable_sort(groups, {},
                             [](const auto& group) { return group[0].terminal->towards; });
    for (int index = 0; index < count(groups); ++index) {
      const double x = node.size.width * ((index + 1.0) / (count(groups) + 1) - 0.5);
      const Point point = outline_point(node, {x, 0}, {x, step_of(way) * node.size.height});
      for (Berth& berth : groups[index]) {
        berth.dock = {point, side_of(way)};
        berths_.push_back(berth);
      }
    }
  }

  /// Gives lanes first to the ports that are nearest to where their strands leave the node.
  void lead_out(const Node& node, Extent& extent) {
    for (const Berth& berth : berths_) {
      const Dock& dock = berth.dock;
      if (dock.side == side_of(berth.way)) continue;
      const double lean = dock.point.x != 0 ? dock.point.x : berth.lean;
      berth.terminal->flank =
          static_cast<int>(sign_of(is_flank(dock.side) ? dock.side : flank(lean)));
    }
    const auto lane_order = [](const Berth& berth) {
      const int flank = berth.terminal->flank;
      return std::tuple(flank, berth.way, !is_flank(berth.dock.side),
                        -step_of(berth.way) * berth.dock.point.y, -flank * berth.dock.point.x);
    };
    std::ranges::stable_sort(berths_, {}, lane_order);

    for (int index = 0; index < count(berths_); ++index) {
      const Berth& berth = berths_[index];
      if (berth.terminal->flank == 0) {
        lead_straight(node, berth, extent);
      } else if (index > 0 && lane_order(berths_[index - 1]) == lane_order(berth)) {
        berth.terminal->lead = berths_[index - 1].terminal->lead;
        berth.terminal->anchor = berths_[index - 1].terminal->anchor;
      } else {
        lead_round(node, berth, extent);
      }
    }
  }

  void lead_straight(const Node& node, const Berth& berth, Extent& extent) const {
    const auto [point, side, slant] = berth.dock;
    Point& anchor = berth.terminal->anchor;
    berth.terminal->lead = {point};
    const bool slants = slant != 0 && options_.routing != Routing::orthogonal;
    const double stub = slants ? berth.stub / std::sqrt(2.0) : berth.stub;
    // Only beyond the node is the strand free to turn either way.
    anchor = {point.x + (slants ? slant * stub : 0),
              sign_of(side) * std::max(sign_of(side) * point.y + stub, node.size.height / 2 + 1)};
    extent.across(anchor.x) = std::max(extent.across(anchor.x), std::abs(anchor.x));
    extent.along(berth.way) = std::max(extent.along(berth.way), sign_of(side) * anchor.y);
  }

  static void lead_round(const Node& node, const Berth& berth, Extent& extent) {
    Terminal& terminal = *berth.terminal;
    const Point point = berth.dock.point;
    terminal.lead = {point};
    terminal.anchor.y = point.y;
    double& lane = extent.across(terminal.flank);
    if (is_flank(berth.dock.side)) {
      lane = std::max(lane + lane_pitch, node.size.width / 2 + berth.stub + 3);
    } else {
      double& reach = extent.along(opposite(berth.way));
      reach = std::max(reach + lane_pitch, node.size.height / 2 + berth.stub + 3);
      lane = std::max(lane + lane_pitch, node.size.width / 2 + 2 * lane_pitch);
      terminal.anchor.y = -step_of(berth.way) * reach;
      terminal.lead.push_back({point.x, terminal.anchor.y});
    }
    terminal.anchor.x = terminal.flank * lane;
  }

  void sort_fan(NodeId id, Way way) {
    std::ranges::stable_sort(grid_.fans[Grid::fan_of(id, way)], {}, [&](int strand) {
      const Terminal& terminal = terminal_of(strand, way);
      // Ports that differ by a rounding error are the same place.
      return std::pair(std::round(terminal.anchor.x * 64), terminal.towards);
    });
  }

  void add_label(Size size, double node_height, Surroundings& around) const {
    const int sign = -favoured_side(options_.direction);
    Extent& extent = around.extent;
    double& fence = around.fence[sign < 0 ? 0 : 1];
    fence = sign * std::min(sign * fence, extent.across(sign));
    const Point centre{sign * (extent.across(sign) + label_gap + size.width / 2),
                       std::min(0.0, (size.height - node_height) / 2)};
    around.outside_label = Box::around(centre, size);
    extent.across(sign) += label_gap + size.width;
    for (const Way way : {up, down})
      extent.along(way) = std::max(extent.along(way), size.height / 2);
  }

  const Graph& graph_;
  const Options& options_;
  Grid& grid_;
  std::vector<Berth> berths_;
};

}  // namespace

void surround_nodes(const Graph& graph, const Options& options, Grid& grid) {
  grid.fans = Buckets(2 * graph.node_count(), 2 * count(grid.strands), [&](int end) {
    const Way which = end % 2 == 0 ? up : down;
    const NodeId node = grid.strands[end / 2].end[which].node;
    return node == none ? none : Grid::fan_of(node, opposite(which));
  });
  for (int fan = 0; fan < grid.fans.size(); ++fan) {
    for (int& end : grid.fans[fan]) end /= 2;
  }
  const Buckets loops(graph.node_count(), graph.edge_count(), [&](EdgeId edge) {
    return grid.courses[edge].form == Course::loop ? graph.tail(edge) : none;
  });
  Surrounder surrounder(graph, options, grid);
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    grid.surroundings.push_back(surrounder.surround(node, loops[node]));
  }
}

}  // namespace lamina::detail
