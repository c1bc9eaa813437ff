#include "layout/routing/labels.hpp"

#include <algorithm>
#include <cmath>

namespace lamina::detail {
namespace {

Box moved(const Box& box, Point by) { return Box::around(box.centre() + by, box.size()); }

Point beside_path(const Stage& stage, const Path& path, const LabelSlot& slot, Size size) {
  std::vector<Point> line = flatten(curve_through(path));
  for (Point& point : line) std::swap(point.x, point.y);
  const Point centre = stage.centre(slot.cell);
  std::optional<double> outermost;
  for (const auto& [left, right] :
       passages(line, centre.y - size.height / 2, centre.y + size.height / 2)) {
    const double reach = std::max(slot.side * left, slot.side * right);
    outermost = std::max(reach, outermost.value_or(reach));
  }
  // Styles that ignore the corridors also leave their labels where room was kept.
  const bool follows = follows_corridors(stage.options.routing);
  const double edge = follows && outermost ? *outermost : slot.side * centre.x;
  return {
      slot.side * (edge + stage.grid.cells[slot.cell].extent.across(slot.side) - size.width / 2),
      centre.y};
}

}  // namespace

void place_labels(const Stage& stage, const std::vector<Path>& paths, Layout& layout) {
  const Graph& graph = stage.graph;
  const Grid& grid = stage.grid;
  for (const LabelSlot& slot : stage.labels) {
    const Size size = label_of(graph.edge(slot.edge), slot.position).value_or(Size{});
    const Cell& cell = grid.cells[slot.cell];
    Point centre = stage.centre(slot.cell);
    if (cell.role == Role::dummy) {
      centre = beside_path(stage, paths[cell.owner], slot, size);
    } else if (slot.side != 0) {
      const int node = slot.cell + slot.side;
      const double reach = grid.cells[node].extent.across(-slot.side) + label_gap + size.width / 2;
      centre = stage.centre(node) + Point{-slot.side * reach, label_gap + size.height / 2};
    } else {
      centre.y += cell.extent.above > 0 ? size.height / 2 - cell.extent.above
                                        : cell.extent.below - size.height / 2;
    }
    label_of(layout.edges[slot.edge], slot.position) = Box::around(centre, size);
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (stage.chains.of_edge[edge].kind != EdgeKind::loop) continue;
    for (const LabelPosition position :
         {LabelPosition::middle, LabelPosition::tail, LabelPosition::head}) {
      const auto& box = stage.surroundings.loops[stage.chains.of_edge[edge].index]
                            .labels[static_cast<int>(position)];
      if (box)
        label_of(layout.edges[edge], position) = moved(*box, layout.nodes[graph.tail(edge)].centre);
    }
  }
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    const auto& box = stage.surroundings.of_node[node].outside_label;
    if (box) layout.nodes[node].outside_label = moved(*box, layout.nodes[node].centre);
  }
}

}  // namespace lamina::detail
