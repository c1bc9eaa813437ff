#include "layout/default_layers.hpp"

#include <algorithm>
#include <array>

#include "layout/layering/blocks.hpp"
#include "layout/layering/layering.hpp"
#include "layout/model/strategy_table.hpp"
#include "layout/ordering/ordering.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Beyond these, trials would take a noticeable time.
constexpr int most_edges_to_try = 3000;
constexpr std::int64_t most_segments_to_try = 12'000;
/// Nobody arranges a graph of more edges by hand, so there dot's way has no head start.
constexpr int most_edges_by_hand = 400;

/// In crossings.
constexpr double price_of_segment = 0.1;
constexpr double price_of_backward_edge = 0.5;

struct Candidate {
  LayeringProblem problem{};
  Layering layering{};
};

class LayerChoice {
 public:
  LayerChoice(const Graph& graph, const RankGraph& ranks, const Options& options,
              const WorkLimits& limits)
      : graph_(graph), ranks_(ranks), options_(options), limits_(limits) {}

  Candidate choose(LayeringProblem posed) const {
    const CycleStrategy& named = find_strategy(Phase::cycles, cycle_strategies(), options_.cycles);
    const CycleBreaker as_named = [&](const Digraph& arcs) {
      return named.run(arcs, limits_, options_.seed);
    };
    const auto plain = [&] { return in_blocks() ? layered(as_named) : layered(std::move(posed)); };
    if (options_.cycles != "auto" || ranks_.graph.arc_count() > most_edges_to_try ||
        count(topological_order(ranks_.graph)) == ranks_.graph.vertex_count())
      return plain();

    Candidate customary = layered([&](const Digraph& arcs) {
      return customary_sequence(arcs, options_.fidelity != Fidelity::strict);
    });
    Candidate other = plain();
    if (other.layering.layer == customary.layering.layer) return customary;
    return is_clearly_better(other, customary) ? other : customary;
  }

 private:
  bool in_blocks() const {
    return options_.cluster_layers == ClusterLayers::own && graph_.cluster_count() > 0;
  }

  Candidate layered(LayeringProblem problem) const {
    if (options_.cluster_layers == ClusterLayers::any) problem.clusters.clear();
    std::vector<int> layer = network_simplex_layering(problem, limits_).layer;
    return balanced(std::move(problem), std::move(layer));
  }

  Candidate layered(const CycleBreaker& break_cycles) const {
    if (!in_blocks()) return layered(pose_layering(graph_, ranks_, break_cycles(ranks_.graph), 0));
    const std::vector<int> layer = layer_in_blocks(graph_, ranks_, break_cycles, limits_);
    return balanced(problem_solved_by(graph_, ranks_, layer), layer);
  }

  Candidate balanced(LayeringProblem problem, std::vector<int> layer) const {
    const bool is_even = options_.balance == Balance::even;
    if (!is_even) push_to_one_end(problem, options_.balance, layer);
    const Objective length{Phase::layering, "weighted edge length",
                           weighted_length(problem.dag, layer)};
    return {std::move(problem),
            {.layer = std::move(layer), .objective = length, .provisional = is_even}};
  }

  struct Spans {
    std::int64_t segments = 0;
    int backward = 0;
  };

  Spans spans_of(const Candidate& candidate) const {
    Spans spans;
    for (EdgeId id = 0; id < graph_.edge_count(); ++id) {
      const std::vector<int>& layer = candidate.layering.layer;
      const int span =
          layer[ranks_.vertex_of[graph_.head(id)]] - layer[ranks_.vertex_of[graph_.tail(id)]];
      spans.segments += std::abs(span);
      spans.backward += span < 0 ? 1 : 0;
    }
    return spans;
  }

  double crossings_of(const Candidate& candidate) const {
    const OrderingProblem problem{graph_, ranks_, candidate.problem, candidate.layering};
    return static_cast<double>(
        order_layers(problem, ordering_strategies().front(), options_, limits_.at(Effort::fast))
            .crossings);
  }

  bool is_clearly_better(const Candidate& other, const Candidate& customary) const {
    const Spans theirs = spans_of(other);
    const Spans ours = spans_of(customary);
    if (std::max(ours.segments, theirs.segments) >
        std::min<std::int64_t>(most_segments_to_try, options_.dummy_limit))
      return theirs.segments < ours.segments;
    constexpr int segments_worth_a_thread = 500;
    std::array<double, 2> crossings{};
    const bool at_once = ours.segments > segments_worth_a_thread && options_.threads != 1;
    run_in_parallel(2, at_once ? options_.threads : 1, [&](int trial) {
      if (trial == 0 || at_once || crossings[0] > 0)
        crossings[trial] = crossings_of(trial == 0 ? customary : other);
    });
    if (crossings[0] == 0) return false;
    const auto price = [](const Spans& spans) {
      return price_of_segment * static_cast<double>(spans.segments) +
             price_of_backward_edge * spans.backward;
    };
    const double head_start = graph_.edge_count() > most_edges_by_hand ? 1 : 0.9;
    return crossings[1] + price(theirs) + 1 < head_start * (crossings[0] + price(ours));
  }

  const Graph& graph_;
  const RankGraph& ranks_;
  const Options& options_;
  const WorkLimits& limits_;
};

}  // namespace

Layering default_layers(const Graph& graph, const RankGraph& ranks, LayeringProblem& problem,
                        const Options& options, const WorkLimits& limits) {
  Candidate chosen = LayerChoice(graph, ranks, options, limits).choose(std::move(problem));
  problem = std::move(chosen.problem);
  return std::move(chosen.layering);
}

}  // namespace lamina::detail
