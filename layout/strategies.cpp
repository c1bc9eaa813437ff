#include "layout/strategies.hpp"

#include "layout/default_layers.hpp"
#include "layout/layering/custom.hpp"
#include "layout/model/strategy_table.hpp"
#include "layout/ordering/custom.hpp"
#include "layout/scheduling/dag.hpp"

namespace lamina::detail {
namespace {

/// The caller's layers also say which edges are reversed.
void use_custom_layering(const Graph& page_graph, const Options& options, Strategies& strategies) {
  const auto layers = [&page_graph, &options,
                       by_node = options.custom_layering(page_graph)](const RankGraph& ranks) {
    return checked_layers(page_graph, ranks, by_node, options.width);
  };
  strategies.cycles = [layers](const RankGraph& ranks) { return in_slot_order(layers(ranks)); };
  strategies.layering = [layers](const Graph&, const RankGraph& ranks, LayeringProblem&) {
    return Layering{.layer = layers(ranks)};
  };
}

}  // namespace

Strategies strategies_for(const Graph& page_graph, const Options& options,
                          const WorkLimits& limits) {
  const auto& cycles = find_strategy(Phase::cycles, cycle_strategies(), options.cycles);
  const auto& layering = find_strategy(Phase::layering, layering_strategies(), options.layering);
  Strategies strategies{
      .cycles =
          [&](const RankGraph& ranks) { return cycles.run(ranks.graph, limits, options.seed); },
      .layering =
          [&](const Graph& graph, const RankGraph& ranks, LayeringProblem& problem) {
            if (options.layering == "auto" && problem.width == 0)
              return default_layers(graph, ranks, problem, options, limits);
            return assign_layers(problem, layering, limits);
          },
      .ordering = find_strategy(Phase::ordering, ordering_strategies(), options.ordering),
      .placement = find_strategy(Phase::placement, placement_strategies(), options.placement)};
  if (options.custom_layering) use_custom_layering(page_graph, options, strategies);
  if (options.custom_ordering) strategies.ordering = custom_ordering(page_graph, options);
  return strategies;
}

}  // namespace lamina::detail
