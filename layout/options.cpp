#include "lamina/options.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "layout/cycles/cycles.hpp"
#include "layout/layering/layering.hpp"
#include "layout/ordering/ordering.hpp"
#include "layout/placement/placement.hpp"

namespace lamina {
namespace {

template <class Row>
std::vector<Strategy> listed(std::span<const Row> table) {
  std::vector<Strategy> list;
  for (const Row& row : table) list.push_back({row.name, row.summary});
  return list;
}

}  // namespace

std::string_view name_of(Phase phase) {
  constexpr std::array names{"cycles", "layering", "ordering", "placement", "routing"};
  return names.at(static_cast<int>(phase));
}

std::vector<Strategy> strategies(Phase phase) {
  switch (phase) {
    case Phase::cycles: return listed(detail::cycle_strategies());
    case Phase::layering: return listed(detail::layering_strategies());
    case Phase::ordering: return listed(detail::ordering_strategies());
    case Phase::placement: return listed(detail::placement_strategies());
    case Phase::routing: break;
  }
  return {};
}

void require_strategy(Phase phase, std::string_view name) {
  std::string known;
  for (const Strategy& strategy : strategies(phase)) {
    if (strategy.name == name) return;
    known.append(known.empty() ? "" : ", ").append(strategy.name);
  }
  throw std::invalid_argument("unknown " + std::string(name_of(phase)) + " strategy '" +
                              std::string(name) + "'; choose from " + known);
}

}  // namespace lamina
