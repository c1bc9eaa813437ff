#include "layout/rows/surroundings.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "layout/model/outline.hpp"
#include "layout/model/ports.hpp"

namespace lamina::detail {
namespace {

constexpr double detour_pitch = 7;
/// For a smooth curve to turn in, beyond its arrow.
constexpr double turning_room = 14;

/// An end of a chain at a port.
struct PortEnd {
  ChainEnd* chain_end = nullptr;
  PortAnchor anchor{};
  Way way = down;   ///< In which the chain leaves.
  double stub = 0;  ///< How far it runs straight out, to hold its arrow.
  double lean = 0;  ///< Has the sign of the flank that it prefers.
};

Side side_of(Way way) { return way == up ? Side::top : Side::bottom; }

class Surrounder {
 public:
  Surrounder(const Graph& graph, const Options& options, Chains& chains, std::vector<Loop>& loops)
      : graph_(graph), options_(options), chains_(chains), loops_(loops) {}

  NodeSurroundings surround(NodeId id, std::span<const EdgeId> loops) {
    const Node& node = graph_.node(id);
    const auto [width, height] = node.size;
    NodeSurroundings around{.extent = {width / 2, width / 2, height / 2, height / 2}};
    port_ends_.clear();
    for (const Way way : {up, down}) find_port_ends(id, way);
    add_stubs(node, around);
    for (const Way way : {up, down}) {
      if (!port_ends_.empty()) sort_fan(id, way);
    }

    for (int index = count(loops_); const EdgeId edge : loops)
      chains_.of_edge[edge].index = index++;
    if (!loops.empty()) around.loops = {count(loops_), count(loops_) + count(loops) - 1};
    for (Loop& loop :
         nest_loops(graph_, options_, loops,
                    {!chains_.fan(id, up).empty(), !chains_.fan(id, down).empty()}, around))
      loops_.push_back(std::move(loop));
    if (node.outside_label) add_label(*node.outside_label, height, around);
    return around;
  }

 private:
  ChainEnd& end_of(int chain, Way way) { return chains_[chain].end[opposite(way)]; }

  void find_port_ends(NodeId id, Way way) {
    const Node& node = graph_.node(id);
    std::map<int, std::vector<PortEnd>> sharing;
    sort_fan(id, way);
    const auto fan = chains_.fan(id, way);
    for (int index = 0; index < count(fan); ++index) {
      const int chain = fan[index];
      ChainEnd& chain_end = end_of(chain, way);
      // Given the choice, a chain takes the flank that spares it crossing the rest of its fan.
      const int off_middle = 2 * index + 1 - count(fan);
      const double lean = off_middle != 0 ? off_middle : chain_end.towards;
      const Edge& edge = graph_.edge(chains_[chain].edge);
      const EdgeEnd& end = chain_end.head ? edge.head : edge.tail;
      const double stub = options_.routing == Routing::spline ? end.arrow_length + turning_room
                                                              : std::max(6.0, end.arrow_length + 3);
      if (auto anchor = port_anchor(node, end.port, side_of(way), lean)) {
        if (!end.clip && end.port.area && end.port.side == Compass::centre) {
          if (anchor->side != side_of(way))
            anchor->depth += length(anchor->point - end.port.area->centre());
          anchor->point = end.port.area->centre();
        }
        port_ends_.push_back({&chain_end, *anchor, way, stub, lean});
      } else if (end.shared != none) {
        sharing[end.shared].push_back({&chain_end, {}, way, stub});
      }
    }

    std::vector<std::vector<PortEnd>> groups;
    groups.reserve(sharing.size());
    for (auto& [number, group] : sharing) groups.push_back(std::move(group));
    std::ranges::stable_sort(groups, {},
                             [](const auto& group) { return group[0].chain_end->towards; });
    for (int index = 0; index < count(groups); ++index) {
      const double x = node.size.width * ((index + 1.0) / (count(groups) + 1) - 0.5);
      const Point point = leave_outline(node, {x, 0}, heading(side_of(way))).at;
      for (PortEnd& port_end : groups[index]) {
        port_end.anchor = {.point = point, .side = side_of(way), .directed = true};
        port_ends_.push_back(port_end);
      }
    }
  }

  /// Gives detours first to the ports that are nearest to where their chains leave the node.
  void add_stubs(const Node& node, NodeSurroundings& around) {
    for (const PortEnd& port_end : port_ends_) {
      const PortAnchor& anchor = port_end.chain_end->anchor = port_end.anchor;
      if (anchor.side == side_of(port_end.way)) continue;
      const double lean = anchor.point.x != 0 ? anchor.point.x : port_end.lean;
      port_end.chain_end->flank =
          static_cast<int>(sign_of(is_flank(anchor.side) ? anchor.side : flank(lean)));
    }
    const auto detour_order = [](const PortEnd& port_end) {
      const int flank = port_end.chain_end->flank;
      return std::tuple(flank, port_end.way, !is_flank(port_end.anchor.side),
                        -step_of(port_end.way) * port_end.anchor.point.y,
                        -flank * port_end.anchor.point.x);
    };
    std::ranges::stable_sort(port_ends_, {}, detour_order);

    for (int index = 0; index < count(port_ends_); ++index) {
      const PortEnd& port_end = port_ends_[index];
      if (port_end.chain_end->flank == 0) {
        stub_straight(node, port_end, around.extent);
      } else if (index > 0 && detour_order(port_ends_[index - 1]) == detour_order(port_end)) {
        port_end.chain_end->stub = port_ends_[index - 1].chain_end->stub;
        port_end.chain_end->exit = port_ends_[index - 1].chain_end->exit;
      } else {
        detour_round(node, port_end, around);
      }
    }
  }

  void stub_straight(const Node& node, const PortEnd& port_end, Extent& extent) const {
    const Point point = port_end.anchor.point;
    const double sign = step_of(port_end.way);
    port_end.chain_end->stub = {point};
    // Only beyond the node is the chain free to turn either way.
    const double stub = options_.routing == Routing::orthogonal ? port_end.stub : 0;
    const double reach = std::max(sign * point.y + stub, node.size.height / 2);
    port_end.chain_end->exit = {point.x, sign * reach};
    extent.along(port_end.way) = std::max(extent.along(port_end.way), reach);
  }

  static void detour_round(const Node& node, const PortEnd& port_end, NodeSurroundings& around) {
    Extent& extent = around.extent;
    ChainEnd& chain_end = *port_end.chain_end;
    const Point point = port_end.anchor.point;
    chain_end.stub = {point};
    chain_end.exit.y = point.y;
    double& detour = extent.across(chain_end.flank);
    if (is_flank(port_end.anchor.side)) {
      detour = std::max(detour + detour_pitch, node.size.width / 2 + port_end.stub + 3);
    } else {
      double& reach = extent.along(opposite(port_end.way));
      reach = std::max(reach + detour_pitch, node.size.height / 2 + port_end.stub + 3);
      detour = std::max(detour + detour_pitch, node.size.width / 2 + 2 * detour_pitch);
      chain_end.exit.y = -step_of(port_end.way) * reach;
      chain_end.stub.push_back({point.x, chain_end.exit.y});
      around.hooks.push_back(chain_end.stub.back());
    }
    chain_end.exit.x = chain_end.flank * detour;
  }

  void sort_fan(NodeId id, Way way) {
    if (chains_.fan(id, way).size() < 2) return;
    std::ranges::stable_sort(chains_.fan(id, way), {}, [&](int chain) {
      const ChainEnd& chain_end = end_of(chain, way);
      // Ports that differ by a rounding error are the same place.
      return std::pair(std::round(chain_end.exit.x * 64), chain_end.towards);
    });
  }

  void add_label(Size size, double node_height, NodeSurroundings& around) const {
    const int sign = -favoured_side(options_.direction);
    Extent& extent = around.extent;
    const Point centre{sign * (extent.across(sign) + label_gap + size.width / 2),
                       std::min(0.0, (size.height - node_height) / 2)};
    around.outside_label = Box::around(centre, size);
    extent.across(sign) += label_gap + size.width;
    for (const Way way : {up, down})
      extent.along(way) = std::max(extent.along(way), size.height / 2);
  }

  const Graph& graph_;
  const Options& options_;
  Chains& chains_;
  std::vector<Loop>& loops_;
  std::vector<PortEnd> port_ends_;
};

}  // namespace

Surroundings surround_nodes(const Graph& graph, const Options& options, Chains& chains) {
  const Buckets loops(graph.node_count(), graph.edge_count(), [&](EdgeId edge) {
    return chains.of_edge[edge].kind == EdgeKind::loop ? graph.tail(edge) : none;
  });
  Surroundings surroundings;
  surroundings.of_node.reserve(graph.node_count());
  Surrounder surrounder(graph, options, chains, surroundings.loops);
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    surroundings.of_node.push_back(surrounder.surround(node, loops[node]));
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const EdgePlan& plan = chains.of_edge[edge];
    if (plan.kind != EdgeKind::straight || !graph.edge(edge).visible) continue;
    for (const NodeId node : {graph.tail(edge), graph.head(edge)})
      surroundings.of_node[node].flank_taken[node == plan.left ? 1 : 0] =
          plan.siblings * straight_pitch / 2;
  }
  return surroundings;
}

std::vector<Point> Surroundings::points_round(NodeId node) const {
  const NodeSurroundings& around = of_node[node];
  std::vector<Point> points = around.hooks;
  const auto add = [&](const std::vector<Point>& more) {
    points.insert(points.end(), more.begin(), more.end());
  };
  if (around.outside_label) add(corners_of(*around.outside_label));
  for (int id = around.loops.first; id <= around.loops.last; ++id) {
    add(flatten(loops[id].curve));
    for (const std::optional<Box>& label : loops[id].labels) {
      if (label) add(corners_of(*label));
    }
  }
  return points;
}

}  // namespace lamina::detail
