#include "layout/model/ports.hpp"

#include <algorithm>
#include <array>

#include "layout/model/outline.hpp"

namespace lamina::detail {
namespace {

Point heading(Side side) {
  return is_flank(side) ? Point{sign_of(side), 0} : Point{0, sign_of(side)};
}

Point rim_point(const Box& box, Point heading) {
  return box.centre() + Point{heading.x * box.width() / 2, heading.y * box.height() / 2};
}

/// The side with the least of the node to pass, unless that means a detour.
Side easiest_side(const Node& node, const Box& area, Side facing, double towards) {
  // A table's border and spacing do not keep its cells from the outside.
  constexpr double thin = 8;
  const Box whole = Box::around({}, node.size);
  const auto cost = [&](Side side) {
    const Point way = rim_point(whole, heading(side)) - rim_point(area, heading(side));
    const double depth = std::max(0.0, std::abs(is_flank(side) ? way.x : way.y) - thin);
    if (side == facing) return depth;
    if (side == opposite(facing)) return depth + 12;
    return depth + (side == flank(towards) ? 1 : 2);
  };
  return std::ranges::min(std::array{Side::top, Side::bottom, Side::left, Side::right}, {}, cost);
}

}  // namespace

std::optional<PortAnchor> port_anchor(const Node& node, const Port& port, Side facing,
                                      double towards) {
  const Point compass = heading(port.side);
  if (compass == Point{}) {
    if (!port.area) return std::nullopt;
    const Side side = easiest_side(node, *port.area, facing, towards);
    return PortAnchor{rim_point(*port.area, heading(side)), side};
  }

  PortAnchor anchor{
      port.area ? rim_point(*port.area, compass)
                : outline_point(node, {}, rim_point(Box::around({}, node.size), compass * 2))};
  const Side upright = compass.y < 0 ? Side::top : Side::bottom;
  if (compass.x == 0 || (compass.y != 0 && upright == facing)) {
    anchor.side = upright;
    anchor.slant = compass.x;
  } else {
    anchor.side = flank(compass.x);
  }
  return anchor;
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
