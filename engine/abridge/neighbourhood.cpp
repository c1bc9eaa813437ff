// What lies near some nodes.
#include <algorithm>

#include "engine/abridge/abridge.hpp"
#include "engine/abridge/editor.hpp"
#include "lamina/graph.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::engine {
namespace {

/// A breadth-first search, which may follow arcs backwards, forwards or both.
void mark_near(const detail::Digraph& graph, std::vector<int> queue, Reach reach,
               std::vector<bool>& near) {
  std::vector<int> distance(graph.vertex_count(), none);
  for (const int centre : queue) distance[centre] = 0;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const int node = queue[next];
    near[node] = true;
    if (distance[node] == reach.depth) continue;
    const auto visit = [&](int other) {
      if (distance[other] != none) return;
      distance[other] = distance[node] + 1;
      queue.push_back(other);
    };
    if (reach.upstream) {
      for (const int arc : graph.in(node)) visit(graph.arc(arc).tail);
    }
    if (reach.downstream) {
      for (const int arc : graph.out(node)) visit(graph.arc(arc).head);
    }
  }
}

int hidden_neighbours(const detail::Digraph& graph, int node, const std::vector<bool>& near) {
  std::vector<int> others;
  for (const int arc : graph.in(node)) others.push_back(graph.arc(arc).tail);
  for (const int arc : graph.out(node)) others.push_back(graph.arc(arc).head);
  std::erase_if(others, [&](int other) { return near[other]; });
  std::ranges::sort(others);
  return static_cast<int>(std::unique(others.begin(), others.end()) - others.begin());
}

/// As an outside label, the mark has room of its own, which no edge or node enters.
void add_mark(Editor& editor, dot::Node& node, int hidden) {
  const dot::Word* own = editor.attributes(node.attributes).find("xlabel");
  const std::string count = '+' + std::to_string(hidden);
  const std::string small = R"(<font point-size="10" color="#808080">)" + count + "</font>";
  std::vector<dot::Attribute> attributes = editor.copy(node.attributes);
  if (!own || own->text.empty()) {
    editor.set(attributes, "xlabel", small, true);
  } else {
    editor.set(attributes, "xlabel", own->text + ' ' + (own->html ? small : count), own->html);
  }
  node.attributes = editor.store(attributes);
}

}  // namespace

void keep_neighbourhood(dot::Document& document, const std::vector<int>& centres, Reach reach,
                        Warnings& warnings) {
  Editor editor(document, warnings);
  std::vector<detail::Arc> arcs;
  for (const dot::Edge& edge : document.edges) {
    if (editor.is_visible(edge)) arcs.push_back({edge.tail, edge.head});
  }
  const detail::Digraph graph(static_cast<int>(document.nodes.size()), std::move(arcs));

  std::vector<bool> near(document.nodes.size());
  if (!document.directed || (!reach.upstream && !reach.downstream)) {
    mark_near(graph, centres, {reach.depth, true, true}, near);
  } else {
    mark_near(graph, centres, {reach.depth, reach.upstream, false}, near);
    mark_near(graph, centres, {reach.depth, false, reach.downstream}, near);
  }
  for (int node = 0; node < graph.vertex_count(); ++node) {
    const int hidden = near[node] ? hidden_neighbours(graph, node, near) : 0;
    if (hidden > 0) add_mark(editor, document.nodes[node], hidden);
  }
  editor.keep(near, std::vector<bool>(document.edges.size(), true));
}

}  // namespace lamina::engine
