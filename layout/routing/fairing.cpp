#include "layout/routing/fairing.hpp"

#include <algorithm>

#include "lamina/graph.hpp"
#include "layout/model/extent.hpp"
#include "layout/support/banded_system.hpp"

namespace lamina::detail {
namespace {

/// The stiffness of the springs, on the scale at which bending by a right angle within 50 points
/// costs about 0.05.
constexpr double roomy_stiffness = 1e-4;
/// An obstacle is passed at one point, and a firmer wish for room there would add a bend.
constexpr double roomy_at_solid_stiffness = 4e-5;
constexpr double tight_stiffness = 1e-2;
constexpr double solid_stiffness = 0.1;
constexpr double descent_stiffness = 0.3;
constexpr double pace_stiffness = 20;
constexpr double immovable = 1e5;

/// Posts that are further from the curve than it is likely to move are left out of a round.
constexpr double first_sight = 30;
constexpr double least_sight = 5;
constexpr int most_rounds = 5;
constexpr int most_solves = 4;
constexpr double settled_within = 2;
constexpr int steps_a_piece = 6;
constexpr double shortest_piece = 14;

struct Knot {
  Point at{};
  Point velocity{};
};

/// A straight stretch of the curve as it is now.
struct Step {
  Point from{};
  Point way{};
  double inverse_length = 0;
};

struct Sighting {
  double room = 0;  ///< About the least that the curve can be from a post now.
  int step = none;  ///< The one that was nearest to it.
};

/// The wish that a linear function of the two knots of a piece be at least `least`.
struct Spring {
  int piece = 0;
  std::array<double, 8> factors{};  ///< Of x and y of the place and velocity of each knot.
  double least = 0;
  double stiffness = 0;
  bool pushes = false;

  double room_in(std::span<const double> solution) const {
    const auto part = [&](int index) { return factors[index] * solution[4 * piece + index]; };
    return ((part(0) + part(2)) + (part(4) + part(6))) +
           ((part(1) + part(3)) + (part(5) + part(7))) - least;
  }
};

/// Takes the corners of the guide that stand out by more than `tolerance` (Douglas and Peucker
/// 1973), unless they would make a piece too short to bend.
std::vector<Point> main_corners(const Descent& guide, double tolerance, double shortest) {
  std::vector<Point> corners{guide.front()};
  int from = 0;
  for (std::vector<int> ends{count(guide) - 1}; !ends.empty();) {
    const int to = ends.back();
    const Point way = unit(guide[to] - guide[from]);
    std::pair<double, int> farthest{tolerance, from};
    for (int index = from + 1; index < to; ++index) {
      if (std::min(length(guide[index] - guide[from]), length(guide[index] - guide[to])) < shortest)
        continue;
      farthest = std::max(farthest, {std::abs(cross(way, guide[index] - guide[from])), index});
    }
    if (farthest.second != from) {
      ends.push_back(farthest.second);
    } else {
      corners.push_back(guide[from = to]);
      ends.pop_back();
    }
  }
  return corners;
}

class Lath {
 public:
  Lath(const FairingProblem& problem, bool fine)
      : problem_(problem), fine_(fine), sightings_(problem.corridor.posts.size()) {
    const double whole = length_of(problem.guide);
    reach_ = std::clamp(whole / 3, 45.0, 110.0);
    place_knots(
        main_corners(problem.guide, fine ? 1 : 4, fine ? shortest_piece / 2 : shortest_piece));
    for (int round = 0; round < most_rounds; ++round) {
      attach_springs(round == 0);
      const double moved = relax();
      if (moved < settled_within) break;
      sight_ = std::clamp(1.5 * moved, least_sight, first_sight);
      for (Sighting& sighting : sightings_) sighting.room -= 1.5 * moved;
      if (round + 1 < most_rounds) measure_pieces();
    }
  }

  Curve curve() const {
    Curve curve{knots_.front().at};
    for (int piece = 0; piece < count(lengths_); ++piece) {
      const auto controls = controls_of(piece);
      curve.insert(curve.end(), controls.begin() + 1, controls.end());
    }
    return curve;
  }

 private:
  /// A long leg gets a knot near each end that bends, so that it can be straight in between.
  void place_knots(const std::vector<Point>& corners) {
    knots_.push_back({corners.front()});
    for (int index = 1; index < count(corners); ++index) {
      const Point from = corners[index - 1];
      const Point to = corners[index];
      const double leg = length(to - from);
      const double step = (fine_ ? 0.3 : 0.6) * reach_;
      const bool bends_before = index > 1 || problem_.directions[up];
      const bool bends_after = index + 1 < count(corners) || problem_.directions[down];
      if (leg > 3 * step) {
        if (bends_before) knots_.push_back({between(from, to, step / leg)});
        if (bends_after) knots_.push_back({between(to, from, step / leg)});
      }
      knots_.push_back({to});
    }
    for (int piece = 0; piece + 1 < count(knots_); ++piece) {
      const Point step = knots_[piece + 1].at - knots_[piece].at;
      lengths_.push_back(std::max(1.0, length(step)));
      // The longer piece has more say, or it would start with a bulge.
      for (const int knot : {piece, piece + 1})
        knots_[knot].velocity = knots_[knot].velocity + step;
    }
    for (Knot& knot : knots_) knot.velocity = unit(knot.velocity);
    fix_directions();
  }

  void fix_directions() {
    knots_.front().at = problem_.guide.front();
    knots_.back().at = problem_.guide.back();
    knots_.front().velocity = problem_.directions[up].value_or(knots_.front().velocity);
    knots_.back().velocity = problem_.directions[down].value_or(knots_.back().velocity);
  }

  std::array<Point, 4> controls_of(int piece) const {
    const auto& [from, leaving] = knots_[piece];
    const auto& [to, arriving] = knots_[piece + 1];
    const double handle = lengths_[piece] / 3;
    return {from, from + leaving * handle, to - arriving * handle, to};
  }

  void measure_pieces() {
    for (int piece = 0; piece < count(lengths_); ++piece) {
      const auto controls = controls_of(piece);
      lengths_[piece] =
          std::max(1.0, (length_of(controls) + length(controls[3] - controls[0])) / 2);
    }
    for (Knot& knot : knots_) knot.velocity = unit(knot.velocity);
  }

  /// What the place and velocity of each knot of a piece add to the point at `t`.
  std::array<double, 4> hermite_basis(int piece, double t) const {
    const double u = 1 - t;
    return {u * u * (1 + 2 * t), lengths_[piece] * t * u * u, t * t * (1 + 2 * u),
            -lengths_[piece] * t * t * u};
  }

  void trace(bool along_guide) {
    steps_.clear();
    Point last = knots_.front().at;
    for (int piece = 0; piece < count(lengths_); ++piece) {
      const Knot& from = knots_[piece];
      const Knot& to = knots_[piece + 1];
      for (int step = 1; step <= steps_a_piece; ++step) {
        const double t = step * (1.0 / steps_a_piece);
        const auto [a, b, c, d] = hermite_basis(piece, t);
        Point point = along_guide ? between(from.at, to.at, t)
                                  : from.at * a + from.velocity * b + to.at * c + to.velocity * d;
        point.y = std::max(point.y, last.y);
        const double size = length(point - last);
        const double inverse = 1 / std::max(1e-5, size);
        steps_.push_back({last, size > 1e-5 ? (point - last) * inverse : Point{0, 1}, inverse});
        last = point;
      }
    }
  }

  /// Moves `step` to the one that is nearest to a point, and returns how far along that is.
  double project(Point point, int& step) const {
    const auto share_of = [&](int at) {
      return dot(point - steps_[at].from, steps_[at].way) * steps_[at].inverse_length;
    };
    double share = share_of(step);
    if (share < 0) {
      while (share < 0 && step > 0) share = share_of(--step);
    } else {
      while (share > 1 && step + 1 < count(steps_)) share = share_of(++step);
    }
    return std::clamp(share, 0.0, 1.0);
  }

  /// Attaches a post to the nearest point of the curve as it is now. Returns how far off it is.
  double attach(Point post, int side, double stiffness, int& step) {
    if (post.y <= knots_.front().at.y || post.y >= knots_.back().at.y) return 0;
    const double share = project(post, step);
    const Point away = Point{-steps_[step].way.y, steps_[step].way.x} * side;
    const double room = dot(away, steps_[step].from - post);
    if (room > sight_) return room;

    const int piece = step / steps_a_piece;
    const auto [a, b, c, d] =
        hermite_basis(piece, (step % steps_a_piece + share) * (1.0 / steps_a_piece));
    const auto [x, y] = away;
    springs_.push_back({piece,
                        {a * x, a * y, b * x, b * y, c * x, c * y, d * x, d * y},
                        dot(away, post),
                        stiffness,
                        room < 0});
    return room;
  }

  void attach_springs(bool along_guide) {
    trace(along_guide);
    springs_.clear();
    for (int index = 0; const Post& post : problem_.corridor.posts) {
      auto& [room, step] = sightings_[index++];
      if (room > sight_) continue;
      if (step == none) {
        const auto top_of = [](const Step& one) { return one.from.y; };
        step = static_cast<int>(
            std::ranges::lower_bound(steps_.begin() + 1, steps_.end(), post.roomy.y, {}, top_of) -
            steps_.begin() - 1);
      }
      if (post.roomy != post.tight)
        room = attach(post.roomy, post.side,
                      post.solid ? roomy_at_solid_stiffness : roomy_stiffness, step);
      if (room > sight_) continue;
      const double to_tight = attach(post.tight, post.side, tight_stiffness, step);
      if (post.roomy == post.tight) room = to_tight;
      if (to_tight <= sight_ && post.solid)
        attach(post.at, post.side, solid_stiffness * (fine_ ? 10 : 1), step);
    }
    // A cubic only descends if both its handles do, and neither by more than the whole piece.
    for (int piece = 0; piece < count(lengths_); ++piece) {
      const double handle = lengths_[piece] / 3;
      // A curve that slowed down in a bend would turn sharply there at little cost.
      const Point from = knots_[piece].velocity;
      const Point to = knots_[piece + 1].velocity;
      const double stiffness = pace_stiffness / lengths_[piece];
      springs_.push_back({piece, {0, 0, from.x, from.y, 0, 0, 0, 0}, 1, stiffness, true});
      springs_.push_back({piece, {0, 0, 0, 0, 0, 0, to.x, to.y}, 1, stiffness, true});
      springs_.push_back({piece, {0, 0, 0, handle, 0, 0, 0, 0}, 0, descent_stiffness});
      springs_.push_back({piece, {0, 0, 0, 0, 0, 0, 0, handle}, 0, descent_stiffness});
      springs_.push_back({piece, {0, -1, 0, -handle, 0, 1, 0, 0}, 0, descent_stiffness});
      springs_.push_back({piece, {0, -1, 0, 0, 0, 1, 0, -handle}, 0, descent_stiffness});
    }
  }

  /// The unknowns are x and y of the place, and then of the velocity, knot after knot.
  BandedSystem<8> free_lath() const {
    BandedSystem<8> system;
    system.reset(4 * count(knots_));
    for (int piece = 0; piece < count(lengths_); ++piece) {
      const double h = lengths_[piece];
      const double bending = 1 / (h * h * h);
      const double tension = 1 / (30 * h * reach_ * reach_);
      const double places = 12 * bending + 36 * tension;
      const double mixed = h * (6 * bending + 3 * tension);
      const double velocity = h * h * 4 * (bending + tension);
      const double velocities = h * h * (2 * bending - tension);
      const std::array<std::array<double, 4>, 4> energy{{{places},
                                                         {mixed, velocity},
                                                         {-places, -mixed, places},
                                                         {mixed, velocities, -mixed, velocity}}};
      for (int row = 0; row < 8; ++row) {
        for (int column = row % 2; column <= row; column += 2)
          system.at(4 * piece + row, 4 * piece + column) += energy[row / 2][column / 2];
      }
    }
    const auto hold = [&](int first, Point value) {
      for (const int row : {first, first + 1}) {
        system.at(row, row) += immovable;
        system.right(row) += immovable * (row == first ? value.x : value.y);
      }
    };
    for (const Way end : {up, down}) {
      const int knot = end == up ? 0 : count(knots_) - 1;
      hold(4 * knot, knots_[knot].at);
      if (const auto& direction = problem_.directions[end]) hold(4 * knot + 2, *direction);
    }
    return system;
  }

  static void load(const Spring& spring, double stiffness, BandedSystem<8>& system) {
    system.add_square(4 * spring.piece, spring.factors, spring.least, stiffness);
  }

  /// Solves with the springs that push, until those are the same twice. Returns how far the curve
  /// has moved.
  double relax() {
    BandedSystem<8> loaded = free_lath();
    for (const Spring& spring : springs_) {
      if (spring.pushes) load(spring, spring.stiffness, loaded);
    }
    for (int solves = 1;; ++solves) {
      system_ = loaded;
      const std::span<const double> solution = system_.solve();
      bool settled = true;
      for (Spring& spring : springs_) {
        const double room = spring.room_in(solution);
        // Towards the end no spring lets go, so that the choice cannot go round in circles.
        const bool pushes = room < 0 || (spring.pushes && solves >= most_solves - 1);
        settled = settled && (pushes == spring.pushes || std::abs(room) < 0.1);
        if (pushes != spring.pushes)
          load(spring, pushes ? spring.stiffness : -spring.stiffness, loaded);
        spring.pushes = pushes;
      }
      if (settled || solves == most_solves + 2) return adopt(solution);
    }
  }

  double adopt(std::span<const double> solution) {
    double moved = 0;
    for (int index = 0; index < count(knots_); ++index) {
      const double* values = &solution[4 * index];
      const Knot next{{values[0], values[1]}, {values[2], values[3]}};
      const Knot old = std::exchange(knots_[index], next);
      moved = std::max({moved, std::abs(cross(old.velocity, next.at - old.at)),
                        shortest_piece * std::abs(cross(old.velocity, next.velocity))});
    }
    fix_directions();
    return moved;
  }

  const FairingProblem& problem_;
  bool fine_;
  double reach_ = 0;  ///< About how far a bend spreads before the tension straightens it.
  double sight_ = first_sight;
  std::vector<Sighting> sightings_;  ///< By post.
  std::vector<Knot> knots_;
  std::vector<double> lengths_;  ///< Of the parameter, by piece.
  std::vector<Step> steps_;
  std::vector<Spring> springs_;
  BandedSystem<8> system_;
};

}  // namespace

Curve fair_curve(const FairingProblem& problem, bool fine) { return Lath(problem, fine).curve(); }

}  // namespace lamina::detail
