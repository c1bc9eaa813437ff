// The phases know only one direction: layers are rows, and edges point down. A graph is turned
// upright before them, and its layout turned back after them.
#pragma once

#include <functional>

#include "lamina/layout.hpp"

namespace lamina::detail {

enum class Side { top, bottom, left, right };

/// Each coordinate is -1, 0 or 1.
Point heading(Compass side);

/// A graph as the phases see it. One that flows down already is not copied.
class UprightGraph {
 public:
  UprightGraph(const Graph& page_graph, Direction direction);

  const Graph& graph() const { return turned_ ? *turned_ : page_graph_; }

 private:
  const Graph& page_graph_;
  std::optional<Graph> turned_;
};

/// Turns an upright layout to face `direction`, with its top left corner at the origin.
void turn_back(const Graph& graph, Direction direction, Layout& layout);

/// The way back, for a finished layout.
void turn_upright(Direction direction, Layout& layout);

/// For a point of an upright layout.
Point to_page(Point point, Direction direction);

/// A box goes where its two corners go.
void move_points(Layout& layout, const std::function<Point(Point)>& move);

/// Moves everything in a layout.
void shift(Layout& layout, Point by);

inline bool is_sideways(Direction direction) {
  return direction == Direction::right || direction == Direction::left;
}

/// Where loops and labels go by preference: 1 for the right, -1 for the left. On the page that is
/// to the right, or else above.
inline int favoured_side(Direction direction) { return is_sideways(direction) ? -1 : 1; }

/// Where a title lies in its upright cluster.
struct TitleSpot {
  Side side = Side::top;
  double along = 0.5;  ///< From 0 at the left or top to 1 at the right or bottom.
};
TitleSpot title_spot(const Cluster& cluster, Direction direction);

}  // namespace lamina::detail
