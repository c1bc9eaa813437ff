#include "layout/cycles/depth_first.hpp"

#include <algorithm>

namespace lamina::detail {

std::vector<int> entries_of(const Digraph& graph) {
  const std::vector<int> component = strong_components(graph);
  std::vector<bool> entered(graph.vertex_count(), false);
  for (const Arc& arc : graph.arcs()) {
    if (component[arc.tail] != component[arc.head]) entered[component[arc.head]] = true;
  }
  std::vector<int> entries;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (entered[component[vertex]]) continue;
    entered[component[vertex]] = true;
    entries.push_back(vertex);
  }
  return entries;
}

Sequence reverse_postorder(const Digraph& graph, const std::vector<int>& roots) {
  constexpr int unseen = -1;
  std::vector<int> arcs_taken(graph.vertex_count(), unseen);
  std::vector<int> path;
  Sequence finished;
  const auto visit = [&](int vertex) {
    if (arcs_taken[vertex] != unseen) return;
    arcs_taken[vertex] = 0;
    path.push_back(vertex);
  };
  for (const int root : roots) {
    for (visit(root); !path.empty();) {
      const int vertex = path.back();
      if (arcs_taken[vertex] < count(graph.out(vertex))) {
        visit(graph.arc(graph.out(vertex)[arcs_taken[vertex]++]).head);
      } else {
        finished.push_back(vertex);
        path.pop_back();
      }
    }
  }
  std::ranges::reverse(finished);
  return finished;
}

Sequence depth_first_sequence(const Digraph& graph) {
  return reverse_postorder(graph, entries_of(graph));
}

}  // namespace lamina::detail
