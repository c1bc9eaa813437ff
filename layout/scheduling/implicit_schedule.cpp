#include "layout/scheduling/implicit_schedule.hpp"

#include <algorithm>
#include <limits>

namespace lamina::detail {
namespace {

using scheduling::Batch;
using scheduling::ImplicitSchedule;

constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();

/// Fills cells in rising order, passing over those that are reserved.
class Cells {
 public:
  explicit Cells(std::int64_t machines) : machines_(machines) {}

  /// Slots must be reserved in rising order, before anything is filled.
  void reserve(Batch job, std::int64_t slot) {
    job.first_cell = std::max(slot * machines_, reserved_.empty() ? 0 : reserved_.back() + 1);
    reserved_.push_back(job.first_cell);
    add(job);
  }

  /// Takes jobs off `waiting` until none is left or the cell `end` is reached.
  void fill(Batch& waiting, std::int64_t end = never) {
    while (waiting.jobs > 0 && next_ < end) {
      const std::int64_t taken = passed_ < reserved_.size() ? reserved_[passed_] : never;
      if (taken <= next_) {
        next_ = std::max(next_, taken + 1);
        ++passed_;
        continue;
      }
      const std::int64_t jobs = std::min(waiting.jobs, std::min(taken, end) - next_);
      add({waiting.component, waiting.first_job, jobs, next_});
      waiting.first_job += jobs;
      waiting.jobs -= jobs;
      next_ += jobs;
    }
  }

  void skip_to(std::int64_t cell) { next_ = std::max(next_, cell); }
  std::int64_t slots_begun() const { return ceil_div(next_, machines_); }

  ImplicitSchedule finish() {
    std::ranges::sort(schedule_.batches, {}, &Batch::first_cell);
    return std::move(schedule_);
  }

 private:
  void add(const Batch& batch) {
    schedule_.batches.push_back(batch);
    schedule_.makespan =
        std::max(schedule_.makespan, ceil_div(batch.first_cell + batch.jobs, machines_));
  }

  std::int64_t machines_;
  std::int64_t next_ = 0;
  std::vector<std::int64_t> reserved_;
  std::size_t passed_ = 0;
  ImplicitSchedule schedule_;
};

}  // namespace

ImplicitSchedule pour(const std::vector<ShallowComponent>& components, std::int64_t machines) {
  Cells cells(machines);
  for (const auto& [id, leaves, centre_slot] : components) {
    if (centre_slot) cells.reserve({id, leaves.in, 1}, *centre_slot);
  }

  std::vector<Batch> independent;
  std::vector<Batch> sinks;  // Each with the first cell that it may use.
  for (const auto& [id, leaves, centre_slot] : components) {
    if (!centre_slot && (leaves.in == 0 || leaves.out == 0)) {
      independent.push_back({id, 0, leaves.in + leaves.out});
      continue;
    }
    Batch sources{id, 0, leaves.in};
    cells.fill(sources);
    const std::int64_t ready = centre_slot ? *centre_slot + 1 : cells.slots_begun();
    sinks.push_back({id, leaves.in + (centre_slot ? 1 : 0), leaves.out, ready * machines});
  }

  auto filler = independent.begin();
  const auto fill_gap = [&](std::int64_t end) {
    for (; filler != independent.end(); ++filler) {
      cells.fill(*filler, end);
      if (filler->jobs > 0) break;
    }
  };
  std::ranges::stable_sort(sinks, {}, &Batch::first_cell);
  for (Batch& batch : sinks) {
    fill_gap(batch.first_cell);
    cells.skip_to(batch.first_cell);
    cells.fill(batch);
  }
  fill_gap(never);
  return cells.finish();
}

}  // namespace lamina::detail
