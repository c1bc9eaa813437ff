// Where chains meet their nodes, and in which directions they may leave.
#pragma once

#include <array>
#include <vector>

#include "layout/model/bezier.hpp"
#include "layout/routing/obstacles.hpp"

namespace lamina::detail {

struct Endpoint {
  Point at{};
  Point normal{};        ///< The direction straight out of the node.
  double cone = -1;      ///< The cosine of the widest angle from that at which a chain may leave.
  bool squares = false;  ///< A chain that cannot leave within the cone leaves along the normal.
  double arrow = 0;      ///< How much of it should then be straight.
  Curve stub{};          ///< From the port to `at`, if the two differ.
};

/// By chain and Way.
using Endpoints = std::vector<std::array<Endpoint, 2>>;
using Directions = std::vector<std::array<Point, 2>>;

/// The ends at ports and apexes, and for the others a point inside the node to aim at.
Endpoints aim_ends(const Stage& stage);

/// Moves the ends that have no port out to their nodes' outlines, each in its direction, and then
/// along the outline until they are in the order of their fan and an arrowhead's width apart.
/// `obstacles` is null if the edges go round none.
void spread_ends(const Stage& stage, const Obstacles* obstacles, const Directions& directions,
                 Endpoints& ends);

/// Adds the stubs of both ends to a curve that runs from the upper to the lower.
Curve with_stubs(Curve curve, const std::array<Endpoint, 2>& ends);

}  // namespace lamina::detail
