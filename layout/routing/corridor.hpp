// The room in which one chain may run, as posts that it has to pass on a given side.
#pragma once

#include <span>
#include <vector>

#include "layout/model/bezier.hpp"

namespace lamina::detail {

/// A polyline on which y never falls.
using Descent = std::vector<Point>;

/// Of a descent at some height within its range.
double x_at(std::span<const Point> descent, double y);

struct Post {
  Point at{};          ///< The nearest that a chain may come where there is no room.
  Point tight{};       ///< The nearest that it should come.
  Point roomy{};       ///< Where it passes if it has to bend anyway, and there is room.
  int side = 0;        ///< -1 if the post is on the chain's left, 1 if on its right.
  bool solid = false;  ///< It stands for an obstacle, and not for another edge or a mere wish.
  bool is_turning_circle = false;
};

/// A piece of an obstacle's rim.
struct Wall {
  Point top{};
  Point bottom{};
  int side = 0;
};

struct Corridor {
  std::vector<Post> posts{};
  std::vector<Wall> walls{};

  /// Whether a line passes all tight posts on the right side, give or take `slack`.
  bool keeps_clear(std::span<const Point> descent, double slack) const;
  /// Whether it comes no nearer to any solid post than it may, give or take `slack`.
  bool keeps_clear_of_solids(std::span<const Point> descent, double slack) const;
  /// Whether it passes all walls on the right side. A line that does not is a fault.
  bool is_open_to(std::span<const Point> descent) const;

  /// The shortest way past the tight posts. Where they leave no room, all margins are first made
  /// smaller; and if that does not help, only the solid posts are kept.
  Descent shortest_path(Point from, Point to);
  /// The shortest way past the walls alone. There always is one.
  Descent last_resort(Point from, Point to) const;
};

}  // namespace lamina::detail
