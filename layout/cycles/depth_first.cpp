#include "layout/cycles/cycles.hpp"

namespace lamina::detail {

Sequence depth_first_sequence(const Digraph& graph) {
  return reverse_postorder(graph, entries_of(graph));
}

}  // namespace lamina::detail
