#include "layout/scheduling/sidney.hpp"

#include <algorithm>
#include <cmath>

#include "lamina/graph.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/maximum_flow.hpp"
#include "layout/scheduling/series_parallel.hpp"
#include "layout/scheduling/transitive_reduction.hpp"
#include "layout/support/strong_components.hpp"

namespace lamina::detail {
namespace {

/// Picard's network for the initial set that gains most against the ratio of all the jobs. Its
/// first arcs are the precedences, reversed; the source and the sink come after the jobs.
Digraph closure_network(const Digraph& dag, const std::vector<Load>& load) {
  // Gains are rounded well above the error of a double, so that equal ratios gain exactly nothing.
  constexpr int gain_bits = 48;
  Load total;
  for (const Load& job : load) total += job;
  const int scale = gain_bits - std::ilogb(total.weight * total.duration);

  std::vector<Arc> arcs;
  for (const Arc& arc : dag.arcs()) arcs.push_back({arc.head, arc.tail, unlimited});
  const int source = count(load);
  for (int job = 0; job < count(load); ++job) {
    const double gain = std::round(
        std::ldexp(load[job].weight * total.duration - total.weight * load[job].duration, scale));
    if (gain > 0) arcs.push_back({source, job, gain});
    if (gain < 0) arcs.push_back({job, source + 1, -gain});
  }
  return {source + 2, std::move(arcs)};
}

/// Numbers the blocks of a piece in which no initial set beats the whole. Those that tie with it
/// are the ones that no flow enters (Picard and Queyranne 1980).
std::vector<int> tied_blocks(const Digraph& dag, const Flow& flow) {
  std::vector<Arc> arcs = dag.arcs();
  for (int arc = 0; arc < dag.arc_count(); ++arc) {
    if (flow.carries[arc]) arcs.push_back({dag.arc(arc).head, dag.arc(arc).tail});
  }
  const std::vector<int> block = strong_components(Digraph(dag.vertex_count(), std::move(arcs)));

  std::vector<double> first_job(makespan(block));
  for (int job = dag.vertex_count() - 1; job >= 0; --job) first_job[block[job]] = job;
  std::vector<Arc> between;
  for (const Arc& arc : dag.arcs()) {
    if (block[arc.tail] != block[arc.head]) between.push_back({block[arc.tail], block[arc.head]});
  }
  const Digraph blocks(count(first_job), std::move(between));
  return gathered(positions(greedy_order(blocks, first_job)), block);
}

/// Dynamic programming over the initial sets, in O(2^V V).
std::vector<int> searched_sequence(const Digraph& dag, const std::vector<Load>& load) {
  std::vector<unsigned> needs(load.size(), 0);
  for (const Arc& arc : dag.arcs()) needs[arc.head] |= 1U << arc.tail;
  struct Best {
    double cost = unlimited;
    int last = none;
  };
  std::vector<Best> best(1U << load.size());
  best[0].cost = 0;
  for (unsigned done = 0; done < best.size(); ++done) {
    if (best[done].cost == unlimited) continue;
    double time = 0;
    for (int job = 0; job < count(load); ++job) time += (done >> job & 1) * load[job].duration;
    for (int job = 0; job < count(load); ++job) {
      if ((done >> job & 1) != 0 || (needs[job] & ~done) != 0) continue;
      const double cost = best[done].cost + load[job].weight * (time + load[job].duration);
      if (Best& next = best[done | 1U << job]; cost < next.cost) next = {cost, job};
    }
  }
  std::vector<int> sequence;
  for (std::size_t done = best.size() - 1; done != 0; done ^= 1U << sequence.back()) {
    sequence.push_back(best[done].last);
  }
  std::ranges::reverse(sequence);
  return sequence;
}

/// Smith's ratio rule from either end, then local search.
std::vector<int> guessed_sequence(const Digraph& dag, const std::vector<Load>& load,
                                  const WorkLimits& limits, std::int64_t steps) {
  std::vector<double> ratio;
  ratio.reserve(load.size());
  for (const Load& job : load) ratio.push_back(job.ratio());
  std::vector<int> from_end = greedy_order(transposed(dag), ratio);
  std::ranges::reverse(from_end);
  for (double& key : ratio) key = -key;
  return improved_sequence(dag, load, {greedy_order(dag, ratio), from_end}, limits, steps);
}

SidneySequence block_sequence(const Digraph& dag, const std::vector<Load>& load,
                              const WorkLimits& limits, std::int64_t steps) {
  if (load.size() <= 2 || limits.interrupted()) return {identity(count(load)), load.size() <= 2};
  const Digraph covers = transitive_reduction(dag, limits);
  if (auto jobs = series_parallel_sequence(covers, load)) return {std::move(*jobs)};
  if (count(load) <= largest_searched_block) return {searched_sequence(covers, load)};
  return {guessed_sequence(covers, load, limits, steps), false};
}

}  // namespace

std::vector<Piece> sidney_blocks(const Digraph& dag, const std::vector<Load>& load,
                                 const WorkLimits& limits) {
  std::vector<Piece> blocks;
  if (load.empty()) return blocks;
  Agenda agenda({renumbered(dag, greedy_order(dag, std::vector<double>(load.size(), 0)))});
  while (!agenda.empty()) {
    Piece piece = agenda.take();
    const int jobs = count(piece.vertex);
    if (jobs == 1 || limits.interrupted()) {
      blocks.push_back(std::move(piece));
      continue;
    }
    const Flow flow =
        maximum_flow(closure_network(piece.graph, gathered(load, piece.vertex)), jobs, jobs + 1);
    std::vector<int> part(jobs);
    for (int job = 0; job < jobs; ++job) part[job] = flow.with_source[job] ? 0 : 1;
    if (std::ranges::count(part, part.front()) < jobs) {
      agenda.put_first(split(piece, part));
    } else {
      std::ranges::move(split(piece, tied_blocks(piece.graph, flow)), std::back_inserter(blocks));
    }
  }
  return blocks;
}

SidneySequence sidney_sequence(const Digraph& dag, const std::vector<double>& duration,
                               const std::vector<double>& priority, const WorkLimits& limits) {
  constexpr std::int64_t search_steps = 100'000'000;  // shared among the blocks by their sizes
  const std::vector<Load> load = loads(normalised(duration), normalised(priority));
  SidneySequence sequence;
  for (const Piece& block : sidney_blocks(dag, load, limits)) {
    const SidneySequence inner = block_sequence(block.graph, gathered(load, block.vertex), limits,
                                                search_steps * count(block.vertex) / count(load));
    for (const int job : inner.jobs) sequence.jobs.push_back(block.vertex[job]);
    sequence.optimal = sequence.optimal && inner.optimal;
  }
  return sequence;
}

}  // namespace lamina::detail
