#include "layout/ordering/sequenced.hpp"

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/interval_completion.hpp"
#include "layout/scheduling/sidney.hpp"
#include "layout/scheduling/storage_time.hpp"

namespace lamina::detail {

Arrangement sidney_ordering(const OrderingProblem& ordering, const WorkLimits& limits) {
  const LayeringProblem& problem = ordering.layering_problem;
  const std::vector<int> sequence =
      sidney_sequence(problem.dag, problem.duration, problem.priority, limits).jobs;
  const double cost = weighted_completion_time(loads(problem.duration, problem.priority), sequence);
  return {.place = ordering.by_node(positions(sequence)),
          .objective =
              Objective{Phase::ordering, "weighted completion time", cost, !limits.interrupted()}};
}

Arrangement storage_time_ordering(const OrderingProblem& ordering, const WorkLimits& limits) {
  const LayeringProblem& problem = ordering.layering_problem;
  const auto [sequence, guaranteed] = storage_time_sequence(problem.dag, problem.duration, limits);
  const double cost = storage_time(problem.dag, problem.duration, sequence);
  return {.place = ordering.by_node(positions(sequence)),
          .objective = Objective{Phase::ordering, "storage time", cost, guaranteed}};
}

Arrangement interval_ordering(const OrderingProblem& ordering, const WorkLimits& limits) {
  const LayeringProblem& problem = ordering.layering_problem;
  // An arc of a rank constraint is no edge, and would make one vertex the neighbour of all.
  std::vector<Arc> edges = problem.dag.arcs();
  std::erase_if(edges, [](const Arc& arc) { return arc.weight == 0; });
  const Digraph graph(problem.dag.vertex_count(), std::move(edges));
  const auto [order, guaranteed] = interval_order(graph, limits);
  const auto size = static_cast<double>(interval_edges(graph, order));
  return {.place = ordering.by_node(positions(order)),
          .objective = Objective{Phase::ordering, "interval graph edges", size, guaranteed}};
}

}  // namespace lamina::detail
