// Where, and through which side, an edge meets its port.
#pragma once

#include <optional>

#include "lamina/graph.hpp"
#include "layout/model/direction.hpp"

namespace lamina::detail {

struct PortAnchor {
  Point point{};  ///< Relative to the node's centre.
  Side side = Side::bottom;
  double slant = 0;       ///< At a corner: -1 or 1 for leaving half left or half right.
  bool directed = false;  ///< A compass point says which way the edge leaves.
  double depth = 0;       ///< How much of the node lies between the port and the outside, that way.
};

inline Side opposite(Side side) { return static_cast<Side>(static_cast<int>(side) ^ 1); }
inline bool is_flank(Side side) { return side == Side::left || side == Side::right; }
inline Side flank(double sign) { return sign < 0 ? Side::left : Side::right; }
inline double sign_of(Side side) { return side == Side::top || side == Side::left ? -1 : 1; }

Point heading(Side side);

/// `facing` is the side by which the edge would like to leave, and `towards` has the sign of the
/// flank that it would take instead. Without a port there is no anchor: the edge aims at the
/// centre.
std::optional<PortAnchor> port_anchor(const Node& node, const Port& port, Side facing,
                                      double towards);

/// Rises as the ends on one side of a node go from left to right.
double port_offset(const Node& node, const Port& port, Side facing);

}  // namespace lamina::detail
