// What ends an improving loop: a count of work, so that results repeat, or else the caller's
// deadline or stop request.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <stop_token>

#include "lamina/options.hpp"

namespace lamina::detail {

/// The caller's limits on a whole layout.
class WorkLimits {
 public:
  WorkLimits() = default;
  explicit WorkLimits(const Options& options)
      : effort_(options.effort), seconds_(options.time_limit), stop_(options.stop) {}

  Effort effort() const { return effort_; }

  /// The same deadline, with another effort.
  WorkLimits at(Effort effort) const {
    WorkLimits changed = *this;
    changed.effort_ = effort;
    return changed;
  }

  bool interrupted() const {
    using Seconds = std::chrono::duration<double>;
    return stop_.stop_requested() ||
           (seconds_ && Seconds(std::chrono::steady_clock::now() - start_).count() >= *seconds_);
  }

 private:
  Effort effort_ = Effort::normal;
  std::optional<double> seconds_;
  std::stop_token stop_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// One loop's allowance. A step is about one visit to a vertex or an edge.
class Budget {
 public:
  /// `steps` is the allowance at normal effort.
  Budget(const WorkLimits& limits, std::int64_t steps) : limits_(&limits), left_(steps) {
    if (limits.effort() == Effort::fast) left_ /= 8;
    if (limits.effort() == Effort::best) left_ *= 20;
  }

  void spend(std::int64_t steps) { left_ -= steps; }
  std::int64_t left() const { return left_; }

  bool exhausted() {
    if (left_ <= next_look_) {
      next_look_ = left_ - steps_between_looks;
      if (limits_->interrupted()) left_ = 0;
    }
    return left_ <= 0;
  }

 private:
  static constexpr std::int64_t steps_between_looks = 20'000;  // at the clock

  const WorkLimits* limits_;
  std::int64_t left_;
  std::int64_t next_look_ = INT64_MAX;
};

}  // namespace lamina::detail
