// -Tstats: the drawing's figures, and where the time went.
#include "engine/formats/formats.hpp"
#include "engine/formats/json_writer.hpp"
#include "engine/options/fitting.hpp"

namespace lamina::engine {
namespace {

constexpr int fine = 6;

void write_times(JsonWriter& json, const Picture& picture) {
  double total = 0;
  const auto add = [&](std::string_view name, double seconds) {
    json.key(name).number(seconds, fine);
    total += seconds;
  };
  json.key("seconds").open('{', line_each);
  add("reading", picture.model().reading_seconds);
  for (const PhaseTime& time : picture.layout().figures.times) {
    add(name_of(time.phase), time.seconds);
  }
  if (picture.writing_seconds() > 0) add("writing", picture.writing_seconds());
  json.key("total").number(total, fine).close();
}

}  // namespace

Output write_stats(const Picture& picture) {
  const Graph& graph = picture.model().graph;
  const Figures& figures = picture.layout().figures;
  JsonWriter json;
  json.open('{', line_each);
  json.key("name").string(picture.model().document.name);
  json.key("nodes").number(graph.node_count());
  json.key("edges").number(graph.edge_count());
  json.key("clusters").number(graph.cluster_count());
  json.key("width_bound").number(figures.width_bound);
  json.key("layers").number(figures.layers);
  json.key("layers_lower_bound").number(figures.layers_lower_bound);
  json.key("widest_layer").number(figures.widest_layer);
  json.key("widest_layer_with_dummies").number(figures.widest_layer_with_dummies);
  json.key("dummies").number(static_cast<double>(figures.dummies));
  json.key("reversed_edges").number(figures.reversed_edges);
  json.key("crossings").number(static_cast<double>(figures.crossings));
  json.key("width").number(picture.size().width);
  json.key("height").number(picture.size().height);
  json.key("edge_length").number(figures.edge_length);
  json.key("scale").number(figures.scale, fine);
  json.key("means").open('[');
  for (const std::string_view name : names_of(figures.means)) json.string(name);
  json.close();
  json.key("objectives").open('[', line_each);
  for (const Objective& objective : figures.objectives) {
    json.open('{').key("phase").string(name_of(objective.phase));
    json.key("guaranteed").boolean(objective.guaranteed);
    json.key("name").string(objective.name).key("value").number(objective.value, fine).close();
  }
  json.close();
  write_times(json, picture);
  return {json.close().finish()};
}

}  // namespace lamina::engine
