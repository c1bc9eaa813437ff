#include "layout/model/outline.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "layout/model/bezier.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

TEST_CASE("a segment is as far from a box as the nearest of its points") {
  constexpr int samples = 400;
  const Box box{-3, -2, 3, 2};
  Random random(1);
  // Whole numbers make many segments level, upright, of no length, or just touching.
  const auto any_point = [&] { return Point{random.below(13) - 6.0, random.below(13) - 6.0}; };
  for (int trial = 0; trial < 2000; ++trial) {
    const Point from = any_point();
    const Point to = any_point();
    double nearest = 1e9;
    for (int step = 0; step <= samples; ++step) {
      const Point at = between(from, to, 1.0 * step / samples);
      nearest = std::min(nearest, length(at - Point{std::clamp(at.x, box.left, box.right),
                                                    std::clamp(at.y, box.top, box.bottom)}));
    }
    CHECK(std::abs(distance_between(box, from, to) - nearest) <=
          length(to - from) / samples + 1e-9);
  }
}

}  // namespace lamina::detail
