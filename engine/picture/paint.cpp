#include <algorithm>
#include <array>
#include <cmath>

#include "engine/picture/picture.hpp"
#include "render/ink.hpp"

namespace lamina::engine {
namespace {

using render::GroupKind;
using render::Role;

/// The pad that was asked for, or more where thick pens or text that spills from a node need it.
Size pad_for_ink(const render::Scene& scene) {
  const auto widened = [](double pad, double overhang) {
    constexpr double negligible = 0.01;
    constexpr double clearance = 1;  // Ink that touches the picture's edge looks cut off.
    return overhang > pad + negligible ? overhang + std::min(pad, clearance) : pad;
  };
  const Size overhang = ink_overhang(scene);
  return {widened(scene.page.pad.width, overhang.width),
          widened(scene.page.pad.height, overhang.height)};
}

double page_scale(const Canvas& canvas, Size whole) {
  if (!canvas.size_limit || whole.width <= 0 || whole.height <= 0) return 1;
  const double fit =
      std::min(canvas.size_limit->width / whole.width, canvas.size_limit->height / whole.height);
  return canvas.grow_to_limit ? fit : std::min(fit, 1.0);
}

Point nearest_on_curve(std::span<const Point> curve, Point to) {
  constexpr int steps = 16;
  const auto distance = [&](Point point) { return std::hypot(point.x - to.x, point.y - to.y); };
  Point nearest = curve.front();
  for (std::size_t i = 0; i + 3 < curve.size(); i += 3) {
    for (int step = 1; step <= steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      const double u = 1 - t;
      const Point point = curve[i] * (u * u * u) + curve[i + 1] * (3 * u * u * t) +
                          curve[i + 2] * (3 * u * t * t) + curve[i + 3] * (t * t * t);
      nearest = std::ranges::min(nearest, point, {}, distance);
    }
  }
  return nearest;
}

class Painter {
 public:
  explicit Painter(const Picture& picture)
      : picture_(picture), model_(picture.model()), layout_(picture.layout()) {}

  render::Scene paint() {
    const std::size_t objects =
        1 + layout_.clusters.size() + layout_.nodes.size() + layout_.edges.size();
    std::size_t points = 8 * objects;
    for (const PlacedEdge& edge : layout_.edges) points += edge.curve.size();
    scene_.reserve(objects, points);
    paint_graph();
    for (ClusterId id = 0; id < model_.graph.cluster_count(); ++id) paint_cluster(id);
    if (model_.canvas.edges_first) paint_edges();
    for (NodeId id = 0; id < model_.graph.node_count(); ++id) paint_node(id);
    if (!model_.canvas.edges_first) paint_edges();
    if (const auto& repaint = picture_.overpaint().paint) scene_ = repaint(picture_, scene_);
    set_page();
    return std::move(scene_);
  }

 private:
  void begin(GroupKind kind, int source, std::string title, const Identity* identity) {
    render::Group group{.kind = kind, .source = source, .title = std::move(title)};
    if (identity) {
      group.id = identity->id;
      group.classes = identity->classes;
    }
    // The graph's id keeps the ids of several pictures in one web page apart.
    const Identity* root = model_.canvas.identity.get();
    if (group.id.empty() && root && !root->id.empty()) {
      const char* noun = kind == GroupKind::node   ? "_node"
                         : kind == GroupKind::edge ? "_edge"
                                                   : "_clust";
      group.id = root->id + noun + std::to_string(source + 1);
    }
    scene_.begin_group(std::move(group), identity ? identity->link : render::Link());
  }

  void paint_label(Role role, const std::unique_ptr<Label>& label, const std::optional<Box>& box) {
    if (!label || !box) return;
    scene_.set_role(role);
    draw_label(scene_, *label, picture_.at(box->centre()));
  }

  /// Comes last, since the page must hold all that was painted.
  void set_page() {
    const Canvas& canvas = model_.canvas;
    render::Page& page = scene_.page;
    page = canvas.page;
    page.size = picture_.size();
    page.pad = pad_for_ink(scene_);
    const Rect area{{page.size.width / 2, page.size.height / 2}, padded(page.size, page.pad)};
    page.scale = page_scale(canvas, area.size);
    if (!canvas.background.fill.empty())
      page.background = make_fill(scene_, area, canvas.background);
  }

  void paint_graph() {
    const Canvas& canvas = model_.canvas;
    begin(GroupKind::graph, 0, model_.document.name, canvas.identity.get());
    if (const auto centre = picture_.title_centre()) {
      scene_.set_role(Role::label);
      draw_label(scene_, *canvas.title, *centre);
    }
  }

  void paint_cluster(ClusterId id) {
    const ModelCluster& cluster = model_.clusters[id];
    const PlacedCluster& placed = layout_.clusters[id];
    if (!cluster.visible || !placed.box || !model_.overlays.shows_subgraph(cluster.subgraph))
      return;
    begin(GroupKind::cluster, id, model_.document.subgraphs[cluster.subgraph].name,
          cluster.identity.get());
    draw_box(scene_, picture_.at(*placed.box), cluster.look);
    paint_label(Role::label, cluster.title, placed.title);
  }

  void paint_node(NodeId id) {
    const ModelNode& node = model_.nodes[id];
    if (!node.style->visible || !model_.overlays.shows_node(id)) return;
    const Point centre = picture_.at(layout_.nodes[id].centre);
    begin(GroupKind::node, id, model_.document.nodes[id].name->text, node.identity.get());
    draw_shape(scene_, node.style->shape, node.outline, centre, node.style->look);
    scene_.set_role(Role::label);
    draw_label(scene_, node.label, centre);
    paint_label(Role::label, node.outside_label, layout_.nodes[id].outside_label);
  }

  void paint_edges() {
    for (EdgeId id = 0; id < model_.graph.edge_count(); ++id) {
      if (model_.graph.edge(id).visible && model_.overlays.shows_edge(id)) paint_edge(id);
    }
  }

  void paint_edge(EdgeId id) {
    const ModelEdge& edge = model_.edges[id];
    const EdgeStyle& style = *edge.style;
    const PlacedEdge& placed = layout_.edges[id];
    begin(GroupKind::edge, id, edge_name(model_.document, id), edge.identity.get());
    curve_.clear();
    for (const lamina::Point point : placed.curve) curve_.push_back(picture_.at(point));
    if (!curve_.empty()) {
      if (style.corner_radius > 0 && model_.options.routing == Routing::orthogonal) {
        curve_ = render::with_round_corners(curve_, style.corner_radius);
      }
      draw_stroke(scene_, curve_, style.stroke);
      paint_arrow(Role::head, style, placed.head);
      paint_arrow(Role::tail, style, placed.tail);
    }
    paint_label(Role::label, edge.label, placed.label);
    if (style.decorate && placed.label && !curve_.empty()) decorate(style, *placed.label);
    paint_label(Role::head_label, edge.head_label, placed.head.label);
    paint_label(Role::tail_label, edge.tail_label, placed.tail.label);
  }

  void paint_arrow(Role role, const EdgeStyle& style, const PlacedEnd& end) {
    if (!end.arrow_tip) return;
    const bool head = role == Role::head;
    const render::Color color = head ? style.stroke.head_color() : style.stroke.tail_color();
    scene_.set_role(role);
    draw_arrow(scene_, head ? style.head_arrow : style.tail_arrow,
               head ? curve_.back() : curve_.front(), picture_.at(*end.arrow_tip),
               style.arrow_scale, {color, style.stroke.width}, style.arrow_fill.value_or(color));
  }

  /// Underlines the label, and joins the nearer end of that line to the edge.
  void decorate(const EdgeStyle& style, const Box& label) {
    Point far = picture_.at(lamina::Point{label.left, label.bottom});
    Point near = picture_.at(lamina::Point{label.right, label.bottom});
    const Point joint = nearest_on_curve(curve_, (far + near) * 0.5);
    if (joint.x < (far.x + near.x) / 2) std::swap(far, near);
    scene_.add_polyline(std::array{far, near, joint}, {.color = style.label.text->color});
  }

  const Picture& picture_;
  const Model& model_;
  const Layout& layout_;
  render::Scene scene_;
  std::vector<Point> curve_;  ///< Of the edge being painted.
};

}  // namespace

render::Scene paint(const Picture& picture) { return Painter(picture).paint(); }

}  // namespace lamina::engine
