// Whole files in and out. Both functions take "-" for the standard stream, and throw
// std::system_error.
#pragma once

#include <string>
#include <string_view>

namespace lamina::cli {

std::string read_file(const std::string& path);

/// A regular file is replaced only once all its bytes are written, so a failure leaves it as it
/// was. It keeps its permissions, and a symbolic link stays one. Devices and pipes are written to.
void write_file(const std::string& path, std::string_view bytes);

}  // namespace lamina::cli
