// Reads what the programs write. Both drawings are measured by the same code, from their curves.
#pragma once

#include <array>
#include <istream>
#include <optional>
#include <string>

namespace lamina::bench {

struct Quality {
  double crossings = 0;  ///< Not counting those of edges within 4 points of a node that they share.
  double area = 0;
  double length = 0;
};

/// Of the first graph in Graphviz's JSON format.
std::optional<Quality> quality_of(std::istream& text);

inline constexpr std::array phase_names{"reading",  "cycles",    "layering",
                                        "ordering", "placement", "routing"};

struct Stats {
  int nodes = 0;
  std::array<double, phase_names.size()> seconds{};
  double crossings = 0;
  double width = 0;
  double area = 0;
};

/// Of the first graph in a file written by -Tstats.
Stats stats_of(const std::string& path);

}  // namespace lamina::bench
