#include <algorithm>

#include "layout/scheduling/implicit_schedule.hpp"
#include "layout/scheduling/shallow.hpp"

namespace lamina::detail {

ImplicitSchedule schedule_bicliques(const std::vector<Leaves>& bicliques, std::int64_t machines) {
  std::vector<ShallowComponent> sorted;
  sorted.reserve(bicliques.size());
  for (const Leaves& leaves : bicliques) sorted.push_back({count(sorted), leaves});
  const auto sources = [](const ShallowComponent& graph) {
    return graph.leaves.out == 0 ? 0 : graph.leaves.in;
  };
  std::ranges::stable_sort(sorted, {}, sources);
  ImplicitSchedule best = pour(sorted, machines);

  // The paper's h: the first graph that has a source in the last slot of sources.
  std::int64_t earlier = 0;
  for (const ShallowComponent& graph : sorted) earlier += sources(graph);
  if (earlier == 0) return best;
  const std::int64_t last_slot_begins = (earlier - 1) / machines * machines;
  const int end = count(sorted);
  int first = end;
  while (earlier > last_slot_begins) earlier -= sources(sorted[--first]);

  // Lemmas 10 and 11: if any order saves a slot, then moving one of these runs to the front does.
  for (const auto& [from, to] : {std::pair{first, first + 1}, {first + 1, end}, {first, end}}) {
    std::vector<ShallowComponent> order = sorted;
    std::rotate(order.begin(), order.begin() + from, order.begin() + to);
    ImplicitSchedule other = pour(order, machines);
    if (other.makespan < best.makespan) best = std::move(other);
  }
  return best;
}

}  // namespace lamina::detail
