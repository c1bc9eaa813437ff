// The values of --fit and --means as text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/options/value.hpp"

namespace lamina::engine {

/// WIDTHxHEIGHT in points, or the name of a page.
lamina::Size read_box(OptionValue value);

/// Names joined by `+`, or "all" or "none".
Means read_means(OptionValue value);
std::vector<std::string_view> names_of(Means means);
/// What read_means reads.
std::string text_of(Means means);

}  // namespace lamina::engine
