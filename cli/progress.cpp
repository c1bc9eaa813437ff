#include "cli/progress.hpp"

#include <unistd.h>

#include <chrono>
#include <condition_variable>
#include <cstdio>

namespace lamina::cli {

Progress::Progress(bool wanted) {
  if (wanted && isatty(STDERR_FILENO) != 0) {
    ticker_ = std::jthread([this](const std::stop_token& stop) { tick(stop); });
  }
}

void Progress::show(std::string_view activity) {
  const std::scoped_lock lock(mutex_);
  activity_ = activity;
}

void Progress::tick(const std::stop_token& stop) {
  using namespace std::chrono_literals;
  const auto start = std::chrono::steady_clock::now();
  std::condition_variable_any sleeper;
  std::unique_lock lock(mutex_);
  bool shown = false;
  const auto stopped = [&] { return stop.stop_requested(); };
  while (!sleeper.wait_for(lock, stop, shown ? 200ms : 1000ms, stopped)) {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    std::fprintf(stderr, "\rlamina: %s, %.0f s\x1b[K", activity_.c_str(), elapsed.count());
    shown = true;
  }
  if (shown) std::fputs("\r\x1b[K", stderr);
}

}  // namespace lamina::cli
