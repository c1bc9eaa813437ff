// The room that each chain has. Just above and just below every band lies a level, and where a
// chain passes a level it has a station. A station stays between the nearest cells of its row, and
// the stations of a level keep their order. Straight lines from station to station therefore meet
// no cell, and cross only where the ordering says that they do.
//
// The one exception: two chains that cross nearby anyway may change places at a level. That only
// slides their crossing along, and spares both a kink.
#pragma once

#include <span>
#include <vector>

#include "layout/routing/paths.hpp"

namespace lamina::detail {

struct Station {
  double x = 0;
  double taut_x = 0;  ///< Where it was before any nudge.
  int chain = none;
  int cell = none;                      ///< The dummy, or the cell at which the chain ends.
  int slot = 0;                         ///< Its place in its level.
  std::array<int, 2> wall{none, none};  ///< The nearest cell that is in the way, left and right.
};

/// Index 0 for the left, which is the side -1, and 1 for the right.
inline int index_of(int side) { return side < 0 ? 0 : 1; }

class Corridors {
 public:
  Corridors(const Stage& stage, const Endpoints& endpoints);

  const Stage& stage() const { return stage_; }

  /// A chain's stations are numbered in a row from the top.
  int first(int chain) const { return first_[chain]; }
  int station_count() const { return count(stations_); }
  int end(int chain) const { return first_[chain + 1]; }
  const Station& operator[](int station) const { return stations_[station]; }
  Point point(int station) const { return {stations_[station].x, level_y_[level_of(station)]}; }

  /// The first station, from this one on in its chain, that is not above `y`.
  int station_from(int station, double y) const {
    while (station + 1 < end(stations_[station].chain) && point(station).y < y) ++station;
    return station;
  }

  /// How far a station may go to one side before it is too near a cell.
  double limit_by_cells(int station, int side) const;
  /// The same for other chains, which it keeps `closeness` times the usual distance from.
  /// With `sliding`, it may pass those that it crosses nearby. It may be past either limit already.
  double limit_by_chains(int station, int side, double closeness, bool sliding) const;

  /// Whether the station is one with that of another chain of its trunk, and so has to stay.
  bool is_merged(int station) const;

  /// Whether moving all of a chain's stations would make it cross some chain more often.
  bool adds_crossing(int chain, std::span<const double> xs) const;
  void move(int station, double x);
  /// Moves a station without giving up the room for its label, since the path between two levels
  /// need not follow.
  void nudge(int station, double x);

  /// The chains from left to right, as near as there is such an order.
  std::vector<int> chains_from_left() const;

 private:
  int level_of(int station) const;
  int station_at(int chain, int level) const;
  bool is_end(int station) const;
  bool is_seen(int chain) const { return !stage_.chains[chain].unseen; }
  bool carries_label(int station) const;
  double reach(int station, int side) const;
  double spacing(int a, int b) const;
  bool cross_nearby(int a, int b) const;
  int changes_of_side(int chain, std::span<const double> xs, int other, Span levels,
                      bool moved) const;

  void add_row(int row, const Endpoints& endpoints);
  void add_fan(int cell, Way way, std::span<const int> fan, const Endpoints& endpoints);
  void add_station(int station, int chain, int cell, double x);
  bool crosses_arc(int chain, const Cell& apex) const;
  int wall_beside(const Station& station, int side) const;

  const Stage& stage_;
  ClusterTree clusters_;
  std::pair<double, double> flanks_;
  std::vector<int> first_;
  std::vector<int> first_level_;  ///< By chain.
  std::vector<Station> stations_;
  std::vector<std::vector<int>> levels_;
  std::vector<double> level_y_;
  std::vector<std::array<int, 2>> solid_beside_;  ///< By cell: the nearest that is no dummy.
};

/// Rounds the corners of taut paths as far as the corridors allow.
void round_corners(Corridors& corridors, std::vector<Path>& paths);

}  // namespace lamina::detail
