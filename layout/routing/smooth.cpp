#include "layout/routing/smooth.hpp"

#include <algorithm>

#include "layout/routing/fairing.hpp"
#include "layout/routing/polyline.hpp"

namespace lamina::detail {
namespace {

/// Of the turn that a chain makes from an end whose direction is fixed.
constexpr double tight_radius = 15;
constexpr double roomy_radius = 24;
/// How far a curve may cut into the clearance of an obstacle.
constexpr double usual_slack = 0.7;

/// The direction in which a chain has to leave, if it cannot leave as it would like to.
std::optional<Point> forced_direction(const Endpoint& end, Way way, Point wanted,
                                      double slack = 0) {
  if (dot(end.normal, wanted) >= end.cone - slack - 1e-9) return std::nullopt;
  if (end.squares) return end.normal;
  // Somewhat inside the cone, so that the bend is worth making.
  const double along = end.cone + 0.15;
  const double across = std::copysign(std::sqrt(1 - along * along), cross(end.normal, wanted));
  const Point direction = end.normal * along + Point{-end.normal.y, end.normal.x} * across;
  return step_of(way) * direction.y > 0 ? unit({direction.x, 0}) : direction;
}

/// Puts a disc on each side of an end, so that the chain cannot turn sharply there.
void add_turning_circles(Point at, Point direction, Way end, Point other, double share,
                         Corridor& corridor) {
  constexpr Point by_30_degrees{0.8660254037844386, 0.5};
  const double onwards = -step_of(end);
  for (const int side : {-1, 1}) {
    const Point inwards = Point{direction.y, -direction.x} * (side * onwards);
    // The circle through the other end is the widest that could ever be followed.
    const double lateral = dot(other - at, inwards);
    const double widest = lateral > 0 ? share * dot(other - at, other - at) / (2 * lateral) : 1e9;
    const double deepest = share * std::abs(other.y - at.y);
    for (Point turn = by_30_degrees; turn.y > 0.1;
         turn = {turn.x * by_30_degrees.x - turn.y * by_30_degrees.y,
                 turn.x * by_30_degrees.y + turn.y * by_30_degrees.x}) {
      if (onwards * (direction.y * turn.x + inwards.y * turn.y) < -0.3) break;
      const Point step = direction * turn.y + inwards * (1 - turn.x);
      const double most = std::min(widest, deepest / std::max(0.5, 1 + onwards * inwards.y));
      corridor.posts.push_back({at, at + step * std::min(tight_radius, most),
                                at + step * std::min(roomy_radius, most), side, false, true});
    }
  }
}

bool descends(const Curve& curve) {
  constexpr double slack = 0.7;
  double lowest = curve.front().y;
  return std::ranges::all_of(flatten(curve), [&](Point point) {
    lowest = std::max(lowest, point.y);
    return point.y > lowest - slack;
  });
}

Curve lines_through(const Descent& corners) {
  Curve curve{corners.front()};
  for (int index = 1; index < count(corners); ++index) line_to(curve, corners[index]);
  return curve;
}

class Smoother {
 public:
  Smoother(Corridor& corridor, const std::array<Endpoint, 2>& ends)
      : corridor_(corridor), ends_(ends) {}

  const Descent& find_guide() {
    guide_ = corridor_.shortest_path(ends_[up].at, ends_[down].at);
    force_ends(guide_, 0);
    return guide_;
  }

  Curve run(bool is_faired) {
    find_guide();
    if (!is_faired) return round_corners();
    // Fixing the direction at one end can swing the other out of its cone.
    Curve curve = fair(false);
    if (force_ends(curve, 0.08)) curve = fair(false);
    if (is_clear(curve)) return curve;
    Curve fine = fair(true);
    if (is_clear(fine)) return fine;
    // In so narrow a corridor, rounded corners are better than a curve that touches a node.
    Curve rounded = round_corners();
    for (const double slack : {2.0, 1e9}) {
      for (const Curve* one : {&curve, &fine, &rounded}) {
        if (is_clear(*one, slack)) return *one;
      }
    }
    return rounded;
  }

 private:
  /// Each corner as widely as keeps it clear of the obstacle that it goes round.
  Curve round_corners() {
    const bool is_forced = forced_[up] || forced_[down];
    const Descent corners = fewest_corners(
        corridor_, is_forced ? corridor_.shortest_path(ends_[up].at, ends_[down].at) : guide_);
    std::vector<Bend> bends = bends_at(corners, 24);
    for (int index = 1; index + 1 < count(bends); ++index) {
      Bend& bend = bends[index];
      const auto is_too_wide = [&] {
        const Point from = bend.at + unit(corners[index - 1] - bend.at) * bend.before;
        const Point to = bend.at + unit(corners[index + 1] - bend.at) * bend.after;
        const Descent corner = descent_of(curve_through({{from}, bend, {to}}));
        return !corridor_.keeps_clear_of_solids(corner, usual_slack);
      };
      for (int tries = 0; tries < 3 && is_too_wide(); ++tries) {
        bend.before *= 0.55;
        bend.after *= 0.55;
      }
    }
    for (const Curve& curve : {curve_through(bends), curve_through(bends_at(corners, 2))}) {
      if (is_valid(curve)) return curve;
    }
    return lines_through(corners);
  }

  std::array<Point, 2> chord() const { return {ends_[up].at, ends_[down].at}; }

  bool is_valid(const Curve& curve) const {
    return descends(curve) && corridor_.is_open_to(descent_of(curve));
  }
  bool is_clear(const Curve& curve, double slack = usual_slack) const {
    return is_valid(curve) && corridor_.keeps_clear_of_solids(descent_of(curve), slack);
  }

  /// Fixes the direction of each end at which `line` leaves outside the cone. Returns whether any
  /// is new.
  bool force_ends(const std::vector<Point>& line, double slack) {
    bool changed = false;
    for (const Way end : {up, down}) {
      if (forced_[end]) continue;
      const Point next = end == up ? line[1] : line.end()[-2];
      forced_[end] = forced_direction(ends_[end], end, unit(next - ends_[end].at), slack);
      changed = changed || forced_[end];
    }
    if (!changed) return false;

    // A curve that bends anyway takes up the direction of a compass point exactly.
    for (const Way end : {up, down}) {
      if (ends_[end].squares && ends_[end].cone > 0.9) forced_[end] = ends_[end].normal;
    }
    std::array<Point, 2> starts = chord();
    const double height = starts[down].y - starts[up].y;
    for (const Way end : {up, down}) {
      const Point direction = forced_[end].value_or(Point{});
      starts[end] =
          starts[end] + direction * std::min(ends_[end].arrow,
                                             0.3 * height / std::max(1e-3, std::abs(direction.y)));
    }
    std::erase_if(corridor_.posts, [](const Post& post) { return post.is_turning_circle; });
    for (const Way end : {up, down}) {
      if (const auto& direction = forced_[end])
        add_turning_circles(starts[end], *direction, end, starts[opposite(end)],
                            forced_[opposite(end)] ? 0.45 : 0.7, corridor_);
    }
    guide_ = corridor_.shortest_path(starts[up], starts[down]);
    return true;
  }

  Curve fair(bool fine) const {
    FairingProblem problem{corridor_, guide_, forced_};
    if (auto& arriving = problem.directions[down]) arriving = *arriving * -1;
    Curve curve = fair_curve(problem, fine);
    if (curve.back() != ends_[down].at) line_to(curve, ends_[down].at);
    if (curve.front() == ends_[up].at) return curve;
    std::ranges::reverse(curve);
    line_to(curve, ends_[up].at);
    std::ranges::reverse(curve);
    return curve;
  }

  Corridor& corridor_;
  const std::array<Endpoint, 2>& ends_;
  std::array<std::optional<Point>, 2> forced_;
  Descent guide_;
};

}  // namespace

Curve smooth_curve(Corridor& corridor, const std::array<Endpoint, 2>& ends, bool is_faired) {
  const std::array chord{ends[up].at, ends[down].at};
  const Point way = unit(chord[down] - chord[up]);
  if (!forced_direction(ends[up], up, way) && !forced_direction(ends[down], down, way * -1) &&
      corridor.keeps_clear(chord, 0.05) && corridor.is_open_to(chord))
    return lines_through({chord[up], chord[down]});
  return Smoother(corridor, ends).run(is_faired);
}

Descent smooth_guide(Corridor& corridor, const std::array<Endpoint, 2>& ends) {
  return Smoother(corridor, ends).find_guide();
}

Curve polyline_curve(Corridor& corridor, const std::array<Endpoint, 2>& ends) {
  return lines_through(
      fewest_corners(corridor, corridor.shortest_path(ends[up].at, ends[down].at)));
}

Descent descent_of(const Curve& curve) {
  Descent line = flatten(curve);
  for (int index = 1; index < count(line); ++index)
    line[index].y = std::max(line[index].y, line[index - 1].y);
  return line;
}

}  // namespace lamina::detail
