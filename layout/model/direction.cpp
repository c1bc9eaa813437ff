#include "layout/model/direction.hpp"

#include <algorithm>
#include <array>

#include "layout/model/bezier.hpp"
#include "layout/model/outline.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

Point from_page(Point point, Direction direction) {
  return direction == Direction::left ? Point{point.y, -point.x} : to_page(point, direction);
}

template <class Map>
Box mapped(const Box& box, Map map) {
  const Point a = map(Point{box.left, box.top});
  const Point b = map(Point{box.right, box.bottom});
  return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

template <class Map>
void map_layout(Layout& layout, Map map) {
  const auto map_box = [&](std::optional<Box>& box) {
    if (box) box = mapped(*box, map);
  };
  for (PlacedNode& node : layout.nodes) {
    node.centre = map(node.centre);
    map_box(node.outside_label);
  }
  for (PlacedEdge& edge : layout.edges) {
    for (Point& point : edge.curve) point = map(point);
    map_box(edge.label);
    for (PlacedEnd* end : {&edge.tail, &edge.head}) {
      if (end->arrow_tip) end->arrow_tip = map(*end->arrow_tip);
      map_box(end->label);
    }
  }
  for (PlacedCluster& cluster : layout.clusters) {
    map_box(cluster.box);
    map_box(cluster.title);
  }
}

Compass from_page(Compass side, Direction direction) {
  constexpr std::array all{Compass::n, Compass::ne, Compass::e, Compass::se,
                           Compass::s, Compass::sw, Compass::w, Compass::nw};
  if (side == Compass::any || side == Compass::centre) return side;
  return *std::ranges::find(all, from_page(heading(side), direction), heading);
}

Box extent_of(const Graph& graph, const Layout& layout) {
  std::optional<Box> all;
  const auto include = [&](const std::optional<Box>& box) {
    if (!box) return;
    all = !all ? *box
               : Box{std::min(all->left, box->left), std::min(all->top, box->top),
                     std::max(all->right, box->right), std::max(all->bottom, box->bottom)};
  };
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    include(Box::around(layout.nodes[id].centre, graph.node(id).size));
    include(layout.nodes[id].outside_label);
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const PlacedEdge& edge = layout.edges[id];
    // A curve lies within the hull of its control points.
    const auto is_outside = [&](Point point) { return !all || !contains(*all, point); };
    if (graph.edge(id).visible && std::ranges::any_of(edge.curve, is_outside)) {
      for (const Point point : flatten(edge.curve)) include(Box::around(point, {}));
    }
    for (const auto* label : {&edge.label, &edge.tail.label, &edge.head.label}) include(*label);
    for (const PlacedEnd* end : {&edge.tail, &edge.head}) {
      if (end->arrow_tip) include(Box::around(*end->arrow_tip, {}));
    }
  }
  for (const PlacedCluster& cluster : layout.clusters) include(cluster.box);
  return all.value_or(Box{});
}

Graph turned_upright(const Graph& graph, Direction direction) {
  const auto turn = [&](Point point) { return from_page(point, direction); };
  const auto transpose = [&](Size& size) {
    if (is_sideways(direction)) std::swap(size.width, size.height);
  };
  Graph turned;
  turned.reserve(graph.node_count(), graph.edge_count());
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    Cluster cluster = graph.cluster(id);
    if (cluster.title) transpose(*cluster.title);
    if (cluster.hint) cluster.hint = mapped(*cluster.hint, turn);
    turned.add_cluster(cluster);
  }
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    Node node = graph.node(id);
    transpose(node.size);
    if (node.content) transpose(*node.content);
    if (node.outside_label) transpose(*node.outside_label);
    for (Point& corner : node.corners) corner = turn(corner);
    if (node.hint) node.hint = turn(*node.hint);
    turned.add_node(std::move(node));
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    Edge edge = graph.edge(id);
    if (edge.label) transpose(*edge.label);
    for (Point& point : edge.hint) point = turn(point);
    for (EdgeEnd* end : {&edge.tail, &edge.head}) {
      if (end->label) transpose(*end->label);
      if (end->label_at) end->label_at->y *= cross(turn({1, 0}), turn({0, 1}));
      if (end->port.area) end->port.area = mapped(*end->port.area, turn);
      end->port.side = from_page(end->port.side, direction);
    }
    turned.add_edge(graph.tail(id), graph.head(id), edge);
  }
  for (const RankSet& set : graph.rank_sets()) turned.add_rank_set(set);
  return turned;
}

}  // namespace

Point to_page(Point point, Direction direction) {
  if (direction == Direction::up || direction == Direction::left) point.y = -point.y;
  return is_sideways(direction) ? Point{point.y, point.x} : point;
}

Point heading(Compass side) {
  constexpr std::array<Point, 10> headings{
      {{0, 0}, {0, 0}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};
  return headings[static_cast<int>(side)];
}

UprightGraph::UprightGraph(const Graph& page_graph, Direction direction) : page_graph_(page_graph) {
  if (direction != Direction::down) turned_ = turned_upright(page_graph, direction);
}

void turn_back(const Graph& graph, Direction direction, Layout& layout) {
  if (direction != Direction::down)
    map_layout(layout, [&](Point point) { return to_page(point, direction); });
  const Box bounds = extent_of(graph, layout);
  shift(layout, {-bounds.left, -bounds.top});
  layout.size = bounds.size();
}

void turn_upright(Direction direction, Layout& layout) {
  const auto turn = [&](Point point) { return from_page(point, direction); };
  const Box bounds = mapped({0, 0, layout.size.width, layout.size.height}, turn);
  map_layout(layout, [&](Point point) { return turn(point) - Point{bounds.left, bounds.top}; });
  layout.size = bounds.size();
}

void move_points(Layout& layout, const std::function<Point(Point)>& move) {
  map_layout(layout, move);
}

void shift(Layout& layout, Point by) {
  map_layout(layout, [&](Point point) { return point + by; });
}

TitleSpot title_spot(const Cluster& cluster, Direction direction) {
  const double along = static_cast<int>(cluster.title_align) / 2.0;
  if (is_sideways(direction)) {
    return {cluster.title_below ? Side::right : Side::left,
            direction == Direction::left ? 1 - along : along};
  }
  return {cluster.title_below == (direction == Direction::up) ? Side::top : Side::bottom, along};
}

}  // namespace lamina::detail
