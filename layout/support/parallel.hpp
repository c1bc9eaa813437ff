// Threads. A platform without them replaces the three functions that are not inline.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

namespace lamina::detail {

/// How many threads `threads` stands for: 0 is one for each core. No more than 64 are used.
int thread_count(int threads);

/// Calls `task` with 0 to `tasks - 1` on up to `thread_count(threads)` threads, the caller's among
/// them, and with the number of the thread. Tasks are begun in order, and none once one has thrown.
/// One of their exceptions is rethrown when all have ended.
void share_out(int tasks, int threads, const std::function<void(int thread, int task)>& task);

/// For a task that waits for an earlier one.
void let_others_run();

/// How many threads to start for some work, of which each needs `worth_a_thread` to pay.
inline int threads_for(std::int64_t work, int worth_a_thread, int threads) {
  if (work < 2 * std::int64_t{worth_a_thread}) return 1;
  return static_cast<int>(std::min<std::int64_t>(work / worth_a_thread, thread_count(threads)));
}

/// Shares out tasks that need nothing of their thread's own.
inline void run_in_parallel(int tasks, int threads, const std::function<void(int)>& task) {
  share_out(tasks, threads, [&](int /*thread*/, int index) { task(index); });
}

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
