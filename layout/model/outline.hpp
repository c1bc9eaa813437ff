// A node's outline. Points are relative to its centre.
#pragma once

#include "lamina/graph.hpp"

namespace lamina::detail {

inline bool contains(const Box& box, Point point) {
  return box.left <= point.x && point.x <= box.right && box.top <= point.y && point.y <= box.bottom;
}

bool contains(const Node& node, Point point);

/// Where the line from a point inside to a point outside meets the outline.
Point outline_point(const Node& node, Point inside, Point outside);

}  // namespace lamina::detail
