// Each phase keeps its strategies in a table whose rows have a `name` and a `summary`.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>

#include "lamina/options.hpp"

namespace lamina::detail {

template <class Row>
const Row& find_strategy(Phase phase, std::span<const Row> table, std::string_view name) {
  require_strategy(phase, name);
  return *std::ranges::find(table, name, &Row::name);
}

}  // namespace lamina::detail
