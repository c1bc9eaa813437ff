#include "layout/support/digraph.hpp"

#include <algorithm>

#include "layout/support/strong_components.hpp"

namespace lamina::detail {

std::vector<int> topological_order(const Digraph& graph) {
  std::vector<int> waiting(graph.vertex_count());
  std::vector<int> order;
  order.reserve(waiting.size());
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    waiting[vertex] = count(graph.in(vertex));
    if (waiting[vertex] == 0) order.push_back(vertex);
  }
  for (int next = 0; next < count(order); ++next) {
    for (const int arc : graph.out(order[next])) {
      const int head = graph.arc(arc).head;
      if (--waiting[head] == 0) order.push_back(head);
    }
  }
  return order;
}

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

std::vector<int> reverse_postorder(const Digraph& graph, const std::vector<int>& roots) {
  constexpr int unseen = -1;
  std::vector<int> arcs_taken(graph.vertex_count(), unseen);
  std::vector<int> path;
  std::vector<int> finished;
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

}  // namespace lamina::detail
