#include "layout/routing/turns.hpp"

#include <utility>

#include "layout/support/buckets.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Ends a thread whose neighbour has failed. That failure is the one to report.
struct Abandoned {};

}  // namespace

Turns::Turns(std::vector<int> order)
    : order_(std::move(order)),
      turn_of_(order_.size()),
      lines_(order_.size()),
      states_(order_.size()) {
  for (int turn = 0; turn < count(order_); ++turn) turn_of_[order_[turn]] = turn;
}

void Turns::take(int threads, const std::function<Descent(int, int)>& draw) {
  has_begun_ = true;
  share_out(count(order_), threads, [&](int thread, int turn) {
    const int chain = order_[turn];
    try {
      lines_[chain] = draw(thread, chain);
      states_[chain].store(drawn, std::memory_order_release);
    } catch (const Abandoned&) {
      states_[chain] = failed;
    } catch (...) {
      states_[chain] = failed;
      throw;
    }
  });
}

void Turns::wait_for(int chain) const {
  // A chain takes some microseconds, which is less than going to sleep would.
  while (states_[chain].load(std::memory_order_acquire) == waiting) let_others_run();
  if (states_[chain] == failed) throw Abandoned();
}

}  // namespace lamina::detail
