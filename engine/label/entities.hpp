// Character references: `&#8594;`, `&#x2192;` and the named ones of HTML 4, such as `&rarr;`.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lamina::engine {

/// Removes the reference at the front of `text`, if there is one, and gives its character.
std::optional<char32_t> take_entity(std::string_view& text);

/// An `&` that starts no reference stays as it is.
std::string decode_entities(std::string_view text);

}  // namespace lamina::engine
