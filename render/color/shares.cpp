#include "render/color/shares.hpp"

#include <algorithm>

namespace lamina::render {

std::vector<Band> bands_of(const ColorList& colors) {
  double left_over = 1;
  int unshared = 0;
  for (const WeightedColor& entry : colors) {
    left_over -= entry.share.value_or(0);
    unshared += entry.share ? 0 : 1;
  }
  const double equal_share = std::max(left_over, 0.0) / std::max(unshared, 1);

  constexpr double least_share = 1e-5;
  std::vector<Band> bands;
  double reached = 0;
  for (const WeightedColor& entry : colors) {
    const double end = std::min(reached + entry.share.value_or(equal_share), 1.0);
    if (end - reached < least_share) continue;
    bands.push_back({entry.color, reached, end});
    reached = end;
  }
  if (bands.empty() && !colors.empty()) bands.push_back({colors.back().color});
  if (!bands.empty()) bands.back().to = 1;
  return bands;
}

bool has_shares(const ColorList& colors) {
  return std::ranges::any_of(colors, [](const WeightedColor& c) { return c.share.has_value(); });
}

}  // namespace lamina::render
