// The room that a drawing is fitted into, and how drawings are compared in it.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "lamina/layout.hpp"
#include "layout/model/direction.hpp"

namespace lamina::detail {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

/// Between a size on the page and one whose width is across the flow, either way.
inline Size turned(Size size, Direction direction) {
  return is_sideways(direction) ? Size{size.height, size.width} : size;
}

inline double area_of(Size size) { return size.width * size.height; }

/// The factor by which `size` could grow, or must shrink, to fill `box`.
inline double scale_into(Size box, Size size) {
  return std::min(box.width / std::max(size.width, 1e-9), box.height / std::max(size.height, 1e-9));
}

struct Frame {
  Size box{};                       ///< One side may be unbounded.
  Size most{unbounded, unbounded};  ///< Not to be exceeded for any gain in scale.

  bool holds(Size size) const { return scale_into(box, size) >= 1; }
  bool is_endless() const { return std::isinf(area_of(box)); }

  Frame grown(double factor) const {
    return {{std::min(box.width * factor, most.width), std::min(box.height * factor, most.height)},
            most};
  }

  Frame less(Size border) const {
    const auto rest = [&](Size size) {
      return Size{std::max(size.width - border.width, size.width / 8),
                  std::max(size.height - border.height, size.height / 8)};
    };
    return {rest(box), rest(most)};
  }

  /// The logarithm of the scale at which a drawing is seen, with a prize for needing no scaling.
  /// Among drawings that fit, the smaller is a little better; on an endless page, much better.
  double merit(Size size) const {
    constexpr double prize = 0.5;
    const double allowed = scale_into(most, size);
    return (holds(size) ? prize : std::log(scale_into(box, size))) -
           (allowed < 1 ? 10 - 10 * std::log(allowed) : 0) -
           (is_endless() ? 0.3 : 0.02) * std::log(1 + area_of(size));
  }
};

/// A drawing that can be had. Most are only measured, and never drawn.
struct Candidate {
  Size size{};
  double damage = 0;  ///< See damage.hpp.
  std::function<Layout()> draw{};

  double worth(const Frame& frame) const { return frame.merit(size) - damage; }
};

/// Knows some ways to draw one graph, and can look for more.
class Fitter {
 public:
  virtual ~Fitter() = default;

  /// Never runs the pipeline. The candidate refers to the fitter.
  virtual Candidate best_for(const Frame& frame) = 0;
  /// Runs the pipeline at most once on each part, to suit the frame better. False if there was
  /// nothing left to try.
  virtual bool refine(const Frame& frame) = 0;
};

}  // namespace lamina::detail
