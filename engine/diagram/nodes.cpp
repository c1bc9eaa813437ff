// Nodes: their styles, their labels and the room that they need.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "engine/diagram/builder.hpp"
#include "engine/label/record.hpp"
#include "render/shape/plane.hpp"

namespace lamina::engine {
namespace {

constexpr Size default_margin{8, 4};
constexpr Size default_size{54, 36};
constexpr Size default_point_size{3.6, 3.6};
constexpr Range node_size_range{0.01, inch_range.most};
constexpr Range scheduling_range{1e-9, 1e15};

render::Shape read_shape(const Attributes& attributes, bool record) {
  const std::string_view name = trimmed(attributes.text("shape"));
  const bool custom = name == "custom" || name == "epsf" || attributes.has("shapefile");
  if (record) return *render::find_shape("box");
  auto shape = render::find_shape(custom ? "box" : name.empty() ? "ellipse" : name);
  if (!shape) shape = render::find_shape(lower_case(name));
  if (!shape) {
    attributes.warn_unknown("shape", name, "a box is drawn");
    shape = render::find_shape("box");
  }
  if (name == "polygon") {
    shape->sides = attributes.integer("sides", {0, 1000}).value_or(4);
    shape->skew = attributes.number("skew", {-100, 100}).value_or(0);
    shape->distortion = attributes.number("distortion", {-100, 100}).value_or(0);
  }
  shape->peripheries = attributes.integer("peripheries", {0, 1000}).value_or(shape->peripheries);
  shape->orientation += attributes.number("orientation", angle_range).value_or(0);
  shape->regular = attributes.flag("regular") || shape->regular;
  return *shape;
}

Size read_least_size(const Attributes& attributes, const render::Shape& shape) {
  if (shape.is_plain()) return {};
  auto width = attributes.number("width", node_size_range);
  auto height = attributes.number("height", node_size_range);
  const bool even = shape.regular || shape.is_point();
  if (even && !width) width = height;
  if (even && !height) height = width;
  const Size usual = shape.is_point() ? default_point_size
                     : even           ? Size{default_size.height, default_size.height}
                                      : default_size;
  return {width ? *width * points_per_inch : usual.width,
          height ? *height * points_per_inch : usual.height};
}

render::Look read_look(const Attributes& attributes, const Style& style, bool point) {
  render::Look look{.pen = {attributes.color("color", render::black), style.pen_width, style.dash},
                    .gradient_angle = attributes.number("gradientangle", angle_range).value_or(0),
                    .radial = style.radial,
                    .rounded = style.rounded,
                    .diagonals = style.diagonals,
                    .striped = style.striped,
                    .wedged = style.wedged};
  if (style.filled || style.radial || style.striped || style.wedged || point) {
    const render::Color usual = point ? render::black : render::light_grey;
    look.fill = attributes.colors(attributes.first_of({"fillcolor", "color"}), usual);
    if (look.fill.empty()) look.fill = {{usual}};
  }
  return look;
}

render::FixedSize read_fixed_size(const Attributes& attributes) {
  if (same_ignoring_case(attributes.text("fixedsize"), "shape")) return render::FixedSize::shape;
  return attributes.flag("fixedsize") ? render::FixedSize::yes : render::FixedSize::no;
}

Alignment read_image_position(const Attributes& attributes) {
  using enum Side;
  return attributes
      .choice<Alignment>("imagepos", {{"tl", {start, start}},
                                      {"tc", {middle, start}},
                                      {"tr", {end, start}},
                                      {"ml", {start, middle}},
                                      {"mc", {middle, middle}},
                                      {"mr", {end, middle}},
                                      {"bl", {start, end}},
                                      {"bc", {middle, end}},
                                      {"br", {end, end}}})
      .value_or(Alignment());
}

NodeStyle read_node_style(const Attributes& attributes, Resources& resources) {
  const bool rounded_record = same_ignoring_case(attributes.text("shape"), "Mrecord");
  const bool record = rounded_record || same_ignoring_case(attributes.text("shape"), "record");
  const render::Shape shape = read_shape(attributes, record);
  Style style = attributes.style();
  style.rounded = style.rounded || rounded_record;
  return {
      .shape = shape,
      .record = record,
      .visible = !style.invisible,
      .look = read_look(attributes, style, shape.is_point()),
      .least = read_least_size(attributes, shape),
      .fixed = read_fixed_size(attributes),
      .margin = shape.is_plain() ? Size() : attributes.inches("margin").value_or(default_margin),
      .label = read_label_style(attributes),
      .label_side = attributes.side_down("labelloc").value_or(Side::middle),
      .justify = !attributes.flag("nojustify"),
      .image = resources.image(attributes.text(attributes.first_of({"image", "shapefile"}))),
      .image_alignment = read_image_position(attributes)};
}

void fit_record(ModelNode& node, const dot::Word& text, bool across, const LabelContext& context) {
  const NodeStyle& style = *node.style;
  node.label = make_record(text.text, text.html,
                           {.across = across,
                            .margin = style.margin,
                            .least = style.least,
                            .fixed = style.fixed == render::FixedSize::yes,
                            .justify = style.justify,
                            .pen = style.look.pen},
                           context);
  node.outline =
      fit_shape(style.shape, {.least = node.label.size, .fixed = render::FixedSize::yes});
}

void fit_round_label(ModelNode& node, const dot::Word& text, const LabelContext& context) {
  const NodeStyle& style = *node.style;
  const Content content =
      style.shape.is_point() ? Content() : read_content(text.text, text.html, context);
  Size needed = content.blocks.empty() ? Size() : padded(content.size, style.margin);
  if (style.image && style.fixed == render::FixedSize::no) {
    needed = larger(needed, padded(style.image->size, {1, 1}));
  }
  node.outline = fit_shape(style.shape, {.label = needed,
                                         .least = style.least,
                                         .fixed = style.fixed,
                                         .label_centred = style.label_side == Side::middle});
  if (style.image) {
    Content picture;
    picture.append(ScaledImage{style.image, style.label.image_scale});
    place(picture, {{}, node.outline.inner}, style.image_alignment, node.label);
  }
  const Size room = node.outline.label_room;
  const double width = style.justify && !text.html ? room.width - 2 * style.margin.width : 0;
  const Size area = larger({width, room.height}, content.size);
  place(content, room_for(content, {{}, area}, style.label_side), {}, node.label);
  node.label.size = content.size;
}

/// Under `fixedsize=shape` the node's room is larger than the shape at which its edges end.
std::vector<Point> corners_of(const render::Outline& outline) {
  const double x = outline.size.width / 2;
  const double y = outline.size.height / 2;
  if (outline.kind == render::Outline::Kind::polygon) return outline.corners;
  if (outline.kind == render::Outline::Kind::box) return {{-x, -y}, {x, -y}, {x, y}, {-x, y}};
  constexpr int sides = 32;
  std::vector<Point> corners;
  for (int i = 0; i < sides; ++i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    corners.push_back({x * std::cos(angle), y * std::sin(angle)});
  }
  return corners;
}

/// Half of a border lies outside its line. Edges and neighbours keep clear of a thick one, and
/// overlap it by a point so that no gap shows.
render::Outline inked_outline(const ModelNode& drawn) {
  render::Outline outline = drawn.outline;
  const render::Pen& pen = drawn.style->look.pen;
  const double reach = pen.width / 2 - 1;
  if (reach <= 0 || !pen.color.visible() || drawn.style->shape.peripheries < 1) return outline;
  outline.corners = render::grown(outline.corners, reach);
  outline.size =
      larger(render::grown(outline.size, reach), render::centred_extent(outline.corners));
  outline.room = larger(outline.room, outline.size);
  return outline;
}

Node sized_node(const ModelNode& drawn) {
  const render::Outline outline = inked_outline(drawn);
  Node node{.size = to_layout(outline.room)};
  if (outline.kind == render::Outline::Kind::polygon || outline.room != outline.size) {
    node.outline = Outline::polygon;
    for (const Point corner : corners_of(outline)) node.corners.push_back(to_layout(corner));
  } else if (outline.kind == render::Outline::Kind::ellipse) {
    node.outline = Outline::ellipse;
  }
  const NodeStyle& style = *drawn.style;
  if (style.look.rounded && !style.look.diagonals && style.shape.peripheries > 0) {
    const std::vector<Point> corners = rounded_corners(style.shape, outline);
    if (!corners.empty()) node = {.size = node.size, .outline = Outline::polygon};
    for (const Point corner : corners) node.corners.push_back(to_layout(corner));
  }
  if (!style.record && !drawn.label.fields.empty()) node.content = to_layout(drawn.label.size);
  if (drawn.outside_label) node.outside_label = to_layout(drawn.outside_label->size);
  return node;
}

enum class Ordering { free, out, in };

/// The root's `ordering` comes before a subgraph's, and that before a node's.
std::vector<Ordering> read_orderings(const Builder& builder) {
  const dot::Document& document = builder.model.document;
  const auto read = [&](dot::AttributeRun run) {
    return builder.attributes(run)
        .choice<Ordering>("ordering", {{"out", Ordering::out}, {"in", Ordering::in}})
        .value_or(Ordering::free);
  };
  std::vector<Ordering> orderings(document.nodes.size(), read(document.root));
  const auto offer = [&](NodeId node, Ordering ordering) {
    if (orderings[node] == Ordering::free) orderings[node] = ordering;
  };
  for (const dot::Subgraph& subgraph : document.subgraphs) {
    const Ordering ordering = read(subgraph.attributes);
    for (const NodeId node : subgraph.nodes) offer(node, ordering);
  }
  for (NodeId node = 0; node < std::ssize(orderings); ++node) {
    offer(node, read(document.nodes[node].attributes));
  }
  return orderings;
}

ModelNode read_node(const Builder& builder, const dot::Node& source, const NodeStyle& style) {
  static const dot::Word default_label{"\\N"};
  const Attributes attributes = builder.attributes(source.attributes);
  const Names names{.graph = builder.model.document.name, .node = source.name->text};
  ModelNode node{.style = &style,
                 .outside_label = builder.label(attributes, "xlabel", style.label, names),
                 .identity = builder.identity(attributes, main_link(attributes), names)};
  const dot::Word* given = attributes.find("label");
  const dot::Word& text = given ? *given : default_label;
  const LabelContext context{style.label, names, builder.resources};
  if (style.record) {
    const Direction flow = builder.model.options.direction;
    fit_record(node, text, flow == Direction::down || flow == Direction::up, context);
  } else {
    fit_round_label(node, text, context);
  }
  if (draws_rounded_box(style.shape, style.look)) {
    // The label is painted after the border, and must not hide its inner half.
    const Rect box{{}, node.outline.inner};
    confine(node.label, 0, box, rounded_box(box, style.look.pen.width / 2));
  }
  return node;
}

}  // namespace

void add_nodes(const Builder& builder, const std::vector<ClusterId>& cluster_of) {
  Model& model = builder.model;
  const std::vector<Ordering> orderings = read_orderings(builder);
  Combinations styles(is_style_attribute);
  NameNumbers groups;
  model.nodes.reserve(model.document.nodes.size());
  for (const dot::Node& source : model.document.nodes) {
    const Attributes attributes = builder.attributes(source.attributes);
    const std::size_t style = styles.number_of(attributes);
    if (style == model.node_styles.size()) {
      model.node_styles.push_back(
          read_node_style({styles.last(), builder.resources.warnings()}, builder.resources));
    }
    const render::Shape& shape = model.node_styles[style].shape;
    builder.resources.allowance().spend(&Limits::marks, std::max(shape.peripheries, 1),
                                        std::max(shape.sides / 4, 1));
    const std::size_t id = model.nodes.size();
    model.nodes.push_back(read_node(builder, source, model.node_styles[style]));

    Node node = sized_node(model.nodes.back());
    node.cluster = cluster_of[id];
    node.group = groups(attributes.text("group"));
    node.keep_out_order = orderings[id] == Ordering::out;
    node.keep_in_order = orderings[id] == Ordering::in;
    node.duration = attributes.number("duration", scheduling_range).value_or(1);
    node.priority = attributes.number("priority", scheduling_range).value_or(1);
    model.graph.add_node(std::move(node));
  }
}

}  // namespace lamina::engine
