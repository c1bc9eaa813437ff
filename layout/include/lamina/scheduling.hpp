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

#include <vector>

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

/// Jobs are known by their indices.
struct Dag {
  std::vector<Job> jobs{};
  std::vector<Precedence> precedences{};
};

struct Schedule {
  std::vector<int> slot{};  ///< Of each job, from 0.
  int makespan = 0;         ///< The number of slots.
};

/// Coffman and Graham (1972), with jobs as late as possible. The makespan is least on two machines,
/// and within 2 - 2/m of the least on more. O(e + n α(n)) after a transitive reduction, which takes
/// O(n + e) memory and at worst O(n e) time, 512 jobs at once.
Schedule coffman_graham(const Dag& dag, int machines);

/// The same on the reversed graph, with jobs as early as possible. On two machines, the sum of the
/// jobs' completion times is least too.
Schedule coffman_graham_early(const Dag& dag, int machines);

}  // namespace lamina::scheduling
