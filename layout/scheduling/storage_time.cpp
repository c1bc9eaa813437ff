#include "layout/scheduling/storage_time.hpp"

#include <algorithm>
#include <limits>

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/piece.hpp"
#include "layout/scheduling/sequence.hpp"

namespace lamina::detail {
namespace {

constexpr std::int64_t search_steps = 40'000'000;

/// Figure 1: an unlimited reverse arc keeps any cut from putting a head before its tail.
Digraph augmented(const Digraph& dag) {
  std::vector<Arc> arcs;
  for (const Arc& arc : dag.arcs()) {
    if (arc.weight > 0) arcs.push_back(arc);
    arcs.push_back({arc.head, arc.tail, unlimited});
  }
  return {dag.vertex_count(), std::move(arcs)};
}

double duration_on(CutSide wanted, const std::vector<int>& side,
                   const std::vector<double>& duration) {
  double total = 0;
  for (int job = 0; job < count(side); ++job) total += side[job] == wanted ? duration[job] : 0;
  return total;
}

double sparsity(const Digraph& dag, const std::vector<double>& duration,
                const std::vector<int>& side) {
  double storage = 0;
  for (const Arc& arc : dag.arcs()) storage += side[arc.tail] != side[arc.head] ? arc.weight : 0;
  return storage / (duration_on(front, side, duration) * duration_on(back, side, duration));
}

/// Lemma 3.2: the cheapest way to put the other jobs before or after `heavy`, which is left in the
/// middle.
std::vector<int> cut_around(const Digraph& dag, int heavy) {
  std::vector<int> side(dag.vertex_count(), middle);
  for (int job = heavy; job >= 0; --job) {
    if (job != heavy && side[job] != front) continue;
    for (const int arc : dag.in(job)) side[dag.arc(arc).tail] = front;
  }
  for (int job = heavy; job < dag.vertex_count(); ++job) {
    if (job != heavy && side[job] != back) continue;
    for (const int arc : dag.out(job)) side[dag.arc(arc).head] = back;
  }
  std::vector<Arc> others = dag.arcs();
  std::erase_if(others, [=](const Arc& arc) { return arc.tail == heavy || arc.head == heavy; });
  side[heavy] = front;
  side = minimum_cut(augmented({dag.vertex_count(), std::move(others)}), std::move(side));
  side[heavy] = middle;
  return side;
}

/// Section 3.1.2. Within each piece, `start` guides the cuts that are not Leighton and Rao's.
std::vector<int> separated_sequence(const Digraph& dag, const std::vector<double>& duration,
                                    const std::vector<int>& start, const WorkLimits& limits) {
  SeparatorBudget budget(limits, dag.vertex_count());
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
    const bool is_heavy = 6 * time[longest] > std::accumulate(time.begin(), time.end(), 0.0);
    agenda.put_first(split(piece, is_heavy ? cut_around(piece.graph, longest)
                                           : dag_separator(piece.graph, time, budget)));
  }
  return sequence;
}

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

std::vector<int> dag_separator(const Digraph& dag, const std::vector<double>& duration,
                               SeparatorBudget& budget) {
  const Digraph network = augmented(dag);
  const double third = std::accumulate(duration.begin(), duration.end(), 0.0) / 3;
  std::vector<int> thirds(duration.size(), middle);
  double before = 0;
  for (int job = 0; job < count(duration); before += duration[job++]) {
    if (before < third) thirds[job] = front;
    if (before + duration[job] > 2 * third) thirds[job] = back;
  }
  std::vector<int> by_flow = minimum_cut(network, std::move(thirds));
  if (!budget.affords(dag.vertex_count())) return by_flow;

  std::optional<std::vector<int>> side = leighton_rao_separator(network, duration, budget.steps());
  if (!side) return by_flow;
  const bool front_is_heavier =
      duration_on(front, *side, duration) >= duration_on(back, *side, duration);
  std::ranges::replace(*side, middle, front_is_heavier ? back : front);
  // Both cuts are balanced, so taking the sparser keeps the guarantee.
  return sparsity(dag, duration, *side) < sparsity(dag, duration, by_flow) ? *side : by_flow;
}

std::vector<int> storage_time_sequence(const Digraph& dag, const std::vector<double>& duration,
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
  return best_of({guide, separated_sequence(scaled, time, guide, limits)});
}

std::vector<int> completion_time_by_storage(const Digraph& dag, std::vector<double> duration,
                                            const std::vector<double>& priority,
                                            const WorkLimits& limits) {
  const int opening = dag.vertex_count();
  std::vector<Arc> arcs = dag.arcs();
  for (Arc& arc : arcs) arc.weight = 0;
  for (int job = 0; job < opening; ++job) arcs.push_back({opening, job, priority[job]});
  // The paper's 0 would leave a side of a cut without weight. Any duration only adds a constant.
  duration.push_back(std::numeric_limits<double>::denorm_min());
  std::vector<int> sequence =
      storage_time_sequence({opening + 1, std::move(arcs)}, duration, limits);
  sequence.erase(sequence.begin());
  return sequence;
}

}  // namespace lamina::detail
