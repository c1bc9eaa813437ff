// The page of a difference: that of one drawing, with the changes and the two versions as well.
#include "engine/compare/page.hpp"

#include <array>
#include <optional>
#include <unordered_map>

#include "engine/diff/versions.hpp"
#include "render/ink.hpp"

namespace lamina::engine {
namespace {

void write_changes(JsonWriter& json, const Versions& versions) {
  constexpr std::array subjects{"graph", "cluster", "node", "edge"};
  const render::Scene& scene = versions.merged->scene();
  std::vector<std::optional<Rect>> areas(versions.changes.size());
  for (std::size_t group = 0; group < scene.group_count(); ++group) {
    const int change = versions.change_of(versions.merged->model(), scene.group(group));
    if (change != none) areas[change] = extent_of(scene, scene.operations(group));
  }
  json.key("changes").open('[');
  for (auto area = areas.begin(); const Change& change : versions.changes) {
    json.open('{').key("kind").string(name_of(change.kind)).key("name").string(change.name);
    json.key("subject").string(subjects[static_cast<int>(change.subject)]);
    write_strings(json, "details", change.details);
    if (const std::optional<Rect>& found = *area++) {
      json.key("area").open('[').number(found->top_left().x).number(found->top_left().y);
      json.number(found->size.width).number(found->size.height).close();
    }
    json.close();
  }
  json.close();
}

/// `twins` gives each of the version's nodes in the merged picture.
void write_version(JsonWriter& json, const Picture& merged, const Picture& version,
                   const std::string& id) {
  std::unordered_map<std::string_view, int> nodes;
  for (int index = 0; const dot::Node& node : merged.model().document.nodes)
    nodes[node.name->text] = index++;
  json.key(id).open('{');
  write_single(json, version, id);
  json.key("twins").open('[');
  for (const dot::Node& node : version.model().document.nodes)
    json.number(nodes.at(node.name->text));
  json.close().close();
}

}  // namespace

Output write_difference_page(const Versions& versions, const Picture& before,
                             const Picture& after) {
  JsonWriter json;
  json.open('{');
  write_single(json, *versions.merged, "drawing");
  write_changes(json, versions);
  write_version(json, *versions.merged, before, "before");
  write_version(json, *versions.merged, after, "after");
  return page_around(json.close().finish());
}

}  // namespace lamina::engine
