#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

namespace lamina::detail {

/// How many threads `threads` stands for: 0 is one for each core. No more than 64 are used.
int thread_count(int threads);

/// How many of them to start for some work, of which each needs `worth_a_thread` to pay.
int threads_for(std::int64_t work, int worth_a_thread, int threads);

/// Calls `task` with 0 to `tasks - 1` on up to `threads` threads (0 for one a core), the caller's
/// among them. If tasks throw, one of their exceptions is rethrown once all have ended.
void run_in_parallel(int tasks, int threads, const std::function<void(int)>& task);

/// The same, for tasks that need something of their thread's own: its number is below
/// `thread_count(threads)`. Tasks are begun in order, and none is begun once one has thrown.
void share_out(int tasks, int threads, const std::function<void(int thread, int task)>& task);

/// Calls `task` with each of 0 to `items - 1`, for items that take about a microsecond. Threads are
/// started only if there are many.
void for_each_index(int items, int threads, const auto& task) {
  constexpr int at_a_time = 2048;
  run_in_parallel((items + at_a_time - 1) / at_a_time, threads, [&](int batch) {
    const int end = std::min(items, (batch + 1) * at_a_time);
    for (int index = batch * at_a_time; index < end; ++index) task(index);
  });
}

}  // namespace lamina::detail
