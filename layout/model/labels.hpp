// The three labels that an edge can have, and the room that text keeps round itself.
#pragma once

#include <optional>

#include "lamina/layout.hpp"

namespace lamina::detail {

enum class LabelPosition { middle, tail, head };

/// The size of an Edge's label, or the box of a PlacedEdge's.
auto& label_of(auto& edge, LabelPosition position) {
  if (position == LabelPosition::middle) return edge.label;
  return position == LabelPosition::tail ? edge.tail.label : edge.head.label;
}

inline bool has_end_label(const Edge& edge) { return edge.tail.label || edge.head.label; }

/// Whether nothing of the edge is drawn, not even a label.
inline bool is_unseen(const Edge& edge) {
  return !edge.visible && !edge.label && !has_end_label(edge);
}

/// Between a line and its label.
inline constexpr double label_gap = 4;
/// Between a title and its cluster's border.
inline constexpr double title_gap = 4;
/// Beside a title, along its row.
inline constexpr double title_to_edge = 1.5 * title_gap;
inline constexpr double title_to_border = 2 * title_gap;

}  // namespace lamina::detail
