// What edges have to keep off, as drawn: nodes with their loops and labels, and pinned text.
// A chain runs only downwards and passes each obstacle on a known side, so all that it needs of
// one is the half of its convex hull that faces that side.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/routing/stage.hpp"

namespace lamina::detail {

struct RimPoint {
  Point at{};
  Point normal{};  ///< Outwards. A corner is several points, whose normals turn round it.
};

/// From the top down, in short steps.
using Rim = std::span<const RimPoint>;

/// Appends the rim that the points show to one side.
void add_rim(std::vector<Point> points, int side, std::vector<RimPoint>& rims);

class Obstacles {
 public:
  Obstacles(const Stage& stage, std::span<const PinnedText> pinned);

  /// Empty if the cell holds no obstacle.
  Rim rim(int cell, int side) const { return rim_at(rim_of_[cell], side); }
  /// The same for a node's bare outline.
  Rim outline(NodeId node, int side) const { return rim_at(outline_of_[node], side); }

  /// The nearest cell to one side, in the same row, that holds an obstacle or is a border.
  int next(int cell, int side) const { return next_[cell][index_of(side)]; }
  /// How many visible chains pass between two cells of a row.
  int chains_between(int a, int b) const {
    return a == b ? 0 : dummies_before_[std::max(a, b)] - dummies_before_[std::min(a, b) + 1];
  }

 private:
  Rim rim_at(int shape, int side) const;
  int add_shape(const std::vector<Point>& points);
  int copy_shape(int shape, Point shift);
  void copy_node(const Stage& stage, NodeId from, NodeId to);
  void add_node(const Stage& stage, NodeId id);

  std::vector<RimPoint> points_;
  std::vector<int> starts_{0};  ///< In `points_`, by twice the shape plus the side's index.
  std::vector<int> rim_of_;
  std::vector<int> outline_of_;
  std::vector<std::array<int, 2>> next_;
  std::vector<int> dummies_before_;
};

}  // namespace lamina::detail
