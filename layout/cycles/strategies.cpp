#include <array>

#include "layout/cycles/cycles.hpp"

namespace lamina::detail {

std::span<const CycleStrategy> cycle_strategies() {
  static constexpr std::array table{
      CycleStrategy{"auto", "reverse the edges that return to a loop's entry; elsewhere, few",
                    entries_first_sequence},
      CycleStrategy{"depth-first", "reverse the back edges of a search in written order",
                    [](const Digraph& graph, const WorkLimits&, std::uint64_t) {
                      return depth_first_sequence(graph);
                    }},
      CycleStrategy{"fewest", "reverse as few edges as can be found", fewest_sequence},
  };
  return table;
}

}  // namespace lamina::detail
