// Each strand in turn becomes the shortest path through the gates that its corridor has at the
// levels, found in linear time by the funnel algorithm (Lee and Preparata 1984).
#include <algorithm>
#include <cmath>

#include "layout/routing/corridors.hpp"

namespace lamina::detail {
namespace {

/// Positive if `b` is to the right of the line from `from` down through `a`.
double rightness(Point from, Point a, Point b) {
  return (b.x - from.x) * (a.y - from.y) - (a.x - from.x) * (b.y - from.y);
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

class Tightener {
 public:
  Tightener(Corridors& corridors, const Anchors& anchors)
      : corridors_(corridors), anchors_(anchors) {}

  void tighten(int strand) {
    pull(strand, true);
    if (corridors_.adds_crossing(strand, xs_)) pull(strand, false);
    for (int index = 0; index < count(xs_); ++index)
      corridors_.move(corridors_.first(strand) + index, xs_[index]);
  }

 private:
  void pull(int strand, bool sliding) {
    const int first = corridors_.first(strand);
    gates_.clear();
    funnel_.start(anchors_[strand][up]);
    for (int station = first; station < corridors_.end(strand); ++station) {
      const auto post = [&](int side) {
        return side * std::min(side * corridors_.limit_by_cells(station, side),
                               side * corridors_.limit_by_strands(station, side, 1, sliding));
      };
      gates_.emplace_back(std::max(post(-1), -1e9), std::min(post(1), 1e9));
      funnel_.add({gates_.back().first, corridors_.point(station).y}, -1);
      funnel_.add({gates_.back().second, corridors_.point(station).y}, 1);
    }
    const std::vector<Point>& path = funnel_.finish(anchors_[strand][down]);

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
  const Anchors& anchors_;
  Funnel funnel_;
  std::vector<std::pair<double, double>> gates_;
  std::vector<double> xs_;
};

/// The strand's anchors, and those of its stations at which it turns.
Path path_of(const Corridors& corridors, int strand, const Anchors& anchors) {
  constexpr double invisible = 0.02;
  Path path{{anchors[strand][up]}};
  for (int station = corridors.first(strand); station < corridors.end(strand); ++station) {
    const Point here = corridors.point(station);
    const Point next =
        station + 1 < corridors.end(strand) ? corridors.point(station + 1) : anchors[strand][down];
    const Point from = path.back().at;
    if (std::abs(rightness(from, here, next)) > invisible * length(next - from))
      path.push_back({here});
  }
  path.push_back({anchors[strand][down]});
  return path;
}

}  // namespace

void tighten(Corridors& corridors, const Anchors& anchors) {
  // A strand makes way for its neighbour only once it has moved itself, so they go in both orders.
  constexpr int passes = 4;
  Tightener tightener(corridors, anchors);
  for (int pass = 0; pass < passes; ++pass) {
    std::vector<int> order = corridors.strands_from_left();
    if (pass % 2 == 1) std::ranges::reverse(order);
    for (const int strand : order) tightener.tighten(strand);
  }
}

std::vector<Path> taut_paths(const Stage& stage, bool smooth) {
  const Anchors anchors = spread_anchors(stage);
  Corridors corridors(stage, anchors);
  tighten(corridors, anchors);
  std::vector<Path> paths;
  paths.reserve(anchors.size());
  for (int strand = 0; strand < count(anchors); ++strand)
    paths.push_back(path_of(corridors, strand, anchors));
  if (smooth) round_corners(corridors, paths);
  return paths;
}

}  // namespace lamina::detail
