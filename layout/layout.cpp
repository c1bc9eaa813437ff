#include "lamina/layout.hpp"

#include <cmath>
#include <stdexcept>

#include "layout/frame/packing.hpp"
#include "layout/pipeline.hpp"

namespace lamina {
namespace {

void require_amount(double value, const std::string& name) {
  if (!std::isfinite(value) || value < 0) {
    throw std::invalid_argument("the option " + name + " must be finite and not negative");
  }
}

void validate(const Options& options) {
  require_amount(options.width, "width");
  require_amount(options.node_gap, "node_gap");
  require_amount(options.layer_gap, "layer_gap");
  require_amount(options.pack.value_or(0), "pack");
  require_amount(options.threads, "threads");
  require_amount(options.time_limit.value_or(0), "time_limit");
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
