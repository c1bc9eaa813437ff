#include "layout/fitting/fitting.hpp"

#include <algorithm>
#include <cmath>

#include "layout/fitting/packing.hpp"
#include "layout/layering/layering.hpp"
#include "layout/layering/narrow.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/strategy_table.hpp"
#include "layout/pipeline.hpp"

namespace lamina::detail {
namespace {

bool takes_a_bound(const Options& options) {
  return !options.custom_layering &&
         find_strategy(Phase::layering, layering_strategies(), options.layering).bound !=
             Bound::ignored;
}

/// Fills each layer up to `capacity` points, in place of the layering strategy.
Strategies narrowing(Strategies strategies, double capacity, const Options& options,
                     const WorkLimits& limits) {
  strategies.layering = [&, capacity](const Graph& graph, const RankGraph& ranks,
                                      LayeringProblem& problem) {
    return narrow_layering(graph, ranks, problem, capacity, options, limits);
  };
  strategies.spacing = EdgeSpacing::close;
  return strategies;
}

}  // namespace

double breadth_of(Size size, Direction direction) {
  return is_sideways(direction) ? size.height : size.width;
}

Layout lay_out_within(const Graph& graph, const Options& options, const WorkLimits& limits) {
  Layout best = run_pipeline(graph, options, limits);
  if (!options.max_width || !takes_a_bound(options)) return best;
  const double limit = *options.max_width;
  const auto breadth = [&](const Layout& layout) {
    return breadth_of(layout.size, options.direction);
  };

  // Labels and the alignment of clusters take more than can be foreseen, so each try allows less.
  const double nodes_a_point = best.figures.widest_layer / std::max(1.0, breadth(best));
  Options narrowed = options;
  for (const double share : {1.0, 0.9, 0.78, 0.64, 0.5, 0.35, 0.2, 0.0}) {
    if (breadth(best) <= limit || limits.interrupted()) break;
    Strategies strategies = strategies_for(graph, narrowed, limits);
    if (options.layering == "auto") {
      strategies = narrowing(strategies, share * limit, options, limits);
    } else {
      const int width = std::max(1, static_cast<int>(share * limit * nodes_a_point));
      if (narrowed.width > 0 && width >= narrowed.width) continue;
      narrowed.width = width;
    }
    Layout next = run_pipeline(graph, narrowed, limits, strategies);
    // A much taller drawing is not worth a few points.
    if (breadth(next) <= limit || breadth(next) < 0.97 * breadth(best)) best = std::move(next);
  }
  return best;
}

Layout lay_out_to_aspect(const Graph& graph, Options options, const WorkLimits& limits,
                         double aspect) {
  const auto lay_out = [&] {
    return lay_out_packed(graph, options, limits, options.pack.value_or(options.node_gap), aspect);
  };
  // How many times too broad across the flow it is.
  const auto excess = [&](const Layout& layout) {
    const double ratio = (layout.size.width + 1) / (layout.size.height + 1) / aspect;
    return is_sideways(options.direction) ? 1 / ratio : ratio;
  };
  const auto miss = [&](const Layout& layout) {
    return std::max(excess(layout), 1 / excess(layout));
  };
  constexpr double near_enough = 1.08;

  Layout best = lay_out();
  if (!takes_a_bound(options)) return best;
  // A strategy that chose its own bound can also be given a looser one.
  const bool may_widen = options.width == 0 && best.figures.width_bound > 0;
  if (excess(best) < 1 && !may_widen) return best;
  int least = excess(best) < 1 ? best.figures.width_bound + 1 : 1;
  int most = excess(best) < 1 ? graph.node_count() : best.figures.widest_layer - 1;
  while (least <= most && miss(best) > near_enough && !limits.interrupted()) {
    options.width = static_cast<int>(std::lround(std::sqrt(1.0 * least * most)));
    Layout next = lay_out();
    if (excess(next) > 1) {
      most = options.width - 1;
    } else {
      least = options.width + 1;
    }
    if (miss(next) < miss(best)) best = std::move(next);
  }
  return best;
}

}  // namespace lamina::detail
