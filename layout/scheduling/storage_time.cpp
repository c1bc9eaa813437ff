#include "layout/scheduling/storage_time.hpp"

#include <algorithm>
#include <limits>

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/piece.hpp"
#include "layout/scheduling/sequence.hpp"
#include "layout/scheduling/storage_cuts.hpp"

namespace lamina::detail {
namespace {

constexpr std::int64_t search_steps = 40'000'000;

/// Each job as soon after its inputs as a depth-first walk allows.
std::vector<int> depth_first_sequence(const Digraph& dag) {
  std::vector<int> waiting(dag.vertex_count());
  std::vector<int> ready;
  for (int job = dag.vertex_count() - 1; job >= 0; --job) {
    waiting[job] = count(dag.in(job));
    if (waiting[job] == 0) ready.push_back(job);
  }
  std::vector<int> sequence;
  while (!ready.empty()) {
    sequence.push_back(ready.back());
    ready.pop_back();
    const int older = count(ready);
    for (const int arc : dag.out(sequence.back())) {
      if (const int head = dag.arc(arc).head; --waiting[head] == 0) ready.push_back(head);
    }
    std::reverse(ready.begin() + older, ready.end());  // The first written is taken first.
  }
  return sequence;
}

Digraph with_normalised_weights(const Digraph& dag) {
  std::vector<Arc> arcs = dag.arcs();
  std::vector<double> weight(arcs.size());
  std::ranges::transform(arcs, weight.begin(), &Arc::weight);
  weight = normalised(std::move(weight));
  for (int arc = 0; arc < count(arcs); ++arc) arcs[arc].weight = weight[arc];
  return {dag.vertex_count(), std::move(arcs)};
}

}  // namespace

double storage_time(const Digraph& dag, const std::vector<double>& duration,
                    const std::vector<int>& sequence) {
  std::vector<double> end(sequence.size());
  double time = 0;
  for (const int job : sequence) end[job] = time += duration[job];
  double cost = 0;
  for (const Arc& arc : dag.arcs()) {
    cost += arc.weight * (end[arc.head] - end[arc.tail] + duration[arc.tail]);
  }
  return cost;
}

std::vector<int> separated_sequence(const Digraph& dag, const std::vector<double>& duration,
                                    const std::vector<int>& start, Separators& separators,
                                    const WorkLimits& limits) {
  std::vector<int> sequence;
  for (Agenda agenda({renumbered(dag, start)}); !agenda.empty();) {
    const Piece piece = agenda.take();
    if (piece.vertex.size() <= 1 || limits.interrupted()) {
      sequence.insert(sequence.end(), piece.vertex.begin(), piece.vertex.end());
      continue;
    }
    const std::vector<double> time = gathered(duration, piece.vertex);
    const int longest =
        static_cast<int>(std::max_element(time.rbegin(), time.rend()).base() - time.begin() - 1);
    const bool is_heavy = 6 * time[longest] > total_of(time);
    agenda.put_first(split(piece, is_heavy ? cut_around(piece.graph, longest)
                                           : dag_separator(piece.graph, time, separators)));
  }
  return sequence;
}

Approximation storage_time_sequence(const Digraph& dag, const std::vector<double>& duration,
                                    const WorkLimits& limits) {
  const Digraph scaled = with_normalised_weights(dag);
  const std::vector<double> time = normalised(duration);
  // Up to a constant, the cost is a weighted completion time: a job weighs what it frees.
  std::vector<double> freed(time.size(), 0);
  for (const Arc& arc : scaled.arcs()) {
    freed[arc.head] += arc.weight;
    freed[arc.tail] -= arc.weight;
  }
  const auto best_of = [&](std::vector<std::vector<int>> starts) {
    return improved_sequence(scaled, loads(time, freed), std::move(starts), limits, search_steps);
  };
  std::vector<int> from_end = depth_first_sequence(transposed(scaled));
  std::ranges::reverse(from_end);
  const std::vector<int> guide = best_of({depth_first_sequence(scaled), from_end});

  const int jobs = dag.vertex_count();
  const auto cost = [&](const std::vector<int>& order) {
    return storage_time(scaled, time, order);
  };
  const double bound = storage_time_bound(renumbered(scaled, guide).graph, gathered(time, guide),
                                          cost(guide), limits);
  if (cost(guide) <= bound) return {guide, true};
  Separators separators(limits, jobs, !is_near_bound(cost(guide), bound, jobs));
  std::vector<int> order =
      best_of({guide, separated_sequence(scaled, time, guide, separators, limits)});
  const bool guaranteed =
      (separators.found_all() && !limits.interrupted()) || is_near_bound(cost(order), bound, jobs);
  return {std::move(order), guaranteed};
}

Approximation completion_time_by_storage(const Digraph& dag, std::vector<double> duration,
                                         const std::vector<double>& priority,
                                         const WorkLimits& limits) {
  const int opening = dag.vertex_count();
  std::vector<Arc> arcs = dag.arcs();
  for (Arc& arc : arcs) arc.weight = 0;
  for (int job = 0; job < opening; ++job) arcs.push_back({opening, job, priority[job]});
  // The paper's 0 would leave a side of a cut without weight. Any duration only adds a constant.
  duration.push_back(std::numeric_limits<double>::denorm_min());
  Approximation sequence = storage_time_sequence({opening + 1, std::move(arcs)}, duration, limits);
  sequence.order.erase(sequence.order.begin());
  return sequence;
}

}  // namespace lamina::detail
