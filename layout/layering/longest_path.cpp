#include "layout/layering/layering.hpp"
#include "layout/support/network_simplex.hpp"

namespace lamina::detail {

Layering longest_path_layering(const LayeringProblem& problem, const WorkLimits& /*limits*/) {
  Coordinates at(problem.dag.vertex_count(), 0);
  make_feasible(problem.dag, at);
  Layering layering{.layer = {at.begin(), at.end()}};
  layering.objective = {Phase::layering, "layers", static_cast<double>(layer_count(layering.layer)),
                        true};
  return layering;
}

}  // namespace lamina::detail
