#pragma once

#include <functional>

namespace lamina::detail {

/// Calls `task` with 0 to `tasks - 1` on up to `threads` threads (0 for one a core), the caller's
/// among them. If tasks throw, one of their exceptions is rethrown once all have ended.
void run_in_parallel(int tasks, int threads, const std::function<void(int)>& task);

}  // namespace lamina::detail
