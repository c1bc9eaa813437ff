#include "layout/fitting/packing.hpp"

#include <algorithm>
#include <cmath>

#include "layout/fitting/fitting.hpp"
#include "layout/model/components.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/statistics.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

struct Piece {
  Graph graph;
  std::vector<NodeId> nodes;  ///< Their ids in the whole, as are the next two.
  std::vector<EdgeId> edges;
  std::vector<ClusterId> clusters;
  Layout layout;
};

std::vector<Piece> split(const Graph& graph) {
  DisjointSets items = connected_items(graph);
  for (const RankSet& set : graph.rank_sets()) {
    for (const NodeId node : set.nodes)
      items.unite(node, set.cluster == none ? set.nodes.front() : graph.node_count() + set.cluster);
  }
  const auto [piece_of, sets] = items.numbered();
  std::vector<Piece> pieces(sets);
  std::vector<int> new_node(graph.node_count());
  std::vector<int> new_cluster(graph.cluster_count());
  const int nodes = graph.node_count();

  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    Piece& piece = pieces[piece_of[nodes + id]];
    Cluster cluster = graph.cluster(id);
    if (cluster.parent != none) cluster.parent = new_cluster[cluster.parent];
    new_cluster[id] = piece.graph.add_cluster(cluster);
    piece.clusters.push_back(id);
  }
  for (NodeId id = 0; id < nodes; ++id) {
    Node node = graph.node(id);
    if (node.cluster != none) node.cluster = new_cluster[node.cluster];
    new_node[id] = pieces[piece_of[id]].graph.add_node(std::move(node));
    pieces[piece_of[id]].nodes.push_back(id);
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const int piece = piece_of[graph.tail(id)];
    Edge edge = graph.edge(id);
    for (ClusterId* stop : {&edge.tail.cluster, &edge.head.cluster}) {
      if (*stop != none) *stop = piece_of[nodes + *stop] == piece ? new_cluster[*stop] : none;
    }
    pieces[piece].graph.add_edge(new_node[graph.tail(id)], new_node[graph.head(id)], edge);
    pieces[piece].edges.push_back(id);
  }
  for (RankSet set : graph.rank_sets()) {
    if (set.nodes.empty()) continue;
    Piece& piece = pieces[piece_of[set.nodes.front()]];
    if (set.cluster != none) set.cluster = new_cluster[set.cluster];
    for (NodeId& node : set.nodes) node = new_node[node];
    piece.graph.add_rank_set(std::move(set));
  }
  std::erase_if(pieces, [](const Piece& piece) { return piece.nodes.empty(); });
  return pieces;
}

struct Shelving {
  std::vector<Point> corners;
  Size size;
};

/// A short piece goes under the one before it if the shelf is tall enough for both.
Shelving shelve(const std::vector<Piece>& pieces, double gap, double width) {
  Shelving result;
  Point column;
  Size filled{-gap, 0};  // of the column
  double shelf_height = 0;
  for (const Piece& piece : pieces) {
    const Size size = piece.layout.size;
    if (filled.height + size.height > shelf_height || column.x + size.width > width) {
      column.x += filled.width + gap;
      filled = {};
    }
    if (column.x > 0 && column.x + size.width > width) {
      column = {0, column.y + std::exchange(shelf_height, 0) + gap};
    }
    result.corners.push_back(column + Point{0, filled.height});
    filled = {std::max(filled.width, size.width), filled.height + size.height + gap};
    shelf_height = std::max(shelf_height, size.height);
    result.size = {std::max(result.size.width, column.x + size.width), column.y + shelf_height};
  }
  return result;
}

Shelving best_shelving(const std::vector<Piece>& pieces, double gap, double aspect,
                       const Options& options) {
  // How far it exceeds the maximum width; then how small a page of the right shape holds it.
  const auto cost = [&](const Shelving& shelving) {
    return std::pair(
        std::max(options.max_width.value_or(1e18), breadth_of(shelving.size, options.direction)),
        std::max(shelving.size.width, shelving.size.height * aspect));
  };
  Shelving best = shelve(pieces, gap, 0);
  const double one_shelf = shelve(pieces, gap, 1e18).size.width;
  constexpr double growth = 1.03;
  for (double width = std::max(1.0, best.size.width); width < one_shelf * growth;) {
    Shelving next = shelve(pieces, gap, width *= growth);
    if (cost(next) < cost(best)) best = std::move(next);
  }
  return best;
}

template <class Placed>
void scatter(std::vector<Placed>& part, const std::vector<int>& ids, std::vector<Placed>& whole) {
  for (int index = 0; index < count(ids); ++index) whole[ids[index]] = std::move(part[index]);
}

}  // namespace

Layout lay_out_packed(const Graph& graph, const Options& options, const WorkLimits& limits,
                      double gap, double aspect) {
  // A caller's own functions know the graph only as a whole.
  std::vector<Piece> pieces;
  if (!options.custom_layering && !options.custom_ordering) pieces = split(graph);
  if (pieces.size() < 2) return lay_out_within(graph, options, limits);
  Options each = options;
  if (count(pieces) > 8) each.threads = 1;
  each.on_phase = nullptr;  // It is promised the caller's thread.
  if (options.on_phase) options.on_phase(Phase::ordering);
  run_in_parallel(count(pieces), options.threads, [&](int index) {
    pieces[index].layout = lay_out_within(pieces[index].graph, each, limits);
  });

  const Shelving shelving = best_shelving(pieces, gap, aspect, options);
  Layout whole{shelving.size, std::vector<PlacedNode>(graph.node_count()),
               std::vector<PlacedEdge>(graph.edge_count()),
               std::vector<PlacedCluster>(graph.cluster_count())};
  for (int index = 0; index < count(pieces); ++index) {
    Piece& piece = pieces[index];
    shift(piece.layout, shelving.corners[index]);
    scatter(piece.layout.nodes, piece.nodes, whole.nodes);
    scatter(piece.layout.edges, piece.edges, whole.edges);
    scatter(piece.layout.clusters, piece.clusters, whole.clusters);
    add_figures(piece.layout.figures, whole.figures);
    for (const std::string& warning : piece.layout.warnings) {
      if (std::ranges::count(whole.warnings, warning) == 0) whole.warnings.push_back(warning);
    }
  }
  return whole;
}

}  // namespace lamina::detail
