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

}  // namespace lamina::render
