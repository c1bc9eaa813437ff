// Edges: their styles, their labels and their ends.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "engine/diagram/builder.hpp"
#include "engine/diagram/ports.hpp"

namespace lamina::engine {
namespace {

constexpr Range weight_range{0, 1e9};
constexpr Range min_length_range{0, 10'000};

/// The attributes that speak of one part of an edge.
struct PartKeys {
  std::string_view label, href, url, tooltip, target;
};
struct EndKeys {
  std::string_view port, cluster, same;
};

constexpr PartKeys middle_part{"label", "labelhref", "labelURL", "labeltooltip", "labeltarget"};
constexpr PartKeys head_part{"headlabel", "headhref", "headURL", "headtooltip", "headtarget"};
constexpr PartKeys tail_part{"taillabel", "tailhref", "tailURL", "tailtooltip", "tailtarget"};
constexpr EndKeys head_end{"headport", "lhead", "samehead"};
constexpr EndKeys tail_end{"tailport", "ltail", "sametail"};

struct Arrows {
  bool head = false;
  bool tail = false;
  render::Taper taper = render::Taper::even;
};

Arrows read_dir(const Attributes& attributes, bool directed) {
  constexpr Arrows forward{true, false, render::Taper::to_head};
  return attributes
      .choice<Arrows>("dir", {{"forward", forward},
                              {"back", {false, true, render::Taper::to_tail}},
                              {"both", {true, true, render::Taper::to_both}},
                              {"none", {}}})
      .value_or(directed ? forward : Arrows());
}

render::Arrow read_arrow(const Attributes& attributes, std::string_view name) {
  if (!attributes.has(name)) return render::Arrow::normal();
  const auto arrow = render::parse_arrow(lower_case(trimmed(attributes.text(name))));
  if (!arrow) attributes.warn_unknown("arrow", attributes.text(name));
  return arrow.value_or(render::Arrow::normal());
}

LabelStyle read_end_label_style(const Attributes& attributes, LabelStyle style) {
  render::TextStyle text = *style.text;
  if (const auto name = attributes.short_text("labelfontname"); !name.empty()) {
    text.font.name = name;
  }
  text.font.size = attributes.number("labelfontsize", font_size_range).value_or(text.font.size);
  text.color = attributes.color("labelfontcolor", text.color);
  style.text = std::make_shared<const render::TextStyle>(std::move(text));
  return style;
}

/// Polar coordinates about the end, with the edge at 0 degrees and angles running anticlockwise.
std::optional<lamina::Point> read_end_label_place(const Attributes& attributes) {
  const auto angle = attributes.number("labelangle", angle_range);
  const auto factor = attributes.number("labeldistance", {0, 1000});
  if (!angle && !factor) return std::nullopt;
  const double radians = angle.value_or(-25) * std::numbers::pi / 180;
  return lamina::Point{std::cos(radians), -std::sin(radians)} * (10 * factor.value_or(1));
}

EdgeStyle read_edge_style(const Attributes& attributes, bool directed) {
  const Style words = attributes.style();
  const Arrows arrows = read_dir(attributes, directed);
  EdgeStyle style{.stroke = {attributes.colors("color", render::black), words.pen_width, words.dash,
                             words.tapered ? arrows.taper : render::Taper::none},
                  .arrow_scale = attributes.number("arrowsize", {0, 1000}).value_or(1),
                  .corner_radius = attributes.number("radius", point_range).value_or(0),
                  .decorate = attributes.flag("decorate"),
                  .label = read_label_style(attributes)};
  style.end_label = read_end_label_style(attributes, style.label);
  if (arrows.head) style.head_arrow = read_arrow(attributes, "arrowhead");
  if (arrows.tail) style.tail_arrow = read_arrow(attributes, "arrowtail");
  if (attributes.has("fillcolor")) style.arrow_fill = attributes.color("fillcolor", render::black);

  const auto label_at = read_end_label_place(attributes);
  const auto end = [&](const render::Arrow& arrow, std::string_view clip) {
    return EdgeEnd{.arrow_length = arrow_length(arrow, style.arrow_scale, words.pen_width),
                   .clip = attributes.flag(clip, true),
                   .label_at = label_at};
  };
  style.edge = {.weight = attributes.number("weight", weight_range).value_or(1),
                .min_length = attributes.integer("minlen", min_length_range).value_or(1),
                .constraint = attributes.flag("constraint", true),
                .visible = !words.invisible,
                .thickness = words.pen_width,
                .tail = end(style.tail_arrow, "tailclip"),
                .head = end(style.head_arrow, "headclip")};
  return style;
}

bool shows_in_line(std::string_view name) {
  constexpr std::array<std::string_view, 9> names{"arrowhead", "arrowsize",   "arrowtail",
                                                  "color",     "colorscheme", "dir",
                                                  "fillcolor", "penwidth",    "style"};
  return std::ranges::count(names, name) > 0;
}

std::optional<lamina::Size> size_of(const std::unique_ptr<Label>& label) {
  return label ? std::optional(to_layout(label->size)) : std::nullopt;
}

class EdgeReader {
 public:
  explicit EdgeReader(const Builder& builder)
      : builder_(builder),
        model_(builder.model),
        ports_(builder),
        compound_(builder.root().flag("compound")),
        concentrate_(builder.root().flag("concentrate")) {
    for (ClusterId id = 0; id < std::ssize(model_.clusters); ++id) {
      clusters_.emplace(model_.document.subgraphs[model_.clusters[id].subgraph].name, id);
    }
  }

  void add(EdgeId id) {
    const dot::Edge& source = model_.document.edges[id];
    const Attributes attributes = builder_.attributes(source.attributes);
    const ModelEdge& drawn = model_.edges.emplace_back(read_text(id, attributes));

    Edge edge = drawn.style->edge;
    if (edge.constraint && source.tail != source.head) {
      builder_.resources.allowance().spend(&Limits::dummies, std::max(edge.min_length - 1, 0));
    }
    edge.label = size_of(drawn.label);
    edge.head.label = size_of(drawn.head_label);
    edge.tail.label = size_of(drawn.tail_label);
    read_end(attributes, tail_end, source.tail, edge.tail);
    read_end(attributes, head_end, source.head, edge.head);
    if (concentrate_ && !drawn.label && !drawn.head_label && !drawn.tail_label) {
      edge.trunk = edge.look;
    }
    model_.graph.add_edge(source.tail, source.head, edge);
  }

 private:
  const EdgeStyle& style_of(const Attributes& attributes) {
    const std::size_t number = styles_.number_of(attributes);
    if (number == model_.edge_styles.size()) {
      model_.edge_styles.push_back(read_edge_style({styles_.last(), builder_.resources.warnings()},
                                                   model_.document.directed));
      model_.edge_styles.back().edge.look = static_cast<int>(looks_.number_of(attributes));
    }
    return model_.edge_styles[number];
  }

  ModelEdge read_text(EdgeId id, const Attributes& attributes) {
    const EdgeStyle& style = style_of(attributes);
    if (styles_.last().size() == attributes.all().size()) return {.style = &style};

    const dot::Document& document = model_.document;
    const std::string name = edge_name(document, id);
    const Names names{.graph = document.name,
                      .edge = name,
                      .tail = document.nodes[document.edges[id].tail].name->text,
                      .head = document.nodes[document.edges[id].head].name->text};
    const LinkAttributes link{attributes.first_of({"edgehref", "edgeURL", "href", "URL"}),
                              attributes.first_of({"edgetooltip", "tooltip"}),
                              attributes.first_of({"edgetarget", "target"})};
    return {.style = &style,
            .label = read_label(attributes, middle_part, style.label, names),
            .head_label = read_label(attributes, head_part, style.end_label, names),
            .tail_label = read_label(attributes, tail_part, style.end_label, names),
            .identity = builder_.identity(attributes, link, names)};
  }

  std::unique_ptr<Label> read_label(const Attributes& attributes, const PartKeys& keys,
                                    const LabelStyle& style, Names names) const {
    const std::string main_label = label_for_links(attributes, names);
    if (&keys != &middle_part) names.label = main_label;
    Content content;
    // The layout has one place in the middle of an edge, so an xlabel goes under the label.
    for (const std::string_view key : {keys.label, {&keys == &middle_part ? "xlabel" : ""}}) {
      const dot::Word* text = key.empty() ? nullptr : attributes.find(key);
      if (!text) continue;
      Content part = read_content(text->text, text->html, {style, names, builder_.resources});
      for (Content::Block& block : part.blocks) content.append(std::move(block));
    }
    if (content.blocks.empty()) return nullptr;
    auto label = std::make_unique<Label>(Label{.size = content.size});
    const Rect area{{}, content.size};
    const bool linked = attributes.has(attributes.first_of({keys.href, keys.url, keys.tooltip}));
    if (linked) {
      const LinkAttributes link{attributes.first_of({keys.href, keys.url, "href", "URL"}),
                                keys.tooltip, attributes.first_of({keys.target, "target"})};
      const std::string shown = label_for_links(attributes, names, keys.label);
      names.label = main_label;
      render::Link own = read_link(attributes, link, names, builder_.resources);
      if (own.tooltip.empty()) own.tooltip = readable(shown, {});
      label->marks.emplace_back(
          LinkMark{area, std::make_shared<const render::Link>(std::move(own))});
    }
    place(content, area, {}, *label);
    if (linked) label->marks.emplace_back(LinkMark{});
    return label;
  }

  void read_end(const Attributes& attributes, const EndKeys& keys, NodeId node, EdgeEnd& end) {
    if (attributes.has(keys.port)) end.port = ports_.find(node, attributes.text(keys.port));
    // Heads meet only heads, and tails only tails.
    if (const int number = meeting_points_(attributes.text(keys.same)); number != none) {
      end.shared = 2 * number + (&keys == &head_end ? 1 : 0);
    }
    if (compound_ && attributes.has(keys.cluster)) {
      end.cluster = find_cluster(keys.cluster, attributes.text(keys.cluster), node);
    }
  }

  bool holds(ClusterId cluster, NodeId node) const {
    ClusterId inner = model_.graph.node(node).cluster;
    while (inner != none && inner != cluster) inner = model_.graph.cluster(inner).parent;
    return inner == cluster;
  }

  ClusterId find_cluster(std::string_view key, std::string_view name, NodeId node) const {
    const auto [first, last] = clusters_.equal_range(name);
    const auto found = std::find_if(first, last, [&](auto one) { return holds(one.second, node); });
    if (found != last) return found->second;
    const std::string cause =
        first == last ? "there is no such cluster"
                      : "it does not hold " + in_quotes(model_.document.nodes[node].name->text);
    builder_.warn(std::string(key) + " " + in_quotes(name) + " is ignored: " + cause);
    return none;
  }

  const Builder& builder_;
  Model& model_;
  Ports ports_;
  bool compound_;
  bool concentrate_;
  Combinations styles_{is_style_attribute};
  Combinations looks_{shows_in_line};
  NameNumbers meeting_points_;
  std::unordered_multimap<std::string_view, ClusterId> clusters_;
};

}  // namespace

void add_edges(const Builder& builder) {
  EdgeReader reader(builder);
  builder.model.edges.reserve(builder.model.document.edges.size());
  for (EdgeId id = 0; id < std::ssize(builder.model.document.edges); ++id) reader.add(id);
}

std::string edge_name(const dot::Document& document, EdgeId edge) {
  const dot::Edge& source = document.edges[edge];
  std::string name;
  const auto add_end = [&](NodeId node, std::string_view port) {
    name += document.nodes[node].name->text;
    for (const dot::Attribute attribute : document[source.attributes]) {
      if (attribute.name->text == port && !attribute.value->text.empty()) {
        (name += ':') += attribute.value->text;
      }
    }
  };
  add_end(source.tail, tail_end.port);
  name += document.directed ? "->" : "--";
  add_end(source.head, head_end.port);
  return name;
}

}  // namespace lamina::engine
