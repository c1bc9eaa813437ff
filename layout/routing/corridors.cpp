#include "layout/routing/corridors.hpp"

#include <algorithm>
#include <cmath>

#include "layout/model/direction.hpp"

namespace lamina::detail {
namespace {

constexpr double far = 1e18;
/// How far a level lies outside its band, if the gap allows.
constexpr double level_clearance = 6;
/// Between two chains of one fan, if the node is wide enough: about the width of an arrowhead.
constexpr double fan_pitch = 7;
/// A crossing slides this many levels at a time, and past this many other stage_.chains.
constexpr int slide_levels = 5;
constexpr int slide_chains = 8;

double pitch_of_fan(const Stage& stage, int cell, int chains) {
  const Cell& hub = stage.grid.cells[cell];
  if (hub.role != Role::node) return 0;
  return std::min(fan_pitch, stage.graph.node(hub.owner).size.width / chains);
}

}  // namespace

Corridors::Corridors(const Stage& stage, const Endpoints& endpoints)
    : stage_(stage),
      clusters_(stage.graph),
      flanks_(flanks_of(stage.grid, stage.x)),
      first_{0},
      levels_(2 * stage.grid.rows.size()) {
  const Grid& grid = stage.grid;
  if (!stage.options.max_width)
    flanks_ = {flanks_.first - 2 * edge_gap(stage.options),
               flanks_.second + 2 * edge_gap(stage.options)};
  for (int chain = 0; chain < count(stage_.chains.all); ++chain) {
    first_.push_back(first_.back() + 2 + 2 * count(grid.dummies[chain]));
    first_level_.push_back(2 * grid.cells[stage_.chains[chain].end[up].cell].row + 1);
  }
  stations_.resize(first_.back());
  solid_beside_.resize(grid.cells.size());
  const std::vector<Band>& bands = stage.bands.rows;
  for (int row = 0; row < count(bands); ++row) {
    const double above = row == 0 ? 0 : bands[row].top - bands[row - 1].bottom;
    const double below = row + 1 == count(bands) ? 0 : bands[row + 1].top - bands[row].bottom;
    level_y_.push_back(bands[row].top - std::min(level_clearance, above / 4));
    level_y_.push_back(bands[row].bottom + std::min(level_clearance, below / 4));
    add_row(row, endpoints);
  }
}

void Corridors::add_row(int row, const Endpoints& endpoints) {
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
        add_fan(id, way, stage_.chains.fan(cell.owner, way), endpoints);
    } else if (cell.role == Role::apex) {
      const Way way = purpose == Row::inset_above ? down : up;
      std::array legs{stage_.chains.of_edge[cell.owner].index,
                      stage_.chains.of_edge[cell.owner].index + 1};
      std::ranges::sort(legs, {}, [&](int leg) { return grid.next_cell(leg, opposite(way)); });
      add_fan(id, way, legs, endpoints);
    }
  }
}

void Corridors::add_fan(int cell, Way way, std::span<const int> fan, const Endpoints& endpoints) {
  const Way end = opposite(way);
  const bool has_ports = std::ranges::any_of(
      fan, [&](int chain) { return !stage_.chains[chain].end[end].stub.empty(); });
  const double pitch = fan.empty() ? 0 : pitch_of_fan(stage_, cell, count(fan));
  double x = -far;
  for (int index = 0; index < count(fan); ++index) {
    const int chain = fan[index];
    x = has_ports ? std::max(x, endpoints[chain][end].x)
                  : stage_.x[cell] + pitch * (index - (count(fan) - 1) / 2.0);
    add_station(way == down ? first(chain) : this->end(chain) - 1, chain, cell, x);
  }
}

void Corridors::add_station(int station, int chain, int cell, double x) {
  Station& added = stations_[station] = {x, x, chain, cell};
  std::vector<int>& level = levels_[level_of(station)];
  added.slot = count(level);
  level.push_back(station);
  added.wall = {wall_beside(added, -1), wall_beside(added, 1)};
}

/// Whether the arc has no label, and the chain meets its layer between its two nodes.
bool Corridors::crosses_arc(int chain, const Cell& apex) const {
  const Grid& grid = stage_.grid;
  if (stage_.graph.edge(apex.owner).label) return false;
  const auto [left, right] = std::minmax(grid.node_cell[stage_.graph.tail(apex.owner)],
                                         grid.node_cell[stage_.graph.head(apex.owner)]);
  const int cell = grid.cell_in_row(chain, grid.cells[left].row);
  return left < cell && cell < right;
}

/// Between layers, a chain that has to cross a border or an arc may do so where it likes.
int Corridors::wall_beside(const Station& station, int side) const {
  const Graph& graph = stage_.graph;
  const Grid& grid = stage_.grid;
  const Cell& here = grid.cells[station.cell];
  const bool is_free = here.role != Role::dummy ||
                       (grid.rows[here.row].purpose != Row::layer && here.extent.above == 0);
  const auto may_cross = [&](const Cell& other) {
    if (other.role == Role::spacer) return is_unseen(graph.edge(other.owner));
    if (other.role == Role::apex) return crosses_arc(station.chain, other);
    if (!other.is_border() || other.is_titled_border()) return false;
    const EdgeId edge = stage_.chains[station.chain].edge;
    return clusters_.holds(other.owner, graph.node(graph.tail(edge)).cluster) !=
           clusters_.holds(other.owner, graph.node(graph.head(edge)).cluster);
  };
  int wall = solid_beside_[station.cell][index_of(side)];
  while (wall != none && is_free && may_cross(grid.cells[wall]))
    wall = solid_beside_[wall][index_of(side)];
  return wall;
}

int Corridors::level_of(int station) const {
  const int chain = stations_[station].chain;
  return first_level_[chain] + station - first_[chain];
}

int Corridors::station_at(int chain, int level) const {
  const int station = first_[chain] + level - first_level_[chain];
  return station >= first_[chain] && station < first_[chain + 1] ? station : none;
}

bool Corridors::is_end(int station) const {
  const int chain = stations_[station].chain;
  return station == first(chain) || station + 1 == end(chain);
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
      share_trunk(stage_.chains[stations_[a].chain], stage_.chains[stations_[b].chain])) {
    return 0;
  }
  const int cell = stations_[a].cell;
  const int other = stations_[b].cell;
  if (cell != other) {
    const double usual = 0.9 * edge_gap(stage_.options);
    const bool are_lanes = !is_end(a) && !is_end(b);
    return are_lanes ? std::clamp(std::abs(stage_.x[cell] - stage_.x[other]), close_edge_gap, usual)
                     : usual;
  }
  if (grid.cells[cell].role != Role::node) return 0;
  const Way way = a == first(stations_[a].chain) ? down : up;
  return pitch_of_fan(stage_, cell, count(stage_.chains.fan(grid.cells[cell].owner, way)));
}

double Corridors::limit_by_cells(int station, int side) const {
  const Grid& grid = stage_.grid;
  const Station& here = stations_[station];
  const Cell& cell = grid.cells[here.cell];
  double limit = (side < 0 ? -flanks_.first : flanks_.second) -
                 (cell.role == Role::dummy ? cell.extent.across(side) : 0);
  if (const int wall = here.wall[index_of(side)]; wall != none) {
    // From its own node a chain slants outwards, so within the band it is further off still.
    const bool passes_node = grid.cells[wall].role == Role::node && cell.role != Role::node;
    const double clearance = passes_node ? edge_gap(stage_.options) : 1.5 * title_gap;
    limit = side * stage_.x[wall] - grid.cells[wall].extent.across(-side) - clearance;
    if (cell.role == Role::dummy) limit -= cell.extent.across(side);
  }
  if (cell.role == Role::node) {
    const ChainEnd& chain_end =
        stage_.chains[here.chain].end[station == first(here.chain) ? up : down];
    const double fence = chain_end.flank == -side
                             ? chain_end.exit.x
                             : stage_.surroundings.of_node[cell.owner].fence[index_of(side)];
    limit = std::min(limit, side * (stage_.x[here.cell] + fence));
  }
  return side * limit;
}

double Corridors::limit_by_chains(int station, int side, double closeness, bool sliding) const {
  const Station& here = stations_[station];
  const bool labelled = carries_label(station);
  const double own = is_end(station) ? 0 : stage_.grid.cells[here.cell].extent.across(side);
  const auto limit_at = [&](int from) {
    const std::vector<int>& level = levels_[level_of(from)];
    int passed = 0;
    for (int slot = stations_[from].slot + side; slot >= 0 && slot < count(level); slot += side) {
      const int other = level[slot];
      if (!is_seen(stations_[other].chain) && is_seen(here.chain)) continue;
      if (sliding && !labelled && passed++ < slide_chains && !carries_label(other) &&
          cross_nearby(from, other))
        continue;
      // Between the levels, a chain that was nudged may still run where a label would go.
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
  if (stage_.chains[here.chain].trunk == none || is_end(station)) return false;
  const Row& row = grid.rows[grid.cells[here.cell].row];
  return std::ranges::any_of(std::array{here.cell - 1, here.cell + 1}, [&](int other) {
    return other >= row.begin && other < row.end &&
           std::abs(stage_.x[other] - stage_.x[here.cell]) < 0.1;
  });
}

bool Corridors::cross_nearby(int a, int b) const {
  const bool a_is_left = stations_[a].slot < stations_[b].slot;
  const int chain_a = stations_[a].chain;
  const int chain_b = stations_[b].chain;
  const int from = std::max({-slide_levels, first(chain_a) - a, first(chain_b) - b});
  const int to = std::min({slide_levels, end(chain_a) - 1 - a, end(chain_b) - 1 - b});
  for (int step = from; step <= to; ++step) {
    if ((stations_[a + step].slot < stations_[b + step].slot) != a_is_left) return true;
  }
  return false;
}

/// How often `chain` changes sides with `other` around the given levels, before or after it has
/// moved to `xs`. Beyond the end of either, the sides are those of their cells there.
int Corridors::changes_of_side(int chain, std::span<const double> xs, int other, Span levels,
                               bool moved) const {
  int changes = 0;
  int side = 0;
  const auto see = [&](int now) {
    if (now == 0) return;
    changes += side != 0 && now != side ? 1 : 0;
    side = now;
  };
  for (int level = levels.first - 1; level <= levels.last + 1; ++level) {
    const int mine = station_at(chain, level);
    const int theirs = station_at(other, level);
    if (mine == none || theirs == none) {
      const int within = std::clamp(level, levels.first, levels.last);
      const int cells =
          stations_[station_at(chain, within)].cell - stations_[station_at(other, within)].cell;
      see(std::clamp(cells, -1, 1));
      continue;
    }
    const double apart =
        (moved ? xs[mine - first(chain)] : stations_[mine].x) - stations_[theirs].x;
    see(apart != 0 ? (apart < 0 ? -1 : 1)
                   : (stations_[mine].slot < stations_[theirs].slot ? -1 : 1));
  }
  return changes;
}

bool Corridors::adds_crossing(int chain, std::span<const double> xs) const {
  std::vector<std::pair<int, int>> passed;  // chain and level
  for (int station = first(chain); station < end(chain); ++station) {
    const double x = xs[station - first(chain)];
    const int side = x < stations_[station].x ? -1 : 1;
    const std::vector<int>& level = levels_[level_of(station)];
    for (int slot = stations_[station].slot + side;
         slot >= 0 && slot < count(level) && side * (x - stations_[level[slot]].x) > 0;
         slot += side) {
      const int other = stations_[level[slot]].chain;
      if (is_seen(other)) passed.emplace_back(other, level_of(station));
    }
  }
  std::ranges::sort(passed);
  for (int from = 0, to = 0; from < count(passed); from = to) {
    const int other = passed[from].first;
    while (to < count(passed) && passed[to].first == other) ++to;
    const Span levels{passed[from].second, passed[to - 1].second};
    if (changes_of_side(chain, xs, other, levels, true) >
        changes_of_side(chain, xs, other, levels, false))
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

std::vector<int> Corridors::chains_from_left() const {
  std::vector<double> mean;
  for (int chain = 0; chain + 1 < count(first_); ++chain) {
    double sum = 0;
    for (int station = first(chain); station < end(chain); ++station) sum += stations_[station].x;
    mean.push_back(sum / (end(chain) - first(chain)));
  }
  std::vector<int> order = identity(count(mean));
  std::ranges::stable_sort(order, {}, [&](int chain) { return mean[chain]; });
  return order;
}

}  // namespace lamina::detail
