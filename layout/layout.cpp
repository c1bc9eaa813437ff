#include "lamina/layout.hpp"

#include <cmath>

#include "layout/fitting/placeholders.hpp"
#include "layout/fitting/steady.hpp"
#include "layout/model/cluster_edges.hpp"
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
  const Size box = options.fit.value_or(Size{1, 1});
  for (const double value :
       {options.max_width.value_or(1), options.aspect.value_or(1), box.width, box.height}) {
    detail::require(std::isfinite(value) && value > 0, "the options max_width, aspect and fit",
                    "be positive");
  }
  require_strategy(Phase::cycles, options.cycles);
  require_strategy(Phase::layering, options.layering);
  require_strategy(Phase::ordering, options.ordering);
  require_strategy(Phase::placement, options.placement);
}

}  // namespace

Layout layout(const Graph& graph, const Options& options) {
  validate(options);
  const detail::WorkLimits limits(options);
  const auto lay_out = [&](const Graph& one) {
    return detail::lay_out_round_placeholders(one, options, limits);
  };
  return detail::lay_out_steadily(detail::with_stand_ins(graph).graph(), options, lay_out);
}

}  // namespace lamina
