// Apart from digraph.hpp, because Boost.Graph is slow to compile.
#pragma once

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include "layout/support/digraph.hpp"

namespace lamina::detail {

/// The number of each vertex's strongly connected component, in O(V + E). Arcs between components
/// lead from higher numbers to lower.
inline std::vector<int> strong_components(const Digraph& graph) {
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  ends.reserve(graph.arcs().size());
  for (const Arc& arc : graph.arcs()) ends.emplace_back(arc.tail, arc.head);
  const boost::compressed_sparse_row_graph<> rows(boost::edges_are_unsorted_multi_pass,
                                                  ends.begin(), ends.end(), graph.vertex_count());
  std::vector<int> component(graph.vertex_count());
  boost::strong_components(
      rows, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, rows)));
  return component;
}

}  // namespace lamina::detail
