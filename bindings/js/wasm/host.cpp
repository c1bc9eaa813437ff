// What the library needs of its surroundings, and WASI's C++ runtime lacks.
//
// That runtime cannot unwind. So a `throw` becomes one in JavaScript, which runs no destructor and
// no `catch`, and src/runtime.ts then drops the instance. layout/ recovers from one exception only:
// when an attempt to fit passes the limit on dummies. Here that fails the layout.
#include <cstdlib>
#include <exception>
#include <new>

#include "lamina/lamina.h"
#include "layout/support/parallel.hpp"

#define FROM_HOST(name) __attribute__((import_module("host"), import_name(name)))

FROM_HOST("fail") [[noreturn]] void host_fail(const char* cause);
FROM_HOST("phase") void host_phase(const char* phase, void* context);
FROM_HOST("layering") int host_layering(int* layers, size_t nodes, void* context);
FROM_HOST("ordering") int host_ordering(const int* layers, int* order, size_t nodes, void* context);

/// Has the layout call those of the host's three functions that are asked for.
extern "C" void lamina_options_call_host(lamina_options* options, bool phase, bool layering,
                                         bool ordering) {
  if (phase) lamina_options_on_phase(options, host_phase, nullptr);
  if (layering) lamina_options_custom_layering(options, host_layering, nullptr);
  if (ordering) lamina_options_custom_ordering(options, host_ordering, nullptr);
}

int lamina::detail::thread_count(int) { return 1; }

void lamina::detail::share_out(int tasks, int, const std::function<void(int, int)>& task) {
  for (int index = 0; index < tasks; ++index) task(0, index);
}

void lamina::detail::let_others_run() {}

void* operator new(std::size_t size) {
  if (void* memory = std::malloc(size == 0 ? 1 : size)) return memory;
  host_fail("out of memory");
}

void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return std::malloc(size); }

extern "C" void* __cxa_allocate_exception(std::size_t size) noexcept { return operator new(size); }

extern "C" [[noreturn]] void __cxa_throw(void* thrown, void*, void* (*)(void*)) {
  host_fail(static_cast<std::exception*>(thrown)->what());
}

// libc++ and libc++abi report through these, which would bring in stdio and its system calls.
void std::__libcpp_verbose_abort(const char* format, ...) noexcept { host_fail(format); }
extern "C" [[noreturn]] void __abort_message(const char* format, ...) { host_fail(format); }
