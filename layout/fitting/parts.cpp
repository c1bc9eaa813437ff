#include "layout/fitting/parts.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "layout/model/cluster_tree.hpp"
#include "layout/model/components.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/statistics.hpp"

namespace lamina::detail {
namespace {

/// `part_of` has the part of each node and then of each cluster, or `none` to leave it out.
std::vector<GraphPart> distribute(const Graph& graph, const std::vector<int>& part_of,
                                  int part_count) {
  std::vector<GraphPart> parts(part_count);
  const int nodes = graph.node_count();
  std::vector<int> new_id(part_of.size(), none);
  const auto renumber = [&](ClusterId& id, int part) {
    id = id != none && part_of[nodes + id] == part ? new_id[nodes + id] : none;
  };
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    const int part = part_of[nodes + id];
    if (part == none) continue;
    Cluster cluster = graph.cluster(id);
    renumber(cluster.parent, part);
    new_id[nodes + id] = parts[part].graph.add_cluster(cluster);
    parts[part].clusters.push_back(id);
  }
  for (NodeId id = 0; id < nodes; ++id) {
    const int part = part_of[id];
    if (part == none) continue;
    Node node = graph.node(id);
    renumber(node.cluster, part);
    new_id[id] = parts[part].graph.add_node(std::move(node));
    parts[part].nodes.push_back(id);
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const int part = part_of[graph.tail(id)];
    if (part == none || part_of[graph.head(id)] == none) continue;
    Edge edge = graph.edge(id);
    renumber(edge.tail.cluster, part);
    renumber(edge.head.cluster, part);
    parts[part].graph.add_edge(new_id[graph.tail(id)], new_id[graph.head(id)], edge);
    parts[part].edges.push_back(id);
  }
  for (const RankSet& set : graph.rank_sets()) {
    std::map<int, RankSet> shares;
    for (const NodeId node : set.nodes) shares[part_of[node]].nodes.push_back(new_id[node]);
    for (auto& [part, share] : shares) {
      share.rank = set.rank;
      renumber(share.cluster = set.cluster, part);
      parts[part].graph.add_rank_set(std::move(share));
    }
  }
  return parts;
}

template <class Placed>
void scatter(std::vector<Placed>& part, const std::vector<int>& ids, std::vector<Placed>& whole) {
  for (int index = 0; index < count(ids); ++index) whole[ids[index]] = std::move(part[index]);
}

}  // namespace

std::vector<GraphPart> unconnected_parts(const Graph& graph, int most_in_a_row) {
  DisjointSets items = connected_items(graph);
  DisjointSets by_edges = items;
  for (const RankSet& set : graph.rank_sets()) {
    std::set<int> joined;
    for (const NodeId node : set.nodes) joined.insert(by_edges.find(node));
    if (count(joined) > most_in_a_row) continue;
    for (const NodeId node : set.nodes)
      items.unite(node, set.cluster == none ? set.nodes.front() : graph.node_count() + set.cluster);
  }
  const auto [part_of, part_count] = items.numbered();
  std::vector<GraphPart> parts = distribute(graph, part_of, part_count);
  std::erase_if(parts, [](const GraphPart& part) { return part.nodes.empty(); });
  return parts;
}

bool is_enclosed(const Graph& graph) {
  if (graph.cluster_count() == 0 || graph.node_count() == 0) return false;
  const ClusterTree clusters(graph);
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    if (!clusters.holds(0, graph.node(id).cluster)) return false;
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (graph.edge(id).tail.cluster == 0 || graph.edge(id).head.cluster == 0) return false;
  }
  return true;
}

GraphPart contents_of(const Graph& graph) {
  std::vector<int> part_of(graph.node_count() + graph.cluster_count(), 0);
  part_of[graph.node_count()] = none;
  return std::move(distribute(graph, part_of, 1).front());
}

GraphPart kept_part(const Graph& graph, const std::vector<bool>& kept) {
  std::vector<int> part_of(graph.node_count() + graph.cluster_count(), 0);
  for (NodeId id = 0; id < graph.node_count(); ++id) part_of[id] = kept[id] ? 0 : none;
  return std::move(distribute(graph, part_of, 1).front());
}

Layout blank_layout(const Graph& graph) {
  return {.nodes = std::vector<PlacedNode>(graph.node_count()),
          .edges = std::vector<PlacedEdge>(graph.edge_count()),
          .clusters = std::vector<PlacedCluster>(graph.cluster_count())};
}

void add_figures_and_warnings(const Layout& drawn, Layout& whole) {
  add_figures(drawn.figures, whole.figures);
  for (const std::string& warning : drawn.warnings) {
    if (std::ranges::count(whole.warnings, warning) == 0) whole.warnings.push_back(warning);
  }
}

void paste(const GraphPart& part, Layout drawn, Point corner, Layout& whole) {
  shift(drawn, corner);
  scatter(drawn.nodes, part.nodes, whole.nodes);
  scatter(drawn.edges, part.edges, whole.edges);
  scatter(drawn.clusters, part.clusters, whole.clusters);
  add_figures_and_warnings(drawn, whole);
}

}  // namespace lamina::detail
