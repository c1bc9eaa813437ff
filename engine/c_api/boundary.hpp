// Where exceptions become error strings, and what the parts of the C API share. All of it but
// output.cpp is also built without the rest of the engine, for the bindings.
#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "engine/text.hpp"
#include "lamina/engine.hpp"
#include "lamina/lamina.h"

struct lamina_options {
  lamina::ReadOptions reading{};
  /// Kept as changes, since DOT text brings options of its own for them to override.
  std::vector<std::function<void(lamina::Options&)>> changes{};
  std::stop_source stop{};
  std::optional<std::string> like{};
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

/// The index of `value` among `names`.
int one_of(std::string_view option, std::string_view value,
           std::initializer_list<std::string_view> names);

template <class Items>
auto& item(Items& items, int id, const char* kind) {
  if (id >= 0 && id < std::ssize(items)) return items[id];
  throw std::invalid_argument(std::string("there is no ") + kind + " " + std::to_string(id));
}

/// The row of a table that has this name. If there is none, the message lists the others.
template <class Rows>
const auto& row_named(const Rows& rows, std::string_view name, std::string_view what) {
  for (const auto& row : rows) {
    if (row.name == name) return row;
  }
  std::string message = "there is no " + std::string(what) + " " + engine::in_quotes(name);
  const char* separator = "; there are ";
  for (const auto& row : rows) message.append(std::exchange(separator, ", ")).append(row.name);
  throw std::invalid_argument(message);
}

/// `base` with the caller's changes, if any.
Options amended(Options base, const lamina_options* options);

/// The same where no DOT is read, which would have applied `reading.settings`.
Options options_for_boxes(const lamina_options* options);

inline const char* warning_at(const std::vector<std::string>& warnings, std::size_t index) {
  return index < warnings.size() ? warnings[index].c_str() : nullptr;
}

}  // namespace lamina::c_api
