#include "layout/ordering/sequenced.hpp"

#include "layout/scheduling/interval_completion.hpp"
#include "layout/scheduling/sidney.hpp"
#include "layout/scheduling/storage_time.hpp"

namespace lamina::detail {

LinearOrder sidney_ordering(const LayeringProblem& problem, const Limits& limits) {
  const std::vector<int> sequence =
      sidney_sequence(problem.dag, problem.duration, problem.priority, limits).jobs;
  const double cost = weighted_completion_time(loads(problem.duration, problem.priority), sequence);
  return {sequence, Objective{Phase::ordering, "weighted completion time", cost}};
}

LinearOrder storage_time_ordering(const LayeringProblem& problem, const Limits& limits) {
  const std::vector<int> sequence = storage_time_sequence(problem.dag, problem.duration, limits);
  const double cost = storage_time(problem.dag, problem.duration, sequence);
  return {sequence, Objective{Phase::ordering, "storage time", cost}};
}

LinearOrder interval_ordering(const LayeringProblem& problem, const Limits& limits) {
  // An arc of a rank constraint is no edge, and would make one vertex the neighbour of all.
  std::vector<Arc> edges = problem.dag.arcs();
  std::erase_if(edges, [](const Arc& arc) { return arc.weight == 0; });
  const Digraph graph(problem.dag.vertex_count(), std::move(edges));
  const std::vector<int> order = interval_order(graph, limits);
  const auto size = static_cast<double>(interval_edges(graph, order));
  return {order, Objective{Phase::ordering, "interval graph edges", size}};
}

}  // namespace lamina::detail
