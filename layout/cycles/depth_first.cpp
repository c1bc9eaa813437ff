#include <algorithm>

#include "layout/cycles/cycles.hpp"

namespace lamina::detail {
namespace {

/// Preorder of a depth-first search that follows arcs forwards first, and then backwards.
std::vector<int> undirected_preorder(const Digraph& graph) {
  std::vector<int> order;
  std::vector<bool> seen(graph.vertex_count(), false);
  std::vector<int> pending = identity(graph.vertex_count());
  std::ranges::reverse(pending);
  while (!pending.empty()) {
    const int vertex = pending.back();
    pending.pop_back();
    if (seen[vertex]) continue;
    seen[vertex] = true;
    order.push_back(vertex);
    const int first = count(pending);
    for (const int arc : graph.out(vertex)) pending.push_back(graph.arc(arc).head);
    for (const int arc : graph.in(vertex)) pending.push_back(graph.arc(arc).tail);
    std::reverse(pending.begin() + first, pending.end());
  }
  return order;
}

}  // namespace

Sequence depth_first_sequence(const Digraph& graph) {
  return reverse_postorder(graph, entries_of(graph));
}

Sequence customary_sequence(const Digraph& graph, bool from_entries) {
  std::vector<Arc> arcs = graph.arcs();
  std::ranges::sort(arcs, {}, [](const Arc& arc) { return std::pair(arc.tail, arc.head); });
  const Digraph sorted(graph.vertex_count(), std::move(arcs));
  return from_entries ? depth_first_sequence(sorted)
                      : reverse_postorder(sorted, undirected_preorder(sorted));
}

}  // namespace lamina::detail
