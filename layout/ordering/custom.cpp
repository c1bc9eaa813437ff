#include "layout/ordering/custom.hpp"

#include <algorithm>
#include <stdexcept>

#include "layout/scheduling/dag.hpp"

namespace lamina::detail {

OrderingStrategy custom_ordering(const Graph& page_graph, const Options& options) {
  const auto arrange = [&](const OrderingProblem& problem, const WorkLimits&) {
    const std::vector<NodeId> order =
        options.custom_ordering(page_graph, problem.by_node(problem.layering.layer));
    std::vector<NodeId> sorted = order;
    std::ranges::sort(sorted);
    if (sorted != identity(page_graph.node_count()))
      throw std::invalid_argument("the custom ordering must list every node once");
    return Arrangement{.place = positions(order), .exact = true};
  };
  return {.name = "custom", .summary = "the caller's order", .arrange = arrange};
}

}  // namespace lamina::detail
