// Finds the corridor of a chain: between the obstacles of its rows, on the sides that the ordering
// chose, and between those of its neighbours that are drawn already. For each neighbour that is
// not, it leaves room. So the chains can be drawn one by one, and cross only where they must.
#pragma once

#include <array>
#include <vector>

#include "layout/routing/corridor.hpp"
#include "layout/routing/neighbours.hpp"
#include "layout/routing/obstacles.hpp"
#include "layout/routing/turns.hpp"

namespace lamina::detail {

/// What the corridors of all chains are found from.
struct Terrain {
  Terrain(const Stage& stage, std::span<const PinnedText> pinned);

  Obstacles obstacles;
  Neighbours neighbours;
  ClusterTree clusters;
  std::pair<double, double> flanks;
  int sliding_gaps = 0;        ///< How far a crossing may move from where the ordering has it.
  std::vector<double> shares;  ///< By gap: the height that each chain in it may claim.
};

/// Each thread needs its own.
class Surveyor {
 public:
  Surveyor(const Stage& stage, const Terrain& terrain, const Turns& turns);

  /// The corridor between two points, by Way. It is good until the next call.
  Corridor& survey(int chain, std::array<Point, 2> ends);

 private:
  /// How far to keep from something, across and along the flow.
  struct Margin {
    Point tight{};
    Point roomy{};
  };

  void add_post(const RimPoint& point, int side, const Margin& margin, bool solid);
  void add_rim(Rim rim, int side, const Margin& margin, bool solid);
  void add_box(const Box& box, int side, const Margin& margin, bool solid);
  int waiting_between(int cell, int obstacle, int side);
  Margin margin_past(int cell, int obstacle, int side);

  void add_row(int cell, int side);
  void add_border(int cell, int border, int side);
  void add_gate(Way end, int side);
  void add_own_label(int cell);
  void add_own_rim(Rim rim, int side, Way end);
  void add_own_node(Way end);
  void add_own_surroundings(Way end);
  void add_limits();

  void add_neighbours(int gap, int side);
  bool may_cross(int other, int gap);
  void add_neighbour(int other, int gap, int side, int waiting);

  const Stage& stage_;
  const Terrain& terrain_;
  const Obstacles& obstacles_;
  const Neighbours& neighbours_;
  const Turns& turns_;
  /// By chain: the last one that it was compared with, and where the two cross.
  std::vector<std::pair<int, Span>> crossings_;

  int chain_ = none;
  std::array<Point, 2> ends_{};
  std::array<double, 2> limits_{};  ///< Left and right. What lies beyond is not looked at.
  Corridor corridor_;
  std::vector<RimPoint> scratch_;
};

}  // namespace lamina::detail
