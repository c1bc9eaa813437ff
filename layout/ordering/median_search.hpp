// The search for few crossings of Gansner, Koutsofios, North and Vo (1993): sweeps by the weighted
// median, each followed by exchanges of neighbours. Ties fall as they do in dot, since its purpose
// here is to find dot's order, not a good one.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/ordering/arrivals.hpp"
#include "layout/support/budget.hpp"

namespace lamina::detail {

/// A proper layered graph in plain lists, small enough to be wired anew for each cluster.
struct LevelGraph {
  struct Neighbour {
    int item = none;
    int port = 0;  ///< At the neighbour.
    int own_port = 0;
    int weight = 0;
  };
  struct Item {
    int level = 0;
    ClusterId home = none;  ///< The cluster that holds it directly.
    bool is_wall = false;   ///< Nothing passes it, and it counts for no distance.
    int index = 0;          ///< In its level.
    int position = 0;       ///< The same, without the walls.
    std::array<std::vector<Neighbour>, 2> neighbours{};  ///< By Way.
    /// The tails of the flat edges that end here, and the heads of those that begin here.
    std::array<std::vector<int>, 2> flat{};
    std::vector<int> precedes{};  ///< Those that must come after it in its level.
  };

  std::vector<Item> items{};
  std::vector<std::vector<int>> levels{};
  int ports = 1;

  void renumber(int level);
};

/// The part of one level that a search may reorder.
struct LevelRange {
  int level = 0;
  int begin = 0;
  int end = 0;
};

class MedianSearch {
 public:
  /// The ranges lie in consecutive levels. If `mirrored`, "after" means on the left.
  MedianSearch(LevelGraph& graph, std::vector<LevelRange> ranges, bool mirrored, Budget& budget)
      : graph_(graph), ranges_(std::move(ranges)), mirrored_(mirrored), budget_(budget) {}

  Cost crossings();
  /// Exchanges neighbours while that saves crossings; with `restless`, also where it changes none.
  void transpose(bool restless);
  /// Moves each item before those that it precedes. From then on, none passes those.
  void honour_precedence();
  /// Makes up to `rounds` sweeps. Returns whether the best order so far has crossings.
  bool sweep(int rounds);
  /// Goes on from the best order so far, and leaves the best.
  void finish();

 private:
  std::span<int> items_in(const LevelRange& range) {
    return std::span(graph_.levels[range.level]).subspan(range.begin, range.end - range.begin);
  }
  int key(const LevelGraph::Neighbour& neighbour) const {
    return graph_.items[neighbour.item].position * graph_.ports + neighbour.port;
  }
  bool may_pass(int left, int right) const;
  void exchange(int left, int right);
  Cost gain_of_exchange(int left, int right, bool& crossed);
  double median(int item, Way way);
  bool find_medians(const LevelRange& range, Way way);
  void sort_by_medians(const LevelRange& range, Way way, bool restless);
  void restore_best();

  LevelGraph& graph_;
  std::vector<LevelRange> ranges_;
  bool mirrored_;
  Budget& budget_;
  bool keeps_precedence_ = false;
  Cost least_ = INT64_MAX;
  std::vector<std::vector<int>> best_;
  std::vector<double> medians_;  ///< By item.
  std::vector<int> keys_;
  Arrivals arrivals_;
};

}  // namespace lamina::detail
