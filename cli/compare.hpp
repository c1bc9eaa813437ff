// `lamina compare`: its command line, and the commands that reproduce its panels.
#pragma once

#include <span>
#include <string>

#include "cli/arguments.hpp"
#include "lamina/compare.hpp"

namespace lamina::cli {

/// `words` is what follows "compare". The result has one input, and `comparison` filled in.
/// Throws std::invalid_argument for wrong usage.
Arguments parse_comparison(std::span<const char* const> words);

}  // namespace lamina::cli
