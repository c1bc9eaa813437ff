#include "layout/routing/corridor.hpp"

#include <algorithm>
#include <array>

#include "layout/routing/stage.hpp"

namespace lamina::detail {
namespace {

/// The index of the lower end of the piece that lies at a height.
int piece_at(std::span<const Point> descent, double y) {
  const auto lower =
      std::ranges::lower_bound(descent.begin() + 1, descent.end() - 1, y, {}, &Point::y);
  return static_cast<int>(lower - descent.begin());
}

/// How far a point lies to the right of a descent, across the piece at its height.
double offset_from(std::span<const Point> descent, Point point) {
  const int lower = piece_at(descent, point.y);
  return cross(point - descent[lower], unit(descent[lower] - descent[lower - 1]));
}

bool is_beside(std::span<const Point> descent, Point point) {
  return descent.front().y < point.y && point.y < descent.back().y;
}

bool passes(std::span<const Point> descent, Point post, int side, double slack) {
  return !is_beside(descent, post) || side * offset_from(descent, post) >= -slack;
}

/// The shortest path past points that come from the top down, in linear time (Lee and Preparata
/// 1984).
class Funnel {
 public:
  explicit Funnel(Point from) : path_{from} {}

  void add(Point post, int side) {
    Side& near = sides_[index_of(side)];
    Side& far = sides_[index_of(-side)];
    const auto is_outside = [&](Point from, Point through) {
      return side * cross(post - from, through - from) > 0;
    };
    for (; !near.empty(); near.points.pop_back()) {
      const bool is_last = near.first + 1 == count(near.points);
      if (is_outside(is_last ? path_.back() : near.points.end()[-2], near.points.back())) break;
    }
    while (near.empty() && !far.empty() && !is_outside(path_.back(), far.points[far.first]))
      path_.push_back(far.points[far.first++]);
    near.points.push_back(post);
  }

  Descent finish(Point to) {
    add(to, -1);
    path_.insert(path_.end(), sides_[0].points.begin() + sides_[0].first, sides_[0].points.end());
    return std::move(path_);
  }

 private:
  /// The points on one side that the path may yet have to bend round.
  struct Side {
    std::vector<Point> points;
    int first = 0;
    bool empty() const { return first == count(points); }
  };

  Descent path_;
  std::array<Side, 2> sides_;
};

/// Where a post on the left lies to the right of a post on the right, the path doubles back.
bool zigzags(const Descent& path) {
  for (int index = 1; index + 1 < count(path); ++index) {
    const Point before = path[index] - path[index - 1];
    const Point after = path[index + 1] - path[index];
    if (dot(unit(before), unit(after)) < -0.7 && std::min(length(before), length(after)) > 1.5)
      return true;
  }
  for (int index = 1; index + 2 < count(path); ++index) {
    const Point before = unit(path[index] - path[index - 1]);
    const Point leg = path[index + 1] - path[index];
    const Point after = unit(path[index + 2] - path[index + 1]);
    const double alike = std::max(dot(before, unit(leg)), dot(unit(leg), after));
    if (cross(before, leg) * cross(leg, after) < 0 && alike < 0.5 && length(leg) > 1.5 && leg.y < 8)
      return true;
  }
  return false;
}

using Posts = std::vector<std::pair<Point, int>>;

/// A path leaves the straight line no further than some post makes it, so it cannot touch those of
/// the other side that are further out than that.
void drop_out_of_reach(Posts& posts, Point from, Point to) {
  std::erase_if(posts,
                [&](const auto& post) { return post.first.y <= from.y || post.first.y >= to.y; });
  const auto intrusion = [&](const auto& post) {
    return -post.second * cross(post.first - from, to - from);
  };
  std::array<double, 2> deepest{};
  for (const auto& post : posts) {
    double& of_side = deepest[index_of(post.second)];
    of_side = std::max(of_side, intrusion(post));
  }
  std::erase_if(
      posts, [&](const auto& post) { return intrusion(post) < -deepest[index_of(-post.second)]; });
}

/// From the top down, and level ones as they come. Posts are spread evenly enough for buckets.
Posts sorted_by_height(const Posts& posts, Point from, Point to) {
  const double buckets_a_point = count(posts) / (to.y - from.y);
  Buckets buckets(count(posts) + 1, count(posts), [&](int id) {
    return static_cast<int>((posts[id].first.y - from.y) * buckets_a_point);
  });
  Posts sorted;
  sorted.reserve(posts.size());
  for (int bucket = 0; bucket < buckets.size(); ++bucket) {
    const std::span<int> ids = buckets[bucket];
    if (ids.size() > 1)
      std::ranges::sort(ids, {}, [&](int id) { return std::pair(posts[id].first.y, id); });
    for (const int id : ids) sorted.push_back(posts[id]);
  }
  return sorted;
}

Descent path_past(Posts posts, Point from, Point to) {
  // No two may be level, or the funnel could not tell which comes first.
  constexpr double least_step = 1e-5;
  drop_out_of_reach(posts, from, to);
  if (posts.empty()) return {from, to};
  Funnel funnel(from);
  double y = from.y;
  for (const auto& [at, side] : sorted_by_height(posts, from, to)) {
    y = std::max(at.y, y + least_step);
    if (y < to.y) funnel.add({at.x, y}, side);
  }
  return funnel.finish(to);
}

}  // namespace

double x_at(std::span<const Point> descent, double y) {
  const int index = piece_at(descent, y);
  const Point upper = descent[index - 1];
  const Point lower = descent[index];
  if (lower.y <= upper.y) return lower.x;
  return between(upper, lower, std::clamp((y - upper.y) / (lower.y - upper.y), 0.0, 1.0)).x;
}

bool Corridor::keeps_clear(std::span<const Point> descent, double slack) const {
  return std::ranges::all_of(
      posts, [&](const Post& post) { return passes(descent, post.tight, post.side, slack); });
}

bool Corridor::keeps_clear_of_solids(std::span<const Point> descent, double slack) const {
  return std::ranges::all_of(posts, [&](const Post& post) {
    return !post.solid || passes(descent, post.at, post.side, slack);
  });
}

bool Corridor::is_open_to(std::span<const Point> descent) const {
  constexpr double slack = 0.05;
  for (const auto& [top, bottom, side] : walls) {
    if (bottom.y <= descent.front().y || top.y >= descent.back().y) continue;
    for (const Point end : {top, bottom}) {
      if (is_beside(descent, end) && side * (end.x - x_at(descent, end.y)) < -slack) return false;
    }
    const std::array wall{top, bottom};
    for (int index = piece_at(descent, top.y); index + 1 < count(descent); ++index) {
      const Point point = descent[index];
      if (point.y >= bottom.y) break;
      if (point.y > top.y && side * (x_at(wall, point.y) - point.x) < -slack) return false;
    }
  }
  return true;
}

Descent Corridor::shortest_path(Point from, Point to) {
  constexpr int last_try = 3;
  for (int tries = 0;; ++tries) {
    Posts points;
    points.reserve(posts.size());
    for (const Post& post : posts) points.emplace_back(post.tight, post.side);
    Descent path = path_past(std::move(points), from, to);
    if (tries == last_try || !zigzags(path)) return path;
    if (tries == last_try - 1) std::erase_if(posts, [](const Post& post) { return !post.solid; });
    for (Post& post : posts) {
      post.roomy = between(post.at, post.roomy, 0.5);
      post.tight = between(post.at, post.tight, 0.4);
    }
  }
}

Descent Corridor::last_resort(Point from, Point to) const {
  Posts points;
  for (const auto& [top, bottom, side] : walls) {
    for (const Point end : {top, bottom}) points.emplace_back(end, side);
  }
  return path_past(std::move(points), from, to);
}

}  // namespace lamina::detail
