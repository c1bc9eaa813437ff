#include "tests/layout/scheduling/oracles.hpp"

#include <algorithm>
#include <bit>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <limits>

namespace lamina::scheduling {
namespace {

/// The least cost of any schedule, where a slot's cost depends on the set of jobs done before it.
double cheapest_schedule(const Dag& dag, int machines,
                         const std::function<double(unsigned done, unsigned running)>& slot_cost) {
  std::vector<unsigned> needs(dag.jobs.size(), 0);
  for (const Precedence& arc : dag.precedences) needs[arc.after] |= 1U << arc.before;
  constexpr double unreached = std::numeric_limits<double>::infinity();
  std::vector<double> cost(1U << dag.jobs.size(), unreached);
  cost[0] = 0;
  for (unsigned done = 0; done < cost.size(); ++done) {
    if (cost[done] == unreached) continue;
    unsigned ready = 0;
    for (int job = 0; job < count(needs); ++job) {
      if ((needs[job] & ~done) == 0) ready |= (1U << job) & ~done;
    }
    for (unsigned running = ready; running != 0; running = (running - 1) & ready) {
      if (std::popcount(running) > machines) continue;
      cost[done | running] = std::min(cost[done | running], cost[done] + slot_cost(done, running));
    }
  }
  return cost.back();
}

}  // namespace

Dag make_dag(int jobs, std::vector<Precedence> precedences) {
  return {.jobs = std::vector<Job>(jobs), .precedences = std::move(precedences)};
}

Dag shuffled(Dag dag, Random& random) {
  std::vector<int> id = detail::identity(count(dag.jobs));
  random.shuffle(id);
  for (Precedence& arc : dag.precedences) arc = {id[arc.before], id[arc.after], arc.storage};
  random.shuffle(dag.precedences);
  return dag;
}

Dag random_dag(Random& random, int jobs, double density) {
  Dag dag = make_dag(jobs, {});
  for (int after = 0; after < jobs; ++after) {
    for (int before = 0; before < after; ++before) {
      if (random.chance(density)) dag.precedences.push_back({before, after});
    }
  }
  return shuffled(std::move(dag), random);
}

Dag sparse_dag(Random& random, int jobs, int reach) {
  Dag dag = make_dag(jobs, {});
  for (int after = 1; after < jobs; ++after) {
    int before = after;
    for (int left = 1 + random.below(3); left > 0; --left) {
      before -= 1 + random.below(std::max(1, reach / 3));
      if (before >= 0) dag.precedences.push_back({before, after});
    }
  }
  return shuffled(std::move(dag), random);
}

detail::Digraph digraph_of(const Dag& dag) {
  std::vector<detail::Arc> arcs;
  arcs.reserve(dag.precedences.size());
  for (const Precedence& arc : dag.precedences)
    arcs.push_back({arc.before, arc.after, arc.storage});
  return {count(dag.jobs), std::move(arcs)};
}

std::vector<std::vector<bool>> closure(const Dag& dag) {
  const detail::Digraph graph = digraph_of(dag);
  std::vector reaches(dag.jobs.size(), std::vector<bool>(dag.jobs.size(), false));
  for (int start = 0; start < graph.vertex_count(); ++start) {
    for (std::vector<int> open{start}; !open.empty();) {
      const int job = open.back();
      open.pop_back();
      for (const int arc : graph.out(job)) {
        const int next = graph.arc(arc).head;
        if (!reaches[start][next]) open.push_back(next);
        reaches[start][next] = true;
      }
    }
  }
  return reaches;
}

bool is_feasible(const Dag& dag, int machines, const Schedule& schedule) {
  if (schedule.slot.size() != dag.jobs.size()) return false;
  std::vector<int> load(schedule.makespan, 0);
  for (const int slot : schedule.slot) {
    if (slot < 0 || slot >= schedule.makespan || ++load[slot] > machines) return false;
  }
  return std::ranges::all_of(dag.precedences, [&](const Precedence& arc) {
    return schedule.slot[arc.before] < schedule.slot[arc.after];
  });
}

int least_makespan(const Dag& dag, int machines) {
  return static_cast<int>(cheapest_schedule(dag, machines, [](unsigned, unsigned) { return 1; }));
}

int least_flow_time(const Dag& dag, int machines) {
  return static_cast<int>(cheapest_schedule(dag, machines, [&](unsigned done, unsigned) {
    return count(dag.jobs) - std::popcount(done);
  }));
}

int two_machine_makespan_by_matching(const Dag& dag) {
  const auto reaches = closure(dag);
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> incomparable(reaches.size());
  for (int a = 0; a < count(reaches); ++a) {
    for (int b = 0; b < a; ++b) {
      if (!reaches[a][b] && !reaches[b][a]) boost::add_edge(a, b, incomparable);
    }
  }
  std::vector<std::size_t> mate(reaches.size());
  boost::edmonds_maximum_cardinality_matching(incomparable, mate.data());
  return count(reaches) - static_cast<int>(boost::matching_size(incomparable, mate.data()));
}

Dag weighted(Dag dag, Random& random, bool whole_numbers) {
  const auto draw = [&] { return whole_numbers ? 1 + random.below(10) : 0.1 + 10 * random.unit(); };
  for (Job& job : dag.jobs) job = {draw(), draw()};
  for (Precedence& arc : dag.precedences) arc.storage = draw();
  return dag;
}

bool is_feasible(const Dag& dag, const std::vector<int>& sequence) {
  Schedule schedule{.slot = std::vector<int>(dag.jobs.size(), -1), .makespan = count(sequence)};
  for (int slot = 0; slot < count(sequence); ++slot) schedule.slot.at(sequence[slot]) = slot;
  return sequence.size() == dag.jobs.size() && is_feasible(dag, 1, schedule);
}

double least_sequence_cost(const Dag& dag,
                           const std::function<double(unsigned done, int job)>& cost) {
  return cheapest_schedule(dag, 1, [&](unsigned done, unsigned running) {
    return cost(done, std::countr_zero(running));
  });
}

double least_completion_time(const Dag& dag) {
  return least_sequence_cost(dag, [&](unsigned done, int job) {
    double waiting = 0;
    for (int other = 0; other < count(dag.jobs); ++other) {
      if (!holds(done, other)) waiting += dag.jobs[other].priority;
    }
    return waiting * dag.jobs[job].duration;
  });
}

double least_storage_time(const Dag& dag) {
  return least_sequence_cost(dag, [&](unsigned done, int job) {
    double held = 0;
    for (const Precedence& arc : dag.precedences) {
      if (holds(done | 1U << job, arc.before) && !holds(done, arc.after)) held += arc.storage;
    }
    return held * dag.jobs[job].duration;
  });
}

}  // namespace lamina::scheduling
