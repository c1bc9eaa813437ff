// Which fans to stack, and how long to make the stacks.
#include <algorithm>
#include <numeric>

#include "layout/fitting/loads.hpp"
#include "layout/fitting/stacking.hpp"

namespace lamina::detail {
namespace {

/// Foresees a drawing's size from what its layers hold.
class StackPlanner {
 public:
  StackPlanner(const Graph& graph, const Fans& fans, const Layout& plain, const Options& options)
      : graph_(graph),
        fans_(fans),
        plain_(plain),
        options_(options),
        loads_(loads_of(graph, plain, options)) {
    const Size size = turned(plain.size, options.direction);
    // Alignment spreads a drawing beyond its fullest layer. Pressing takes most of that back.
    const double spread = size.width / loads_.fullest();
    looseness_ = std::min(spread, std::max(room_to_run, std::cbrt(spread)));
    const double filled = std::reduce(loads_.thickness.begin(), loads_.thickness.end());
    layer_gap_ = (size.height - filled) / std::max(1, plain.figures.layers - 1);
  }

  /// Stacks of at most `length`, for the fans that have a node in a layer fuller than `load`.
  StackPlan plan(double length, double load, bool gathered) const {
    StackPlan plan{.gathered = gathered};
    std::vector<bool> stacked(graph_.node_count());
    for (const Fan& fan : fans_.all()) {
      if (stacked[fan.hub]) continue;
      for (Stack& stack : fans_.stacks_of(fan, length)) {
        const std::vector<NodeId> nodes = fans_.nodes_of(stack);
        const auto is_crowded = [&](NodeId node) {
          return looseness_ * loads_.load[slot(node)] > load;
        };
        if (std::ranges::none_of(nodes, is_crowded)) continue;
        for (const NodeId node : nodes) stacked[node] = true;
        plan.stacks.push_back(std::move(stack));
      }
    }
    return plan;
  }

  /// On the page.
  Size size_under(const StackPlan& plan) const {
    const LayerLoads layers = loads_under(plan);
    double length = -layer_gap_;
    for (int index = 0; index < count(layers.load); ++index) {
      if (layers.load[index] > 0) length += layers.thickness[index] + layer_gap_;
    }
    return turned({looseness_ * layers.fullest(), length}, options_.direction);
  }

 private:
  int slot(NodeId node) const { return plain_.nodes[node].layer + 1; }

  LayerLoads loads_under(const StackPlan& plan) const {
    LayerLoads layers(graph_, plain_, options_);
    std::vector<bool> stacked(graph_.node_count());
    for (const Stack& stack : plan.stacks) {
      for (const NodeId node : fans_.nodes_of(stack)) stacked[node] = true;
      const int shelf = stack.way == up ? 0 : count(layers.load) - 1;
      layers.add(plan.gathered ? shelf : slot(stack.right.front()), stack.size);
    }
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      if (!stacked[node]) layers.add(slot(node), graph_.node(node).size);
    }
    return layers;
  }

  const Graph& graph_;
  const Fans& fans_;
  const Layout& plain_;
  const Options& options_;
  LayerLoads loads_;  ///< Of the plain drawing.
  double looseness_ = 1;
  double layer_gap_ = 0;
};

}  // namespace

StackPlan plan_stacks(const Graph& upright_graph, const Fans& fans, const Layout& plain,
                      const Options& options, const Frame& frame) {
  if (fans.all().empty()) return {};
  double shortest = unbounded;
  double longest = 0;
  for (const Fan& fan : fans.all()) {
    double length = 0;
    for (const NodeId node : fan.twigs) {
      shortest = std::min(shortest, fans.twig(fan.way, node).listed.height);
      length += fans.twig(fan.way, node).listed.height + fans.row_gap();
    }
    longest = std::max(longest, length);
  }
  const StackPlanner planner(upright_graph, fans, plain, options);
  const Size room = turned(frame.box, options.direction);
  StackPlan best;
  double most = frame.merit(planner.size_under(best)) + 0.05;
  constexpr double growth = 1.15;
  for (double length = 2 * shortest + fans.row_gap(); length < growth * longest; length *= growth) {
    // Gathering draws edges out, which would make a drawing with crossings worse.
    for (const bool gathered : {false, true}) {
      if (gathered && plain.figures.crossings > 0) continue;
      const double load =
          frame.is_endless() ? room.width : room.width * std::max(1.0, length / room.height);
      StackPlan plan = planner.plan(length, gathered ? 0 : load, gathered);
      plan.size = planner.size_under(plan);
      const double merit = frame.merit(plan.size) - (gathered ? 0.05 : 0);
      if (merit <= most) continue;
      most = merit;
      best = std::move(plan);
    }
  }
  return best;
}

}  // namespace lamina::detail
