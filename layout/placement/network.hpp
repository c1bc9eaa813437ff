// Placement as a problem for network simplex (Gansner et al. 1993). Neighbours in a row are joined
// by arcs of their least distance, and each alignment term is a wish. Any band of rows can be
// solved while the rest stands still, so the placement is valid at all times.
#pragma once

#include <span>
#include <vector>

#include "layout/placement/columns.hpp"
#include "layout/support/network_simplex.hpp"

namespace lamina::detail {

class Network {
 public:
  /// `x` is a valid placement that keeps the columns.
  Network(const PlacementProblem& problem, const Columns& columns, const XCoordinates& x);

  struct Allowance {
    std::int64_t steps = 0;  ///< Shared among the bands.
    int steps_an_arc = 0;
    double growth = 1e9;  ///< A band may widen by this share of its width, and a little more.
  };

  /// Solves the bands, which do not overlap, for the problem's terms and some `further` ones.
  void solve(std::span<const Span> bands, const std::vector<AlignmentTerm>& further,
             const Allowance& allowance, const WorkLimits& limits);

  void read(XCoordinates& x) const;

 private:
  class Band;

  const PlacementProblem& problem_;
  const Columns& columns_;
  Coordinates at_;  ///< By column.
  /// What several bands have to stay between, so that they do not drift apart.
  std::int64_t left_ = 0;
  std::int64_t right_ = 0;
};

}  // namespace lamina::detail
