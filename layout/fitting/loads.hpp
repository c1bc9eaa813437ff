// What the layers of a drawing hold, from which its size under another plan can be foreseen.
#pragma once

#include <vector>

#include "lamina/layout.hpp"

namespace lamina::detail {

/// Layers that are pressed nearer than this to their load leave long edges no straight way through.
inline constexpr double room_to_run = 1.25;

struct LayerLoads {
  /// With the edges that pass each layer of the drawing, and as yet no node. Layer l is at l + 1,
  /// so that there is a spare one at each end.
  LayerLoads(const Graph& graph, const Layout& layout, const Options& options);

  /// `size` is upright.
  void add(int at, Size size);
  double fullest() const;

  std::vector<double> load;  ///< The least breadth of each layer.
  std::vector<double> thickness;
  double node_gap;
};

/// The loads of the drawing as it is.
LayerLoads loads_of(const Graph& upright_graph, const Layout& layout, const Options& options);

/// The most breadth that the labels of short edges take, side by side between two layers.
double fullest_gap(const Graph& upright_graph, const Layout& layout);

}  // namespace lamina::detail
