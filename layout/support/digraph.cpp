#include "layout/support/digraph.hpp"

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

}  // namespace lamina::detail
