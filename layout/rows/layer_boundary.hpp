// A layer's boundary: all that leaves the layer one way, from left to right. Inset rows are copies
// of it, which is why they add no crossing. Arcs, and the clusters that end here, drop out of the
// copies one by one, the innermost first, as each reaches its apex or its title.
#pragma once

#include <optional>
#include <tuple>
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
  /// For a chain that ends at a gate, and the borders of its cluster: the last inset row of that
  /// cluster, or 0 for the layer. The chain is only in the rows beyond.
  int gate_row = none;
  ClusterId gate = none;           ///< For such a chain: the cluster.
  ClusterId label_outside = none;  ///< Its `rows` count from the end of this cluster.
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

/// The cells of the row of gates beyond one of a boundary's rows; none if there are no such gates.
std::vector<Cell> gate_row(const LayerBoundary& boundary, int row);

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
  BoundaryDummy leaving(int chain, Way way, double x) const;
  NodeId node_at(int chain, Way end) const;
  std::optional<std::tuple<double, double, int>> far_order(const BoundaryDummy& dummy,
                                                           Way way) const;
  void add_gates(ClusterId cluster, Way way, LayerBoundary& boundary) const;
  std::vector<TitleOrApex> pair_ends(const LayerBoundary& boundary) const;
  void stack_inset_rows(Way way, LayerBoundary& boundary);

  const Graph& graph_;
  const Ordering& ordering_;
  const Sketch& sketch_;
  const Chains& chains_;
  const Options& options_;
  ClusterTree clusters_;
  std::vector<Span> layers_;  ///< By cluster.
  std::vector<double> node_x_;
  std::vector<double> chain_x_;  ///< Where each chain was in the last boundary below a layer.
  int layer_ = 0;
  std::int64_t inset_cells_ = 0;
};

}  // namespace lamina::detail
