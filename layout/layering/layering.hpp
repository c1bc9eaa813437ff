// Phase 2: give each vertex a layer. The contract is in problem.hpp.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "layout/layering/problem.hpp"

namespace lamina::detail {

/// What a strategy makes of a width bound.
enum class Bound { ignored, optional, required };

struct LayeringStrategy {
  std::string_view name;
  std::string_view summary;
  Bound bound;
  Layering (*run)(const LayeringProblem& problem, const WorkLimits& limits);
};

std::span<const LayeringStrategy> layering_strategies();

/// Runs a strategy, after changing `problem.width` to the nearest thing that suits it.
Layering assign_layers(LayeringProblem& problem, const LayeringStrategy& strategy,
                       const WorkLimits& limits);

/// Says so if a rank set is larger than the bound.
std::optional<std::string> oversize_warning(const LayeringProblem& problem);

/// No valid layering has fewer layers.
int layers_lower_bound(const LayeringProblem& problem);

/// Every vertex as early as its arcs allow. O(V + E).
Layering longest_path_layering(const LayeringProblem& problem, const WorkLimits& limits);

/// The least weighted arc length, with each cluster's height counted as a further arc.
Layering network_simplex_layering(const LayeringProblem& problem, const WorkLimits& limits);

/// Its two steps. The first takes a vertex of size 0 for no node, and may put it above layer 0. The
/// second moves each vertex that is pulled up and down alike to the emptiest layer open to it.
std::vector<int> shortest_layers(const LayeringProblem& problem, const WorkLimits& limits,
                                 std::span<const int> start = {});
void spread_evenly(const LayeringProblem& problem, std::vector<int>& layer);

/// Moves those vertices as far as they go towards one end, with all that have no edge on that side.
void push_to_one_end(const LayeringProblem& problem, Balance end, std::vector<int>& layer);

/// Network simplex; under a bound, no more layers than Coffman-Graham's, with arcs shortened.
Layering automatic_layering(const LayeringProblem& problem, const WorkLimits& limits);

/// The sum of weight times layers spanned.
double weighted_length(const Digraph& dag, const std::vector<int>& layer);

int layer_count(const std::vector<int>& layer);

/// The layers that a vertex's arcs allow while all other vertices stay.
struct Window {
  int first = 0;
  int last = 0;
};
Window window_of(const Digraph& dag, const std::vector<int>& layer, int vertex, int layers);

}  // namespace lamina::detail
