#include "layout/model/ports.hpp"

#include <algorithm>
#include <array>

#include "layout/model/bezier.hpp"
#include "layout/model/outline.hpp"

namespace lamina::detail {
namespace {

Point rim_point(const Box& box, Point heading) {
  return box.centre() + Point{heading.x * box.width() / 2, heading.y * box.height() / 2};
}

double depth_of(const Node& node, Point point, Side side) {
  // A table's border and spacing do not keep its cells from the outside.
  constexpr double thin = 8;
  const double depth = dot(rim_point(content_of(node), heading(side)) - point, heading(side));
  return depth > thin ? depth : 0;
}

PortAnchor on_side(const Node& node, Point point, Side side) {
  return {.point = point, .side = side, .depth = depth_of(node, point, side)};
}

/// The side with the least of the node to pass, unless that means a detour.
PortAnchor easiest_anchor(const Node& node, const Box& area, Side facing, double towards) {
  const auto anchor = [&](Side side) {
    return on_side(node, rim_point(area, heading(side)), side);
  };
  const auto cost = [&](Side side) {
    const double depth = anchor(side).depth;
    if (side == facing) return depth;
    if (side == opposite(facing)) return depth + 12;
    return depth + (side == flank(towards) ? 1 : 2);
  };
  return anchor(
      std::ranges::min(std::array{Side::top, Side::bottom, Side::left, Side::right}, {}, cost));
}

}  // namespace

Point heading(Side side) {
  return is_flank(side) ? Point{sign_of(side), 0} : Point{0, sign_of(side)};
}

std::optional<PortAnchor> port_anchor(const Node& node, const Port& port, Side facing,
                                      double towards) {
  const Point compass = heading(port.side);
  if (compass == Point{}) {
    if (!port.area) return std::nullopt;
    return easiest_anchor(node, *port.area, facing, towards);
  }

  const Side upright = compass.y < 0 ? Side::top : Side::bottom;
  const bool is_upright = compass.x == 0 || (compass.y != 0 && upright == facing);
  PortAnchor anchor{.side = is_upright ? upright : flank(compass.x),
                    .slant = is_upright ? compass.x : 0,
                    .directed = true};
  if (!port.area) {
    anchor.point = leave_outline(node, {}, rim_point(Box::around({}, node.size), compass)).at;
    return anchor;
  }
  anchor.point = rim_point(*port.area, compass);
  anchor.depth = depth_of(node, anchor.point, anchor.side);
  if (anchor.depth == 0) return anchor;

  // The side lies between two fields. It is met at one of its ends, if that is on the outside.
  const Point across{is_upright ? port.area->width() / 2 : 0,
                     is_upright ? 0 : port.area->height() / 2};
  const std::array ends{anchor.point - across, anchor.point + across};
  const Box border =
      compass.x != 0 && compass.y != 0 ? Box::around(anchor.point, {}) : bounds_of(ends);
  const PortAnchor at_end = easiest_anchor(node, border, facing, towards);
  return at_end.depth == 0 ? at_end : anchor;
}

double port_offset(const Node& node, const Port& port, Side facing) {
  const std::optional<PortAnchor> anchor = port_anchor(node, port, facing, 1);
  if (!anchor) return 0;
  if (anchor->side == facing) return anchor->point.x;
  if (anchor->side == opposite(facing)) {
    // The edge goes right round the node, and so is outside all the others.
    const double sign = anchor->point.x < 0 ? -1 : 1;
    return sign * (node.size.width + 2 + node.size.height) - anchor->point.x;
  }
  // A flank that is chosen later, by where the edge goes, says nothing about the order.
  if (anchor->side != port_anchor(node, port, facing, -1).value_or(*anchor).side) return 0;
  const double still_to_pass = node.size.height / 2 - sign_of(facing) * anchor->point.y;
  return sign_of(anchor->side) * (node.size.width / 2 + 1 + still_to_pass);
}

}  // namespace lamina::detail
