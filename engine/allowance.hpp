// Keeps count of what an input has used of its Limits.
#pragma once

#include <cstdint>

#include "lamina/limits.hpp"

namespace lamina::engine {

using Limit = std::int64_t Limits::*;

/// Throws the InputError that names the limit.
[[noreturn]] void refuse(Limit limit, std::int64_t most, int line = 0);

class Allowance {
 public:
  explicit Allowance(const Limits& limits) : limits_(limits), left_(limits) {}

  /// Spends `count` times `each`, neither of them negative, or refuses.
  void spend(Limit limit, std::int64_t count, std::int64_t each = 1) {
    if (each > 0 && count > left_.*limit / each) refuse(limit, limits_.*limit, line_);
    left_.*limit -= count * each;
  }

  /// Where a refusal is said to be; 0 for nowhere.
  void set_line(int line) { line_ = line; }

 private:
  Limits limits_;
  Limits left_;
  int line_ = 0;
};

}  // namespace lamina::engine
