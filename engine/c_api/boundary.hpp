// Where exceptions become error strings, and what the parts of the C API share.
#pragma once

#include <functional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <type_traits>
#include <vector>

#include "lamina/engine.hpp"
#include "lamina/lamina.h"

struct lamina_options {
  lamina::ReadOptions reading{};
  /// Kept as changes, since DOT text brings options of its own for them to override.
  std::vector<std::function<void(lamina::Options&)>> changes{};
  std::stop_source stop{};
};

namespace lamina::c_api {

/// Keeps the exception that is being handled for lamina_error.
void record_failure() noexcept;

/// What `body` returns; or, if it throws, null or -1.
template <class Body>
auto guarded(const Body& body) noexcept -> decltype(body()) {
  try {
    return body();
  } catch (...) {
    record_failure();
  }
  if constexpr (std::is_pointer_v<decltype(body())>) {
    return nullptr;
  } else {
    return -1;
  }
}

template <class Target>
Target* required(Target* pointer, const char* name) {
  if (!pointer) throw std::invalid_argument(std::string(name) + " is NULL");
  return pointer;
}

/// `base` with the caller's changes, if any.
Options amended(Options base, const lamina_options* options);

/// The same where no DOT is read, which would have applied `reading.settings`.
Options options_for_boxes(const lamina_options* options);

inline const char* warning_at(const std::vector<std::string>& warnings, std::size_t index) {
  return index < warnings.size() ? warnings[index].c_str() : nullptr;
}

}  // namespace lamina::c_api
