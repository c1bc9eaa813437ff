// Options::dummy_limit, which is checked before the memory is spent.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace lamina::detail {

inline void require_few_dummies(std::int64_t dummies, std::int64_t limit) {
  if (dummies <= limit) return;
  throw std::length_error("edges and clusters need at least " + std::to_string(dummies) +
                          " dummy vertices: the limit 'dummies' is " + std::to_string(limit));
}

}  // namespace lamina::detail
