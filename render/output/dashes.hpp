#pragma once

#include <algorithm>
#include <array>

#include "render/scene.hpp"

namespace lamina::render {

/// The lengths of ink and gap of a broken line: dot's, stretched for pens so thick that the pattern
/// would read as hatching.
constexpr std::array<double, 2> dash_pattern(const Pen& pen) {
  if (pen.dash == Dash::dotted) return {std::max(pen.width, 1.0), std::max(1.5 * pen.width, 5.0)};
  const double stretch = std::max(pen.width / 2, 1.0);
  return {5 * stretch, 2 * stretch};
}

}  // namespace lamina::render
