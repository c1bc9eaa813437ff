#pragma once

#include "lamina/graph.hpp"

namespace lamina::detail {

inline bool is_in_group(const Graph& graph, EdgeId edge) {
  const int group = graph.node(graph.tail(edge)).group;
  return group != none && group == graph.node(graph.head(edge)).group;
}

}  // namespace lamina::detail
