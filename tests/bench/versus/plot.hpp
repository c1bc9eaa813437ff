#pragma once

#include <string>
#include <vector>

#include "lamina/geometry.hpp"

namespace lamina::bench {

/// Points are nodes and seconds.
struct Panel {
  std::string title;
  std::vector<Point> lamina{};
  std::vector<Point> dot{};
};

/// Panels side by side, on logarithmic axes, as SVG.
std::string plot(const std::vector<Panel>& panels);

}  // namespace lamina::bench
