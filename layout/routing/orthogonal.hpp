// Orthogonal edges: vertical through the bands, and horizontal on tracks in the gaps.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "layout/routing/styles.hpp"
#include "layout/routing/verticals.hpp"

namespace lamina::detail {

class OrthogonalRouter {
 public:
  /// Moves dummies in `x` where that saves bends.
  OrthogonalRouter(const Graph& graph, const RowPlan& plan, XCoordinates& x);

  /// For each row, the gap below it that its tracks need.
  std::vector<double> gaps() const;
  std::vector<Curve> curves(const Stage& stage) const;

 private:
  /// A chain's way across one gap.
  struct Jog {
    double from = 0;
    double to = 0;
    int track = none;  ///< From the top; `none` if it runs straight down.
    int row = 0;       ///< Above the gap.
    bool last = false;
    bool fixed = false;           ///< `to` cannot be nudged.
    int bar = none;               ///< Jogs with the same number share an end, and so a track.
    std::optional<double> via{};  ///< It goes down here first, and to `to` on a last track.
  };

  void add_jogs(const Graph& graph, const XCoordinates& x, int chain);
  void number_bars();
  void assign_tracks(std::span<int> jogs);
  void part_verticals(std::span<const int> jogs);

  const Chains& chains_;
  const Grid& grid_;
  VerticalEnds ends_;
  std::vector<Jog> jogs_;  ///< Chain after chain.
  std::vector<int> first_jog_;
  std::vector<int> tracks_;  ///< By row.
  /// By row and Way: for the arrows at the top and the bottom of the gap below it.
  std::vector<std::array<double, 2>> arrow_room_;
};

}  // namespace lamina::detail
