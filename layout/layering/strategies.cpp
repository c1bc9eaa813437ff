#include <array>

#include "layout/layering/layering.hpp"
#include "layout/layering/scheduled.hpp"

namespace lamina::detail {

std::span<const LayeringStrategy> layering_strategies() {
  using Row = LayeringStrategy;
  static constexpr std::array table{
      Row{"auto", "short edges; under a bound, in no more layers than coffman-graham",
          Bound::optional, automatic_layering},
      Row{"network-simplex", "the least weighted edge length", Bound::ignored,
          network_simplex_layering},
      Row{"longest-path", "every node as early as its edges allow", Bound::ignored,
          longest_path_layering},
      Row{"coffman-graham", "few layers within the bound; the fewest at width 2", Bound::required,
          coffman_graham_layering},
  };
  return table;
}

}  // namespace lamina::detail
