#include "lamina/layout.hpp"

#include "layout/frame/packing.hpp"
#include "layout/pipeline.hpp"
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
  require_strategy(Phase::cycles, options.cycles);
  require_strategy(Phase::layering, options.layering);
  require_strategy(Phase::ordering, options.ordering);
  require_strategy(Phase::placement, options.placement);
}

}  // namespace

Layout layout(const Graph& graph, const Options& options) {
  validate(options);
  const detail::Limits limits(options);
  if (options.pack) return detail::lay_out_packed(graph, options, limits, *options.pack, 1);
  return detail::run_pipeline(graph, options, limits);
}

}  // namespace lamina
