#include "layout/scheduling/storage_cuts.hpp"

#include <algorithm>
#include <functional>
#include <optional>

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/piece.hpp"
#include "layout/scheduling/sequence.hpp"

namespace lamina::detail {
namespace {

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

double storage_across(const Digraph& dag, const std::vector<int>& side) {
  double storage = 0;
  for (const Arc& arc : dag.arcs()) storage += side[arc.tail] != side[arc.head] ? arc.weight : 0;
  return storage;
}

double sparsity(const Digraph& dag, const std::vector<double>& duration,
                const std::vector<int>& side) {
  return storage_across(dag, side) /
         (duration_on(front, side, duration) * duration_on(back, side, duration));
}

/// The storage time if the heads of each job could follow it at once, in the order of Smith's rule.
double fan_bound(const Digraph& dag, const std::vector<double>& duration) {
  double bound = 0;
  std::vector<Load> heads;
  for (int job = 0; job < dag.vertex_count(); ++job) {
    heads.clear();
    for (const int arc : dag.out(job)) {
      heads.push_back({duration[dag.arc(arc).head], dag.arc(arc).weight});
    }
    std::ranges::stable_sort(heads, std::greater{}, &Load::ratio);
    double time = duration[job];
    for (const Load& head : heads) bound += head.weight * (time += head.duration);
  }
  return bound;
}

}  // namespace

std::vector<int> dag_separator(const Digraph& dag, const std::vector<double>& duration,
                               Separators& separators) {
  const Digraph network = augmented(dag);
  const double third = total_of(duration) / 3;
  std::vector<int> thirds(duration.size(), middle);
  double before = 0;
  for (int job = 0; job < count(duration); before += duration[job++]) {
    if (before < third) thirds[job] = front;
    if (before + duration[job] > 2 * third) thirds[job] = back;
  }
  std::vector<int> by_flow = minimum_cut(network, std::move(thirds));
  if (storage_across(dag, by_flow) == 0) return by_flow;

  std::optional<std::vector<int>> side = separators.find(network, duration);
  if (!side) return by_flow;
  const bool front_is_heavier =
      duration_on(front, *side, duration) >= duration_on(back, *side, duration);
  std::ranges::replace(*side, middle, front_is_heavier ? back : front);
  // Both cuts are balanced, so taking the sparser keeps the guarantee.
  return sparsity(dag, duration, *side) < sparsity(dag, duration, by_flow) ? *side : by_flow;
}

std::vector<int> cut_around(const Digraph& dag, int job) {
  std::vector<int> side(dag.vertex_count(), middle);
  for (int other = job; other >= 0; --other) {
    if (other != job && side[other] != front) continue;
    for (const int arc : dag.in(other)) side[dag.arc(arc).tail] = front;
  }
  for (int other = job; other < dag.vertex_count(); ++other) {
    if (other != job && side[other] != back) continue;
    for (const int arc : dag.out(other)) side[dag.arc(arc).head] = back;
  }
  std::vector<Arc> others = dag.arcs();
  std::erase_if(others, [=](const Arc& arc) { return arc.tail == job || arc.head == job; });
  side[job] = front;
  side = minimum_cut(augmented({dag.vertex_count(), std::move(others)}), std::move(side));
  side[job] = middle;
  return side;
}

double storage_time_bound(const Digraph& dag, const std::vector<double>& duration, double cost,
                          const WorkLimits& limits) {
  constexpr int steps_per_flow_arc = 10;
  const int jobs = dag.vertex_count();
  const double by_fans = std::max(fan_bound(dag, duration), fan_bound(transposed(dag), duration));
  // The storage time is the sum over the jobs of the duration times the storage held meanwhile.
  // Most is held half-way, so those jobs come first.
  double by_cuts = 0;
  Budget budget(limits, 2'000'000);
  const std::int64_t steps_per_cut = std::int64_t{steps_per_flow_arc} * (jobs + dag.arc_count());
  for (int turn = 0; turn < jobs && !budget.exhausted() && steps_per_cut <= budget.left(); ++turn) {
    if (is_near_bound(cost, std::max(by_fans, by_cuts), jobs)) break;
    const int job = jobs / 2 + (turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2);
    by_cuts += duration[job] * storage_across(dag, cut_around(dag, job));
    budget.spend(steps_per_cut);
  }
  return std::max(by_fans, by_cuts);
}

}  // namespace lamina::detail
