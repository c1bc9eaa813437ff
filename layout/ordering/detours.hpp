// What links pay for detours: for swinging out sideways, round other vertices, only to turn back.
//
// An order alone does not show a detour, so each vertex gets a rough x coordinate. A link is free
// to run between its two ends, and a little further out with each layer that it is away from
// both. Its dummies pay for their distance from that lane.
#pragma once

#include <algorithm>
#include <vector>

#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

struct XRange {
  double left = -1e18;
  double right = 1e18;
};

/// Where one dummy may lie at no cost.
struct Lane {
  XRange free{};
  double price = 0;  ///< Of each point beyond.

  Cost cost_of(XRange gap) const {
    return static_cast<Cost>(price * std::max({0.0, gap.left - free.right, free.left - gap.right}));
  }
};

class Detours {
 public:
  /// The graph must outlive this, and may be reordered meanwhile. Call `estimate` before the rest.
  explicit Detours(const ProperGraph& graph);

  /// Finds the coordinates for the present order, in a few linear passes.
  void estimate();
  /// Gives a vertex that has just moved the coordinate nearest to `wish` between its neighbours.
  void settle(int vertex, double wish);
  /// The same for the dummies of a link that has just been led by `route`.
  void settle(int upper, int lower, const Route& route);

  double x(int vertex) const { return x_[vertex]; }
  /// Where a dummy can lie between two vertices, of which either may be `none`.
  XRange between(int left, int right) const;
  /// The same for the gap before a position.
  XRange gap(int layer, int position) const;
  Lane lane(int link, int upper, int lower, int layer) const;
  Lane lane_of(int dummy) const;

  /// Of the link that a segment from a node begins.
  Cost cost_from(const Segment& first) const;
  Cost total() const;
  /// The weighted length of all segments across the flow, in points.
  double sideways_length() const;

 private:
  /// Neighbours in a layer that press against each other, and so move as one.
  struct Crowd {
    int size = 0;
    double weight = 0;
    double moment = 0;
    double shift() const { return moment / weight; }
  };

  double width(int vertex) const;
  XRange around(int vertex) const;
  void relax(int layer, std::initializer_list<Way> ways);

  const ProperGraph& graph_;
  std::vector<double> node_width_;
  double column_ = 0;  ///< The mean distance between nodes side by side.
  double row_ = 0;     ///< And between layers.
  std::vector<double> x_;
  std::vector<Crowd> crowds_;
};

}  // namespace lamina::detail
