// Reads HTML-like labels, with Expat.
//
// Beyond Graphviz's grammar, a bare `&` is text, an unknown element is skipped with a warning but
// keeps its text, and text, images and tables may follow one another.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/label/content.hpp"

namespace lamina::engine {

/// Nothing, and a warning, if the markup is not well-formed or is nested past the limit.
std::optional<Content> read_html(std::string_view markup, const LabelContext& context);

/// What to show instead: the text alone, as a plain label with a line for each row.
std::string without_markup(std::string_view markup);

}  // namespace lamina::engine
