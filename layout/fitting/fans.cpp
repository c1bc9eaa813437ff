#include "layout/fitting/fans.hpp"

#include <algorithm>

#include "layout/fitting/corners.hpp"
#include "layout/model/labels.hpp"
#include "layout/model/outline.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

/// Room for a branch to leave its spine, whether or not the corner is round.
const double bend_room = corner_reach(Routing::spline);

bool is_bare(const EdgeEnd& end) { return end.port == Port{} && end.clip && end.cluster == none; }

bool can_be_a_branch(const Edge& edge, Way way) {
  return edge.visible && edge.constraint && edge.min_length == 1 && !has_end_label(edge) &&
         is_bare(twig_end(edge, way));
}

bool can_share_a_spine(const Edge& a, const Edge& b, Way way) {
  const EdgeEnd& one = hub_end(a, way);
  const EdgeEnd& other = hub_end(b, way);
  return a.look == b.look && a.thickness == b.thickness && one.port == other.port &&
         one.arrow_length == other.arrow_length && one.cluster == other.cluster &&
         one.clip == other.clip;
}

/// Nodes in no rank set. None, if a set must lie beyond all that a stack could hold.
std::vector<bool> unranked_nodes(const Graph& graph, Way way) {
  std::vector<bool> unranked(graph.node_count(), true);
  for (const RankSet& set : graph.rank_sets()) {
    const bool is_last = set.rank == Rank::max || set.rank == Rank::sink;
    if (set.rank != Rank::same && is_last == (way == down)) unranked.assign(unranked.size(), false);
    for (const NodeId node : set.nodes) unranked[node] = false;
  }
  return unranked;
}

/// As near the node's side as its outline leaves a place to start from.
double stem_of(const Node& node) {
  const double half = node.size.width / 2;
  const double inset = std::min(half, node.outline == Outline::box ? 12 : std::max(18.0, half / 4));
  return contains(node, {half - inset, 0}) && contains(node, {inset - half, 0}) ? inset : half;
}

}  // namespace

Fans::Fans(const Graph& graph, const Options& options) : graph_(graph), options_(options) {
  for (const Way way : {up, down}) find_twigs(way);
}

/// Peels the graph from its leaves inwards.
void Fans::find_twigs(Way way) {
  const int nodes = graph_.node_count();
  const auto near = [&](EdgeId id) { return way == down ? graph_.tail(id) : graph_.head(id); };
  const auto far = [&](EdgeId id) { return way == down ? graph_.head(id) : graph_.tail(id); };
  const Buckets outward(nodes, graph_.edge_count(), near);
  const Buckets inward(nodes, graph_.edge_count(), far);
  const std::vector<bool> unranked = unranked_nodes(graph_, way);
  std::vector<Twig>& twigs = twigs_[way];
  twigs.resize(nodes);

  std::vector<int> waiting(nodes);
  std::vector<NodeId> peeled;
  for (NodeId node = 0; node < nodes; ++node) {
    waiting[node] = count(outward[node]);
    if (waiting[node] == 0) peeled.push_back(node);
  }
  for (int next = 0; next < count(peeled); ++next) {
    const NodeId node = peeled[next];
    if (count(inward[node]) != 1 || !unranked[node] || !contains(graph_.node(node), {})) continue;
    const EdgeId edge = inward[node].front();
    const bool is_list = std::ranges::all_of(outward[node], [&](EdgeId id) {
      return graph_.node(far(id)).cluster == graph_.node(node).cluster &&
             is_bare(hub_end(graph_.edge(id), way)) &&
             can_share_a_spine(graph_.edge(id), graph_.edge(outward[node].front()), way);
    });
    if (!is_list || !can_be_a_branch(graph_.edge(edge), way)) continue;
    twigs[node].edge = edge;
    for (const EdgeId id : outward[node]) twigs[node].children.push_back(far(id));
    measure(way, node);
    if (--waiting[near(edge)] == 0) peeled.push_back(near(edge));
  }

  std::vector<NodeId> hubs = identity(nodes);
  std::erase_if(hubs, [&](NodeId node) { return waiting[node] == 0; });
  hubs.insert(hubs.end(), peeled.rbegin(), peeled.rend());
  for (const NodeId hub : hubs) {
    for (Fan& fan : fans_at(way, hub, outward[hub])) fans_.push_back(std::move(fan));
  }
}

void Fans::measure(Way way, NodeId id) {
  Twig& twig = twigs_[way][id];
  const Node& node = graph_.node(id);
  const Edge& edge = graph_.edge(twig.edge);
  const Size label = edge.label.value_or(Size{});
  const Size outside = node.outside_label.value_or(Size{});
  const double own = node.size.width + (node.outside_label ? label_gap + outside.width : 0);
  const double half = std::max(node.size.height, outside.height) / 2;

  twig.branch = std::max(bend_room + twig_end(edge, way).arrow_length + 2,
                         edge.label ? bend_room + label.width + label_gap : 0);
  twig.to_centre = std::max({half, bend_room, label.height + label_gap});
  twig.stem = stem_of(node);
  twig.listed = {own, twig.to_centre + half};
  twig.spread = std::max(own, label.width) + options_.node_gap;
  if (twig.children.empty()) return;

  const Edge& onward = graph_.edge(twigs_[way][twig.children.front()].edge);
  twig.to_children = twig.listed.height + std::max(row_gap(), hub_end(onward, way).arrow_length);
  const Size rest = size_of(way, twig.children);
  twig.listed = {std::max(own, twig.stem + rest.width), twig.to_children + rest.height};
  double spread = 0;
  for (const NodeId child : twig.children) spread += twigs_[way][child].spread;
  twig.spread = std::max(twig.spread, spread);
}

std::vector<Fan> Fans::fans_at(Way way, NodeId hub, std::span<const int> edges) const {
  // Where the order of the edges counts, only neighbours may share.
  const Node& node = graph_.node(hub);
  const bool in_order = way == down ? node.keep_out_order : node.keep_in_order;
  constexpr int most_open = 32;
  std::vector<Fan> fans;
  int first_open = 0;
  for (const EdgeId id : edges) {
    const NodeId other = way == down ? graph_.head(id) : graph_.tail(id);
    const bool is_twig = twigs_[way][other].edge != none;
    auto fan = std::find_if(fans.begin() + first_open, fans.end(), [&](const Fan& open) {
      const NodeId first = open.twigs.front();
      return is_twig && graph_.node(first).cluster == graph_.node(other).cluster &&
             can_share_a_spine(graph_.edge(twigs_[way][first].edge), graph_.edge(id), way);
    });
    if (fan != fans.end()) {
      fan->twigs.push_back(other);
      continue;
    }
    first_open = in_order ? count(fans) : std::max(0, count(fans) - most_open);
    if (is_twig) fans.push_back({hub, way, {other}});
  }
  std::erase_if(fans, [](const Fan& fan) { return count(fan.twigs) < 2; });
  return fans;
}

double Fans::branch_of(Way way, const std::vector<NodeId>& column) const {
  double branch = 0;
  for (const NodeId node : column) branch = std::max(branch, twig(way, node).branch);
  return branch;
}

Size Fans::size_of(Way way, const std::vector<NodeId>& column) const {
  Size size{0, -row_gap()};
  for (const NodeId node : column) {
    const Size listed = twig(way, node).listed;
    size = {std::max(size.width, listed.width), size.height + row_gap() + listed.height};
  }
  return {branch_of(way, column) + size.width, size.height};
}

std::vector<std::vector<NodeId>> Fans::columns_of(const Fan& fan, double length) const {
  std::vector<std::vector<NodeId>> columns;
  double filled = length;
  for (const NodeId node : fan.twigs) {
    const double own = twig(fan.way, node).listed.height;
    filled += row_gap() + own;
    if (columns.empty() || filled > length) {
      columns.emplace_back();
      filled = own;
    }
    columns.back().push_back(node);
  }
  return columns;
}

std::vector<Stack> Fans::stacks_of(const Fan& whole, double length) const {
  Fan fan = whole;
  const Way way = fan.way;
  std::erase_if(fan.twigs, [&](NodeId node) { return twig(way, node).listed.height > length; });
  if (count(fan.twigs) < 2) return {};
  const int fewest = count(columns_of(fan, length));
  double too_short = 0;
  for (int halving = 0; halving < 7; ++halving) {
    const double middle = (too_short + length) / 2;
    (count(columns_of(fan, middle)) > fewest ? too_short : length) = middle;
  }
  std::vector<std::vector<NodeId>> columns = columns_of(fan, length);

  std::vector<Stack> stacks;
  double breadth = 0;
  for (int index = 0; index < count(columns); ++index) {
    Stack stack{fan.hub, way};
    if (index + 1 < count(columns)) stack.left = std::move(columns[index++]);
    stack.right = std::move(columns[index]);
    if (count(stack.left) + count(stack.right) == 1 && !stacks.empty()) {
      breadth += twig(way, stack.right.front()).spread;  // Alone, it is better drawn as usual.
      break;
    }
    // On the page, a column reads from the top.
    for (auto* column : {&stack.left, &stack.right}) {
      if (way == up) std::ranges::reverse(*column);
    }
    const Size left = size_of(way, stack.left);
    const Size right = size_of(way, stack.right);
    stack.spine = std::max(left.width, 1.0);
    stack.size = {stack.spine + right.width, std::max(left.height, right.height)};
    breadth += stack.size.width + options_.node_gap;
    stacks.push_back(std::move(stack));
  }
  double spread = 0;
  for (const NodeId node : fan.twigs) spread += twig(way, node).spread;
  if (breadth > 0.8 * spread) stacks.clear();
  return stacks;
}

std::vector<NodeId> Fans::nodes_of(const Stack& stack) const {
  std::vector<NodeId> nodes = stack.left;
  nodes.insert(nodes.end(), stack.right.begin(), stack.right.end());
  for (int next = 0; next < count(nodes); ++next) {
    const std::vector<NodeId>& children = twig(stack.way, nodes[next]).children;
    nodes.insert(nodes.end(), children.begin(), children.end());
  }
  return nodes;
}

}  // namespace lamina::detail
