#include "layout/routing/corridors.hpp"

#include <algorithm>
#include <cmath>

#include "layout/model/direction.hpp"

namespace lamina::detail {
namespace {

constexpr double far = 1e18;
/// How far a level lies outside its band, if the gap allows.
constexpr double level_clearance = 6;
/// Between two strands of one fan, if the node is wide enough: about the width of an arrowhead.
constexpr double fan_pitch = 7;
/// A crossing slides this many levels at a time, and past this many other strands.
constexpr int slide_levels = 5;
constexpr int slide_strands = 8;

double pitch_of_fan(const Stage& stage, int cell, int strands) {
  const Cell& hub = stage.grid.cells[cell];
  if (hub.role != Role::node) return 0;
  return std::min(fan_pitch, stage.graph.node(hub.owner).size.width / strands);
}

}  // namespace

Corridors::Corridors(const Stage& stage, const Anchors& anchors)
    : stage_(stage),
      clusters_(stage.graph),
      flanks_(flanks_of(stage.grid, stage.x)),
      first_{0},
      levels_(2 * stage.grid.rows.size()) {
  const Grid& grid = stage.grid;
  if (!stage.options.max_width)
    flanks_ = {flanks_.first - 2 * lane_gap(stage.options),
               flanks_.second + 2 * lane_gap(stage.options)};
  for (int strand = 0; strand < count(grid.strands); ++strand) {
    first_.push_back(first_.back() + 2 + 2 * count(grid.dummies[strand]));
    first_level_.push_back(2 * grid.cells[grid.strands[strand].end[up].cell].row + 1);
  }
  stations_.resize(first_.back());
  solid_beside_.resize(grid.cells.size());
  const std::vector<Band>& bands = stage.bands.rows;
  for (int row = 0; row < count(bands); ++row) {
    const double above = row == 0 ? 0 : bands[row].top - bands[row - 1].bottom;
    const double below = row + 1 == count(bands) ? 0 : bands[row + 1].top - bands[row].bottom;
    level_y_.push_back(bands[row].top - std::min(level_clearance, above / 4));
    level_y_.push_back(bands[row].bottom + std::min(level_clearance, below / 4));
    add_row(row, anchors);
  }
}

void Corridors::add_row(int row, const Anchors& anchors) {
  const Grid& grid = stage_.grid;
  const auto [purpose, begin, end] = grid.rows[row];
  for (int done = 0, left = none, right = none; done < end - begin; ++done) {
    solid_beside_[begin + done][0] = left;
    solid_beside_[end - 1 - done][1] = right;
    if (grid.cells[begin + done].role != Role::dummy) left = begin + done;
    if (grid.cells[end - 1 - done].role != Role::dummy) right = end - 1 - done;
  }
  for (int id = begin; id < end; ++id) {
    const Cell& cell = grid.cells[id];
    if (cell.role == Role::dummy) {
      for (const int level : {2 * row, 2 * row + 1}) {
        add_station(station_at(cell.owner, level), cell.owner, id, stage_.x[id]);
      }
    } else if (cell.role == Role::node) {
      for (const Way way : {up, down})
        add_fan(id, way, grid.fans[Grid::fan_of(cell.owner, way)], anchors);
    } else if (cell.role == Role::apex) {
      const Way way = purpose == Row::inset_above ? down : up;
      std::array legs{grid.courses[cell.owner].index, grid.courses[cell.owner].index + 1};
      std::ranges::sort(legs, {}, [&](int leg) { return grid.next_cell(leg, opposite(way)); });
      add_fan(id, way, legs, anchors);
    }
  }
}

void Corridors::add_fan(int cell, Way way, std::span<const int> fan, const Anchors& anchors) {
  const Way end = opposite(way);
  const bool has_ports = std::ranges::any_of(
      fan, [&](int strand) { return !stage_.grid.strands[strand].end[end].lead.empty(); });
  const double pitch = fan.empty() ? 0 : pitch_of_fan(stage_, cell, count(fan));
  double x = -far;
  for (int index = 0; index < count(fan); ++index) {
    const int strand = fan[index];
    x = has_ports ? std::max(x, anchors[strand][end].x)
                  : stage_.x[cell] + pitch * (index - (count(fan) - 1) / 2.0);
    add_station(way == down ? first(strand) : this->end(strand) - 1, strand, cell, x);
  }
}

void Corridors::add_station(int station, int strand, int cell, double x) {
  Station& added = stations_[station] = {x, x, strand, cell};
  std::vector<int>& level = levels_[level_of(station)];
  added.slot = count(level);
  level.push_back(station);
  added.wall = {wall_beside(added, -1), wall_beside(added, 1)};
}

/// Whether the arc has no label, and the strand meets its layer between its two nodes.
bool Corridors::crosses_arc(int strand, const Cell& apex) const {
  const Grid& grid = stage_.grid;
  if (stage_.graph.edge(apex.owner).label) return false;
  const auto [left, right] = std::minmax(grid.node_cell[stage_.graph.tail(apex.owner)],
                                         grid.node_cell[stage_.graph.head(apex.owner)]);
  const int cell = grid.cell_in_row(strand, grid.cells[left].row);
  return left < cell && cell < right;
}

/// Between layers, a strand that has to cross a border or an arc may do so where it likes.
int Corridors::wall_beside(const Station& station, int side) const {
  const Graph& graph = stage_.graph;
  const Grid& grid = stage_.grid;
  const Cell& here = grid.cells[station.cell];
  const bool is_free = here.role != Role::dummy ||
                       (grid.rows[here.row].purpose != Row::layer && here.extent.above == 0);
  const auto may_cross = [&](const Cell& other) {
    if (other.role == Role::spacer) return is_unseen(graph.edge(other.owner));
    if (other.role == Role::apex) return crosses_arc(station.strand, other);
    if (!other.is_border() || other.is_titled_border()) return false;
    const EdgeId edge = grid.strands[station.strand].edge;
    return clusters_.holds(other.owner, graph.node(graph.tail(edge)).cluster) !=
           clusters_.holds(other.owner, graph.node(graph.head(edge)).cluster);
  };
  int wall = solid_beside_[station.cell][index_of(side)];
  while (wall != none && is_free && may_cross(grid.cells[wall]))
    wall = solid_beside_[wall][index_of(side)];
  return wall;
}

int Corridors::level_of(int station) const {
  const int strand = stations_[station].strand;
  return first_level_[strand] + station - first_[strand];
}

int Corridors::station_at(int strand, int level) const {
  const int station = first_[strand] + level - first_level_[strand];
  return station >= first_[strand] && station < first_[strand + 1] ? station : none;
}

bool Corridors::is_end(int station) const {
  const int strand = stations_[station].strand;
  return station == first(strand) || station + 1 == end(strand);
}

bool Corridors::carries_label(int station) const {
  return !is_end(station) && stage_.grid.cells[stations_[station].cell].extent.above > 0;
}

/// How far to one side the station's line, or its label, reaches. A label stands clear of both the
/// stations of its row.
double Corridors::reach(int station, int side) const {
  if (is_end(station)) return 0;
  const double extent = stage_.grid.cells[stations_[station].cell].extent.across(side);
  if (!carries_label(station) || extent <= label_gap) return extent;
  const int twin = station + (level_of(station) % 2 == 0 ? 1 : -1);
  const Station& here = stations_[station];
  return extent - side * here.x +
         std::max({side * here.x, side * here.taut_x, side * stations_[twin].x,
                   side * stations_[twin].taut_x});
}

double Corridors::spacing(int a, int b) const {
  const Grid& grid = stage_.grid;
  if (!carries_label(a) && !carries_label(b) &&
      share_trunk(grid.strands[stations_[a].strand], grid.strands[stations_[b].strand])) {
    return 0;
  }
  const int cell = stations_[a].cell;
  const int other = stations_[b].cell;
  if (cell != other) {
    const double usual = 0.9 * lane_gap(stage_.options);
    const bool are_lanes = !is_end(a) && !is_end(b);
    return are_lanes ? std::clamp(std::abs(stage_.x[cell] - stage_.x[other]), close_lane_gap, usual)
                     : usual;
  }
  if (grid.cells[cell].role != Role::node) return 0;
  const Way way = a == first(stations_[a].strand) ? down : up;
  return pitch_of_fan(stage_, cell, count(grid.fans[Grid::fan_of(grid.cells[cell].owner, way)]));
}

double Corridors::limit_by_cells(int station, int side) const {
  const Grid& grid = stage_.grid;
  const Station& here = stations_[station];
  const Cell& cell = grid.cells[here.cell];
  double limit = (side < 0 ? -flanks_.first : flanks_.second) -
                 (cell.role == Role::dummy ? cell.extent.across(side) : 0);
  if (const int wall = here.wall[index_of(side)]; wall != none) {
    // From its own node a strand slants outwards, so within the band it is further off still.
    const bool passes_node = grid.cells[wall].role == Role::node && cell.role != Role::node;
    const double clearance = passes_node ? lane_gap(stage_.options) : 1.5 * title_gap;
    limit = side * stage_.x[wall] - grid.cells[wall].extent.across(-side) - clearance;
    if (cell.role == Role::dummy) limit -= cell.extent.across(side);
  }
  if (cell.role == Role::node) {
    const Terminal& terminal =
        grid.strands[here.strand].end[station == first(here.strand) ? up : down];
    const double fence = terminal.flank == -side
                             ? terminal.anchor.x
                             : grid.surroundings[cell.owner].fence[index_of(side)];
    limit = std::min(limit, side * (stage_.x[here.cell] + fence));
  }
  return side * limit;
}

double Corridors::limit_by_strands(int station, int side, double closeness, bool sliding) const {
  const Station& here = stations_[station];
  const bool labelled = carries_label(station);
  const double own = is_end(station) ? 0 : stage_.grid.cells[here.cell].extent.across(side);
  const auto limit_at = [&](int from) {
    const std::vector<int>& level = levels_[level_of(from)];
    int passed = 0;
    for (int slot = stations_[from].slot + side; slot >= 0 && slot < count(level); slot += side) {
      const int other = level[slot];
      if (!is_seen(stations_[other].strand) && is_seen(here.strand)) continue;
      if (sliding && !labelled && passed++ < slide_strands && !carries_label(other) &&
          cross_nearby(from, other))
        continue;
      // Between the levels, a strand that was nudged may still run where a label would go.
      double nearest = side * stations_[other].x - reach(other, -side);
      if (labelled && own > label_gap) nearest = std::min(nearest, side * stations_[other].taut_x);
      return nearest - closeness * spacing(from, other) - own;
    }
    return far;
  };
  double limit = limit_at(station);
  if (labelled && own > label_gap)
    limit = std::min(limit, limit_at(station + (level_of(station) % 2 == 0 ? 1 : -1)));
  return side * limit;
}

bool Corridors::is_merged(int station) const {
  const Grid& grid = stage_.grid;
  const Station& here = stations_[station];
  if (grid.strands[here.strand].trunk == none || is_end(station)) return false;
  const Row& row = grid.rows[grid.cells[here.cell].row];
  return std::ranges::any_of(std::array{here.cell - 1, here.cell + 1}, [&](int other) {
    return other >= row.begin && other < row.end &&
           std::abs(stage_.x[other] - stage_.x[here.cell]) < 0.1;
  });
}

bool Corridors::cross_nearby(int a, int b) const {
  const bool a_is_left = stations_[a].slot < stations_[b].slot;
  const int strand_a = stations_[a].strand;
  const int strand_b = stations_[b].strand;
  const int from = std::max({-slide_levels, first(strand_a) - a, first(strand_b) - b});
  const int to = std::min({slide_levels, end(strand_a) - 1 - a, end(strand_b) - 1 - b});
  for (int step = from; step <= to; ++step) {
    if ((stations_[a + step].slot < stations_[b + step].slot) != a_is_left) return true;
  }
  return false;
}

/// How often `strand` changes sides with `other` around the given levels, before or after it has
/// moved to `xs`. Beyond the end of either, the sides are those of their cells there.
int Corridors::changes_of_side(int strand, std::span<const double> xs, int other, Span levels,
                               bool moved) const {
  int changes = 0;
  int side = 0;
  const auto see = [&](int now) {
    if (now == 0) return;
    changes += side != 0 && now != side ? 1 : 0;
    side = now;
  };
  for (int level = levels.first - 1; level <= levels.last + 1; ++level) {
    const int mine = station_at(strand, level);
    const int theirs = station_at(other, level);
    if (mine == none || theirs == none) {
      const int within = std::clamp(level, levels.first, levels.last);
      const int cells =
          stations_[station_at(strand, within)].cell - stations_[station_at(other, within)].cell;
      see(std::clamp(cells, -1, 1));
      continue;
    }
    const double apart =
        (moved ? xs[mine - first(strand)] : stations_[mine].x) - stations_[theirs].x;
    see(apart != 0 ? (apart < 0 ? -1 : 1)
                   : (stations_[mine].slot < stations_[theirs].slot ? -1 : 1));
  }
  return changes;
}

bool Corridors::adds_crossing(int strand, std::span<const double> xs) const {
  std::vector<std::pair<int, int>> passed;  // strand and level
  for (int station = first(strand); station < end(strand); ++station) {
    const double x = xs[station - first(strand)];
    const int side = x < stations_[station].x ? -1 : 1;
    const std::vector<int>& level = levels_[level_of(station)];
    for (int slot = stations_[station].slot + side;
         slot >= 0 && slot < count(level) && side * (x - stations_[level[slot]].x) > 0;
         slot += side) {
      const int other = stations_[level[slot]].strand;
      if (is_seen(other)) passed.emplace_back(other, level_of(station));
    }
  }
  std::ranges::sort(passed);
  for (int from = 0, to = 0; from < count(passed); from = to) {
    const int other = passed[from].first;
    while (to < count(passed) && passed[to].first == other) ++to;
    const Span levels{passed[from].second, passed[to - 1].second};
    if (changes_of_side(strand, xs, other, levels, true) >
        changes_of_side(strand, xs, other, levels, false))
      return true;
  }
  return false;
}

void Corridors::move(int station, double x) { nudge(station, stations_[station].taut_x = x); }

void Corridors::nudge(int station, double x) {
  Station& moved = stations_[station];
  const int side = x < moved.x ? -1 : 1;
  std::vector<int>& level = levels_[level_of(station)];
  moved.x = x;
  for (int next = moved.slot + side;
       next >= 0 && next < count(level) && side * (x - stations_[level[next]].x) > 1e-9;
       next += side) {
    std::swap(level[next], level[moved.slot]);
    std::swap(stations_[level[moved.slot]].slot, moved.slot);
  }
}

std::vector<int> Corridors::strands_from_left() const {
  std::vector<double> mean;
  for (int strand = 0; strand + 1 < count(first_); ++strand) {
    double sum = 0;
    for (int station = first(strand); station < end(strand); ++station) sum += stations_[station].x;
    mean.push_back(sum / (end(strand) - first(strand)));
  }
  std::vector<int> order = identity(count(mean));
  std::ranges::stable_sort(order, {}, [&](int strand) { return mean[strand]; });
  return order;
}

}  // namespace lamina::detail
