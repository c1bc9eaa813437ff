#include "engine/abridge/editor.hpp"

#include <algorithm>
#include <utility>

#include "lamina/graph.hpp"

namespace lamina::engine {
namespace {

/// Gives the new index of each item, or `none`.
template <class Item>
std::vector<int> keep_marked(std::vector<Item>& items, const std::vector<bool>& kept) {
  std::vector<int> index(items.size(), none);
  std::vector<Item> rest;
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (!kept[at]) continue;
    index[at] = static_cast<int>(rest.size());
    rest.push_back(std::move(items[at]));
  }
  items = std::move(rest);
  return index;
}

void renumber(std::vector<int>& ids, const std::vector<int>& index) {
  for (int& id : ids) id = index[id];
  std::erase(ids, none);
}

}  // namespace

std::vector<dot::Attribute> Editor::copy(dot::AttributeRun run) const {
  return {document_[run].begin(), document_[run].end()};
}

dot::AttributeRun Editor::store(const std::vector<dot::Attribute>& attributes) {
  std::vector<dot::Attribute>& all = document_.attributes;
  const dot::AttributeRun run{static_cast<int>(all.size()), static_cast<int>(attributes.size())};
  all.insert(all.end(), attributes.begin(), attributes.end());
  std::ranges::sort(all.begin() + run.first, all.end(), {},
                    [](dot::Attribute one) { return std::string_view(one.name->text); });
  return run;
}

const dot::Word* Editor::word(std::string_view text, bool html) {
  if (words_[0].empty()) {
    for (const dot::Word& one : document_.words) words_[one.html ? 1 : 0].emplace(one.text, &one);
  }
  auto& known = words_[html ? 1 : 0];
  if (const auto found = known.find(text); found != known.end()) return found->second;
  const dot::Word& added = document_.words.emplace_back(dot::Word{std::string(text), html});
  return known[added.text] = &added;
}

void Editor::set(std::vector<dot::Attribute>& attributes, std::string_view name,
                 std::string_view value, bool html) {
  std::erase_if(attributes, [&](dot::Attribute one) { return one.name->text == name; });
  attributes.push_back({word(name), word(value, html)});
}

bool Editor::is_visible(const dot::Edge& edge) const {
  return !attributes(edge.attributes).style().invisible;
}

std::vector<int> Editor::keep(const std::vector<bool>& nodes, std::vector<bool> edges) {
  std::vector<int> node_index = keep_marked(document_.nodes, nodes);
  for (std::size_t id = 0; id < edges.size(); ++id) {
    dot::Edge& edge = document_.edges[id];
    edge.tail = node_index[edge.tail];
    edge.head = node_index[edge.head];
    if (edge.tail == none || edge.head == none) edges[id] = false;
  }
  const std::vector<int> edge_index = keep_marked(document_.edges, edges);

  std::vector<bool> emptied;
  for (dot::Subgraph& subgraph : document_.subgraphs) {
    const bool was_empty = subgraph.nodes.empty();
    renumber(subgraph.nodes, node_index);
    renumber(subgraph.edges, edge_index);
    emptied.push_back(!was_empty && subgraph.nodes.empty());
  }
  remove_subgraphs(emptied);
  return node_index;
}

void Editor::remove_subgraphs(const std::vector<bool>& removed) {
  std::vector<bool> kept;
  for (const dot::Subgraph& subgraph : document_.subgraphs) {
    kept.push_back(!removed[kept.size()] && (subgraph.parent == none || kept[subgraph.parent]));
  }
  const std::vector<int> index = keep_marked(document_.subgraphs, kept);
  for (dot::Subgraph& subgraph : document_.subgraphs) {
    if (subgraph.parent != none) subgraph.parent = index[subgraph.parent];
  }
}

}  // namespace lamina::engine
