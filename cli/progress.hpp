// A line on the terminal that says what a long run is doing.
#pragma once

#include <mutex>
#include <string>
#include <string_view>
#include <thread>

namespace lamina::cli {

/// Shows nothing for the first second, or unless standard error is a terminal. The line is wiped
/// when this is destroyed, and nothing else may be printed before that.
class Progress {
 public:
  explicit Progress(bool wanted);

  void show(std::string_view activity);

 private:
  void tick(const std::stop_token& stop);

  std::mutex mutex_;
  std::string activity_;
  std::jthread ticker_;
};

}  // namespace lamina::cli
