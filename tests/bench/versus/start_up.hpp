// The time for small graphs: one in each run, and many in one run.
#pragma once

#include <filesystem>

namespace lamina::bench {

/// Prints a table. Its graphs are written to `scratch`, a folder that it makes and removes.
void measure_start_up(const std::filesystem::path& scratch);

}  // namespace lamina::bench
