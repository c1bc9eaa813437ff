// The output formats. A new one is a function declared here, and a row in formats.cpp.
#pragma once

#include <string_view>

#include "engine/picture/picture.hpp"
#include "lamina/engine.hpp"

namespace lamina::engine {

using Writer = Output (*)(const Picture& picture, const WriteOptions& options);

/// Throws std::invalid_argument, listing the right names.
Writer find_writer(std::string_view format);

Output write_html(const Picture& picture);
Output write_stats(const Picture& picture);

Output write_canon(const Picture& picture, const WriteOptions& options);
Output write_dot(const Picture& picture, const WriteOptions& options);
Output write_xdot(const Picture& picture, const WriteOptions& options);
Output write_json(const Picture& picture, const WriteOptions& options);
Output write_json0(const Picture& picture, const WriteOptions& options);
Output write_dot_json(const Picture& picture, const WriteOptions& options);
Output write_plain(const Picture& picture, const WriteOptions& options);
Output write_plain_ext(const Picture& picture, const WriteOptions& options);

}  // namespace lamina::engine
