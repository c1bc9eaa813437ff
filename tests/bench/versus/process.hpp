#pragma once

#include <optional>
#include <string>
#include <vector>

namespace lamina::bench {

struct Run {
  double seconds = 0;
  double megabytes = 0;  ///< Peak resident memory.
};

/// Runs a program from PATH with its standard output in a file. Gives nothing if it fails, or is
/// still running after `patience` seconds.
std::optional<Run> run(const std::vector<std::string>& command, const std::string& output,
                       int patience);

}  // namespace lamina::bench
