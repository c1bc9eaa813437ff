// Checks what lamina writes by parsing it.
#pragma once

#include <string>

#include "lamina/engine.hpp"

namespace lamina::test {

/// What is wrong with the drawing's JSON, xdot, SVG or image map, or nothing. All must parse, and
/// the last two must hold no script and only finite coordinates.
std::string output_fault(const Drawing& drawing);

}  // namespace lamina::test
