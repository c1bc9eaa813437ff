// Each chain in turn becomes the shortest path through the gates that its corridor has at the
// levels, found in linear time by the funnel algorithm (Lee and Preparata 1984).
#include <algorithm>
#include <cmath>

#include "layout/routing/corridors.hpp"
#include "layout/routing/parabola.hpp"

namespace lamina::detail {
namespace {

/// Positive if `b` is to the right of the line from `from` down through `a`.
double rightness(Point from, Point a, Point b) {
  return (b.x - from.x) * (a.y - from.y) - (a.x - from.x) * (b.y - from.y);
}

double slope_of(Point from, Point to) {
  return std::abs(to.x - from.x) / std::max(1.0, to.y - from.y);
}

class Funnel {
 public:
  void start(Point from) {
    path_.assign(1, from);
    for (Chain& chain : chains_) {
      chain.points.clear();
      chain.first = 0;
    }
  }

  /// Adds a post that the path has to leave on the given side.
  void add(Point post, int side) {
    Chain& near = chains_[index_of(side)];
    Chain& opposite = chains_[index_of(-side)];
    for (; !near.empty(); near.points.pop_back()) {
      const Point before =
          near.first + 1 == count(near.points) ? path_.back() : near.points.end()[-2];
      if (side * rightness(before, near.points.back(), post) > 0) break;
    }
    while (near.empty() && !opposite.empty() &&
           side * rightness(path_.back(), opposite.points[opposite.first], post) < 0) {
      path_.push_back(opposite.points[opposite.first++]);
    }
    near.points.push_back(post);
  }

  const std::vector<Point>& finish(Point to) {
    add(to, -1);
    path_.insert(path_.end(), chains_[0].points.begin() + chains_[0].first,
                 chains_[0].points.end());
    return path_;
  }

 private:
  /// The posts on one side that the path may yet have to bend round.
  struct Chain {
    std::vector<Point> points;
    int first = 0;
    bool empty() const { return first == count(points); }
  };

  std::vector<Point> path_;
  std::array<Chain, 2> chains_;
};

/// The chain's endpoints, and those of its stations at which it turns.
Path path_of(const Corridors& corridors, int chain, const Endpoints& endpoints) {
  constexpr double invisible = 0.02;
  Path path{{endpoints[chain][up]}};
  for (int station = corridors.first(chain); station < corridors.end(chain); ++station) {
    const Point here = corridors.point(station);
    const Point next =
        station + 1 < corridors.end(chain) ? corridors.point(station + 1) : endpoints[chain][down];
    const Point from = path.back().at;
    if (std::abs(rightness(from, here, next)) > invisible * length(next - from))
      path.push_back({here});
  }
  path.push_back({endpoints[chain][down]});
  return path;
}

class Tightener {
 public:
  Tightener(Corridors& corridors, const Endpoints& endpoints)
      : corridors_(corridors), endpoints_(endpoints), swings_(corridors.station_count()) {}

  /// A chain makes way for its neighbour only once it has moved itself, so they go in both orders.
  void tighten_all(int passes) {
    for (int pass = 0; pass < passes; ++pass) {
      std::vector<int> order = corridors_.chains_from_left();
      if (pass % 2 == 1) std::ranges::reverse(order);
      for (const int chain : order) tighten(chain);
    }
  }

  /// From now on the chain takes its corners wide where it can, as a car does: by about as much
  /// as rounding them generously will take back.
  void swing_wide(int chain) {
    constexpr double widest = 24;
    constexpr double longest_leg = 120;
    const Path path = path_of(corridors_, chain, endpoints_);
    int station = corridors_.first(chain);
    for (int index = 1; index + 1 < count(path); ++index) {
      const Point corner = path[index].at;
      station = corridors_.station_from(station, corner.y);
      const double before = length(corner - path[index - 1].at) / (index == 1 ? 1 : 2);
      const double after = length(corner - path[index + 1].at) / (index + 2 == count(path) ? 1 : 2);
      const double reach = std::min(longest_leg, most_lopsided * std::min(before, after));
      if (reach <= 0) continue;
      const double cut =
          Parabola(path, index, std::min(before, reach), std::min(after, reach)).x_at(corner.y) -
          corner.x;
      const double slope =
          std::max(slope_of(path[index - 1].at, corner), slope_of(corner, path[index + 1].at));
      swings_[station] = {cut < 0 ? -1 : 1, corner.x - std::clamp(0.8 * cut, -widest, widest),
                          std::clamp(slope / 2.5, 1.0, 4.0)};
    }
  }

 private:
  /// The wish to keep away from the inside of a corner.
  struct Swing {
    int inside = 0;
    double x = 0;
    /// Distances along a level part chains less the flatter they run, so they are multiplied.
    double spacing = 1;
  };

  std::pair<double, double> gate(int station, bool sliding) const {
    if (corridors_.is_merged(station)) return {corridors_[station].x, corridors_[station].x};
    const auto post = [&](int side) {
      const double limit = std::min(side * corridors_.limit_by_cells(station, side),
                                    side * corridors_.limit_by_chains(station, side, 1, sliding));
      return side * std::max(limit, side * corridors_[station].x);
    };
    std::pair gate(post(-1), post(1));
    if (const auto [inside, x, spacing] = swings_[station]; inside != 0) {
      const double wish =
          inside * std::min(inside * x,
                            inside * corridors_.limit_by_chains(station, inside, spacing, sliding));
      (inside < 0 ? gate.first : gate.second) = std::clamp(wish, gate.first, gate.second);
    }
    return gate;
  }

  void tighten(int chain) {
    pull(chain, true);
    if (corridors_.adds_crossing(chain, xs_)) pull(chain, false);
    for (int index = 0; index < count(xs_); ++index)
      corridors_.move(corridors_.first(chain) + index, xs_[index]);
  }

  void pull(int chain, bool sliding) {
    const int first = corridors_.first(chain);
    gates_.clear();
    funnel_.start(endpoints_[chain][up]);
    for (int station = first; station < corridors_.end(chain); ++station) {
      gates_.push_back(gate(station, sliding));
      funnel_.add({gates_.back().first, corridors_.point(station).y}, -1);
      funnel_.add({gates_.back().second, corridors_.point(station).y}, 1);
    }
    const std::vector<Point>& path = funnel_.finish(endpoints_[chain][down]);

    xs_.clear();
    for (int corner = 1; const auto& [left, right] : gates_) {
      const double y = corridors_.point(first + count(xs_)).y;
      while (corner + 1 < count(path) && path[corner].y < y) ++corner;
      const Point from = path[corner - 1];
      const Point to = path[corner];
      const double x = to.y > from.y ? between(from, to, (y - from.y) / (to.y - from.y)).x : to.x;
      xs_.push_back(std::clamp(x, left, right));
    }
  }

  Corridors& corridors_;
  const Endpoints& endpoints_;
  std::vector<Swing> swings_;  ///< By station.
  Funnel funnel_;
  std::vector<std::pair<double, double>> gates_;
  std::vector<double> xs_;
};

}  // namespace

std::vector<Path> taut_paths(const Stage& stage, bool smooth) {
  const Endpoints endpoints = spread_endpoints(stage);
  Corridors corridors(stage, endpoints);
  Tightener tightener(corridors, endpoints);
  tightener.tighten_all(smooth ? 3 : 4);
  if (smooth) {
    for (int chain = 0; chain < count(endpoints); ++chain) tightener.swing_wide(chain);
    tightener.tighten_all(2);
  }
  std::vector<Path> paths;
  paths.reserve(endpoints.size());
  for (int chain = 0; chain < count(endpoints); ++chain)
    paths.push_back(path_of(corridors, chain, endpoints));
  if (smooth) round_corners(corridors, paths);
  return paths;
}

}  // namespace lamina::detail
