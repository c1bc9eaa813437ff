// The HTML page, for a comparison or for one drawing: the viewer of engine/viewer, and its data as
// JSON. Pictures are SVG inside that JSON. Nodes look the same in every drawing, so they are
// written once, round the origin, and the viewer moves copies into place.
#include "engine/compare/page.hpp"

#include <algorithm>

#include "engine/compare/anatomy.hpp"
#include "engine/compare/collage.hpp"
#include "engine/compare/writers.hpp"
#include "engine/formats/formats.hpp"
#include "viewer_sources.hpp"

namespace lamina::engine {
namespace {

using render::GroupKind;

/// SVG of the nodes alone, or of all the rest. Its groups are named `node1`, `edge1` and so on,
/// whatever the graph calls them. `id` keeps its gradients apart from those of other pictures.
std::string artwork(const Picture& picture, bool of_nodes, const std::string& id) {
  const render::Scene& scene = picture.scene();
  Collage collage;
  // With no size, the SVG's coordinates are the scene's.
  collage.scene.page = {.background = {}};
  collage.scene.begin_group({.kind = GroupKind::graph, .id = id});
  if (!of_nodes && scene.page.background.kind == render::Fill::Kind::gradient) {
    collage.scene.begin_group({.kind = GroupKind::graph});
    const Size size = picture.size();
    collage.paste_background(scene, {}, Rect::between({}, {size.width, size.height}));
  }
  for (std::size_t index = 0; index < scene.group_count(); ++index) {
    const render::Group& group = scene.group(index);
    if ((group.kind == GroupKind::node) != of_nodes) continue;
    const Point origin =
        of_nodes ? picture.at(picture.layout().nodes[group.source].centre) : Point();
    collage.paste(scene, index, origin * -1, {.kind = group.kind, .source = group.source});
  }
  return render::write(collage.scene, render::Format::svg).bytes;
}

void write_subject(JsonWriter& json, const Picture& picture, const std::string& title) {
  const Model& model = picture.model();
  const render::Fill& paper = picture.scene().page.background;
  json.key("title").string(title).key("census").string(census(model.graph));
  json.key("sideways").boolean(flows_sideways(picture.direction()));
  json.key("edgesFirst").boolean(model.canvas.edges_first);
  const bool plain = paper.kind != render::Fill::Kind::solid || paper.color.alpha < 255;
  json.key("paper").string(to_hex(plain ? render::white : paper.color));
  json.key("nodeArt").string(artwork(picture, true, "nodes"));
  json.key("nodes").open('[');
  for (NodeId node = 0; node < model.graph.node_count(); ++node) {
    const lamina::Size size = model.graph.node(node).size;
    json.open('{').key("name").string(model.document.nodes[node].name->text);
    json.key("width").number(size.width).key("height").number(size.height).close();
  }
  json.close().key("edges").open('[');
  for (EdgeId edge = 0; edge < model.graph.edge_count(); ++edge) {
    json.open('[').number(model.graph.tail(edge)).number(model.graph.head(edge));
    json.number(model.graph.edge(edge).visible ? 1 : 0).close();
  }
  json.close();
}

void write_anatomy(JsonWriter& json, const Picture& picture) {
  const Layout& layout = picture.layout();
  const Anatomy anatomy =
      dissect(picture.model().graph, layout, picture.direction(), picture.packed());
  json.key("bands").open('[');
  for (const LayerBand& band : anatomy.bands) {
    const Rect area = picture.at(band.box);
    json.open('[').number(band.layer).number(area.top_left().x).number(area.top_left().y);
    json.number(area.size.width).number(area.size.height).close();
  }
  json.close().key("widths").open('[');
  for (const LayerWidth width : anatomy.widths) {
    json.open('[').number(width.nodes).number(width.dummies).close();
  }
  json.close().key("dummies").open('[');
  for (const lamina::Point dummy : anatomy.dummies) {
    json.open('[').number(picture.at(dummy).x, 1).number(picture.at(dummy).y, 1).close();
  }
  json.close().key("reversed").open('[');
  for (EdgeId edge = 0; edge < std::ssize(layout.edges); ++edge) {
    if (layout.edges[edge].reversed) json.number(edge);
  }
  json.close();
}

void write_geometry(JsonWriter& json, const Picture& picture, const std::string& id) {
  json.key("width").number(picture.size().width).key("height").number(picture.size().height);
  json.key("art").string(artwork(picture, false, id));
  json.key("places").open('[');
  for (const PlacedNode& node : picture.layout().nodes) {
    const Point centre = picture.at(node.centre);
    json.open('[').number(centre.x).number(centre.y).number(node.layer).close();
  }
  json.close();
  write_anatomy(json, picture);
}

void write_panel(JsonWriter& json, const Panel& panel, const std::string& id) {
  json.open('{').key("variants").open('[');
  for (const Variant& variant : panel.variants) {
    json.open('{').key("layering").string(variant.layering).key("name").string(full_name(variant));
    json.key("qualifier").string(remarks_on(variant));
    json.key("bound").number(variant.width_bound).close();
  }
  json.close().key("scores").open('[');
  for (const Score& score : scores_of(panel.drawing)) {
    json.open('{').key("heading").string(score.heading).key("meaning").string(score.meaning);
    json.key("value").number(score.value).key("text").string(score.text);
    json.key("aside").string(score.aside).close();
  }
  json.close().key("command").string(panel.command);
  json.key("fewestLayers").number(panel.drawing.layout().figures.layers_lower_bound);
  write_strings(json, "warnings", panel.drawing.layout().warnings);
  write_geometry(json, picture_of(panel.drawing), id);
  json.close();
}

void write_panels(JsonWriter& json, const std::string& key, const std::vector<Panel>& panels) {
  json.key(key).open('[');
  for (int number = 0; const Panel& panel : panels) {
    write_panel(json, panel, key + std::to_string(++number));
  }
  json.close();
}

}  // namespace

void write_strings(JsonWriter& json, std::string_view key, const std::vector<std::string>& texts) {
  json.key(key).open('[');
  for (const std::string& text : texts) json.string(text);
  json.close();
}

void write_single(JsonWriter& json, const Picture& picture, const std::string& id) {
  write_subject(json, picture, picture.model().document.name);
  json.key("drawing").open('{');
  write_geometry(json, picture, id);
  json.close();
}

/// The user's text reaches the page only as JSON, in which no `<` is left to end the script.
Output page_around(std::string_view json) {
  std::string data;
  for (const char c : json) c == '<' ? data += "\\u003c" : data += c;
  std::string page(viewer_markup);
  const auto fill = [&](std::string_view slot, std::string_view content) {
    page.replace(page.find(slot), slot.size(), content);
  };
  fill("/* style */", viewer_style);
  fill("/* script */", viewer_script);
  fill("/* data */", data);
  return {std::move(page)};
}

Output write_comparison_page(const Comparison& comparison) {
  JsonWriter json;
  json.open('{');
  write_subject(json, picture_of(comparison.panels().front().drawing), comparison.title());
  write_panels(json, "panels", comparison.panels());
  write_panels(json, "narrowing", comparison.narrowing());
  write_strings(json, "excuses", excuses(comparison));
  return page_around(json.close().finish());
}

Output write_html(const Picture& picture) {
  JsonWriter json;
  json.open('{');
  write_single(json, picture, "drawing");
  return page_around(json.close().finish());
}

}  // namespace lamina::engine
