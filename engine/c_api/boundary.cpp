#include "engine/c_api/boundary.hpp"

#include <algorithm>
#include <new>

#include "engine/text.hpp"
#include "render/system/import.hpp"

namespace lamina::c_api {
namespace {

struct Failure {
  std::string storage{};
  const char* text = "";
  const char* kind = "";
  int line = 0;
};

thread_local Failure last_failure;

void keep_failure(const char* kind, const char* cause, int line = 0) {
  last_failure.text = last_failure.storage.assign(cause).c_str();
  last_failure.kind = kind;
  last_failure.line = line;
}

/// Throws only std::bad_alloc.
void keep_current_failure() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const InputError& error) {
    keep_failure("input", error.what(), error.line());
  } catch (const render::MissingLibrary& error) {
    keep_failure("library", error.what());
  } catch (const std::invalid_argument& error) {
    keep_failure("argument", error.what());
  } catch (const std::length_error& error) {
    keep_failure("size", error.what());
  } catch (const std::exception& error) {
    keep_failure("other", error.what());
  } catch (...) {
    keep_failure("other", "a callback threw an exception");
  }
}

}  // namespace

void record_failure() noexcept {
  try {
    keep_current_failure();
  } catch (const std::bad_alloc&) {
    last_failure = {.text = "out of memory", .kind = "size"};
  }
}

int one_of(std::string_view option, std::string_view value,
           std::initializer_list<std::string_view> names) {
  const auto* found = std::ranges::find(names, value);
  if (found != names.end()) return static_cast<int>(found - names.begin());
  std::string message = std::string(option) + " must be one of ";
  for (const std::string_view name : names) message.append(name).append(", ");
  throw std::invalid_argument(message + "not " + engine::in_quotes(value));
}

}  // namespace lamina::c_api

const char* lamina_error() { return lamina::c_api::last_failure.text; }
const char* lamina_error_kind() { return lamina::c_api::last_failure.kind; }
int lamina_error_line() { return lamina::c_api::last_failure.line; }
