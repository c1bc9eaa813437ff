#pragma once

#include <string>
#include <string_view>

namespace lamina::render {

/// A gzip file of these bytes, with no name or date in it.
std::string gzipped(std::string_view bytes);

}  // namespace lamina::render
