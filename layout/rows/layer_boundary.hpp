// A layer's boundary: all that leaves the layer one way, from left to right. Inset rows are copies
// of it, which is why they add no crossing. Arcs, and the clusters that end here, drop out of the
// copies one by one, the innermost first, as each reaches its apex or its title.
#pragma once

#include <vector>

#include "layout/rows/chains.hpp"
#include "layout/rows/grid.hpp"

namespace lamina::detail {

struct BoundaryDummy {
  Role role = Role::dummy;  ///< A dummy or a border.
  int owner = none;
  double x = 0;       ///< Rough, but rising along the boundary.
  bool ends = false;  ///< It does not reach the next layer.
  /// How many inset rows it needs. If it ends, it is in no others.
  int rows = 0;
  double lean = 0;  ///< Roughly how far to the right of `x` it passes the inset rows.
};

/// Where two dummies of a boundary end, and what lies between them there.
struct TitleOrApex {
  Role role = Role::title;
  int owner = none;
  int row = 0;    ///< Among the inset rows, from 1 next to the layer.
  int first = 0;  ///< The dummies.
  int last = 0;
  ClusterId cluster = none;  ///< The one that it lies directly in.
  double along = 0.5;        ///< Where it would like to be, from 0 at `first` to 1 at `last`.
};

struct LayerBoundary {
  std::vector<BoundaryDummy> dummies{};
  std::vector<TitleOrApex> titles_and_apexes{};
  int rows = 0;
};

class BoundaryMaker {
 public:
  BoundaryMaker(const Graph& graph, const Ordering& ordering, const Sketch& sketch,
                const Chains& chains, const Options& options);

  /// Throws std::length_error if the inset rows so far would pass the limit on dummies.
  LayerBoundary boundary_of(int layer, Way way);

  /// The cells of one of a boundary's inset rows.
  std::vector<Cell> inset_row(const LayerBoundary& boundary, int row) const;

 private:
  void add_fan(NodeId node, Way way, double x, LayerBoundary& boundary) const;
  std::vector<TitleOrApex> pair_ends(const LayerBoundary& boundary) const;
  void stack_inset_rows(Way way, LayerBoundary& boundary);

  const Graph& graph_;
  const Ordering& ordering_;
  const Sketch& sketch_;
  const Chains& chains_;
  const Options& options_;
  ClusterTree clusters_;
  std::vector<Span> layers_;  ///< By cluster.
  std::int64_t inset_cells_ = 0;
};

}  // namespace lamina::detail
