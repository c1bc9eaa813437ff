// A finished layout, as C reads it.
#include <algorithm>
#include <array>
#include <memory>
#include <optional>

#include "engine/c_api/boundary.hpp"
#include "engine/c_api/draft.hpp"
#include "engine/options/fitting.hpp"

struct lamina_layout {
  lamina::Layout placed{};
  std::vector<lamina::Box> nodes{};
  std::vector<std::vector<lamina_point>> curves{};
  std::vector<std::pair<std::string, double>> figures{};
};

namespace lamina::c_api {
namespace {

struct Numbers {
  int count = 0;
  std::array<double, 4> values{};

  Numbers(double number) : count(1), values{number} {}
  Numbers(const std::optional<Point>& point) {
    if (point) count = 2, values = {point->x, point->y};
  }
  Numbers(const std::optional<Box>& box) {
    if (box) count = 4, values = {box->left, box->top, box->right, box->bottom};
  }
};

template <class Placed>
struct Part {
  std::string_view name;
  Numbers (*get)(const Placed& of);
};

// Each part has a row in docs/c.md.
constexpr Part<PlacedNode> node_parts[] = {
    {"centre", [](const PlacedNode& of) { return Numbers(of.centre); }},
    {"layer", [](const PlacedNode& of) { return Numbers(of.layer); }},
    {"outside-label", [](const PlacedNode& of) { return Numbers(of.outside_label); }},
};

constexpr Part<PlacedEdge> edge_parts[] = {
    {"label", [](const PlacedEdge& of) { return Numbers(of.label); }},
    {"reversed", [](const PlacedEdge& of) { return Numbers(of.reversed); }},
    {"tail-arrow-tip", [](const PlacedEdge& of) { return Numbers(of.tail.arrow_tip); }},
    {"head-arrow-tip", [](const PlacedEdge& of) { return Numbers(of.head.arrow_tip); }},
    {"tail-label", [](const PlacedEdge& of) { return Numbers(of.tail.label); }},
    {"head-label", [](const PlacedEdge& of) { return Numbers(of.head.label); }},
};

constexpr Part<PlacedCluster> cluster_parts[] = {
    {"box", [](const PlacedCluster& of) { return Numbers(of.box); }},
    {"title", [](const PlacedCluster& of) { return Numbers(of.title); }},
};

Numbers part_of(const Layout& placed, const char* kind, int id, std::string_view name) {
  switch (kind_named(kind)) {
    case Kind::node:
      return row_named(node_parts, name, "part of a node").get(item(placed.nodes, id, kind));
    case Kind::edge:
      return row_named(edge_parts, name, "part of an edge").get(item(placed.edges, id, kind));
    case Kind::cluster: break;
  }
  return row_named(cluster_parts, name, "part of a cluster").get(item(placed.clusters, id, kind));
}

std::vector<std::pair<std::string, double>> by_name(const Figures& figures) {
  std::vector<std::pair<std::string, double>> named{
      {"width-bound", figures.width_bound},
      {"layers", figures.layers},
      {"layers-lower-bound", figures.layers_lower_bound},
      {"widest-layer", figures.widest_layer},
      {"widest-layer-with-dummies", figures.widest_layer_with_dummies},
      {"reversed-edges", figures.reversed_edges},
      {"dummies", figures.dummies},
      {"crossings", figures.crossings},
      {"edge-length", figures.edge_length},
      {"scale", figures.scale}};
  for (const std::string_view means : engine::names_of(figures.means)) {
    named.emplace_back("means:" + std::string(means), 1);
  }
  for (const Objective& objective : figures.objectives) {
    const std::string name = std::string(name_of(objective.phase)) + ":" + objective.name;
    named.emplace_back("objective:" + name, objective.value);
    if (objective.guaranteed) named.emplace_back("guaranteed:" + name, 1);
  }
  for (const PhaseTime& time : figures.times) {
    named.emplace_back("seconds:" + std::string(name_of(time.phase)), time.seconds);
  }
  return named;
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

lamina_layout* lamina_lay_out(const lamina_graph* graph, const lamina_options* options) {
  return guarded([&] {
    const lamina::Graph boxes = required(graph, "graph")->finished();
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
    result->figures = by_name(result->placed.figures);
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

int lamina_layout_get(const lamina_layout* layout, const char* kind, int id, const char* name,
                      double numbers[4]) {
  return guarded([&] {
    const Numbers part =
        part_of(required(layout, "layout")->placed, kind, id, required(name, "name"));
    std::copy_n(part.values.begin(), part.count, required(numbers, "numbers"));
    return part.count;
  });
}

const char* lamina_layout_figure(const lamina_layout* layout, size_t index, double* value) {
  return guarded([&]() -> const char* {
    if (index >= required(layout, "layout")->figures.size()) return nullptr;
    *required(value, "value") = layout->figures[index].second;
    return layout->figures[index].first.c_str();
  });
}

const char* lamina_layout_warning(const lamina_layout* layout, size_t index) {
  return guarded([&] { return warning_at(required(layout, "layout")->placed.warnings, index); });
}
