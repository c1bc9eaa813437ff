// Where orthogonal chains run through the bands: in as few verticals as their neighbours allow.
#pragma once

#include <array>
#include <vector>

#include "layout/placement/placement.hpp"

namespace lamina::detail {

struct VerticalEnd {
  double x = 0;
  bool turns_in =
      false;  ///< The vertical lies beside a node without a port, and turns into its flank.
  bool fixed = false;  ///< It is at a port, or shared, or on a node too small to move along.
};

/// By chain and Way.
using VerticalEnds = std::vector<std::array<VerticalEnd, 2>>;

/// Moves the dummies in `x`, which stays a valid placement.
VerticalEnds choose_verticals(const Graph& graph, const RowPlan& plan, XCoordinates& x);

}  // namespace lamina::detail
