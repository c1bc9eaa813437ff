// Names and values as DOT spells them.
#pragma once

#include <string>
#include <string_view>

namespace lamina::engine {

/// DOT has no way to write a lone backslash before a quote, a line break or the end of a string.
/// This doubles those, which leaves a label's meaning as it was.
std::string spellable(std::string_view text);

/// Bare if DOT allows, else in double quotes; or, if `html`, in angle brackets.
std::string dot_word(std::string_view text, bool html = false);

}  // namespace lamina::engine
