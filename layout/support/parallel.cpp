#include "layout/support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace lamina::detail {

void run_in_parallel(int tasks, int threads, const std::function<void(int)>& task) {
  if (threads == 0 && tasks > 1) threads = static_cast<int>(std::thread::hardware_concurrency());
  std::atomic<int> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto work = [&] {
    try {
      for (int mine = next++; mine < tasks && !failed; mine = next++) task(mine);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  };
  {
    std::vector<std::jthread> workers;
    try {
      for (int started = 1; started < std::min(threads, tasks); ++started) {
        workers.emplace_back(work);
      }
    } catch (const std::system_error&) {
      // No more threads are to be had; those that exist share the tasks.
    }
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace lamina::detail
