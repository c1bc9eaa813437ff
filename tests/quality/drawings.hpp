// The drawings whose quality is guarded: the samples, and seeded graphs of the kinds tools write.
#pragma once

#include <map>
#include <string>

#include "tests/bench/versus/quality.hpp"

namespace lamina::test {

/// By the drawing's name, which is one word.
using Qualities = std::map<std::string, bench::Quality>;

/// Draws them all, and measures their curves. No font is read.
Qualities measure_drawings();

}  // namespace lamina::test
