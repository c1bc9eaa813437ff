#include <algorithm>
#include <utility>

#include "layout/routing/smooth.hpp"
#include "layout/routing/styles.hpp"
#include "layout/routing/surveyor.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Enough for a few hundred edges. In a larger drawing, the longest only get their corners rounded,
/// and that is noticed less the more there are.
constexpr int posts_to_fair = 200'000;
constexpr int few_chains = 400;
/// What a chain's neighbours add, once they are drawn.
constexpr int posts_a_gap = 16;
constexpr int worth_a_thread = 60;  // cells and chains

/// The direction in which a smooth curve along this path would set out. It swings out before the
/// first bend, by a share of that bend.
Point setting_out(const std::vector<Point>& path, double swing) {
  constexpr double first_bend_within = 90;
  const Point first = unit(path[1] - path[0]);
  Point later = first;
  for (int index = 1;
       index + 1 < count(path) && (index == 1 || length(path[index] - path[1]) < first_bend_within);
       ++index) {
    const Point next = unit(path[index + 1] - path[index]);
    if (cross(first, later) * cross(later, next) < 0) break;
    later = next;
  }
  swing *= std::min(1.0, first_bend_within / length(path[1] - path[0]));
  const Point direction = unit(first + (first - later) * swing);
  return direction.y * first.y > 0 && std::abs(direction.y) > std::abs(first.y) / 2
             ? direction
             : unit({first.x, first.y / 2});
}

/// Short edges first, which have least choice, and which longer ones go round. But a trunk is
/// drawn by its longest edge, from which the others branch.
std::vector<int> routing_order(const Stage& stage) {
  std::vector<std::tuple<bool, int, double>> keys;
  for (int chain = 0; chain < count(stage.chains.all); ++chain) {
    const int rows = count(stage.grid.dummies[chain]);
    const bool is_in_trunk = stage.chains[chain].trunk != none && rows > 0;
    double x = stage.x[stage.grid.ends[chain][up]];
    double sideways = 0;
    for (const int dummy : stage.grid.dummies[chain])
      sideways += std::abs(std::exchange(x, stage.x[dummy]) - stage.x[dummy]);
    sideways += std::abs(stage.x[stage.grid.ends[chain][down]] - x);
    keys.emplace_back(is_in_trunk, is_in_trunk ? -rows : rows, sideways);
  }
  std::vector<int> order = identity(count(stage.chains.all));
  std::ranges::stable_sort(order, {}, [&](int chain) { return keys[chain]; });
  return order;
}

class FreeRouter {
 public:
  FreeRouter(const Stage& stage, std::span<const PinnedText> pinned)
      : stage_(stage),
        is_smooth_(stage.options.routing == Routing::spline),
        terrain_(stage, pinned),
        turns_(routing_order(stage)),
        ends_(aim_ends(stage)),
        curves_(ends_.size()),
        posts_(ends_.size(), 0) {}

  std::vector<Curve> route() {
    const int threads = threads_for(count(stage_.grid.cells) + count(ends_), worth_a_thread,
                                    stage_.options.threads);
    std::vector<Surveyor> surveyors(threads, {stage_, terrain_, turns_});
    Directions directions(ends_.size());
    share_out(count(ends_), threads, [&](int thread, int chain) {
      directions[chain] = directions_of(chain, surveyors[thread]);
    });
    spread_ends(stage_, &terrain_.obstacles, directions, ends_);
    const std::vector<bool> is_faired = affordable_fairing();
    turns_.take(threads, [&](int thread, int chain) {
      curves_[chain] = curve_of(chain, is_faired[chain], surveyors[thread]);
      return descent_of(curves_[chain]);
    });
    for (int chain = 0; chain < count(ends_); ++chain)
      curves_[chain] = with_stubs(std::move(curves_[chain]), ends_[chain]);
    return std::move(curves_);
  }

 private:
  std::array<Point, 2> directions_of(int chain, Surveyor& surveyor) {
    const std::array at{ends_[chain][up].at, ends_[chain][down].at};
    Corridor& corridor = surveyor.survey(chain, at);
    std::vector<Point> path = is_smooth_ ? smooth_guide(corridor, ends_[chain])
                                         : corridor.shortest_path(at[up], at[down]);
    if (path.size() > 2)
      posts_[chain] = count(corridor.posts) + posts_a_gap * (1 + count(stage_.grid.dummies[chain]));
    std::array<Point, 2> directions;
    for (const Way end : {up, down}) {
      directions[end] = setting_out(path, is_smooth_ ? 0.25 : 0);
      // A parabola sets out twice as steeply as the line to its apex.
      if (stage_.chains[chain].end[opposite(end)].is_apex() && is_smooth_) {
        const Point to_apex = path.back() - path.front();
        directions[end] = std::ranges::max(directions[end], unit({to_apex.x, 2 * to_apex.y}), {},
                                           [](Point way) { return std::abs(way.y); });
      }
      std::ranges::reverse(path);
    }
    return directions;
  }

  /// By chain.
  std::vector<bool> affordable_fairing() const {
    const WorkLimits limits(stage_.options);
    const std::int64_t chains = std::max(count(ends_), few_chains);
    Budget budget(limits, std::int64_t{posts_to_fair} * few_chains / chains + 4 * chains);
    std::vector<bool> is_faired(ends_.size());
    for (const int chain : turns_.order()) {
      is_faired[chain] = budget.left() > 0;
      budget.spend(posts_[chain]);
    }
    return is_faired;
  }

  Curve curve_of(int chain, bool is_faired, Surveyor& surveyor) const {
    std::array<Endpoint, 2> ends = ends_[chain];
    const Curve shared = follow_trunk(chain, ends);
    Corridor& corridor = surveyor.survey(chain, {ends[up].at, ends[down].at});
    Curve curve =
        is_smooth_ ? smooth_curve(corridor, ends, is_faired) : polyline_curve(corridor, ends);
    for (const Way end : {up, down})
      ends[end].stub = end == stage_.chains[chain].hub ? shared : Curve();
    return with_stubs(std::move(curve), ends);
  }

  /// The finished chain of the same trunk that shares most dummies with this one, and the last of
  /// them.
  std::pair<int, int> leader_of(int chain) const {
    const Grid& grid = stage_.grid;
    const Chain& own = stage_.chains[chain];
    const auto dummies = grid.dummies[chain];
    std::pair found(none, none);
    std::vector<int> companions;  // in every row so far, since a curve shows only its own course
    for (int done = 0; done < count(dummies) && own.trunk != none; ++done) {
      const int cell = dummies[own.hub == up ? done : count(dummies) - 1 - done];
      const Row& row = grid.rows[grid.cells[cell].row];
      std::ranges::sort(companions);
      const std::vector<int> before = std::exchange(companions, {});
      for (const int side : {-1, 1}) {
        for (int other = cell + side;
             other >= row.begin && other < row.end && grid.cells[other].role == Role::dummy &&
             std::abs(stage_.x[other] - stage_.x[cell]) < 0.1;
             other += side) {
          const int leader = grid.cells[other].owner;
          if (share_trunk(own, stage_.chains[leader]) && turns_.is_drawn_before(leader, chain) &&
              ends_[leader][own.hub].at == ends_[chain][own.hub].at &&
              (done == 0 || std::ranges::binary_search(before, leader))) {
            companions.push_back(leader);
            found = {leader, cell};
          }
        }
      }
      if (found.second != cell) break;
    }
    return found;
  }

  /// Returns the part of a chain that is one with its trunk, from the hub on, and moves that end to
  /// where it branches off.
  Curve follow_trunk(int chain, std::array<Endpoint, 2>& ends) const {
    const auto [leader, cell] = leader_of(chain);
    if (leader == none) return {};
    const Way hub = stage_.chains[chain].hub;
    turns_.wait_for(leader);
    Curve shared = curves_[leader];
    if (hub == down) std::ranges::reverse(shared);
    const double y = stage_.centre(cell).y;
    if (!cut_end(shared, [&](Point point) { return step_of(hub) * (point.y - y) < 0; })) return {};
    ends[hub] = {.at = shared.back(),
                 .normal = unit(shared.back() - shared.end()[-2]),
                 .cone = 1,
                 .squares = true};
    return shared;
  }

  const Stage& stage_;
  bool is_smooth_;
  Terrain terrain_;
  Turns turns_;
  Endpoints ends_;
  std::vector<Curve> curves_;
  std::vector<int> posts_;  ///< By chain: about how many its fairing has to look at.
};

}  // namespace

std::vector<Curve> free_curves(const Stage& stage, std::span<const PinnedText> pinned) {
  return FreeRouter(stage, pinned).route();
}

}  // namespace lamina::detail
