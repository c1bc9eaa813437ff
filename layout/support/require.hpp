// Checks of a caller's arguments.
#pragma once

#include <cmath>
#include <stdexcept>
#include <string>

namespace lamina::detail {

inline void require(bool condition, const char* what, const char* must) {
  if (!condition) throw std::invalid_argument(std::string(what) + " must " + must);
}

inline void require_amount(double value, const char* what) {
  require(std::isfinite(value) && value >= 0, what, "be finite and not negative");
}

}  // namespace lamina::detail
