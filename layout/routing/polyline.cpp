#include "layout/routing/polyline.hpp"

#include <array>

#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

/// Replaces two corners that turn the same way by the one in which their outer legs meet.
bool merge_corners(const Corridor& corridor, Descent& path, int first) {
  constexpr double farthest = 40;
  const Point in = unit(path[first] - path[first - 1]);
  const Point step = path[first + 1] - path[first];
  const Point out = unit(path[first + 2] - path[first + 1]);
  if (cross(in, step) * cross(step, out) <= 0 || std::abs(cross(in, out)) < 1e-6) return false;
  const double onwards = cross(step, out) / cross(in, out);
  const Point corner = path[first] + in * onwards;
  if (onwards < 0 || std::abs(cross(unit(step), corner - path[first])) > farthest) return false;
  const std::array detour{path[first], corner, path[first + 1]};
  if (!corridor.keeps_clear(detour, 1) || !corridor.is_open_to(detour)) return false;
  path[first] = corner;
  path.erase(path.begin() + first + 1);
  return true;
}

/// Drops a corner that hardly turns.
bool drop_corner(const Corridor& corridor, Descent& path, int index) {
  const std::array shortcut{path[index - 1], path[index + 1]};
  if (!corridor.keeps_clear(shortcut, 1.5) || !corridor.is_open_to(shortcut)) return false;
  path.erase(path.begin() + index);
  return true;
}

}  // namespace

Descent fewest_corners(Corridor& corridor, Descent path) {
  const Point from = path.front();
  const Point to = path.back();
  if (!corridor.is_open_to(path)) {
    std::erase_if(corridor.posts, [](const Post& post) { return !post.solid; });
    path = corridor.shortest_path(from, to);
  }
  if (!corridor.is_open_to(path)) return corridor.last_resort(from, to);
  for (int index = 1; index + 1 < count(path);) {
    const bool merged = index + 2 < count(path) && merge_corners(corridor, path, index);
    if (!merged && !drop_corner(corridor, path, index)) ++index;
  }
  return path;
}

}  // namespace lamina::detail
