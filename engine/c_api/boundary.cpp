#include "engine/c_api/boundary.hpp"

#include <new>

namespace lamina::c_api {
namespace {

struct Failure {
  std::string storage{};
  const char* text = "";
  int line = 0;
};

thread_local Failure last_failure;

void keep_failure(const char* cause, int line) {
  last_failure.text = last_failure.storage.assign(cause).c_str();
  last_failure.line = line;
}

/// Throws only std::bad_alloc.
void keep_current_failure() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const InputError& error) {
    keep_failure(error.what(), error.line());
  } catch (const std::exception& error) {
    keep_failure(error.what(), 0);
  } catch (...) {
    keep_failure("a callback threw an exception", 0);
  }
}

}  // namespace

void record_failure() noexcept {
  try {
    keep_current_failure();
  } catch (const std::bad_alloc&) {
    last_failure = {.text = "out of memory"};
  }
}

}  // namespace lamina::c_api

// version() views a whole string literal, so a zero follows it.
const char* lamina_version() { return lamina::version().data(); }
const char* lamina_error() { return lamina::c_api::last_failure.text; }
int lamina_error_line() { return lamina::c_api::last_failure.line; }
