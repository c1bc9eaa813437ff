#include "layout/routing/ends.hpp"
#include "layout/routing/styles.hpp"

namespace lamina::detail {

std::vector<Curve> direct_curves(const Stage& stage) {
  Endpoints ends = aim_ends(stage);
  const auto control_of = [&](int chain) {
    const Point upper = ends[chain][up].at;
    const Point lower = ends[chain][down].at;
    // An arc is level at its apex. Others set out from the upper end more steeply than they arrive.
    if (stage.chains[chain].end[up].is_apex()) return Point{between(upper, lower, 0.5).x, upper.y};
    if (stage.chains[chain].end[down].is_apex())
      return Point{between(upper, lower, 0.5).x, lower.y};
    if (stage.options.routing != Routing::curved) return between(upper, lower, 0.5);
    return Point{between(upper, lower, 0.3).x, between(upper, lower, 0.7).y};
  };
  Directions directions;
  for (int chain = 0; chain < count(ends); ++chain) {
    const Point control = control_of(chain);
    directions.push_back(
        {unit(control - ends[chain][up].at), unit(control - ends[chain][down].at)});
  }
  spread_ends(stage, nullptr, directions, ends);

  std::vector<Curve> curves;
  for (int chain = 0; chain < count(ends); ++chain) {
    const Point upper = ends[chain][up].at;
    const Point lower = ends[chain][down].at;
    const Point control = control_of(chain);
    curves.push_back(
        {upper, between(upper, control, 2.0 / 3), between(lower, control, 2.0 / 3), lower});
  }
  return curves;
}

}  // namespace lamina::detail
