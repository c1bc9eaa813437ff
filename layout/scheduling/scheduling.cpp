// The public face of this folder: checks the caller's input and hands it on.
#include "lamina/scheduling.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

#include "layout/scheduling/coffman_graham.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/highest_level_first.hpp"
#include "layout/scheduling/interval_completion.hpp"
#include "layout/scheduling/shallow.hpp"
#include "layout/scheduling/sidney.hpp"
#include "layout/scheduling/storage_time.hpp"

namespace lamina::scheduling {
namespace {

using detail::Arc;
using detail::count;
using detail::Digraph;

[[noreturn]] void reject(const std::string& cause) { throw std::invalid_argument(cause); }

template <class Integer>
Integer checked_machines(Integer machines) {
  if (machines < 1) reject("there must be at least one machine, not " + std::to_string(machines));
  return machines;
}

/// Parallel arcs become one, which holds all their storage.
std::vector<Arc> merged(const Digraph& graph) {
  std::vector<Arc> arcs;
  std::vector<int> latest_into(graph.vertex_count(), -1);
  for (int tail = 0; tail < graph.vertex_count(); ++tail) {
    const int first = count(arcs);
    for (const int id : graph.out(tail)) {
      const Arc& arc = graph.arc(id);
      if (int& latest = latest_into[arc.head]; latest >= first) {
        arcs[latest].weight += arc.weight;
        if (std::isinf(arcs[latest].weight)) reject("repeated precedences hold infinite storage");
      } else {
        latest = count(arcs);
        arcs.push_back(arc);
      }
    }
  }
  return arcs;
}

Digraph checked_graph(const Dag& dag) {
  const int jobs = count(dag.jobs);
  std::vector<Arc> arcs;
  arcs.reserve(dag.precedences.size());
  for (const Precedence& precedence : dag.precedences) {
    const auto name = [&] { return "precedence " + std::to_string(arcs.size()); };
    for (const int job : {precedence.before, precedence.after}) {
      if (job < 0 || job >= jobs) reject(name() + " names the unknown job " + std::to_string(job));
    }
    if (!std::isfinite(precedence.storage) || precedence.storage < 0) {
      reject(name() + " has a storage that is negative or not finite");
    }
    arcs.push_back({precedence.before, precedence.after, precedence.storage});
  }
  Digraph graph(jobs, merged(Digraph(jobs, std::move(arcs))));
  if (count(topological_order(graph)) < jobs) reject("the precedences form a cycle");
  return graph;
}

std::vector<double> checked_values(const Dag& dag, double Job::*member, const char* name) {
  std::vector<double> values;
  for (const Job& job : dag.jobs) {
    if (!std::isfinite(job.*member) || job.*member <= 0) {
      reject("job " + std::to_string(values.size()) + " needs a positive, finite " + name);
    }
    values.push_back(job.*member);
  }
  return values;
}

std::vector<double> durations(const Dag& dag) {
  return checked_values(dag, &Job::duration, "duration");
}

std::vector<double> priorities(const Dag& dag) {
  return checked_values(dag, &Job::priority, "priority");
}

/// Within this limit, the cells of a few idle slots can be added without overflow.
void check_compact(const std::vector<Leaves>& components, std::int64_t machines) {
  constexpr std::int64_t limit = 1'000'000'000'000'000'000;
  if (checked_machines(machines) > limit) reject("there are more than 10^18 machines");
  std::int64_t room = limit;
  for (int id = 0; id < count(components); ++id) {
    for (const std::int64_t leaves : {components[id].in, components[id].out}) {
      if (leaves < 0) reject("component " + std::to_string(id) + " has a negative count");
      if ((room -= leaves) < 0) reject("there are more than 10^18 leaves");
    }
  }
}

detail::WorkLimits limits_of(const Dag& dag) {
  const auto& [effort, time_limit, stop] = dag.work;
  if (time_limit && (std::isnan(*time_limit) || *time_limit < 0)) {
    reject("the time limit is negative or not a number");
  }
  return detail::WorkLimits(
      {.effort = effort.value_or(Effort::normal), .time_limit = time_limit, .stop = stop});
}

double completion_time(const Dag& dag, const std::vector<int>& jobs) {
  return weighted_completion_time(detail::loads(durations(dag), priorities(dag)), jobs);
}

Schedule schedule_of(std::vector<int> slot, bool guaranteed) {
  const int makespan = detail::makespan(slot);
  return {.slot = std::move(slot), .makespan = makespan, .guaranteed = guaranteed};
}

}  // namespace

Schedule coffman_graham(const Dag& dag, int machines) {
  const detail::WorkLimits limits = limits_of(dag);
  auto slot = detail::coffman_graham(checked_graph(dag), checked_machines(machines), limits);
  return schedule_of(std::move(slot), !limits.interrupted());
}

Schedule coffman_graham_early(const Dag& dag, int machines) {
  const detail::WorkLimits limits = limits_of(dag);
  auto slot = detail::coffman_graham_early(checked_graph(dag), checked_machines(machines), limits);
  return schedule_of(std::move(slot), !limits.interrupted());
}

Schedule highest_level_first(const Dag& dag, int machines) {
  const Digraph graph = checked_graph(dag);
  return schedule_of(detail::highest_level_first(graph, checked_machines(machines)),
                     levels_suffice(graph, machines));
}

std::optional<Schedule> shallow(const Dag& dag, int machines) {
  const detail::WorkLimits limits = limits_of(dag);
  detail::Budget budget(
      limits, dag.work.effort ? detail::shallow_steps : std::numeric_limits<std::int64_t>::max());
  // Only the search may be cut short: half a transitive reduction would hide the graph's class.
  auto found = shallow_schedule(checked_graph(dag), checked_machines(machines), {}, budget);
  if (!found) return std::nullopt;
  return schedule_of(std::move(found->slot), found->optimal);
}

ImplicitSchedule in_and_out_stars(const std::vector<Leaves>& stars, std::int64_t machines) {
  check_compact(stars, machines);
  for (int id = 0; id < count(stars); ++id) {
    if (detail::is_in_or_out_star(stars[id])) continue;
    reject("star " + std::to_string(id) + " has several leaves on both sides");
  }
  return detail::schedule_in_and_out_stars(stars, machines);
}

ImplicitSchedule complete_bipartite(const std::vector<Leaves>& graphs, std::int64_t machines) {
  check_compact(graphs, machines);
  return detail::schedule_bicliques(graphs, machines);
}

Sequence sidney(const Dag& dag) {
  const detail::WorkLimits limits = limits_of(dag);
  const auto [jobs, optimal] =
      sidney_sequence(checked_graph(dag), durations(dag), priorities(dag), limits);
  return {jobs, completion_time(dag, jobs), optimal, optimal || !limits.interrupted()};
}

Sequence storage_time(const Dag& dag) {
  const Digraph graph = checked_graph(dag);
  const std::vector<double> duration = durations(dag);
  const auto [jobs, guaranteed] = storage_time_sequence(graph, duration, limits_of(dag));
  return {
      .jobs = jobs, .cost = detail::storage_time(graph, duration, jobs), .guaranteed = guaranteed};
}

Sequence completion_time_by_storage(const Dag& dag) {
  const auto [jobs, guaranteed] = detail::completion_time_by_storage(
      checked_graph(dag), durations(dag), priorities(dag), limits_of(dag));
  return {.jobs = jobs, .cost = completion_time(dag, jobs), .guaranteed = guaranteed};
}

IntervalCompletion interval_completion(const Dag& dag) {
  const Digraph graph = checked_graph(dag);
  const auto [order, guaranteed] = interval_order(graph, limits_of(dag));
  const std::vector<int> first = interval_starts(graph, order);
  const std::vector<int> last = detail::positions(order);
  IntervalCompletion completion{.edges = interval_edges(graph, order), .guaranteed = guaranteed};
  for (int job = 0; job < count(order); ++job) {
    completion.intervals.push_back({first[job], last[job]});
  }
  return completion;
}

}  // namespace lamina::scheduling
