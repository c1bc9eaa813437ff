#include "layout/layering/layering.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "layout/scheduling/dag.hpp"

namespace lamina::detail {

Layering assign_layers(LayeringProblem& problem, const LayeringStrategy& strategy,
                       const WorkLimits& limits) {
  const int width = problem.width;
  const int nodes = std::reduce(problem.size.begin(), problem.size.end());
  const int largest = nodes == 0 ? 1 : std::ranges::max(problem.size);
  problem.width = strategy.bound == Bound::ignored ? 0 : width;
  if (strategy.bound == Bound::required && width == 0) {
    problem.width = std::max(largest, static_cast<int>(std::lround(std::sqrt(nodes))));
  }

  Layering layering = strategy.run(problem, limits);
  if (width > 0 && strategy.bound == Bound::ignored) {
    layering.warnings.push_back("the layering " + std::string(strategy.name) +
                                " cannot honour a width bound; coffman-graham and auto can");
  }
  return layering;
}

std::optional<std::string> oversize_warning(const LayeringProblem& problem) {
  const int largest = problem.size.empty() ? 0 : std::ranges::max(problem.size);
  if (problem.width == 0 || largest <= problem.width) return std::nullopt;
  return "a set of " + std::to_string(largest) +
         " nodes of the same rank stays together, though the width is " +
         std::to_string(problem.width);
}

int layers_lower_bound(const LayeringProblem& problem) {
  const int height = layer_count(longest_path_layering(problem, {}).layer);
  if (problem.width == 0) return height;
  std::int64_t places = 0;
  for (const int size : problem.size) places += std::min(size, problem.width);
  return std::max(height, static_cast<int>((places + problem.width - 1) / problem.width));
}

double weighted_length(const Digraph& dag, const std::vector<int>& layer) {
  double length = 0;
  for (const Arc& arc : dag.arcs()) length += arc.weight * (layer[arc.head] - layer[arc.tail]);
  return length;
}

int layer_count(const std::vector<int>& layer) { return makespan(layer); }

Window window_of(const Digraph& dag, const std::vector<int>& layer, int vertex, int layers) {
  Window window{0, layers - 1};
  for (const int id : dag.in(vertex)) {
    window.first = std::max(window.first, layer[dag.arc(id).tail] + dag.arc(id).min_length);
  }
  for (const int id : dag.out(vertex)) {
    window.last = std::min(window.last, layer[dag.arc(id).head] - dag.arc(id).min_length);
  }
  return window;
}

}  // namespace lamina::detail
