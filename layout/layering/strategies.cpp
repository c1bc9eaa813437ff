#include <array>

#include "layout/layering/layering.hpp"
#include "layout/layering/min_width.hpp"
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
      Row{"coffman-graham-early", "the same, with nodes as early as possible", Bound::required,
          coffman_graham_early_layering},
      Row{"highest-level-first",
          "longest paths first, in linear time; the fewest layers at width 2", Bound::required,
          highest_level_first_layering},
      Row{"shallow", "the fewest layers for stars and for complete bipartite graphs",
          Bound::required, shallow_layering},
      Row{"sidney", "work of high priority at the top", Bound::required, sidney_layering},
      Row{"storage-time", "short edges within the bound, for a few more layers", Bound::required,
          storage_time_layering},
      Row{"min-width", "a narrow drawing, counting the edges that pass through a layer",
          Bound::optional, min_width_layering},
  };
  return table;
}

}  // namespace lamina::detail
