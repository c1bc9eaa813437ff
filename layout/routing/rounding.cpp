// Rounding a corner moves the path towards what it bends round, into the clearance that was kept.
// Each corner gets the widest parabola that still misses the cells and the other stage.chains.
// Inner chains go first, which makes room for those that follow them round the same obstacle.
#include <algorithm>
#include <cmath>

#include "layout/routing/corridors.hpp"
#include "layout/routing/parabola.hpp"

namespace lamina::detail {
namespace {

/// What is left between a rounded path and a cell, and as a share of the distance between
/// stage.chains.
constexpr double cell_clearance = 4;
constexpr double closeness = 0.45;

struct Corner {
  int chain = none;
  int index = 0;  ///< In the chain's path.
  int station = 0;
  int side = 1;  ///< On which its inside is.
};

class Rounder {
 public:
  Rounder(Corridors& corridors, int chain, Path& path)
      : corridors_(corridors), stage_(corridors.stage()), chain_(chain), path_(path) {}

  void round(const Corner& corner) {
    side_ = corner.side;
    corner_ = corner.index;
    station_ = corner.station;
    round_corner();
  }

  /// Lets the stubs of ports bend into the path within what the corners have left.
  void soften_leads() {
    const auto& ends = stage_.chains[chain_].end;
    const auto reach = [&](Way way, int station, const Bend& end, const Bend& next, double taken) {
      if (ends[way].stub.empty()) return 0.0;
      const double leg = length(next.at - end.at);
      // A wide curve to a port on a sloping side would cut off the node's tip.
      const double height = stage_.graph.node(ends[way].node).size.height;
      double safe = ends[way].flank != 0 ? stub_radius : length(corridors_.point(station) - end.at);
      if (std::abs(ends[way].stub.front().y) < 0.4 * height) safe = std::min(safe, stub_radius);
      return std::min(safe, path_.size() == 2 ? leg / 2 : leg - taken);
    };
    const int last = count(path_) - 1;
    path_[0].after = reach(up, corridors_.first(chain_), path_[0], path_[1], path_[1].before);
    path_[last].before = reach(down, corridors_.end(chain_) - 1, path_[last], path_[last - 1],
                               path_[last - 1].after);
  }

 private:
  /// How much of the leg to the neighbouring bend this corner may use.
  double leg_towards(int other) const {
    const double leg = length(path_[other].at - path_[corner_].at);
    const auto& ends = stage_.chains[chain_].end;
    const auto is_plain = [&](Way way) { return ends[way].node != none && ends[way].stub.empty(); };
    const bool whole =
        (other == 0 && is_plain(up)) || (other + 1 == count(path_) && is_plain(down));
    const double taken = other < corner_ ? path_[other].after : path_[other].before;
    return whole ? leg : (taken > 0 ? leg - taken : leg / 2);
  }

  void round_corner() {
    const double most_before = leg_towards(corner_ - 1);
    const double most_after = leg_towards(corner_ + 1);
    if (most_before <= 0 || most_after <= 0) return;

    constexpr double shrink = 0.72;
    double radius = std::min(std::max(most_before, most_after),
                             most_lopsided * std::min(most_before, most_after));
    const auto fits_with = [&](double before, double after) {
      return fits({path_, corner_, before, after});
    };
    while (!fits_with(std::min(radius, most_before), std::min(radius, most_after))) {
      if ((radius *= shrink) < 1) return;
    }
    Bend& bend = path_[corner_];
    bend.before = std::min(radius, most_before);
    bend.after = std::min(radius, most_after);
    for (double wider = bend.before / shrink;
         wider < std::min(most_before, 3 * bend.after) && fits_with(wider, bend.after);
         wider /= shrink)
      bend.before = wider;
    for (double wider = bend.after / shrink;
         wider < std::min(most_after, 3 * bend.before) && fits_with(bend.before, wider);
         wider /= shrink)
      bend.after = wider;

    const Parabola arc(path_, corner_, bend.before, bend.after);
    const Span stations = stations_within(arc);
    for (int station = stations.first; station <= stations.last; ++station) {
      corridors_.nudge(station, arc.x_at(corridors_.point(station).y));
    }
  }

  Span stations_within(const Parabola& arc) const {
    Span span{station_, station_};
    while (span.first > corridors_.first(chain_) && corridors_.point(span.first - 1).y > arc.from.y)
      --span.first;
    while (span.last + 1 < corridors_.end(chain_) && corridors_.point(span.last + 1).y < arc.to.y)
      ++span.last;
    return span;
  }

  bool fits(const Parabola& arc) const {
    const Span stations = stations_within(arc);
    for (int station = stations.first; station <= stations.last; ++station) {
      const double x = arc.x_at(corridors_.point(station).y);
      if (side_ * (x - corridors_.limit_by_chains(station, side_, closeness, true)) > 1e-6 &&
          side_ * (x - corridors_[station].x) > 1e-6)
        return false;
      if (!misses_cells(arc, station)) return false;
    }
    return true;
  }

  /// Whether the arc keeps off the cell beside a station, within that station's band.
  bool misses_cells(const Parabola& arc, int station) const {
    const Grid& grid = stage_.grid;
    const int own = corridors_[station].cell;
    const Cell& cell = grid.cells[own];
    if (cell.role == Role::node) {
      // Fences and detours are as close as a chain may come.
      const ChainEnd& chain_end =
          corridors_.stage().chains[chain_].end[station == corridors_.first(chain_) ? up : down];
      if (chain_end.flank == -side_) {
        const Size size = stage_.graph.node(cell.owner).size;
        return misses(arc, Box::around(stage_.centre(own), size), false, 0);
      }
    }
    const int wall = corridors_[station].wall[index_of(side_)];
    if (wall == none) return true;

    const double carried = cell.role == Role::dummy ? cell.extent.across(side_) : 0;
    const Band& band = stage_.bands.rows[cell.row];
    const Point centre = stage_.centre(wall);
    const Extent& extent = grid.cells[wall].extent;
    Box box{centre.x - extent.left, band.top, centre.x + extent.right, band.bottom};
    if (grid.cells[wall].role != Role::node || carried > label_gap)
      return misses(arc, box, false, carried);

    // Behind a short or round node there may be a taller one.
    if (!misses(arc, {centre.x, band.top, centre.x, band.bottom}, false, carried)) return false;
    const Node& node = stage_.graph.node(grid.cells[wall].owner);
    box.top = centre.y - extent.above;
    box.bottom = centre.y + extent.below;
    const bool round = node.outline == Outline::ellipse && box.width() < node.size.width + 1 &&
                       box.height() < node.size.height + 1;
    return misses(arc, box, round, carried);
  }

  /// The arc is convex, so against a box only the ends of their common stretch matter.
  bool misses(const Parabola& arc, const Box& box, bool round, double carried) const {
    const double half_height = box.height() / 2 + cell_clearance;
    const double top = std::max(arc.from.y, box.centre().y - half_height);
    const double bottom = std::min(arc.to.y, box.centre().y + half_height);
    const int steps = round ? 6 : 1;
    for (int step = 0; step <= steps && top < bottom; ++step) {
      const double y = std::lerp(top, bottom, 1.0 * step / steps);
      const double sine = round ? (y - box.centre().y) / half_height : 0;
      const double half_width = (box.width() / 2 + (round ? 2 : 1) * cell_clearance) *
                                std::sqrt(std::max(0.0, 1 - sine * sine));
      if (side_ * (box.centre().x - arc.x_at(y)) < half_width + carried) return false;
    }
    return true;
  }

  Corridors& corridors_;
  const Stage& stage_;
  int chain_;
  Path& path_;
  int side_ = 1;
  int corner_ = 0;
  int station_ = 0;  ///< At the corner.
};

}  // namespace

void round_corners(Corridors& corridors, std::vector<Path>& paths) {
  std::vector<Corner> corners;
  for (int chain = 0; chain < count(paths); ++chain) {
    const Path& path = paths[chain];
    for (int index = 1, station = corridors.first(chain); index + 1 < count(path); ++index) {
      station = corridors.station_from(station, path[index].at.y);
      corners.push_back({chain, index, station, inside_of(path, index) < 0 ? -1 : 1});
    }
  }
  std::ranges::stable_sort(corners, {}, [&](const Corner& corner) {
    const Station& station = corridors[corner.station];
    return std::tuple(corner.side, -corner.side * station.x, -corner.side * station.slot);
  });
  for (const Corner& corner : corners)
    Rounder(corridors, corner.chain, paths[corner.chain]).round(corner);
  for (int chain = 0; chain < count(paths); ++chain)
    Rounder(corridors, chain, paths[chain]).soften_leads();
}

}  // namespace lamina::detail
