// Random DAGs, and slow but plainly right answers to hold the scheduling algorithms against.
#pragma once

#include <functional>
#include <vector>

#include "lamina/scheduling.hpp"
#include "layout/support/digraph.hpp"
#include "layout/support/random.hpp"

namespace lamina::scheduling {

using detail::count;
using detail::Random;

Dag make_dag(int jobs, std::vector<Precedence> precedences);

/// The same graph under random ids, so that no algorithm can lean on their order.
Dag shuffled(Dag dag, Random& random);

/// Each pair of jobs has a precedence with probability `density`.
Dag random_dag(Random& random, int jobs, double density);

/// Each job follows up to three of the `reach` jobs before it.
Dag sparse_dag(Random& random, int jobs, int reach);

detail::Digraph digraph_of(const Dag& dag);

/// Whether a path leads from one job to another.
std::vector<std::vector<bool>> closure(const Dag& dag);

bool is_feasible(const Dag& dag, int machines, const Schedule& schedule);

/// By trying every schedule.
int least_makespan(const Dag& dag, int machines);
int least_flow_time(const Dag& dag, int machines);

/// Fujii, Kasami and Ninomiya: the jobs less a maximum matching of the incomparable pairs.
int two_machine_makespan_by_matching(const Dag& dag);

/// Random durations, priorities and storage, from 1 to 10 or with fractions.
Dag weighted(Dag dag, Random& random, bool whole_numbers);

bool is_feasible(const Dag& dag, const std::vector<int>& sequence);

/// The least cost of any sequence, where a job's cost depends on the set of jobs done before it.
double least_sequence_cost(const Dag& dag,
                           const std::function<double(unsigned done, int job)>& cost);

double least_completion_time(const Dag& dag);
double least_storage_time(const Dag& dag);

inline bool holds(unsigned set, int job) { return (set >> job & 1) != 0; }

}  // namespace lamina::scheduling
