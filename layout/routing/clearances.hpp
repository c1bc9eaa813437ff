// How far a curve keeps from what it passes: where room is tight, and where there is plenty.
#pragma once

#include "lamina/geometry.hpp"

namespace lamina::detail {

/// From an obstacle.
inline constexpr double least_clearance = 3.2;
inline constexpr double tight_clearance = 5;
inline constexpr double roomy_clearance = 12;
/// From a border, and from the text of other edges.
inline constexpr double tight_beside_line = 3.5;
inline constexpr double roomy_beside_line = 7;
/// Between two edges.
inline constexpr double tight_pitch = 4.2;
inline constexpr double roomy_pitch = 10;

inline Point both_ways(double distance) { return {distance, distance}; }

}  // namespace lamina::detail
