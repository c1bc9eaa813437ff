#include "layout/strategies.hpp"

#include "layout/default_layers.hpp"
#include "layout/layering/custom.hpp"
#include "layout/layering/hinted.hpp"
#include "layout/model/hints.hpp"
#include "layout/model/strategy_table.hpp"
#include "layout/ordering/custom.hpp"
#include "layout/ordering/hinted.hpp"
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

/// Each phase that is left to "auto" starts from the earlier drawing.
void use_hints(const Graph& page_graph, const Options& options, const WorkLimits& limits,
               Strategies& strategies) {
  const std::vector<int> levels = hinted_levels(page_graph, options.direction);
  if (options.cycles == "auto")
    strategies.cycles = [levels](const RankGraph& ranks) { return hinted_sequence(ranks, levels); };
  if (options.layering == "auto") {
    const bool in_blocks = options.cluster_layers == ClusterLayers::own && options.width == 0 &&
                           page_graph.cluster_count() > 0;
    strategies.layering = [levels, in_blocks, &limits](const Graph& graph, const RankGraph& ranks,
                                                       LayeringProblem& problem) {
      return hinted_layering(graph, ranks, problem, levels, in_blocks, limits);
    };
  }
  if (options.ordering == "auto") {
    strategies.ordering.search = search_from_hints;
    strategies.ordering.reads_hints = true;
  }
  if (options.placement == "auto") strategies.placement.run = hinted_placement;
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
  if (has_hints(page_graph)) use_hints(page_graph, options, limits, strategies);
  if (options.custom_layering) use_custom_layering(page_graph, options, strategies);
  if (options.custom_ordering) strategies.ordering = custom_ordering(page_graph, options);
  return strategies;
}

}  // namespace lamina::detail
