// Options from the two places that give them: a graph's attributes, and the caller.
#pragma once

#include "engine/attributes.hpp"
#include "engine/options/table.hpp"
#include "engine/warnings.hpp"

namespace lamina::engine {

/// Applies the graph's `lamina_` attributes, and then the caller's settings. A wrong attribute
/// gives a warning, and a wrong setting throws std::invalid_argument.
void apply_own_options(Choices& choices, const Attributes& root, std::span<const Setting> settings,
                       Warnings& warnings);

}  // namespace lamina::engine
