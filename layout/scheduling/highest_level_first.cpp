#include "layout/scheduling/highest_level_first.hpp"

#include <algorithm>
#include <utility>

#include "lamina/graph.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/list_scheduling.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {
namespace {

/// Lists of jobs that can be joined in constant time. A job is in one list at most.
class Queues {
 public:
  Queues(int queues, int jobs) : first_(queues, none), last_(queues, none), next_(jobs, none) {}

  bool empty(int queue) const { return first_[queue] == none; }
  int back(int queue) const { return last_[queue]; }
  void push(int queue, int job) { append(queue, job, job); }
  int pop(int queue) { return std::exchange(first_[queue], next_[first_[queue]]); }
  void clear(int queue) { first_[queue] = none; }

  void move_to_end(int from, int to) {
    if (!empty(from)) append(to, first_[from], last_[from]);
    clear(from);
  }

 private:
  void append(int queue, int first, int last) {
    (empty(queue) ? first_[queue] : next_[last_[queue]]) = first;
    last_[queue] = last;
  }

  std::vector<int> first_;
  std::vector<int> last_;
  std::vector<int> next_;
};

/// Levels run from the highest down to 1. One with an odd number of jobs left shares its last slot
/// with a job of a lower level, to which it "jumps". The paper's names are given in capitals.
class AlgorithmH {
 public:
  AlgorithmH(const Digraph& dag, std::vector<int> level)
      : dag_(dag),
        level_(std::move(level)),
        top_(level_.empty() ? 0 : std::ranges::max(level_)),
        jobs_on_(top_ + 1, count(level_), [this](int job) { return level_[job]; }),
        levels_(top_ + 1),
        jumped_from_(level_.size(), none),
        ready_at_(level_.size(), 0),
        closed_runs_(top_ + 1),
        open_level_(identity(top_ + 1)),
        ready_(top_ + 1, count(level_)) {}

  std::vector<int> schedule() {
    for (int level = top_; level >= 1; --level) {  // Pass I
      guess_jumps_to(level);
      take_stock(level);
    }
    std::vector<int> blocks(level_.size(), none);
    for (int level = 1; level <= top_; ++level) {  // Pass II
      if (levels_[level].odd) settle_jump_from(level, blocks);
    }
    return slots();
  }

 private:
  struct Level {
    bool odd = false;       ///< A 1-level.
    int from = none;        ///< FROM
    int to = none;          ///< T, then TO. None while the level is open, and for an idle machine.
    int substitute = none;  ///< SUB
    int free_up_to = 0;     ///< R(SUB): a job jumped from no higher than this could be spared.
    int free_jobs = 0;
  };

  bool is_free(int job) const { return jumped_from_[job] <= levels_[level_[job]].free_up_to; }

  /// FIND
  int open_at_or_below(int level) { return open_level_[closed_runs_.find(level)]; }

  /// UNION. Returns the next open level.
  int close(int level) {
    const int below = open_at_or_below(level - 1);
    return open_level_[closed_runs_.unite(level, below)] = below;
  }

  /// Lines 3 and 4.
  int highest_level_that_can_jump_to(int job) {
    int last = top_ + 1;
    for (const int arc : dag_.in(job)) {
      const int before = dag_.arc(arc).tail;
      last = std::min(last, std::max(level_[before], jumped_from_[before]));
    }
    if (last <= top_ && levels_[last].odd && levels_[last].to == none) {
      const auto blocking = std::ranges::count_if(dag_.in(job), [&](int arc) {
        return level_[dag_.arc(arc).tail] == last && is_free(dag_.arc(arc).tail);
      });
      if (blocking < levels_[last].free_jobs) return last;
    }
    return open_at_or_below(last - 1);
  }

  /// Lines 2 to 9.
  void guess_jumps_to(int level) {
    for (const int job : jobs_on_[level]) {
      ready_at_[job] = highest_level_that_can_jump_to(job);
      ready_.push(ready_at_[job], job);
    }
    for (const int job : jobs_on_[level]) {
      for (int from = ready_at_[job]; from > level && !ready_.empty(from);) {
        levels_[from].to = ready_.pop(from);
        jumped_from_[levels_[from].to] = from;
        const int below = close(from);
        ready_.move_to_end(from, below);
        from = below;
      }
    }
  }

  /// Lines 10 and 11.
  void take_stock(int level) {
    Level& stock = levels_[level];
    if (const int readiest = ready_.back(level); ready_at_[readiest] > level) {
      stock.substitute = readiest;
      stock.free_up_to = ready_at_[readiest];
    }
    ready_.clear(level);
    for (const int job : jobs_on_[level]) {
      if (is_free(job)) ++stock.free_jobs;
      if (jumped_from_[job] == none) stock.odd = !stock.odd;
    }
    if (!stock.odd) close(level);
  }

  /// Lines 14 and 15. `blocks` notes the level whose jump a job would block.
  void settle_jump_from(int level, std::vector<int>& blocks) {
    Level& jump = levels_[level];
    if (jump.to != none) {
      for (const int arc : dag_.in(jump.to)) blocks[dag_.arc(arc).tail] = level;
    }
    for (const int job : jobs_on_[level]) {
      if (is_free(job) && blocks[job] != level) jump.from = job;
    }
    if (const int guesser = std::exchange(jumped_from_[jump.from], none); guesser != none) {
      levels_[guesser].to = jump.substitute;
      jumped_from_[jump.substitute] = guesser;
    }
  }

  std::vector<int> slots() const {
    std::vector<int> slot(level_.size());
    int half_slots = 0;
    for (int level = top_; level >= 1; --level) {
      const Level& jump = levels_[level];
      for (const int job : jobs_on_[level]) {
        if (jumped_from_[job] == none && job != jump.from) slot[job] = half_slots++ / 2;
      }
      if (!jump.odd) continue;
      slot[jump.from] = half_slots / 2;
      if (jump.to != none) slot[jump.to] = half_slots / 2;
      half_slots += 2;
    }
    return slot;
  }

  const Digraph& dag_;
  std::vector<int> level_;
  int top_;
  Buckets jobs_on_;
  std::vector<Level> levels_;
  std::vector<int> jumped_from_;  ///< T'
  std::vector<int> ready_at_;     ///< R
  DisjointSets closed_runs_;      ///< LSET
  std::vector<int> open_level_;
  Queues ready_;  ///< RLIST
};

}  // namespace

std::vector<int> highest_level_first(const Digraph& dag, int machines) {
  std::vector<int> level = heights(dag);
  if (machines != 2) {
    return list_schedule(with_unit_lengths(dag), in_slot_order(mirrored(level)), machines);
  }
  for (int& from_one : level) ++from_one;
  return AlgorithmH(dag, std::move(level)).schedule();
}

bool levels_suffice(const Digraph& dag, int machines) {
  return machines <= 2 || std::ranges::all_of(dag.arcs(), [&](const Arc& arc) {
           return dag.out(arc.tail).size() == 1;
         });
}

}  // namespace lamina::detail
