// The layers and dummy vertices behind a drawing, which a Layout does not list. They are recovered
// from where the nodes lie and the curves run.
#pragma once

#include <vector>

#include "lamina/layout.hpp"

namespace lamina::engine {

struct LayerBand {
  int layer = 0;
  Box box{};  ///< As thick as its largest node, and as long as the drawing is wide.
};

struct LayerWidth {
  int nodes = 0;
  int dummies = 0;
};

/// Packed parts have layers of their own: each has its bands, and `widths` are the largest.
struct Anatomy {
  std::vector<LayerBand> bands{};
  std::vector<LayerWidth> widths{};
  std::vector<lamina::Point> dummies{};  ///< Of visible edges.
};

constexpr bool flows_sideways(Direction direction) {
  return direction == Direction::left || direction == Direction::right;
}

/// Linear in the size of the layout.
Anatomy dissect(const Graph& graph, const Layout& layout, Direction direction, bool packed);

}  // namespace lamina::engine
