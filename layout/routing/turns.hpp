// Chains are drawn in turn, and each keeps off the lines of those before it. Threads take the turns
// in order, and one waits only when it needs the line of a chain that another is still drawing. So
// the result is that of a single thread.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <vector>

#include "layout/routing/corridor.hpp"

namespace lamina::detail {

class Turns {
 public:
  /// `order` has each chain once.
  explicit Turns(std::vector<int> order);

  const std::vector<int>& order() const { return order_; }

  /// Calls `draw` with a thread's number and each chain, and keeps the line that it returns.
  void take(int threads, const std::function<Descent(int thread, int chain)>& draw);

  bool has_begun() const { return has_begun_; }
  /// Never, before the turns are taken.
  bool is_drawn_before(int chain, int other) const {
    return has_begun_ && turn_of_[chain] < turn_of_[other];
  }

  /// Waits until the chain is drawn. Only those after it may ask.
  void wait_for(int chain) const;
  const Descent& line(int chain) const {
    wait_for(chain);
    return lines_[chain];
  }

 private:
  enum State : std::uint8_t { waiting, drawn, failed };

  std::vector<int> order_;
  std::vector<int> turn_of_;
  std::vector<Descent> lines_;
  std::vector<std::atomic<State>> states_;
  bool has_begun_ = false;
};

}  // namespace lamina::detail
