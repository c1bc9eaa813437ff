#include "layout/ordering/links.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "layout/model/groups.hpp"
#include "layout/model/ports.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {
namespace {

/// Counting crossings costs memory for every rank, so more ports than this share ranks.
constexpr int most_ports = 64;
/// Keeps products of weights within 32 bits.
constexpr int heaviest = 1 << 14;

/// Ranks the ports on one side of each node, given each edge's node and offset there.
std::vector<int> rank_ports(int nodes, const std::vector<NodeId>& node_of,
                            const std::vector<double>& offset) {
  std::vector<int> rank(node_of.size(), 0);
  const Buckets ends(nodes, count(node_of), [&](EdgeId edge) { return node_of[edge]; });
  std::vector<double> offsets;
  for (NodeId node = 0; node < nodes; ++node) {
    offsets.clear();
    for (const EdgeId edge : ends[node]) offsets.push_back(offset[edge]);
    std::ranges::sort(offsets);
    offsets.erase(std::unique(offsets.begin(), offsets.end()), offsets.end());
    for (const EdgeId edge : ends[node]) {
      const auto place = std::ranges::lower_bound(offsets, offset[edge]) - offsets.begin();
      rank[edge] = static_cast<int>(place * std::min(count(offsets), most_ports) / count(offsets));
    }
  }
  return rank;
}

/// An edge orders its ends if the graph lets them share a layer, and not if they merely do.
std::vector<bool> ordering_edges(const Graph& graph) {
  DisjointSets sets(graph.node_count());
  for (const RankSet& set : graph.rank_sets()) {
    for (const NodeId node : set.nodes) sets.unite(node, set.nodes.front());
  }
  std::vector<bool> orders(graph.edge_count());
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const Edge& edge = graph.edge(id);
    orders[id] = edge.constraint && edge.weight > 0 &&
                 (edge.min_length == 0 || sets.find(graph.tail(id)) == sets.find(graph.head(id)));
  }
  return orders;
}

/// Marks the edges that are to be straight: those within a group, and paths of heavy edges, which
/// far outweigh all others that leave their tails or enter their heads. Two of those that cross
/// cannot both be straight.
std::vector<bool> straight_lines(const Graph& graph) {
  constexpr double heavy = 5;
  std::vector<double> leaving(graph.node_count(), 0);
  std::vector<double> entering(graph.node_count(), 0);
  std::vector<double> weights;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    weights.push_back(graph.edge(id).weight);
    leaving[graph.tail(id)] += weights.back();
    entering[graph.head(id)] += weights.back();
  }
  std::vector<bool> is_line(weights.size());
  const double lightest = weights.empty() ? 1 : std::max(1.0, std::ranges::min(weights));
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const double rivals = std::max(leaving[graph.tail(id)], entering[graph.head(id)]) - weights[id];
    is_line[id] = graph.edge(id).constraint &&
                  (is_in_group(graph, id) || weights[id] >= heavy * std::max(lightest, rivals / 2));
  }
  return is_line;
}

}  // namespace

Links bundle_edges(const Graph& graph, const std::vector<int>& layer, const CostWeights& weights) {
  Links result{.points_right = ordering_edges(graph)};
  const int edges = graph.edge_count();
  std::vector<NodeId> upper(edges, none);
  std::vector<NodeId> lower(edges, none);
  std::vector<double> upper_offset(edges);
  std::vector<double> lower_offset(edges);
  for (EdgeId id = 0; id < edges; ++id) {
    const NodeId tail = graph.tail(id);
    const NodeId head = graph.head(id);
    if (layer[tail] == layer[head]) {
      if (tail != head) result.flat.push_back(id);
      continue;
    }
    const bool down = layer[tail] < layer[head];
    const Edge& edge = graph.edge(id);
    upper[id] = down ? tail : head;
    lower[id] = down ? head : tail;
    upper_offset[id] =
        port_offset(graph.node(upper[id]), (down ? edge.tail : edge.head).port, Side::bottom);
    lower_offset[id] =
        port_offset(graph.node(lower[id]), (down ? edge.head : edge.tail).port, Side::top);
  }
  const std::vector<int> upper_port = rank_ports(graph.node_count(), upper, upper_offset);
  const std::vector<int> lower_port = rank_ports(graph.node_count(), lower, lower_offset);

  const auto ends = [&](EdgeId id) {
    return std::tuple(upper[id], lower[id], upper_port[id], lower_port[id]);
  };
  std::vector<EdgeId> sorted = identity(edges);
  std::ranges::stable_sort(sorted, {}, ends);
  std::vector<EdgeId> first_alike = identity(edges);
  for (int index = 1; index < edges; ++index) {
    if (ends(sorted[index]) != ends(sorted[index - 1])) continue;
    first_alike[sorted[index]] = first_alike[sorted[index - 1]];
  }

  const std::vector<bool> is_line = straight_lines(graph);
  std::vector<int> link_of(edges, none);
  for (EdgeId id = 0; id < edges; ++id) {
    if (upper[id] == none) continue;
    if (first_alike[id] == id) {
      link_of[id] = count(result.links);
      result.links.push_back({upper[id], lower[id], upper_port[id], lower_port[id]});
      result.ports = std::max({result.ports, upper_port[id] + 1, lower_port[id] + 1});
    }
    Link& link = result.links[link_of[id] = link_of[first_alike[id]]];
    const Edge& edge = graph.edge(id);
    const double length_cost = std::min<double>(heaviest, edge.weight * weights.length);
    const int own = edge.visible ? weight::visible : weight::invisible;
    link.weight = std::min(heaviest, link.weight + own * (is_line[id] ? weight::line_factor : 1));
    link.visible += edge.visible ? 1 : 0;
    link.length_cost = std::min(
        heaviest, link.length_cost + std::max(1, static_cast<int>(std::lround(length_cost))));
    if (edge.constraint) link.min_span = std::max(link.min_span, edge.min_length);
  }
  result.edges = Buckets(count(result.links), edges, [&](EdgeId id) { return link_of[id]; });
  // Edges can merge only if they are side by side.
  for (int link = 0; link < result.edges.size(); ++link) {
    if (result.edges[link].size() < 3) continue;
    std::ranges::stable_sort(result.edges[link], {}, [&](EdgeId id) {
      const int trunk = graph.edge(id).trunk;
      return std::pair(trunk, trunk == none ? none : graph.tail(id));
    });
  }
  return result;
}

}  // namespace lamina::detail
