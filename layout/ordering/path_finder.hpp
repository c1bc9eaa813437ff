// The cheapest gaps for a path of a coarse graph, within a window round each of its vertices. A
// wire with no end in a window costs all its gaps alike, so the time is linear in the windows'
// size. The graph is only read.
#pragma once

#include <span>
#include <vector>

#include "layout/ordering/coarse_graph.hpp"
#include "layout/ordering/gap_front.hpp"

namespace lamina::detail {

/// A vertex of a path.
struct Waypoint {
  int vertex = none;
  int weight = 0;  ///< Of the wire from the one before.
  int first = 0;   ///< The first gap of its window.
  int last = 0;
  int gap = 0;  ///< The one that was found.
};

class PathFinder {
 public:
  explicit PathFinder(const CoarseGraph& graph) : graph_(graph) {}

  /// The path stays unless it gains or, if it `wanders`, loses nothing. A column crosses no column
  /// or border.
  void find(std::span<Waypoint> path, bool wanders);

 private:
  void descend(const Waypoint& from, const Waypoint& to, auto price_of);
  void bar_foreign_gaps(const Waypoint& point);
  void add_side_wires(const Waypoint& point, Way way, int own_beyond);

  const CoarseGraph& graph_;
  GapFront front_;
  std::vector<Cost> costs_;  ///< By gap of the present window.
  std::vector<int> surplus_;
  std::vector<int> came_from_;
};

}  // namespace lamina::detail
