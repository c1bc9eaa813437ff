// The routing styles. Each gives every chain a path from its upper anchor to its lower one.
#pragma once

#include <array>
#include <vector>

#include "layout/model/bezier.hpp"
#include "layout/routing/bands.hpp"

namespace lamina::detail {

/// The `after` of the first bend and the `before` of the last say how far the corner between the
/// path and a port's stub may be rounded.
using Path = std::vector<Bend>;

inline bool follows_corridors(Routing style) {
  return style == Routing::spline || style == Routing::polyline || style == Routing::orthogonal;
}

/// Of the corners of a stub that goes round its node.
inline constexpr double stub_radius = 14;

/// By chain and Way: where it starts and ends. Ends without a port are spread a little across
/// their node, so that parallel edges stay apart and a wide node is not a funnel.
using Endpoints = std::vector<std::array<Point, 2>>;
Endpoints spread_endpoints(const Stage& stage);

/// For each row, a gap below it that keeps edges from running nearly level.
std::vector<double> gaps_for_slopes(const RowPlan& plan, const XCoordinates& x,
                                    const Options& options);

/// The shortest paths that keep clear of all cells and add no crossing; if `smooth`, with corners
/// rounded as far as that still holds.
std::vector<Path> taut_paths(const Stage& stage, bool smooth);

/// Vertical through the bands and slanted in the gaps. Less graceful, but many times as fast.
std::vector<Path> plain_paths(const Stage& stage, bool smooth);

/// From end to end by way of the labels alone; if `bowed`, as an arc.
std::vector<Path> direct_paths(const Stage& stage, bool bowed);

/// Vertical through the bands, and horizontal on tracks in the gaps.
class OrthogonalRouter {
 public:
  OrthogonalRouter(const Graph& graph, const Chains& chains, const Grid& grid,
                   const XCoordinates& x);

  /// For each row, the gap below it that its tracks need.
  std::vector<double> gaps() const;
  std::vector<Path> paths(const Stage& stage) const;

 private:
  /// A chain's way across one gap.
  struct Jog {
    double from = 0;
    double to = 0;
    int track = none;  ///< From the top; `none` if it runs straight down.
    int row = 0;       ///< Above the gap.
    bool last = false;
    bool fixed = false;           ///< `to` is at a port, or at a node too small to move along.
    std::optional<double> via{};  ///< It goes down here first, and to `to` on a last track.
  };

  void spread_ends(const Graph& graph, const XCoordinates& x);
  void assign_tracks(std::span<int> jogs);
  void part_verticals(std::span<const int> jogs);

  const Chains& chains_;
  const Grid& grid_;
  std::vector<Jog> jogs_;  ///< Chain after chain.
  std::vector<int> first_jog_;
  std::vector<int> tracks_;         ///< By row.
  std::vector<double> arrow_room_;  ///< By row.
};

}  // namespace lamina::detail
