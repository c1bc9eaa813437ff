#include <memory>
#include <optional>

#include "engine/c_api/boundary.hpp"

struct lamina_graph {
  lamina::Graph boxes{};
};

struct lamina_layout {
  lamina::Layout placed{};
  std::vector<lamina::Box> nodes{};
  std::vector<std::vector<lamina_point>> curves{};
};

namespace lamina::c_api {
namespace {

ClusterId cluster_id(int number) {
  if (number == LAMINA_NO_CLUSTER) return none;
  if (number >= 0) return number;
  throw std::invalid_argument("there is no cluster " + std::to_string(number) +
                              "; for none, pass LAMINA_NO_CLUSTER");
}

std::optional<Size> size_unless_zero(double width, double height) {
  return width == 0 && height == 0 ? std::nullopt : std::optional(Size{width, height});
}

template <class Item>
const Item& item(const std::vector<Item>& items, int id, const std::string& kind) {
  if (id >= 0 && id < std::ssize(items)) return items[id];
  throw std::invalid_argument("there is no " + kind + " " + std::to_string(id));
}

/// Gives the box that `find` finds in the layout, if it finds one.
template <class Find>
int give_box(const lamina_layout* layout, lamina_box* box, const Find& find) {
  return guarded([&] {
    required(box, "box");
    const std::optional<Box> found = find(required(layout, "layout")->placed);
    if (found) *box = {found->left, found->top, found->right, found->bottom};
    return found ? 1 : 0;
  });
}

}  // namespace
}  // namespace lamina::c_api

using namespace lamina::c_api;
using lamina::Layout;

lamina_graph* lamina_graph_new() {
  return guarded([] { return new lamina_graph; });
}

void lamina_graph_free(lamina_graph* graph) { delete graph; }

int lamina_graph_add_cluster(lamina_graph* graph, int parent, double title_width,
                             double title_height) {
  return guarded([&] {
    const lamina::Cluster cluster{.parent = cluster_id(parent),
                                  .title = size_unless_zero(title_width, title_height)};
    return required(graph, "graph")->boxes.add_cluster(cluster);
  });
}

int lamina_graph_add_node(lamina_graph* graph, int cluster, double width, double height) {
  return guarded([&] {
    const lamina::Node node{.size = {width, height}, .cluster = cluster_id(cluster)};
    return required(graph, "graph")->boxes.add_node(node);
  });
}

int lamina_graph_add_edge(lamina_graph* graph, int tail, int head, double arrow_length,
                          double label_width, double label_height) {
  return guarded([&] {
    const lamina::Edge edge{.label = size_unless_zero(label_width, label_height),
                            .head = {.arrow_length = arrow_length}};
    return required(graph, "graph")->boxes.add_edge(tail, head, edge);
  });
}

lamina_layout* lamina_lay_out(const lamina_graph* graph, const lamina_options* options) {
  return guarded([&] {
    const lamina::Graph& boxes = required(graph, "graph")->boxes;
    auto result = std::make_unique<lamina_layout>();
    result->placed = lamina::layout(boxes, options_for_boxes(options));
    for (lamina::NodeId id = 0; id < boxes.node_count(); ++id) {
      const lamina::Point centre = result->placed.nodes[id].centre;
      result->nodes.push_back(lamina::Box::around(centre, boxes.node(id).size));
    }
    for (const lamina::PlacedEdge& edge : result->placed.edges) {
      std::vector<lamina_point>& curve = result->curves.emplace_back();
      for (const lamina::Point point : edge.curve) curve.push_back({point.x, point.y});
    }
    return result.release();
  });
}

void lamina_layout_free(lamina_layout* layout) { delete layout; }

int lamina_layout_bounds(const lamina_layout* layout, lamina_box* box) {
  return give_box(layout, box, [](const Layout& placed) {
    return lamina::Box{0, 0, placed.size.width, placed.size.height};
  });
}

int lamina_layout_node(const lamina_layout* layout, int node, lamina_box* box) {
  return give_box(layout, box, [&](const Layout&) { return item(layout->nodes, node, "node"); });
}

int lamina_layout_edge_label(const lamina_layout* layout, int edge, lamina_box* box) {
  return give_box(layout, box,
                  [&](const Layout& placed) { return item(placed.edges, edge, "edge").label; });
}

int lamina_layout_cluster(const lamina_layout* layout, int cluster, lamina_box* box) {
  return give_box(layout, box, [&](const Layout& placed) {
    return item(placed.clusters, cluster, "cluster").box;
  });
}

int lamina_layout_cluster_title(const lamina_layout* layout, int cluster, lamina_box* box) {
  return give_box(layout, box, [&](const Layout& placed) {
    return item(placed.clusters, cluster, "cluster").title;
  });
}

int lamina_layout_arrow_tip(const lamina_layout* layout, int edge, lamina_point* tip) {
  return guarded([&] {
    required(tip, "tip");
    const auto found = item(required(layout, "layout")->placed.edges, edge, "edge").head.arrow_tip;
    if (found) *tip = {found->x, found->y};
    return found ? 1 : 0;
  });
}

int lamina_layout_layer(const lamina_layout* layout, int node) {
  return guarded(
      [&] { return item(required(layout, "layout")->placed.nodes, node, "node").layer; });
}

int lamina_layout_curve(const lamina_layout* layout, int edge, const lamina_point** points) {
  return guarded([&] {
    const auto& curve = item(required(layout, "layout")->curves, edge, "edge");
    *required(points, "points") = curve.data();
    return static_cast<int>(curve.size());
  });
}

const char* lamina_layout_warning(const lamina_layout* layout, size_t index) {
  return guarded([&] { return warning_at(required(layout, "layout")->placed.warnings, index); });
}
