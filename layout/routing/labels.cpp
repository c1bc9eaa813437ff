#include "layout/routing/labels.hpp"

#include <algorithm>
#include <cmath>

namespace lamina::detail {
namespace {

std::optional<Box>& box_of(PlacedEdge& edge, Caption caption) {
  if (caption == Caption::middle) return edge.label;
  return caption == Caption::tail ? edge.tail.label : edge.head.label;
}

Box moved(const Box& box, Point by) { return Box::around(box.centre() + by, box.size()); }

Point beside_path(const Stage& stage, const Path& path, const Tag& tag, Size size) {
  std::vector<Point> line = flatten(curve_through(path));
  for (Point& point : line) std::swap(point.x, point.y);
  const Point centre = stage.centre(tag.cell);
  std::optional<double> outermost;
  for (const auto& [left, right] :
       passages(line, centre.y - size.height / 2, centre.y + size.height / 2)) {
    const double reach = std::max(tag.side * left, tag.side * right);
    outermost = std::max(reach, outermost.value_or(reach));
  }
  // Styles that ignore the corridors also leave their labels where room was kept.
  const bool follows = follows_corridors(stage.options.routing);
  const double edge = follows && outermost ? *outermost : tag.side * centre.x;
  return {tag.side * (edge + stage.grid.cells[tag.cell].extent.across(tag.side) - size.width / 2),
          centre.y};
}

}  // namespace

void place_labels(const Stage& stage, const std::vector<Path>& paths, Layout& layout) {
  const Graph& graph = stage.graph;
  const Grid& grid = stage.grid;
  for (const Tag& tag : grid.tags) {
    const Size size = label_of(graph.edge(tag.edge), tag.caption).value_or(Size{});
    const Cell& cell = grid.cells[tag.cell];
    Point centre = stage.centre(tag.cell);
    if (cell.role == Role::dummy) {
      centre = beside_path(stage, paths[cell.owner], tag, size);
    } else if (tag.side != 0) {
      const int node = tag.cell + tag.side;
      const double reach = grid.cells[node].extent.across(-tag.side) + label_gap + size.width / 2;
      centre = stage.centre(node) + Point{-tag.side * reach, label_gap + size.height / 2};
    } else {
      centre.y += cell.extent.above > 0 ? size.height / 2 - cell.extent.above
                                        : cell.extent.below - size.height / 2;
    }
    box_of(layout.edges[tag.edge], tag.caption) = Box::around(centre, size);
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (grid.courses[edge].form != Course::loop) continue;
    for (const Caption caption : {Caption::middle, Caption::tail, Caption::head}) {
      const auto& box = grid.loops[grid.courses[edge].index].labels[static_cast<int>(caption)];
      if (box)
        box_of(layout.edges[edge], caption) = moved(*box, layout.nodes[graph.tail(edge)].centre);
    }
  }
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    const auto& box = grid.surroundings[node].outside_label;
    if (box) layout.nodes[node].outside_label = moved(*box, layout.nodes[node].centre);
  }
}

}  // namespace lamina::detail
