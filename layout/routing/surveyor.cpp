#include "layout/routing/surveyor.hpp"

#include <algorithm>

#include "layout/model/direction.hpp"
#include "layout/model/outline.hpp"
#include "layout/routing/clearances.hpp"
#include "layout/routing/gaps.hpp"

namespace lamina::detail {
namespace {

/// How far a chain may swing out beyond all its cells.
constexpr double widest_swing = 45;
/// Of a row, only so many obstacles are looked at each way. The next stands for all the rest.
constexpr int obstacles_in_sight = 6;
constexpr int chains_in_sight = 24;

Point at_most(Point margin, double most) {
  return {std::min(margin.x, most), std::min(margin.y, most)};
}

}  // namespace

Terrain::Terrain(const Stage& stage, std::span<const PinnedText> pinned)
    : obstacles(stage, pinned),
      neighbours(stage),
      clusters(stage.graph),
      flanks(flanks_of(stage.grid, stage.x)) {
  const auto layers = std::ranges::count(stage.grid.rows, Row::layer, &Row::purpose);
  sliding_gaps = 1 + count(stage.grid.rows) / std::max(1, static_cast<int>(layers));
  const double overhang = stage.options.max_width ? 0 : edge_gap(stage.options);
  flanks = {flanks.first - overhang, flanks.second + overhang};
  const std::vector<int> stacked =
      stacked_chains(stage.graph, stage.grid, stage.chains, stage.x, stage.options.threads);
  for (int gap = 0; gap + 1 < count(stacked); ++gap)
    shares.push_back(stage.bands.gap_below(stage.grid.past_seam(gap)) / (stacked[gap] + 2));
}

Surveyor::Surveyor(const Stage& stage, const Terrain& terrain, const Turns& turns)
    : stage_(stage),
      terrain_(terrain),
      obstacles_(terrain.obstacles),
      neighbours_(terrain.neighbours),
      turns_(turns),
      crossings_(stage.chains.all.size(), {none, {}}) {}

Corridor& Surveyor::survey(int chain, std::array<Point, 2> ends) {
  chain_ = chain;
  ends_ = ends;
  corridor_.posts.clear();
  corridor_.walls.clear();
  add_limits();
  for (int row = stage_.row_of(chain, up); row <= stage_.row_of(chain, down); ++row) {
    const int cell = stage_.grid.cell_in_row(chain, row);
    for (const int side : {-1, 1}) {
      add_row(cell, side);
      if (row < stage_.row_of(chain, down) && turns_.has_begun()) add_neighbours(row, side);
    }
    if (stage_.grid.cells[cell].role == Role::dummy) add_own_label(cell);
  }
  for (const Way end : {up, down}) {
    for (const int side : {-1, 1}) add_gate(end, side);
    if (stage_.chains[chain].end[end].node == none) continue;
    add_own_node(end);
    add_own_surroundings(end);
  }
  return corridor_;
}

/// Margins shrink towards the chain's own ends, which cannot move away.
void Surveyor::add_post(const RimPoint& point, int side, const Margin& margin, bool solid) {
  const double to_end = std::sqrt(std::min(dot(point.at - ends_[up], point.at - ends_[up]),
                                           dot(point.at - ends_[down], point.at - ends_[down])));
  const auto moved = [&](Point by, double share) {
    const double most = share * to_end;
    return point.at +
           Point{point.normal.x * std::min(by.x, most), point.normal.y * std::min(by.y, most)};
  };
  corridor_.posts.push_back({moved(at_most(margin.tight, solid ? least_clearance : 0), 0.1),
                             moved(margin.tight, 0.25), moved(margin.roomy, 0.45), side, solid});
}

void Surveyor::add_rim(Rim rim, int side, const Margin& margin, bool solid) {
  for (int index = 0; index < count(rim); ++index) {
    const Point at = rim[index].at;
    if (at.y > ends_[up].y - margin.roomy.y && at.y < ends_[down].y + margin.roomy.y)
      add_post(rim[index], side, margin, solid);
    if (solid && index > 0 && rim[index - 1].at.y < at.y)
      corridor_.walls.push_back({rim[index - 1].at, at, side});
  }
}

void Surveyor::add_box(const Box& box, int side, const Margin& margin, bool solid) {
  scratch_.clear();
  detail::add_rim(corners_of(box), -side, scratch_);
  add_rim(scratch_, side, margin, solid);
}

/// How many chains that are not drawn yet pass between two cells. Behind one that is, none count.
int Surveyor::waiting_between(int cell, int obstacle, int side) {
  for (int other = cell + side, seen = 0; other != obstacle && seen < chains_in_sight;
       other += side, ++seen) {
    const Cell& passing = stage_.grid.cells[other];
    if (passing.role == Role::dummy && !passing.unseen &&
        turns_.is_drawn_before(passing.owner, chain_) && !may_cross(passing.owner, passing.row))
      return 0;
  }
  return obstacles_.chains_between(cell, obstacle);
}

/// The chains that pass between a cell and an obstacle need room too: across the flow at most what
/// placement gave them, and along it a share of the gap.
Surveyor::Margin Surveyor::margin_past(int cell, int obstacle, int side) {
  const Cell& other = stage_.grid.cells[obstacle];
  const bool is_node = other.role == Role::node;
  int between = waiting_between(cell, obstacle, side);
  if (other.role == Role::dummy && !other.unseen &&
      side * (obstacles_.rim(obstacle, side).front().at.x - stage_.x[obstacle]) > 0)
    ++between;
  for (const Way way : {up, down}) {
    if (!is_node) break;
    const auto fan = stage_.chains.fan(other.owner, way);
    const int outermost = fan.empty() ? none : (side < 0 ? fan.back() : fan.front());
    if (outermost != none && stage_.chains[outermost].end[opposite(way)].flank == -side) ++between;
  }
  const double thickness =
      std::max(0.0, stage_.graph.edge(stage_.chains[chain_].edge).thickness - 1) / 2;
  const double tight = thickness + (is_node ? tight_clearance : tight_beside_line);
  const double roomy = thickness + (is_node ? roomy_clearance : roomy_beside_line);
  const double placed =
      std::max(0.0, side * (stage_.x[obstacle] - stage_.x[cell]) -
                        (is_node ? stage_.graph.node(other.owner).size.width / 2 : 0));
  int over = between;
  double share = 1e9;
  double gap = 1e9;
  for (const Way end : {up, down}) {
    const int row = other.row + (end == up ? -1 : 0);
    if (cell != stage_.grid.ends[chain_][end]) {
      share = std::min(share, terrain_.shares[row]);
      gap = std::min(gap, stage_.bands.gap_below(stage_.grid.past_seam(row)));
    } else {
      over += neighbours_.further_out(chain_, end, side);
    }
  }
  const auto past = [&](double own, double pitch, double part) {
    return Point{std::min(own + between * pitch, std::max(placed, std::min(own, tight))),
                 std::min(std::min(own, std::max(tight, 2 * share)) +
                              over * std::min(pitch / 2, part * share),
                          0.45 * gap)};
  };
  return {past(tight, tight_pitch, 0.4), past(roomy, roomy_pitch, 0.7)};
}

/// A far obstacle matters only where it is taller than the nearer ones.
void Surveyor::add_row(int cell, int side) {
  const Band& band = stage_.bands.rows[stage_.grid.cells[cell].row];
  Interval hidden{band.middle, band.middle};
  int seen = 0;
  for (int other = obstacles_.next(cell, side); other != none;
       other = obstacles_.next(other, side)) {
    const Cell& obstacle = stage_.grid.cells[other];
    const double near = stage_.x[other] - side * obstacle.extent.across(-side);
    if (side * (near - limits_[index_of(side)]) > roomy_clearance) return;
    const Margin margin = margin_past(cell, other, side);
    if (++seen > obstacles_in_sight)
      return add_box({near, band.top, near, band.bottom}, side, margin, true);
    if (obstacle.is_border()) add_border(cell, other, side);
    const Rim rim = obstacles_.rim(other, -side);
    if (rim.empty()) continue;
    const double top = rim.front().at.y;
    const double bottom = rim.back().at.y;
    if (top >= hidden.first && bottom <= hidden.second) continue;
    add_rim(rim, side, margin, true);
    if (top <= band.middle && band.middle <= bottom)
      hidden = {std::min(hidden.first, top), std::max(hidden.second, bottom)};
    if (hidden.first <= band.top && hidden.second >= band.bottom) return;
  }
}

/// A chain that has to cross a border may do so where it likes.
void Surveyor::add_border(int cell, int border, int side) {
  const Graph& graph = stage_.graph;
  const Grid& grid = stage_.grid;
  const auto [role, cluster, row, unseen, extent] = grid.cells[border];
  const EdgeId edge = stage_.chains[chain_].edge;
  if (terrain_.clusters.holds(cluster, graph.node(graph.tail(edge)).cluster) !=
      terrain_.clusters.holds(cluster, graph.node(graph.head(edge)).cluster))
    return;
  const auto cells = grid.borders[2 * cluster + (role == Role::right_border ? 1 : 0)];
  const int index = row - grid.cells[cells.front()].row;
  for (int near = std::max(0, index - 1); near <= std::min(count(cells) - 1, index + 1); ++near) {
    const int own = grid.cell_in_row(chain_, row + near - index);
    if (own != none && side * (cells[near] - own) < 0) return;
  }

  const Box box = stage_.box_of(cluster);
  const std::vector<Band>& bands = stage_.bands.rows;
  const double top = index == 0 ? box.top : (bands[row - 1].bottom + bands[row].top) / 2;
  const double bottom =
      index + 1 == count(cells) ? box.bottom : (bands[row].bottom + bands[row + 1].top) / 2;
  const int first = count(corridor_.posts);
  add_box({stage_.x[border], top, stage_.x[border], bottom}, side, margin_past(cell, border, side),
          false);
  // It pushes as hard as a node, but has no walls, since crossing it is no fault.
  for (Post& post : std::span(corridor_.posts).subspan(first)) {
    post.at = between(post.at, post.tight, 0.6);
    post.solid = true;
  }
}

/// A pinned label is an obstacle to its own edge too, but one that it stays close to.
void Surveyor::add_own_label(int cell) {
  const Rim right = obstacles_.rim(cell, 1);
  if (right.empty()) return;
  const int side = right.front().at.x > stage_.x[cell] ? 1 : -1;
  const Rim rim = obstacles_.rim(cell, -side);
  add_rim(rim, side, {both_ways(1.5), both_ways(3)}, true);
  const int row = stage_.grid.cells[cell].row;
  const double before =
      side * (stage_.x[stage_.grid.cell_in_row(chain_, row - 1)] - stage_.x[cell]);
  const double after = side * (stage_.x[stage_.grid.cell_in_row(chain_, row + 1)] - stage_.x[cell]);
  // A chain that bulges towards its label is close to it anyway.
  if (before < 0 && after < 0) return;
  const Point nearest = after > before ? rim.back().at : rim.front().at;
  corridor_.posts.push_back({nearest - Point{24.0 * side, 0}, nearest - Point{16.0 * side, 0},
                             nearest - Point{7.0 * side, 0}, -side});
}

void Surveyor::add_limits() {
  auto [left, right] = std::minmax({ends_[up].x, ends_[down].x});
  const auto include = [&left = left, &right = right](double x) {
    left = std::min(left, x);
    right = std::max(right, x);
  };
  for (const int dummy : stage_.grid.dummies[chain_]) include(stage_.x[dummy]);
  for (const ChainEnd& end : stage_.chains[chain_].end) {
    if (end.flank != 0) include(stage_.x[end.cell] + end.exit.x);
  }
  limits_ = {left - widest_swing, right + widest_swing};
  const std::array wanted{std::max(limits_[0] + 1, std::min(left, terrain_.flanks.first)),
                          std::min(limits_[1] - 1, std::max(right, terrain_.flanks.second))};
  const double height = ends_[down].y - ends_[up].y;
  const int steps =
      2 + static_cast<int>(std::min(height / 40, 2.0 * count(stage_.grid.dummies[chain_]) + 4));
  for (const int side : {-1, 1}) {
    const double limit = limits_[index_of(side)];
    corridor_.walls.push_back({{limit, ends_[up].y}, {limit, ends_[down].y}, side});
    for (int step = 1; step < steps; ++step) {
      const Point at{wanted[index_of(side)], ends_[up].y + height * step / steps};
      corridor_.posts.push_back({at, at, at, side});
    }
  }
}

/// Two neighbours that cross each other are each the nearest somewhere, so two are taken.
void Surveyor::add_neighbours(int gap, int side) {
  const Chain& own = stage_.chains[chain_];
  std::array<int, 4> taken{none, none, none, none};
  for (const Way end : {up, down}) {
    int seen = 0;
    int found = 0;
    int waiting = 0;
    neighbours_.walk(chain_, gap, end, side, [&](int other) {
      const Chain& neighbour = stage_.chains[other];
      if (neighbour.unseen || neighbour.edge == own.edge || share_trunk(own, neighbour) ||
          may_cross(other, gap)) {
        return ++seen < chains_in_sight;
      }
      if (!turns_.is_drawn_before(other, chain_)) {
        ++waiting;
        return ++seen < chains_in_sight;
      }
      if (std::ranges::count(taken, other) == 0) add_neighbour(other, gap, side, waiting);
      taken[2 * end + found++] = other;
      return found < 2;
    });
  }
}

bool Surveyor::may_cross(int other, int gap) {
  auto& [compared, gaps] = crossings_[other];
  if (std::exchange(compared, chain_) != chain_) gaps = neighbours_.crossings(chain_, other);
  return !gaps.empty() && gaps.first - terrain_.sliding_gaps <= gap &&
         gap <= gaps.last + terrain_.sliding_gaps;
}

void Surveyor::add_neighbour(int other, int gap, int side, int waiting) {
  const Descent& line = turns_.line(other);
  const std::array far_ends{line.front(), line.back()};
  std::array<double, 2> range{};
  std::array<bool, 2> shared{};
  for (const Way end : {up, down}) {
    const int row = end == up ? gap : gap + 1;
    const double sign = step_of(end);
    range[end] = sign * std::min(sign * ends_[end].y, sign * far_ends[end].y);
    if (row != stage_.row_of(chain_, end) && row != stage_.row_of(other, end))
      range[end] = sign * std::min(sign * range[end], sign * stage_.bands.rows[row].middle);
    shared[end] = stage_.grid.ends[chain_][end] == stage_.grid.ends[other][end];
    if (row == stage_.row_of(other, end) && stage_.chains[other].end[end].is_gate())
      add_post({far_ends[end], {-1.0 * side, 0}}, side,
               {both_ways(roomy_beside_line), both_ways(roomy_clearance)}, false);
    // Ports can put two ends the other way round, and then the edges have to cross.
    const double y = sign * std::min(sign * ends_[end].y, sign * far_ends[end].y);
    if (shared[end] && y == ends_[end].y && side * (x_at(line, y) - ends_[end].x) < -1) return;
  }
  if (range[up] >= range[down]) return;

  const auto add = [&](Point at, Point normal) {
    const double room = 1 + waiting / 2.0;
    Margin margin{Point{tight_pitch, std::min(tight_pitch, 0.6 * terrain_.shares[gap])} * room,
                  Point{roomy_pitch, std::min(roomy_pitch, terrain_.shares[gap])} * room};
    for (const Way end : {up, down}) {
      if (!shared[end]) continue;
      // Edges of one fan start close together, and part as they go.
      const double distance = length(far_ends[end] - ends_[end]);
      const double gone = length(at - far_ends[end]);
      const bool is_parallel = shared[up] && shared[down];
      margin.tight = at_most(margin.tight, (is_parallel ? 0.5 : 0.15) * distance + 0.005 * gone);
      margin.roomy = at_most(margin.roomy, 0.6 * distance + 0.05 * gone);
    }
    add_post({at, normal}, side, margin, false);
  };
  Point from{x_at(line, range[up]), range[up]};
  for (auto next = std::ranges::upper_bound(line, from.y, {}, &Point::y); from.y < range[down];
       ++next) {
    const Point to = next->y < range[down] ? *next : Point{x_at(line, range[down]), range[down]};
    const double left = std::min(from.x, to.x) - roomy_pitch * (1 + waiting);
    const double right = std::max(from.x, to.x) + roomy_pitch * (1 + waiting);
    const double distance = length(to - from);
    if (right > limits_[0] && left < limits_[1] && distance > 0) {
      const Point normal = Point{from.y - to.y, to.x - from.x} * (side / distance);
      const int steps = 1 + static_cast<int>(std::min(distance / 30, 8.0));
      for (int step = 1; step <= steps; ++step) add(between(from, to, 1.0 * step / steps), normal);
      if (from.y == far_ends[up].y) add(from, normal);
    }
    from = to;
  }
}

}  // namespace lamina::detail
