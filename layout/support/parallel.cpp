#include "layout/support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace lamina::detail {

int thread_count(int threads) {
  constexpr int most = 64;
  if (threads == 0) threads = static_cast<int>(std::thread::hardware_concurrency());
  return std::clamp(threads, 1, most);
}

void let_others_run() { std::this_thread::yield(); }

void share_out(int tasks, int threads, const std::function<void(int, int)>& task) {
  if (tasks > 1) threads = thread_count(threads);
  std::atomic<int> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto work = [&](int thread) {
    try {
      for (int mine = 0; !failed && (mine = next++) < tasks;) task(thread, mine);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  };
  {
    std::vector<std::jthread> workers;
    try {
      for (int started = 1; started < std::min(threads, tasks); ++started) {
        workers.emplace_back(work, started);
      }
    } catch (const std::system_error&) {
      // No more threads are to be had; those that exist share the tasks.
    }
    work(0);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace lamina::detail
