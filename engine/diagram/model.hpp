// A graph with every attribute interpreted and every label measured: what a Diagram holds.
// Nodes, edges and clusters have the same indices here as in the Graph.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/dot/document.hpp"
#include "engine/label/content.hpp"
#include "engine/label/label.hpp"
#include "engine/overlays.hpp"
#include "lamina/graph.hpp"
#include "lamina/options.hpp"
#include "render/edge/edge.hpp"
#include "render/shape/shape.hpp"

namespace lamina::engine {

/// How style sheets, scripts and clicks find an object. Most objects have none.
struct Identity {
  std::string id{};
  std::string classes{};
  render::Link link{};
};

/// Shared by all nodes that differ only in their text.
struct NodeStyle {
  render::Shape shape{};
  bool record = false;
  bool visible = true;
  render::Look look{};
  Size least{};
  render::FixedSize fixed = render::FixedSize::no;
  Size margin{};
  LabelStyle label{};
  Side label_side = Side::middle;
  bool justify = true;
  std::shared_ptr<const render::Image> image{};
  Alignment image_alignment{};
};

struct ModelNode {
  const NodeStyle* style = nullptr;
  render::Outline outline{};
  Label label{};  ///< Round the node's centre, with its image.
  std::unique_ptr<Label> outside_label{};
  std::unique_ptr<Identity> identity{};
};

/// Shared by all edges that differ only in their text and their ends.
struct EdgeStyle {
  render::Stroke stroke{};
  render::Arrow head_arrow{};
  render::Arrow tail_arrow{};
  double arrow_scale = 1;
  double corner_radius = 0;  ///< Of orthogonal edges.
  std::optional<render::Color> arrow_fill{};
  bool decorate = false;
  LabelStyle label{};
  LabelStyle end_label{};
  Edge edge{};  ///< What the layout needs of all this.
};

struct ModelEdge {
  const EdgeStyle* style = nullptr;
  std::unique_ptr<Label> label{};
  std::unique_ptr<Label> head_label{};
  std::unique_ptr<Label> tail_label{};
  std::unique_ptr<Identity> identity{};
};

struct ModelCluster {
  int subgraph = 0;  ///< In the Document.
  bool visible = true;
  render::Look look{};
  std::unique_ptr<Label> title{};
  std::unique_ptr<Identity> identity{};
};

/// What the root's attributes say of the picture as a whole.
struct Canvas {
  render::Page page{};  ///< Without its size, scale and background, which need the layout.
  render::Look background{};
  std::unique_ptr<Label> title{};
  Alignment title_alignment{};
  std::unique_ptr<Identity> identity{};
  bool edges_first = false;

  std::optional<Size> size_limit{};  ///< `size`: a larger picture is scaled down to it.
  bool grow_to_limit = false;        ///< And a smaller one up.

  /// `ratio`: how the gaps are widened to give the drawing another shape.
  enum class Stretch { none, to_ratio, fill, expand };
  Stretch stretch = Stretch::none;
  double ratio = 1;  ///< Height over width.
};

struct Model {
  dot::Document document{};
  Graph graph{};
  Options options{};
  Canvas canvas{};
  Overlays overlays{};
  std::vector<ModelNode> nodes{};
  std::vector<ModelEdge> edges{};
  std::vector<ModelCluster> clusters{};
  std::deque<NodeStyle> node_styles{};
  std::deque<EdgeStyle> edge_styles{};
  std::vector<std::string> warnings{};
  double reading_seconds = 0;
};

/// Interprets the document, and measures all its text. Adds to `warnings`, and rejects only what
/// is past the allowance, or what ReadOptions::refuse_other_engines asks it to.
std::unique_ptr<Model> build_model(dot::Document document, const ReadOptions& options,
                                   Allowance& allowance, Warnings& warnings);

/// `tail:port->head:port`, as `\E` gives it.
std::string edge_name(const dot::Document& document, EdgeId edge);

}  // namespace lamina::engine
