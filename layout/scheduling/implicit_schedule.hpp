// Makes an implicit schedule from an order of components and the slots of their centres.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lamina/scheduling.hpp"

namespace lamina::detail {

/// A complete bipartite graph, or a star if it has a centre. Without a centre, and with no leaves
/// on one side, its jobs are independent.
struct ShallowComponent {
  int id = 0;
  scheduling::Leaves leaves{};
  std::optional<std::int64_t> centre_slot{};
};

template <class Integer>
Integer ceil_div(Integer dividend, Integer divisor) {
  return dividend / divisor + (dividend % divisor > 0 ? 1 : 0);
}

/// Runs the sources as early as the centres leave room, in the given order, and then the sinks as
/// they become ready. Independent jobs fill the gaps. Centres must be in order of their slots, and
/// late enough for their sources. O(k log k).
scheduling::ImplicitSchedule pour(const std::vector<ShallowComponent>& components,
                                  std::int64_t machines);

}  // namespace lamina::detail
