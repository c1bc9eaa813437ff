#include <algorithm>
#include <cmath>
#include <map>

#include "layout/routing/paths.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {
namespace {

constexpr double track_pitch = 7;
/// Two verticals closer than this read as one.
constexpr double apart = 2.5;
/// A smaller step sideways is not worth two corners.
constexpr double no_step = 0.3;

/// The lowest track in use over each stretch of a gap.
class Skyline {
 public:
  /// Takes the track below all that lie over the stretch.
  int take(double left, double right) {
    int least = 0;
    const auto end = split(right);
    const auto begin = split(left);
    for (auto step = begin; step != end; ++step) least = std::max(least, step->second);
    steps_.erase(std::next(begin), end);
    begin->second = least + 1;
    return least;
  }

 private:
  std::map<double, int>::iterator split(double x) {
    return steps_.try_emplace(x, std::prev(steps_.upper_bound(x))->second).first;
  }

  std::map<double, int> steps_{{-1e18, 0}};  ///< From each x on: the first free track.
};

/// Moves the values as little as possible until they are `pitch` apart and within the limits.
void space_out(std::vector<double>& xs, double pitch, double least, double most) {
  std::vector<std::pair<double, int>> pools;  // sum and size, pooling adjacent violators
  for (int index = 0; index < count(xs); ++index) {
    std::pair pool(xs[index] - index * pitch, 1);
    for (; !pools.empty() && pools.back().first * pool.second > pool.first * pools.back().second;
         pools.pop_back()) {
      pool = {pool.first + pools.back().first, pool.second + pools.back().second};
    }
    pools.push_back(pool);
  }
  most = std::max(least, most - (count(xs) - 1) * pitch);
  for (int index = 0; const auto& [sum, size] : pools) {
    for (const int end = index + size; index < end; ++index)
      xs[index] = std::clamp(sum / size, least, most) + index * pitch;
  }
}

}  // namespace

OrthogonalRouter::OrthogonalRouter(const Graph& graph, const Chains& chains, const Grid& grid,
                                   const XCoordinates& x)
    : chains_(chains), grid_(grid), tracks_(grid.rows.size(), 0), arrow_room_(grid.rows.size(), 0) {
  for (int chain = 0; chain < count(chains.all); ++chain) {
    const auto& [id, ends, trunk, unseen] = chains[chain];
    first_jog_.push_back(count(jogs_));
    double from = x[ends[up].cell] + ends[up].exit.x;
    int row = grid.cells[ends[up].cell].row;
    for (const int dummy : grid.dummies[chain]) {
      jogs_.push_back({.from = from, .to = x[dummy], .row = row++});
      from = x[dummy];
    }
    const bool is_tiny =
        ends[down].node != none && graph.node(ends[down].node).size.width < 12 * apart;
    const bool is_fixed = is_tiny || !ends[down].stub.empty();
    jogs_.push_back({from, x[ends[down].cell] + ends[down].exit.x, none, row, true, is_fixed});
    const double arrow =
        std::max(graph.edge(id).tail.arrow_length, graph.edge(id).head.arrow_length);
    for (const int end : {first_jog_.back(), count(jogs_) - 1}) {
      arrow_room_[jogs_[end].row] = std::max(arrow_room_[jogs_[end].row], arrow);
    }
  }
  first_jog_.push_back(count(jogs_));
  spread_ends(graph, x);

  // The legs of an arc run straight to the height of its apex.
  for (int chain = 0; chain < count(chains.all); ++chain) {
    Jog& first = jogs_[first_jog_[chain]];
    Jog& last = jogs_[first_jog_[chain + 1] - 1];
    if (chains[chain].end[up].node == none) first.from = first.to;
    if (chains[chain].end[down].node == none) last.to = last.from;
  }
  Buckets by_gap(count(grid.rows), count(jogs_), [&](int jog) { return jogs_[jog].row; });
  for (int row = 0; row < by_gap.size(); ++row) {
    assign_tracks(by_gap[row]);
    part_verticals(by_gap[row]);
  }
}

/// Ends without a port slide along their node's side, to where their chain needs no jog.
void OrthogonalRouter::spread_ends(const Graph& graph, const XCoordinates& x) {
  std::vector<double> xs;
  for (const Way way : {down, up, down}) {
    for (NodeId id = 0; id < graph.node_count(); ++id) {
      const auto fan = chains_.fan(id, way);
      const auto jog_of = [&](int chain) -> Jog& {
        return jogs_[way == down ? first_jog_[chain] : first_jog_[chain + 1] - 1];
      };
      const Node& node = graph.node(id);
      const double centre = x[grid_.node_cell[id]];
      // An end may yet be nudged, and must then still be on its node.
      const double width = node.size.width;
      const double half = node.outline != Outline::box
                              ? 0.33 * width
                              : std::clamp(width / 2 - 2 * apart, 0.33 * width, 0.42 * width);
      xs.clear();
      for (int index = 0; index < count(fan); ++index) {
        const double there = way == down ? jog_of(fan[index]).to : jog_of(fan[index]).from;
        const double even = centre + 2 * half * ((index + 0.5) / count(fan) - 0.5);
        xs.push_back(std::abs(there - centre) <= half ? there : even);
      }
      space_out(xs, std::min(1.5 * track_pitch, 2 * half / std::max(1, count(fan))), centre - half,
                centre + half);
      for (int index = 0; index < count(fan); ++index) {
        if (!chains_[fan[index]].end[opposite(way)].stub.empty()) continue;
        (way == down ? jog_of(fan[index]).from : jog_of(fan[index]).to) = xs[index];
      }
    }
  }
}

/// Of two jogs that go the same way, the one that starts further on takes the upper track, and so
/// they cross only if they must. A jog that starts where another ends has to be above it.
void OrthogonalRouter::assign_tracks(std::span<int> jogs) {
  const auto turns = [&](int id) { return std::abs(jogs_[id].to - jogs_[id].from) > no_step; };
  jogs = jogs.first(std::stable_partition(jogs.begin(), jogs.end(), turns) - jogs.begin());
  std::ranges::stable_sort(jogs, {}, [&](int id) {
    const Jog& jog = jogs_[id];
    const double sign = jog.to > jog.from ? -1 : 1;
    return std::tuple(sign, sign * jog.from, sign * jog.to);
  });

  std::multimap<double, int> starts;
  for (int index = 0; index < count(jogs); ++index) starts.emplace(jogs_[jogs[index]].from, index);
  std::vector<Arc> needs;
  for (int index = 0; index < count(jogs); ++index) {
    const Jog& jog = jogs_[jogs[index]];
    if (!jog.fixed) continue;
    for (auto start = starts.lower_bound(jog.to - apart);
         start != starts.end() && start->first < jog.to + apart; ++start) {
      needs.push_back({index, start->second});
    }
  }

  Skyline skyline;
  const std::vector<int> upwards =
      reverse_postorder(Digraph(count(jogs), std::move(needs)), identity(count(jogs)));
  for (int index = count(jogs) - 1; index >= 0; --index) {
    Jog& jog = jogs_[jogs[upwards[index]]];
    jog.track = skyline.take(std::min(jog.from, jog.to) - 2 * apart,
                             std::max(jog.from, jog.to) + 2 * apart);
    tracks_[jog.row] = std::max(tracks_[jog.row], jog.track + 1);
  }
}

/// Nudges aside each vertical that would go on down along one that comes from above.
void OrthogonalRouter::part_verticals(std::span<const int> jogs) {
  std::multimap<double, int> starts;
  for (const int id : jogs) {
    if (jogs_[id].track != none) starts.emplace(jogs_[id].from, jogs_[id].track);
  }
  const int tracks = jogs.empty() ? 0 : tracks_[jogs_[jogs.front()].row];
  for (const int id : jogs) {
    Jog& jog = jogs_[id];
    if (jog.track == none) continue;
    const auto end = starts.lower_bound(jog.to + apart);
    const auto clash = std::find_if(starts.lower_bound(jog.to - apart), end,
                                    [&](const auto& start) { return start.second > jog.track; });
    if (clash == end) continue;
    if (jog.fixed) {
      jog.via = clash->first + std::copysign(std::min(track_pitch, std::abs(jog.from - jog.to) / 2),
                                             jog.from - jog.to);
      tracks_[jog.row] = tracks + 1;
      continue;
    }
    const double nudged = clash->first + std::copysign(apart, jog.from - jog.to);
    // A straight run below moves along with it.
    for (int next = id; !jogs_[next].last;) {
      Jog& below = jogs_[++next];
      const bool straight = std::abs(below.to - below.from) <= no_step && !below.fixed;
      below.from = nudged;
      if (!straight) break;
      below.to = nudged;
    }
    jog.to = nudged;
  }
}

std::vector<double> OrthogonalRouter::gaps() const {
  std::vector<double> gaps;
  gaps.reserve(tracks_.size());
  for (int row = 0; row < count(tracks_); ++row) {
    gaps.push_back(tracks_[row] == 0 ? 0
                                     : (tracks_[row] + 1) * track_pitch + 1.5 * arrow_room_[row]);
  }
  return gaps;
}

std::vector<Path> OrthogonalRouter::paths(const Stage& stage) const {
  std::vector<Path> paths;
  for (int chain = 0; chain < count(chains_.all); ++chain) {
    const auto& ends = chains_[chain].end;
    double x = jogs_[first_jog_[chain]].from;
    Path path{{{x, stage.centre(ends[up].cell).y + ends[up].exit.y}}};
    for (int id = first_jog_[chain]; id < first_jog_[chain + 1]; ++id) {
      const Jog& jog = jogs_[id];
      if (jog.track == none) continue;
      const double top = stage.bands.rows[jog.row].bottom + 0.75 * arrow_room_[jog.row];
      const double bottom = stage.bands.rows[jog.row + 1].top - 0.75 * arrow_room_[jog.row];
      const auto run_along = [&](int track, double to) {
        const double y = std::lerp(top, bottom, (track + 1.0) / (tracks_[jog.row] + 1));
        path.push_back({{x, y}});
        path.push_back({{x = to, y}});
      };
      run_along(jog.track, jog.via.value_or(jog.to));
      if (jog.via) run_along(tracks_[jog.row] - 1, jog.to);
    }
    path.push_back({{x, stage.centre(ends[down].cell).y + ends[down].exit.y}});
    paths.push_back(std::move(path));
  }
  return paths;
}

}  // namespace lamina::detail
