// Cheapest routes for a link that is out of the graph, through the gaps between its vertices.
// Gap g of a layer is the place before position g. Each layer passed costs O(W + E) of that layer.
#pragma once

#include <utility>
#include <vector>

#include "layout/ordering/detours.hpp"
#include "layout/ordering/gap_front.hpp"
#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

class RouteFinder {
 public:
  /// With `detours`, `find` and `price` charge for those too.
  explicit RouteFinder(const ProperGraph& graph, const Detours* detours = nullptr)
      : graph_(graph), detours_(detours) {}

  /// Sets out from one end of a link. The gaps of the next layer are then priced.
  void start(int link, int from, Way way);
  /// Goes on through that layer, to the one beyond.
  void advance();
  int layer() const { return layer_; }
  void add_costs_to(std::vector<Cost>& totals) const;

  /// Finds the cheapest route between two nodes, and returns its cost.
  Cost find(int link, int upper, int lower, Route& route);
  /// The cost of a given route.
  Cost price(int link, int upper, int lower, const Route& route);

  /// Finds the cheapest gaps for a cluster, which may cross no border. From layer `first` down, it
  /// pays `penalties` by gap, and has segments of `weights` to the next layer. Returns the cost.
  Cost thread(int first, const std::vector<std::vector<Cost>>& penalties,
              const std::vector<Cost>& weights, Route& gaps);

  /// About what one pass between two nodes takes.
  std::int64_t steps_between(int a, int b) const;
  /// The work done since the last call.
  std::int64_t take_steps() { return std::exchange(steps_, 0); }

 private:
  void fan_out(int from, Way way, std::vector<Cost>& costs);
  void add_cover(int layer, std::vector<Cost>& costs);
  void add_detours(int upper, int lower);
  void bar_foreign_gaps();
  Cost resistance(int link, const Segment& segment) const;
  void cross_to_next_layer(auto price_of);
  Cost trace_back(int first, Route& route) const;
  Cost cover_at(int layer, int gap);

  const ProperGraph& graph_;
  const Detours* detours_;
  int link_ = none;
  Way way_ = down;
  int layer_ = 0;
  std::vector<Cost> costs_;
  std::vector<Cost> scratch_;
  std::vector<Cost> cover_;
  GapFront front_;
  std::vector<int> came_from_;  ///< For each gap of each layer advanced to, the gap before.
  std::int64_t steps_ = 0;
};

}  // namespace lamina::detail
