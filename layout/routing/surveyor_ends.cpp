// What a chain has to pass at its own ends: its nodes, their loops and labels, and its gates.
#include <algorithm>

#include "layout/model/outline.hpp"
#include "layout/routing/clearances.hpp"
#include "layout/routing/surveyor.hpp"

namespace lamina::detail {

/// Only the part that the chain has yet to pass, on the flank `side` of its own node.
void Surveyor::add_own_rim(Rim rim, int side, Way end) {
  const Margin margin{both_ways(tight_clearance), both_ways(roomy_clearance)};
  for (int index = 0; index < count(rim); ++index) {
    const Point at = rim[index].at;
    if (step_of(end) * (at.y - ends_[end].y) < 0) add_post(rim[index], -side, margin, true);
    if (index > 0 && rim[index - 1].at.y < at.y)
      corridor_.walls.push_back({rim[index - 1].at, at, -side});
  }
}

void Surveyor::add_own_node(Way end) {
  const ChainEnd& own = stage_.chains[chain_].end[end];
  const Node& node = stage_.graph.node(own.node);
  const Margin margin{both_ways(tight_clearance), both_ways(roomy_clearance)};
  const Point at = ends_[end];
  if (own.flank != 0 && stage_.edge_end(chain_, end).port.area) {
    // The node's margin is no obstacle on the way from a field.
    Box box = moved(content_of(node), stage_.node_centre(own.node));
    double& flank = own.flank < 0 ? box.left : box.right;
    if (own.stub.size() == 1) flank = own.flank * std::min(own.flank * flank, own.flank * at.x);
    scratch_.clear();
    detail::add_rim(corners_of(box), own.flank, scratch_);
    return add_own_rim(scratch_, own.flank, end);
  }
  if (own.flank != 0) return add_own_rim(obstacles_.outline(own.node, own.flank), own.flank, end);

  for (const int side : {-1, 1}) {
    const Rim rim = obstacles_.outline(own.node, side);
    const RimPoint last = end == up ? rim.back() : rim.front();
    if (side * (at.x - last.at.x) < -0.01 || std::abs(at.y - last.at.y) < 0.01) {
      // From the node's bottom, a chain has to stay below its corners.
      if (std::abs(at.y - last.at.y) < 0.5 && side * (last.at.x - at.x) > 1)
        add_post({last.at, {0, -1.0 * step_of(end)}}, side, margin, false);
      continue;
    }
    const auto lower = std::ranges::lower_bound(rim.begin() + 1, rim.end() - 1, at.y, {},
                                                [](const RimPoint& point) { return point.at.y; });
    if (side * (at.x - x_at(std::array{lower[-1].at, lower->at}, at.y)) > -0.01)
      add_own_rim(rim, side, end);
  }
}

void Surveyor::add_own_surroundings(Way end) {
  const ChainEnd& own = stage_.chains[chain_].end[end];
  const NodeSurroundings& around = stage_.surroundings.of_node[own.node];
  const Point centre = stage_.node_centre(own.node);
  const Margin margin{both_ways(tight_beside_line), both_ways(roomy_beside_line)};
  const double x = own.flank != 0 ? centre.x + own.exit.x : ends_[end].x;
  const auto add_label = [&](const std::optional<Box>& label) {
    if (!label) return;
    const Box box = moved(*label, centre);
    const int side = box.centre().x < x ? -1 : 1;
    const Point outer = both_ways(neighbours_.further_out(chain_, end, side));
    add_box(box, side, {margin.tight + outer, margin.roomy + outer * 2},
            x <= box.left || x >= box.right);
  };
  add_label(around.outside_label);
  for (int id = around.loops.first; id <= around.loops.last; ++id) {
    const Loop& loop = stage_.surroundings.loops[id];
    std::ranges::for_each(loop.labels, add_label);
    if (loop.flank == 0 || !own.stub.empty()) continue;
    for (const Point point : flatten(loop.curve)) {
      if (step_of(end) * point.y < 0 && loop.flank * (centre.x + point.x - x) > 0)
        add_post({centre + point, {0, -1.0 * step_of(end)}}, loop.flank, margin, false);
    }
  }
}

/// From its gate a chain runs on to the border, past anything taller beside the cluster.
void Surveyor::add_gate(Way end, int side) {
  const ChainEnd& own = stage_.chains[chain_].end[end];
  if (!own.is_gate()) return;
  const Grid& grid = stage_.grid;
  const auto [top, bottom] = std::minmax({stage_.centre(own.cell).y, ends_[end].y});
  const Role outer_border = side < 0 ? Role::left_border : Role::right_border;
  int other = obstacles_.next(grid.corner(own.cluster, side, opposite(end)), side);
  while (other != none && grid.cells[other].role == outer_border &&
         obstacles_.rim(other, side).empty())
    other = obstacles_.next(other, side);
  if (other == none || bottom - top < 0.5) return;
  const double near = stage_.x[other] - side * grid.cells[other].extent.across(-side);
  add_box({near, top, near, bottom}, side, {both_ways(tight_clearance), both_ways(roomy_clearance)},
          true);
}

}  // namespace lamina::detail
