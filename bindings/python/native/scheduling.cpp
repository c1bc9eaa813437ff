// lamina/scheduling.hpp for ctypes. Failures are reported as in the C API.
#include "lamina/scheduling.hpp"

#include <algorithm>

#include "engine/c_api/boundary.hpp"

namespace {

using namespace lamina::scheduling;
using lamina::c_api::guarded;
using lamina::c_api::row_named;

template <class Function>
struct Named {
  std::string_view name;
  Function* run;
};

template <Schedule (*schedule)(const Dag&, int)>
std::optional<Schedule> always(const Dag& dag, int machines) {
  return schedule(dag, machines);
}

constexpr Named<std::optional<Schedule>(const Dag&, int)> schedulers[] = {
    {"coffman_graham", always<coffman_graham>},
    {"coffman_graham_early", always<coffman_graham_early>},
    {"highest_level_first", always<highest_level_first>},
    {"shallow", shallow}};

constexpr Named<Sequence(const Dag&)> sequencers[] = {
    {"sidney", sidney},
    {"storage_time", storage_time},
    {"completion_time_by_storage", completion_time_by_storage}};

constexpr Named<ImplicitSchedule(const std::vector<Leaves>&, std::int64_t)> batchers[] = {
    {"in_and_out_stars", in_and_out_stars}, {"complete_bipartite", complete_bipartite}};

}  // namespace

/// scheduling.py has the same struct, and those of its members.
struct lamina_python_dag {
  const Job* jobs;
  std::size_t job_count;
  const Precedence* precedences;
  std::size_t precedence_count;
  const lamina_options* options;  ///< For Dag::work.
  bool has_effort;
  bool guaranteed;  ///< Of the result.

  Dag copy() const {
    const lamina::Options given = lamina::c_api::options_for_boxes(options);
    return {
        {jobs, jobs + job_count},
        {precedences, precedences + precedence_count},
        {has_effort ? std::optional(given.effort) : std::nullopt, given.time_limit, given.stop}};
  }
};

#pragma GCC visibility push(default)
extern "C" {

/// Returns 0 if the method does not apply, and otherwise 1.
int lamina_python_schedule(lamina_python_dag* dag, const char* method, int machines, int* slots,
                           int* makespan) {
  return guarded([&] {
    const auto schedule = row_named(schedulers, method, "method").run(dag->copy(), machines);
    if (!schedule) return 0;
    std::ranges::copy(schedule->slot, slots);
    *makespan = schedule->makespan;
    dag->guaranteed = schedule->guaranteed;
    return 1;
  });
}

/// Returns whether the sequence is optimal.
int lamina_python_sequence(lamina_python_dag* dag, const char* method, int* jobs, double* cost) {
  return guarded([&] {
    const Sequence sequence = row_named(sequencers, method, "method").run(dag->copy());
    std::ranges::copy(sequence.jobs, jobs);
    *cost = sequence.cost;
    dag->guaranteed = sequence.guaranteed;
    return sequence.optimal ? 1 : 0;
  });
}

int lamina_python_intervals(lamina_python_dag* dag, Interval* intervals, std::int64_t* edges) {
  return guarded([&] {
    const IntervalCompletion completion = interval_completion(dag->copy());
    std::ranges::copy(completion.intervals, intervals);
    *edges = completion.edges;
    dag->guaranteed = completion.guaranteed;
    return 0;
  });
}

/// Hands each batch to `take`, as its component, first job, number of jobs and first cell.
int lamina_python_batches(const char* method, const Leaves* leaves, std::size_t count,
                          std::int64_t machines, std::int64_t* makespan,
                          void (*take)(int, std::int64_t, std::int64_t, std::int64_t)) {
  return guarded([&] {
    const ImplicitSchedule schedule =
        row_named(batchers, method, "method").run({leaves, leaves + count}, machines);
    for (const Batch& batch : schedule.batches) {
      take(batch.component, batch.first_job, batch.jobs, batch.first_cell);
    }
    *makespan = schedule.makespan;
    return 0;
  });
}
}
#pragma GCC visibility pop
