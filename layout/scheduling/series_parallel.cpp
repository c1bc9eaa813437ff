#include "layout/scheduling/series_parallel.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "lamina/graph.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {
namespace {

/// Jobs that some optimal sequence runs without a break, from `first` to `last`.
struct Run {
  Load load{};
  int first = 0;
  int last = 0;

  bool operator<(const Run& other) const {
    return std::pair(other.load.ratio(), first) < std::pair(load.ratio(), other.first);
  }
};

/// The solution for a part of the graph. Its order, by falling ratio, keeps every precedence.
using Runs = std::set<Run>;

void add_in_parallel(Runs& runs, Runs others) {
  if (runs.size() < others.size()) runs.swap(others);
  runs.merge(others);
}

/// Glues runs together across the join, until the ratios fall throughout. `next` links their jobs.
Runs in_series(Runs before, Runs after, std::vector<int>& next) {
  const auto glued = [&next](Run head, const Run& tail) {
    next[head.last] = tail.first;
    head.load += tail.load;
    head.last = tail.last;
    return head;
  };
  Run join = after.extract(after.begin()).value();
  while (true) {
    if (!before.empty() && before.rbegin()->load.ratio() <= join.load.ratio()) {
      join = glued(before.extract(std::prev(before.end())).value(), join);
    } else if (!after.empty() && join.load.ratio() <= after.begin()->load.ratio()) {
      join = glued(join, after.extract(after.begin()).value());
    } else {
      break;
    }
  }
  before.insert(join);
  add_in_parallel(before, std::move(after));
  return before;
}

/// The network in which each job is an edge, and precedences meet at junctions.
struct Junctions {
  std::vector<int> of_end{};  ///< Job j starts at end 2j and finishes at end 2j + 1.
  int size = 0;
};

std::optional<Junctions> junctions_of(const Digraph& covers) {
  const int jobs = covers.vertex_count();
  const int source = 2 * jobs;
  const int sink = source + 1;
  DisjointSets ends(sink + 1);
  for (const Arc& arc : covers.arcs()) ends.unite(2 * arc.tail + 1, 2 * arc.head);
  for (int job = 0; job < jobs; ++job) {
    if (covers.in(job).empty()) ends.unite(2 * job, source);
    if (covers.out(job).empty()) ends.unite(2 * job + 1, sink);
  }
  DisjointSets::Numbering junction = ends.numbered();

  // Every job that ends at a junction must precede every job that starts there.
  std::vector<int> starting(junction.sets, 0);
  for (int job = 0; job < jobs; ++job) ++starting[junction.set_of[2 * job]];
  for (int job = 0; job < jobs; ++job) {
    if (count(covers.out(job)) != starting[junction.set_of[2 * job + 1]]) return std::nullopt;
  }
  return Junctions{std::move(junction.set_of), junction.sets};
}

}  // namespace

std::optional<std::vector<int>> series_parallel_sequence(const Digraph& covers,
                                                         const std::vector<Load>& load) {
  const std::optional<Junctions> junctions = junctions_of(covers);
  if (!junctions) return std::nullopt;

  std::vector<std::map<int, Runs>> leaving(junctions->size);
  std::vector<std::set<int>> entering(junctions->size);
  const auto connect = [&](int from, int to, Runs runs) {
    add_in_parallel(leaving[from][to], std::move(runs));
    entering[to].insert(from);
  };
  for (int job = 0; job < count(load); ++job) {
    connect(junctions->of_end[2 * job], junctions->of_end[2 * job + 1], {{load[job], job, job}});
  }

  std::vector<int> next(load.size(), none);
  int junctions_left = junctions->size;
  for (std::vector<int> open = identity(junctions->size); !open.empty();) {
    const int via = open.back();
    open.pop_back();
    if (entering[via].size() != 1 || leaving[via].size() != 1) continue;
    const int from = entering[via].extract(entering[via].begin()).value();
    auto first = leaving[from].extract(via);
    auto second = leaving[via].extract(leaving[via].begin());
    const int to = second.key();
    entering[to].erase(via);
    connect(from, to, in_series(std::move(first.mapped()), std::move(second.mapped()), next));
    open.insert(open.end(), {from, to});
    --junctions_left;
  }
  if (junctions_left > 2) return std::nullopt;

  std::vector<int> sequence;
  const int source = junctions->of_end[2 * load.size()];
  for (const Run& run : leaving[source].begin()->second) {
    for (int job = run.first; job != none; job = next[job]) sequence.push_back(job);
  }
  return sequence;
}

}  // namespace lamina::detail
