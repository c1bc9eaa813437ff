#include <doctest/doctest.h>

#include "layout/support/digraph.hpp"
#include "layout/support/disjoint_sets.hpp"
#include "layout/support/strong_components.hpp"

namespace lamina::detail {

TEST_CASE("a topological order leaves out what lies on or after a cycle") {
  const Digraph graph(5, {{4, 0}, {0, 1}, {1, 2}, {2, 1}, {2, 3}});
  CHECK(topological_order(graph) == std::vector{4, 0});
}

TEST_CASE("strong components are numbered against the arcs") {
  const Digraph graph(4, {{0, 1}, {1, 2}, {2, 1}, {2, 3}});
  CHECK(strong_components(graph) == std::vector{2, 1, 1, 0});
}

TEST_CASE("disjoint sets are numbered by their smallest members") {
  DisjointSets sets(5);
  sets.unite(4, 1);
  sets.unite(3, 0);
  CHECK(sets.numbered().set_of == std::vector{0, 1, 2, 0, 1});
}

}  // namespace lamina::detail
