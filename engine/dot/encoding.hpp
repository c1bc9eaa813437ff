// Files as people save them, turned into the one form that the rest of the engine knows.
#pragma once

#include <string>
#include <string_view>

#include "engine/warnings.hpp"

namespace lamina::engine::dot {

/// Gives valid UTF-8 with "\n" between lines and no byte-order mark.
///
/// UTF-16 and UTF-32 are known by their mark or their zero bytes. Valid UTF-8 is taken as that,
/// whatever `charset` says, since editors recode files without changing the attribute. Anything
/// else is read in the declared character set: `charset` if not empty, else the one that the text
/// names, else Windows-1252 with a warning.
std::string decode(std::string_view bytes, std::string_view charset, Warnings& warnings,
                   int first_line = 1);

/// The same for a string from the command line, which has no lines to mend and no mark.
std::string repair_utf8(std::string_view bytes);

bool is_utf8(std::string_view bytes);

}  // namespace lamina::engine::dot
