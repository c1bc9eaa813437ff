// Warnings for the names of attributes that are one slip of the finger from a known one. Any other
// unknown name is taken to be the user's own.
#pragma once

#include <string_view>

#include "engine/dot/document.hpp"
#include "engine/warnings.hpp"

namespace lamina::engine {

/// Warns once of each misspelt name.
void check_spelling(const dot::Document& document, Warnings& warnings);

/// The same for an attribute of an element of an HTML-like label. `name` is in lower case.
void check_html_spelling(std::string_view name, Warnings& warnings);

}  // namespace lamina::engine
