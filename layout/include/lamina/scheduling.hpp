// Scheduling under precedence constraints. A layering of width W is a schedule on W machines.
//
//   lamina::scheduling::Dag dag{.jobs = std::vector<lamina::scheduling::Job>(3)};
//   dag.precedences = {{0, 1}, {0, 2}};
//   const auto schedule = lamina::scheduling::coffman_graham(dag, 2);  // slots 0, 1, 1
//
// Below, n counts jobs, e precedences and m machines. Results repeat exactly from run to run.
// Every function throws std::invalid_argument for a cycle, an unknown job, fewer than one machine
// or a number out of its range.
#pragma once

#include <cstdint>
#include <optional>
#include <stop_token>
#include <vector>

#include "lamina/options.hpp"

#pragma GCC visibility push(default)
namespace lamina::scheduling {

/// Functions that return a Schedule read neither member: there, every job takes one slot.
struct Job {
  double duration = 1;  ///< Positive.
  double priority = 1;  ///< Positive. The cost of each unit of time until the job is complete.
};

/// `before` must end before `after` starts. Repeats are allowed, and their storage adds up.
struct Precedence {
  int before = 0;
  int after = 0;
  double storage = 1;  ///< Not negative. Held for `after` once `before` has run.
};

/// Bounds on the work of a function that takes a Dag. What it returns is feasible in any case.
struct Work {
  /// A count of steps for each search, so that results repeat. If absent it is Effort::normal,
  /// except that `shallow` searches to the end.
  std::optional<Effort> effort{};
  std::optional<double> time_limit{};  ///< Seconds after which nothing more is improved.
  std::stop_token stop{};              ///< Ends the improving in the same way, from any thread.
};

/// Jobs are known by their indices.
struct Dag {
  std::vector<Job> jobs{};
  std::vector<Precedence> precedences{};
  Work work{};
};

// Jobs of one slot each on several machines

struct Schedule {
  std::vector<int> slot{};  ///< Of each job, from 0.
  int makespan = 0;         ///< The number of slots.
  bool guaranteed = false;  ///< True if what the function promises of the makespan holds.
};

/// Coffman and Graham (1972), with jobs as late as possible. The makespan is least on two machines,
/// and within 2 - 2/m of the least on more. O(e + n α(n)) after a transitive reduction, which takes
/// O(n + e) memory and at worst O(n e) time, 512 jobs at once.
Schedule coffman_graham(const Dag& dag, int machines);

/// The same on the reversed graph, with jobs as early as possible. On two machines, the sum of the
/// jobs' completion times is least too.
Schedule coffman_graham_early(const Dag& dag, int machines);

/// Jobs on the longest remaining paths first, in O(e + n α(n)). On two machines it is Gabow's
/// Algorithm H (1982), and the makespan is least. On any other number it is Hu's list scheduling
/// (1961), and the makespan is least if no job has more than one successor.
Schedule highest_level_first(const Dag& dag, int machines);

/// The least makespan, if the transitive reduction is a collection of stars or one of complete
/// bipartite graphs (Berger, Grigoriev, Heggernes and van der Zwaan); otherwise nothing. The time
/// is that of the two functions below, unless a star has several leaves on both sides. Then it is
/// a search that can take very long unless Dag::work bounds it, in O(n + e) memory and 100 MB more.
std::optional<Schedule> shallow(const Dag& dag, int machines);

/// A component by its numbers of sources and sinks, apart from a star's centre. Its jobs are
/// numbered from 0: first `in`, then the centre if it is a star, then `out`.
struct Leaves {
  std::int64_t in = 0;
  std::int64_t out = 0;
};

/// Job `first_job + i` of the component runs in slot `(first_cell + i) / m`, for i below `jobs`.
struct Batch {
  int component = 0;
  std::int64_t first_job = 0;
  std::int64_t jobs = 0;
  std::int64_t first_cell = 0;
};

/// A schedule of k components in O(k) batches, in the order in which they run.
struct ImplicitSchedule {
  std::vector<Batch> batches{};
  std::int64_t makespan = 0;
};

/// The least makespan for k stars that each have at most one leaf on one side, in O(k²). Unlike in
/// the paper, a side may be empty. The leaves together, and the machines, may number up to 10^18.
ImplicitSchedule in_and_out_stars(const std::vector<Leaves>& stars, std::int64_t machines);

/// The least makespan for k complete bipartite graphs, in O(k log k), within the same limits.
ImplicitSchedule complete_bipartite(const std::vector<Leaves>& graphs, std::int64_t machines);

// Jobs of any duration on one machine

struct Sequence {
  std::vector<int> jobs{};  ///< In the order in which they run.
  double cost = 0;          ///< What the function sets out to minimise.
  bool optimal = false;     ///< True if the cost is proven least, up to rounding.
  bool guaranteed = false;  ///< True if the cost is proven within the function's factor of that.
};

/// Minimises the sum of priority times completion time, by Sidney's decomposition as Ichimori,
/// Ishii and Nishida (1981) compute it, in O(n) maximum flows. The result is optimal if each block
/// is series-parallel or has at most 18 jobs, and always within a factor of 2.
Sequence sidney(const Dag& dag);

/// Minimises the sum over the precedences of storage times the time from the start of `before` to
/// the end of `after` (Ravi, Agrawal and Klein 1991). Where the result is `guaranteed`, it is
/// within O(log n log L) of the least, for a total duration of L.
Sequence storage_time(const Dag& dag);

/// The cost of `sidney`, by the same paper's reduction to `storage_time`, and with its guarantee.
Sequence completion_time_by_storage(const Dag& dag);

// Interval graphs

/// Closed, so intervals that share an end overlap.
struct Interval {
  int first = 0;
  int last = 0;
};

struct IntervalCompletion {
  std::vector<Interval> intervals{};  ///< Of each job. The `last`s are 0 to n - 1, in some order.
  std::int64_t edges = 0;             ///< The pairs that overlap.
  bool guaranteed = false;            ///< True if they are proven within the factor below.
};

/// Intervals that overlap wherever there is a precedence, either way, and in few other pairs (Ravi,
/// Agrawal and Klein 1991). Where the result is `guaranteed`, the edges are within O(log² n) of the
/// fewest.
IntervalCompletion interval_completion(const Dag& dag);

}  // namespace lamina::scheduling
#pragma GCC visibility pop
