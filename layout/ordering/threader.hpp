// One round of threading: a coarse graph is cut into paths, and each is put through the gaps in
// which it and the wires at its sides cross least.
//
// Paths go in batches. All of one batch find their gaps in the same order, on any number of
// threads, and then move at once. A batch is so small a part of the graph that they seldom meet.
#pragma once

#include <span>
#include <tuple>
#include <vector>

#include "layout/ordering/path_finder.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

class Threader {
 public:
  Threader(CoarseGraph& graph, Random& random, int threads);

  /// Of all crossings.
  Cost cost() const;
  /// At most.
  std::int64_t steps_a_round() const;

  /// Makes the windows smaller, within reason, until a round takes about so many steps.
  void narrow_to(std::int64_t steps);
  /// Threads each vertex once at most.
  void round(Budget& budget);

 private:
  struct Move {
    int layer = 0;
    int gap = 0;
    int vertex = none;
  };

  Waypoint waypoint_at(int vertex) const;
  int steps_at(const Waypoint& point) const;
  void cut_into_paths();
  std::vector<std::pair<float, int>> turns();
  std::span<Waypoint> path(int index);
  std::tuple<int, bool, int> place_of(int gap, int vertex) const;
  bool crosses_a_moving_column(int index);
  void move_batch();
  void make_moves(std::span<const Move> moves);

  CoarseGraph& graph_;
  Random& random_;
  int threads_;
  int narrowing_ = 1;                ///< By which the usual windows are divided.
  std::vector<PathFinder> finders_;  ///< By thread.
  std::vector<float> loads_;         ///< By layer: the steps for each gap of a window.
  std::vector<Cost> crossings_;      ///< By vertex, before the round.
  std::vector<WireEnd> onwards_;     ///< By vertex: the next on its path.
  std::vector<bool> is_top_;         ///< By vertex.

  std::vector<Waypoint> points_;  ///< Of the paths of a batch.
  std::vector<int> starts_;
  std::vector<int> moving_columns_;
  std::vector<Move> moves_;
  std::vector<int> order_;
};

}  // namespace lamina::detail
