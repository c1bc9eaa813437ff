// Files in and out. "-" is the standard stream. Failures throw std::system_error.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace lamina::cli {

/// True for standard output, devices and pipes: what is written there adds to what came before.
bool is_stream(const std::string& path);

/// Stops once it has more than `most` bytes, since a stream might never end.
std::string read_file(const std::string& path, std::size_t most);

/// True for an input whose writer may wait for an answer: a pipe, a socket or a terminal.
bool is_live(const std::string& path);

/// Opens an input. The function waits for some of its bytes, and gives none at the end.
std::function<std::string()> open_input(const std::string& path);

/// A regular file is replaced only once all its bytes are written, so a failure leaves it as it
/// was. It keeps its permissions, and a symbolic link stays one. Devices and pipes are written to.
void write_file(const std::string& path, std::string_view bytes);

}  // namespace lamina::cli
