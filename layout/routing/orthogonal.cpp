#include "layout/routing/orthogonal.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "layout/support/digraph.hpp"

namespace lamina::detail {
namespace {

constexpr double track_pitch = 7;
constexpr double closest_tracks = 4;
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

}  // namespace

OrthogonalRouter::OrthogonalRouter(const Graph& graph, const RowPlan& plan, XCoordinates& x)
    : chains_(plan.chains),
      grid_(plan.grid),
      ends_(choose_verticals(graph, plan, x)),
      tracks_(grid_.rows.size(), 0),
      arrow_room_(grid_.rows.size()) {
  for (int chain = 0; chain < count(ends_); ++chain) add_jogs(graph, x, chain);
  first_jog_.push_back(count(jogs_));
  number_bars();
  Buckets by_gap(count(grid_.rows), count(jogs_), [&](int jog) { return jogs_[jog].row; });
  for (int row = 0; row < by_gap.size(); ++row) {
    assign_tracks(by_gap[row]);
    part_verticals(by_gap[row]);
  }
}

void OrthogonalRouter::add_jogs(const Graph& graph, const XCoordinates& x, int chain) {
  const auto& ends = chains_[chain].end;
  first_jog_.push_back(count(jogs_));
  double from = ends_[chain][up].x;
  int row = grid_.cells[ends[up].cell].row;
  for (const int dummy : grid_.dummies[chain]) {
    jogs_.push_back({.from = from, .to = x[dummy], .row = row++});
    from = x[dummy];
  }
  jogs_.push_back({from, ends_[chain][down].x, none, row, true, ends_[chain][down].fixed});
  // A label has its home close beside its vertical, which therefore stays where it is.
  bool has_label = false;
  for (int index = count(grid_.dummies[chain]) - 1; index >= 0; --index) {
    const Jog& below = jogs_[first_jog_.back() + index + 1];
    has_label = (has_label && std::abs(below.to - below.from) <= no_step) ||
                grid_.cells[grid_.dummies[chain][index]].extent.above > 0;
    jogs_[first_jog_.back() + index].fixed = has_label;
  }
  const Jog& first = jogs_[first_jog_.back()];
  const Jog& last = jogs_.back();

  const Edge& edge = graph.edge(chains_[chain].edge);
  for (const Way way : {up, down}) {
    // A port's stub has room for its arrow within the band.
    if (ends[way].is_apex() || !ends[way].stub.empty() || ends_[chain][way].turns_in) continue;
    double& room = arrow_room_[(way == up ? first : last).row][way];
    room = std::max(room, (ends[way].head ? edge.head : edge.tail).arrow_length);
  }
}

/// A jog joins only one bar, or a line could be followed between nodes that no edge connects.
void OrthogonalRouter::number_bars() {
  using Key = std::tuple<int, Way, double>;  // the row, the end, and its x
  std::map<Key, std::vector<int>> sharing;
  for (int chain = 0; chain < count(ends_); ++chain) {
    for (const Way way : {up, down}) {
      const bool is_trunk = chains_[chain].trunk != none && chains_[chain].hub == way;
      if (chains_[chain].end[way].stub.empty() && !is_trunk) continue;
      const int first = first_jog_[chain];
      const int last = first_jog_[chain + 1] - 1;
      for (int id = way == up ? first : last; id >= first && id <= last; id -= step_of(way)) {
        const Jog& jog = jogs_[id];
        sharing[{jog.row, way, way == up ? jog.from : jog.to}].push_back(id);
        if (!is_trunk) break;
      }
    }
  }
  for (int bar = 0; const auto& [key, ids] : sharing) {
    for (const int id : ids) {
      if (ids.size() > 1 && jogs_[id].bar == none) jogs_[id].bar = bar;
    }
    ++bar;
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

  struct Bar {
    double left = 1e18;
    double right = -1e18;
    int track = none;
  };
  std::map<int, Bar>
      bars;  // A jog that shares nothing is a bar of its own, with a negative number.
  const auto bar_of = [&](int id) -> Bar& {
    return bars[jogs_[id].bar != none ? jogs_[id].bar : -1 - id];
  };
  for (const int id : jogs) {
    Bar& bar = bar_of(id);
    bar = {std::min({bar.left, jogs_[id].from, jogs_[id].to}),
           std::max({bar.right, jogs_[id].from, jogs_[id].to})};
  }

  Skyline skyline;
  const std::vector<int> upwards =
      reverse_postorder(Digraph(count(jogs), std::move(needs)), identity(count(jogs)));
  for (int index = count(jogs) - 1; index >= 0; --index) {
    const int id = jogs[upwards[index]];
    Bar& bar = bar_of(id);
    if (bar.track == none) bar.track = skyline.take(bar.left - 2 * apart, bar.right + 2 * apart);
    jogs_[id].track = bar.track;
    tracks_[jogs_[id].row] = std::max(tracks_[jogs_[id].row], bar.track + 1);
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
    const double arrows = arrow_room_[row][up] + arrow_room_[row][down];
    // Tracks move closer together the more they are.
    const double pitch = std::max(closest_tracks, track_pitch - 0.2 * tracks_[row]);
    gaps.push_back(tracks_[row] + arrows == 0 ? 0 : (tracks_[row] + 1) * pitch + arrows);
  }
  return gaps;
}

std::vector<Curve> OrthogonalRouter::curves(const Stage& stage) const {
  std::vector<Curve> curves;
  for (int chain = 0; chain < count(ends_); ++chain) {
    // From inside the node, or from the port, to the vertical at `x`.
    const auto way_out = [&](Way way, double x) {
      const ChainEnd& end = chains_[chain].end[way];
      const Point centre = stage.centre(end.cell);
      std::vector<Bend> path;
      for (const Point point : end.stub) path.push_back({centre + point});
      if (ends_[chain][way].turns_in) path.push_back({centre});
      path.push_back({{x, stage.exit_of(chain, way).y}});
      return path;
    };
    double x = jogs_[first_jog_[chain]].from;
    std::vector<Bend> path = way_out(up, x);
    for (int id = first_jog_[chain]; id < first_jog_[chain + 1]; ++id) {
      const Jog& jog = jogs_[id];
      if (jog.track == none) continue;
      const double top = stage.bands.rows[jog.row].bottom + arrow_room_[jog.row][up];
      const double bottom = stage.bands.rows[jog.row + 1].top - arrow_room_[jog.row][down];
      const auto run_along = [&](int track, double to) {
        const double y = std::lerp(top, bottom, (track + 1.0) / (tracks_[jog.row] + 1));
        path.push_back({{x, y}});
        path.push_back({{x = to, y}});
      };
      run_along(jog.track, jog.via.value_or(jog.to));
      if (jog.via) run_along(tracks_[jog.row] - 1, jog.to);
    }
    const std::vector<Bend> last = way_out(down, x);
    path.insert(path.end(), last.rbegin(), last.rend());
    curves.push_back(clipped_to_nodes(stage, chain, curve_through(path)));
  }
  return curves;
}

}  // namespace lamina::detail
