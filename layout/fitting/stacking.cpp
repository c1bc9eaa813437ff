#include "layout/fitting/stacking.hpp"

#include <algorithm>
#include <map>

#include "layout/fitting/spines.hpp"
#include "layout/model/statistics.hpp"

namespace lamina::detail {
namespace {

Compass compass_of(Point way) {
  if (way.x != 0) return way.x < 0 ? Compass::w : Compass::e;
  return way.y < 0 ? Compass::n : Compass::s;
}

}  // namespace

StackedGraph::StackedGraph(const Graph& page_graph, const Graph& upright_graph, const Fans& fans,
                           const Options& options, StackPlan plan)
    : page_graph_(page_graph),
      upright_graph_(upright_graph),
      fans_(fans),
      options_(options),
      stacks_(std::move(plan.stacks)) {
  std::vector<bool> kept(page_graph.node_count(), true);
  for (const Stack& stack : stacks_) {
    for (const NodeId node : fans.nodes_of(stack)) kept[node] = false;
  }
  core_ = kept_part(page_graph, kept);
  // The order of their blocks breaks ties, as that of their nodes would have.
  std::ranges::stable_sort(stacks_, {}, [](const Stack& stack) { return stack.right.front(); });

  // The stacks of a shelf are given one length, so that they start in line.
  const auto shelf_of = [&](const Stack& stack) {
    const ClusterId cluster = page_graph.node(stack.right.front()).cluster;
    return std::tuple(stack.way, cluster, plan.gathered ? none : stack.hub);
  };
  struct Shelf {
    double length = 0;
    RankSet blocks{};
  };
  std::map<std::tuple<Way, ClusterId, NodeId>, Shelf> shelves;
  for (const Stack& stack : stacks_) {
    double& length = shelves[shelf_of(stack)].length;
    length = std::max(length, stack.size.height);
  }
  for (Stack& stack : stacks_) {
    Shelf& shelf = shelves[shelf_of(stack)];
    stack.size.height = shelf.length;
    shelf.blocks.nodes.push_back(core_.graph.node_count());
    const auto hub = std::ranges::lower_bound(core_.nodes, stack.hub) - core_.nodes.begin();
    add_block(stack, static_cast<NodeId>(hub));
  }
  for (auto& [key, shelf] : shelves) {
    if (plan.gathered) core_.graph.add_rank_set(std::move(shelf.blocks));
  }
}

void StackedGraph::add_block(const Stack& stack, NodeId hub) {
  const Direction direction = options_.direction;
  const NodeId first = stack.right.front();
  const NodeId block = core_.graph.add_node(
      {.size = turned(stack.size, direction), .cluster = page_graph_.node(first).cluster});

  const double inwards = -step_of(stack.way);
  const Point entry{stack.spine - stack.size.width / 2, inwards * (stack.size.height - 1) / 2};
  Edge feeder = page_graph_.edge(fans_.twig(stack.way, first).edge);
  feeder.weight = std::max(feeder.weight, 1.0) * (count(stack.left) + count(stack.right));
  feeder.label.reset();
  feeder.trunk = none;
  twig_end(feeder, stack.way) = {.port = {Box::around(to_page(entry, direction), {1, 1}),
                                          compass_of(to_page({0, inwards}, direction))}};
  core_.graph.add_edge(stack.way == down ? hub : block, stack.way == down ? block : hub, feeder);
}

Layout StackedGraph::unpacked(Layout drawn) const {
  turn_upright(options_.direction, drawn);
  Layout whole = blank_layout(page_graph_);
  for (int index = 0; index < count(stacks_); ++index) {
    draw_stack(upright_graph_, fans_, stacks_[index], drawn.nodes[count(core_.nodes) + index],
               drawn.edges[count(core_.edges) + index], options_.routing, whole);
  }
  paste(core_, std::move(drawn), {}, whole);
  turn_back(page_graph_, options_.direction, whole);

  const auto [first, last] = std::ranges::minmax(whole.nodes, {}, &PlacedNode::layer);
  for (PlacedNode& node : whole.nodes) node.layer -= first.layer;
  whole.figures.layers = last.layer - first.layer + 1;
  whole.figures.means.stack = true;
  measure_edges(page_graph_, options_.threads, whole);
  return whole;
}

}  // namespace lamina::detail
