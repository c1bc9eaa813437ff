// A layer's front: all that leaves the layer one way, from left to right. Inset rows are copies of
// it, which is why they add no crossing. Arcs, and the clusters that end here, drop out of the
// copies one by one, the innermost first, as each reaches its apex or its title.
#pragma once

#include <vector>

#include "layout/rows/courses.hpp"
#include "layout/rows/grid.hpp"

namespace lamina::detail {

struct Wire {
  Role role = Role::dummy;  ///< A dummy or a border.
  int owner = none;
  double x = 0;       ///< Rough, but rising along the front.
  bool ends = false;  ///< It does not reach the next layer.
  /// How many inset rows it needs and, if it ends, is in.
  int rows = 0;
};

/// A title or an apex, which lies between two wires.
struct Cap {
  Role role = Role::title;
  int owner = none;
  int row = 0;    ///< Among the inset rows, from 1 next to the layer.
  int first = 0;  ///< The wires.
  int last = 0;
  ClusterId cluster = none;  ///< That it lies directly in.
  double along = 0.5;
};

struct Front {
  std::vector<Wire> wires{};
  std::vector<Cap> caps{};
  int rows = 0;
};

class FrontMaker {
 public:
  FrontMaker(const Graph& graph, const Ordering& ordering, const Sketch& sketch, const Grid& grid,
             const Options& options);

  /// Throws std::length_error if the inset rows so far would pass the limit on dummies.
  Front front_of(int layer, Way way);

  /// The cells of one of a front's inset rows.
  std::vector<Cell> inset_row(const Front& front, int row) const;

 private:
  void add_fan(NodeId node, Way way, double x, Front& front) const;
  std::vector<Cap> spans_of(const Front& front) const;
  void stack_caps(Way way, Front& front);

  const Graph& graph_;
  const Ordering& ordering_;
  const Sketch& sketch_;
  const Grid& grid_;
  const Options& options_;
  ClusterTree clusters_;
  std::vector<Span> layers_;  ///< By cluster.
  std::int64_t inset_cells_ = 0;
};

}  // namespace lamina::detail
