// How time, memory and quality hold up as graphs grow.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace lamina::bench {

/// Draws each family with `nodes` and with a tenth as many. Prints the ratios between the two, and
/// the time beside that of Graphviz's gc, which only parses. `scratch` is a folder to make.
void measure_growth(int nodes, const std::filesystem::path& scratch);

/// Prints crossings, area and time over those of another build of lamina.
void compare_builds(const std::string& other, const std::vector<std::filesystem::path>& files,
                    const std::filesystem::path& scratch);

}  // namespace lamina::bench
