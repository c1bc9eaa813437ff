// The output formats. A new one is a function declared here, and a row in formats.cpp.
#pragma once

#include <string_view>

#include "engine/picture/picture.hpp"
#include "lamina/engine.hpp"

namespace lamina::engine {

using Writer = Output (*)(const Picture& picture);

/// Throws std::invalid_argument, listing the right names.
Writer find_writer(std::string_view format);

Output write_html(const Picture& picture);
Output write_json(const Picture& picture);
Output write_stats(const Picture& picture);

}  // namespace lamina::engine
