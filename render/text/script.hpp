// Where every format puts subscripts and superscripts.
#pragma once

#include "render/scene.hpp"

namespace lamina::render {

constexpr double drawn_size(const TextStyle& style) {
  return style.font.size * (style.script == Script::normal ? 1 : script_scale);
}

constexpr Point drawn_position(const TextRun& run, const TextStyle& style) {
  const double drop = style.script == Script::sub ? 0.2 : style.script == Script::super ? -0.3 : 0;
  return run.position + Point{0, drop * style.font.size};
}

/// Where the baseline starts.
constexpr Point drawn_start(const TextRun& run, const TextStyle& style) {
  const double before = run.anchor == Anchor::start ? 0 : run.anchor == Anchor::middle ? 0.5 : 1;
  return drawn_position(run, style) - Point{before * run.width, 0};
}

}  // namespace lamina::render
