// Work that is done on many threads, and whose results are taken in order.
#pragma once

#include <algorithm>
#include <condition_variable>
#include <cstddef>
#include <functional>
#include <future>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace lamina::cli {

template <class Result>
class Lookahead {
 public:
  /// Calls `make` with 0 to `count - 1`.
  Lookahead(std::size_t count, std::size_t threads, std::function<Result(std::size_t)> make)
      : make_(std::move(make)), results_(count), reach_(results_per_thread * threads) {
    try {
      while (workers_.size() < std::min(threads, count)) {
        workers_.emplace_back([this](const std::stop_token& stop) { work(stop); });
      }
    } catch (const std::system_error&) {
      // No more threads are to be had; those that exist share the work.
    }
  }

  /// How far the work may be ahead of the results that have been asked for.
  std::size_t reach() const { return reach_; }

  /// The next result. Throws what `make` threw.
  Result take() {
    std::unique_lock lock(mutex_);
    const std::size_t index = taken_++;
    lock.unlock();
    room_.notify_one();
    return workers_.empty() ? make_(index) : results_[index].get_future().get();
  }

 private:
  /// Enough to work on past a slow task, and few enough to keep in memory.
  static constexpr std::size_t results_per_thread = 16;

  void work(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (room_.wait(lock, stop, [this] { return started_ < taken_ + reach_; }) &&
           started_ < results_.size() && !stop.stop_requested()) {
      const std::size_t index = started_++;
      lock.unlock();
      try {
        results_[index].set_value(make_(index));
      } catch (...) {
        results_[index].set_exception(std::current_exception());
      }
      lock.lock();
    }
  }

  std::function<Result(std::size_t)> make_;
  std::vector<std::promise<Result>> results_;
  std::size_t reach_;
  std::mutex mutex_;
  std::condition_variable_any room_;
  std::size_t started_ = 0;
  std::size_t taken_ = 0;
  std::vector<std::jthread> workers_;
};

}  // namespace lamina::cli
