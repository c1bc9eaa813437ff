#include "engine/diagram/builder.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "engine/abridge/abridge.hpp"
#include "engine/diagram/expense.hpp"
#include "engine/spelling.hpp"

#include "lamina/error.hpp"

namespace lamina::engine {
namespace {

void check_engine(std::string_view name, const ReadOptions& options, Warnings& warnings) {
  if (name.empty() || same_ignoring_case(name, "dot")) return;
  const std::string fault = "layout " + in_quotes(name) + " is not available";
  if (options.refuse_other_engines) {
    throw InputError(0, fault +
                            ": lamina draws in layers only; use Graphviz for this graph, or "
                            "-Glayout=dot to draw it in layers");
  }
  warnings.add(fault + "; the graph is drawn in layers, as by dot");
}

}  // namespace

std::unique_ptr<Model> build_model(dot::Document document, const ReadOptions& options,
                                   Allowance& allowance, Warnings& warnings) {
  spend_on(document, allowance);
  const Choices choices = read_choices({document[document.root], warnings}, options, warnings);
  abridge(document, choices.abridgement, warnings);
  auto model = std::make_unique<Model>(Model{.document = std::move(document)});
  const Attributes root(model->document[model->document.root], warnings);
  check_engine(trimmed(root.text("layout")), options, warnings);
  Resources resources(options, root.short_text("imagepath"), allowance, warnings);
  resources.wrap = choices.abridgement.wrap;
  const Builder builder{*model, resources};

  model->options = choices.layout;
  model->canvas = read_canvas(builder);
  model->overlays = Overlays(model->document, warnings);
  check_spelling(model->document, warnings);
  model->options.dummy_limit = options.limits.dummies;
  model->canvas.page.pixel_limit = static_cast<double>(options.limits.output_pixels);
  if (const Identity* identity = model->canvas.identity.get()) {
    // The graph's id is the start of every other.
    const dot::Document& all = model->document;
    allowance.spend(&Limits::text_bytes, std::ssize(identity->id),
                    std::ssize(all.nodes) + std::ssize(all.edges) + std::ssize(all.subgraphs));
  }
  const std::vector<ClusterId> cluster_of = add_clusters(builder, choices);
  model->graph.reserve(static_cast<int>(model->document.nodes.size()),
                       static_cast<int>(model->document.edges.size()));
  add_nodes(builder, cluster_of);
  add_edges(builder);
  add_rank_sets(builder);
  return model;
}

std::unique_ptr<Label> Builder::label(const Attributes& attributes, std::string_view name,
                                      const LabelStyle& style, const Names& names) const {
  const dot::Word* text = attributes.find(name);
  if (!text) return nullptr;
  const Content content = read_content(text->text, text->html, {style, names, resources});
  return content.blocks.empty() ? nullptr : std::make_unique<Label>(make_label(content));
}

std::unique_ptr<Identity> Builder::identity(const Attributes& attributes,
                                            const LinkAttributes& keys, Names names) const {
  if (!attributes.has(attributes.first_of({keys.url, keys.tooltip, "id", "class"}))) return nullptr;
  names.label.reset();
  const std::string label_text = label_for_links(attributes, names);
  names.label = label_text;
  auto identity = std::make_unique<Identity>(
      Identity{literal(attributes.text("id"), names), std::string(attributes.text("class")),
               read_link(attributes, keys, names, resources)});
  render::Link& link = identity->link;
  if (!link.url.empty() && link.tooltip.empty()) link.tooltip = readable(label_text, {});
  return identity;
}

LabelStyle read_label_style(const Attributes& attributes) {
  render::TextStyle text;
  text.color = attributes.color("fontcolor", render::black);
  if (const auto name = attributes.short_text("fontname"); !name.empty()) text.font.name = name;
  text.font.size = attributes.number("fontsize", font_size_range).value_or(text.font.size);
  return {.text = std::make_shared<const render::TextStyle>(std::move(text)),
          .border = attributes.color(attributes.first_of({"pencolor", "color"}), render::black),
          .color_scheme = std::string(attributes.short_text("colorscheme")),
          .image_scale = read_image_scale(attributes, "imagescale", ImageScale::none)};
}

LinkAttributes main_link(const Attributes& attributes) {
  return {attributes.first_of({"href", "URL"}), "tooltip", "target"};
}

std::size_t Combinations::number_of(const Attributes& attributes) {
  key_.clear();
  for (const dot::Attribute attribute : attributes.all()) {
    const auto [entry, added] = counted_.try_emplace(attribute.name);
    if (added) entry->second = counts_(attribute.name->text);
    if (entry->second) key_.push_back(attribute);
  }
  return numbers_.try_emplace(key_, numbers_.size()).first->second;
}

std::size_t Combinations::Hash::operator()(const Key& key) const {
  std::uint64_t hash = 0;
  for (const dot::Attribute attribute : key) {
    hash = hash * 1'000'003 + std::bit_cast<std::uintptr_t>(attribute.name);
    hash = hash * 1'000'003 + std::bit_cast<std::uintptr_t>(attribute.value);
  }
  return hash;
}

bool is_style_attribute(std::string_view name) {
  constexpr std::array<std::string_view, 11> endings{
      "label", "URL", "href", "tooltip", "target", "port", "lp", "id", "draw_", "comment", "rects"};
  constexpr std::array<std::string_view, 9> names{
      "pos", "class", "group", "duration", "priority", "lhead", "ltail", "samehead", "sametail"};
  return std::ranges::none_of(endings, [&](auto ending) { return name.ends_with(ending); }) &&
         std::ranges::count(names, name) == 0;
}

}  // namespace lamina::engine
