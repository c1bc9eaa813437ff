#include <doctest/doctest.h>

#include "layout/support/banded_system.hpp"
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

TEST_CASE("a banded system finds the unknowns that meet all its wishes") {
  constexpr std::array wanted{3.0, -1.0, 4.0, 1.0, -5.0};
  BandedSystem<3> system;
  system.reset(count(wanted));
  for (int first = 0; first + 2 < count(wanted); ++first) {
    for (const auto& factors : {std::array{1.0, 2.0, 0.0}, {0.0, 1.0, -3.0}, {1.0, 1.0, 1.0}}) {
      const double sum = std::inner_product(factors.begin(), factors.end(), &wanted[first], 0.0);
      system.add_square(first, factors, sum, 1 + first);
    }
  }
  for (int index = 0; const double found : system.solve())
    CHECK(found == doctest::Approx(wanted[index++]));
}

TEST_CASE("disjoint sets are numbered by their smallest members") {
  DisjointSets sets(5);
  sets.unite(4, 1);
  sets.unite(3, 0);
  CHECK(sets.numbered().set_of == std::vector{0, 1, 2, 0, 1});
}

}  // namespace lamina::detail
