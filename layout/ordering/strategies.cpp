#include <array>

#include "layout/ordering/ordering.hpp"
#include "layout/ordering/search.hpp"
#include "layout/ordering/sequenced.hpp"

namespace lamina::detail {
namespace {

template <Average average>
void sweeps_by(ProperGraph& graph, const Search& search) {
  search_by_sweeps(graph, average, search);
}

Arrangement input_order(const OrderingProblem& problem, const WorkLimits& /*limits*/) {
  return {.place = problem.ranks.vertex_of, .exact = true};
}

}  // namespace

std::span<const OrderingStrategy> ordering_strategies() {
  using Row = OrderingStrategy;
  static const std::array table{
      Row{"auto", "restarted sweeps, sifting and reinsertion", search_thoroughly},
      Row{"barycenter", "layer sweeps by the mean of each node's neighbours",
          sweeps_by<Average::barycenter>},
      Row{"median", "layer sweeps by the median of each node's neighbours",
          sweeps_by<Average::median>},
      Row{"input", "nodes in written order", nullptr, input_order},
      Row{"sidney", "work of high priority on the left", nullptr, sidney_ordering},
      Row{"storage-time", "nodes in a sequence that keeps heavy edges short", nullptr,
          storage_time_ordering},
      Row{"interval", "nodes in the order of a small interval graph that holds the edges", nullptr,
          interval_ordering},
  };
  return table;
}

}  // namespace lamina::detail
