// `lamina diff OLD NEW`.
#pragma once

#include <span>

#include "cli/arguments.hpp"

namespace lamina::cli {

/// `words` are those after `diff`. Throws std::invalid_argument for wrong usage.
Arguments parse_diff(std::span<const char* const> words);

}  // namespace lamina::cli
