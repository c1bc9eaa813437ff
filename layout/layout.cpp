#include "lamina/layout.hpp"

#include "layout/fitting/fitting.hpp"
#include "layout/fitting/packing.hpp"
#include "layout/support/require.hpp"

namespace lamina {
namespace {

void validate(const Options& options) {
  detail::require_amount(options.width, "the option width");
  detail::require_amount(options.node_gap, "the option node_gap");
  detail::require_amount(options.layer_gap, "the option layer_gap");
  detail::require_amount(options.pack.value_or(0), "the option pack");
  detail::require_amount(options.threads, "the option threads");
  detail::require_amount(options.time_limit.value_or(0), "the option time_limit");
  for (const double value : {options.max_width.value_or(1), options.aspect.value_or(1)}) {
    detail::require(std::isfinite(value) && value > 0, "the options max_width and aspect",
                    "be positive");
  }
  require_strategy(Phase::cycles, options.cycles);
  require_strategy(Phase::layering, options.layering);
  require_strategy(Phase::ordering, options.ordering);
  require_strategy(Phase::placement, options.placement);
}

Layout shaped(const Graph& graph, const Options& options) {
  const detail::WorkLimits limits(options);
  if (options.aspect) return detail::lay_out_to_aspect(graph, options, limits, *options.aspect);
  if (options.pack) return detail::lay_out_packed(graph, options, limits, *options.pack, 1);
  return detail::lay_out_within(graph, options, limits);
}

}  // namespace

Layout layout(const Graph& graph, const Options& options) {
  validate(options);
  Layout result = shaped(graph, options);
  const double breadth = detail::breadth_of(result.size, options.direction);
  if (options.max_width && breadth > *options.max_width) {
    result.warnings.push_back("the maximum width cannot be met; the narrowest drawing found is " +
                              std::to_string(std::lround(std::ceil(breadth))) + " points across");
  }
  return result;
}

}  // namespace lamina
