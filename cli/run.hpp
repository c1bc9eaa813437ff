// Draws every input, and reports what went wrong.
#pragma once

#include <string_view>

#include "cli/arguments.hpp"

namespace lamina::cli {

struct Outcome {
  bool failed = false;   ///< Some input or output did. The others are still drawn.
  bool differs = false;  ///< Under `lamina diff`.
};

Outcome draw_inputs(const Arguments& arguments);

/// Prints "place: severity: text" to standard error.
void report(std::string_view place, std::string_view severity, std::string_view text);

}  // namespace lamina::cli
