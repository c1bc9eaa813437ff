#include "layout/fitting/directions.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "layout/fitting/fitting.hpp"
#include "layout/fitting/levels.hpp"
#include "layout/fitting/parts.hpp"
#include "layout/model/bezier.hpp"
#include "layout/model/cluster_edges.hpp"
#include "layout/model/direction.hpp"
#include "layout/pipeline.hpp"

namespace lamina::detail {
namespace {

/// The side of a node that edges leave by, or with `entry` the one that they enter by.
Compass side_along(Direction direction, bool entry) {
  constexpr std::array exits{Compass::s, Compass::n, Compass::e, Compass::w};
  return exits[static_cast<int>(direction) ^ (entry ? 1 : 0)];
}

void turn_round(PlacedEdge& edge) {
  std::ranges::reverse(edge.curve);
  std::swap(edge.tail, edge.head);
}

/// Where a piece crosses the border of its level.
struct BorderCrossing {
  bool is_at_entry = false;  ///< On the side by which the level above flows in.
  double along = 0;          ///< Orders those of one node, along the level's own flow.
};

class DirectedLayout {
 public:
  DirectedLayout(const Graph& graph, const Options& options, const WorkLimits& limits)
      : graph_(graph),
        options_(options),
        limits_(limits),
        levels_(graph, options.direction),
        pieces_(levels_.pieces()),
        drawn_(levels_.all().size()),
        local_edge_(pieces_.size()) {
    for (const EdgePiece& piece : pieces_) crossings_.push_back({piece.tail == EdgePiece::border});
  }

  Layout run() {
    lay_out_levels();
    if (revise_crossings()) lay_out_levels();
    return joined();
  }

 private:
  const Level& level(int id) const { return levels_.all()[id]; }
  Box box_of(int id) const { return drawn_[id].clusters.front().box.value_or(Box{}); }
  PlacedEdge& placed(int piece) { return drawn_[pieces_[piece].level].edges[local_edge_[piece]]; }

  void lay_out_levels() {
    for (int id = count(drawn_) - 1; id >= 0; --id) {
      Options own = options_;
      own.direction = level(id).direction;
      // Pieces are joined by their curves.
      if (own.routing == Routing::omitted) own.routing = Routing::line;
      if (id > 0) own.max_width.reset();
      const Graph given = graph_of(id);
      const EditedGraph graph = with_stand_ins(given);
      drawn_[id] = id > 0 ? run_pipeline(graph.graph(), own, limits_)
                          : lay_out_fitted(graph.graph(), own, limits_);
      for (const int piece : level(id).pieces) {
        if (pieces_[piece].is_turned) turn_round(placed(piece));
      }
    }
  }

  Graph graph_of(int id) {
    Graph graph;
    for (const ClusterId cluster : level(id).clusters) {
      Cluster copy = graph_.cluster(cluster);
      copy.parent = cluster == level(id).cluster ? none : levels_.local_cluster(copy.parent);
      graph.add_cluster(copy);
    }
    for (const int item : level(id).items) graph.add_node(node_of(item));
    for (const RankSet& set : level(id).rank_sets) graph.add_rank_set(set);
    for (const int piece : in_order(id)) {
      Edge edge = graph_.edge(pieces_[piece].edge);
      if (!pieces_[piece].is_main()) edge.label.reset();
      if (pieces_[piece].tail != EdgePiece::own || pieces_[piece].head != EdgePiece::own)
        edge.trunk = none;
      NodeId tail = settle_end(piece, false, edge.tail);
      NodeId head = settle_end(piece, true, edge.head);
      if (pieces_[piece].is_turned) {
        std::swap(tail, head);
        std::swap(edge.tail, edge.head);
        std::ranges::reverse(edge.hint);
      }
      local_edge_[piece] = graph.add_edge(tail, head, edge);
    }
    return graph;
  }

  Node node_of(int item) const {
    if (const int inner = item - graph_.node_count(); inner >= 0) {
      const Cluster& cluster = graph_.cluster(level(inner).cluster);
      Node node{.size = box_of(inner).size(), .cluster = levels_.local_cluster(cluster.parent)};
      if (cluster.hint) node.hint = cluster.hint->centre();
      return node;
    }
    Node node = graph_.node(item);
    if (levels_.flows_backwards(node.cluster)) std::swap(node.keep_in_order, node.keep_out_order);
    node.cluster = levels_.local_cluster(node.cluster);
    return node;
  }

  /// The main pieces as written, and then the others by their inner ends.
  std::vector<int> in_order(int id) const {
    std::vector<int> order = level(id).pieces;
    std::ranges::stable_sort(order, {}, [&](int index) {
      const EdgePiece& piece = pieces_[index];
      if (piece.is_main()) return std::tuple(none, false, 0.0);
      const bool leaves = piece.head == EdgePiece::border;
      return std::tuple(leaves ? graph_.tail(piece.edge) : graph_.head(piece.edge),
                        crossings_[index].is_at_entry, crossings_[index].along);
    });
    return order;
  }

  Compass side_of_crossing(int piece) const {
    return side_along(level(level(pieces_[piece].level).parent).direction,
                      crossings_[piece].is_at_entry);
  }

  /// Makes an end of the edge the end of one piece, and returns its node in that level.
  NodeId settle_end(int index, bool is_head, EdgeEnd& end) {
    const EdgePiece& piece = pieces_[index];
    const EdgePiece::End kind = is_head ? piece.head : piece.tail;
    if (kind == EdgePiece::border) {
      end = {.port = {.side = side_of_crossing(index)}, .cluster = 0};
      return none;
    }
    if (kind == EdgePiece::child) {
      const int next = is_head ? index + 1 : index - 1;
      const int inner = pieces_[next].level;
      const Point at = is_head ? placed(next).curve.front() : placed(next).curve.back();
      end = {.port = {Box::around(at - box_of(inner).centre(), {}), side_of_crossing(next)}};
      return levels_.node_for(inner);
    }
    const bool is_node = end.cluster == none || levels_.level_in(end.cluster) != piece.level;
    end.cluster = is_node ? none : levels_.local_cluster(end.cluster);
    return levels_.local_node(is_head ? graph_.head(piece.edge) : graph_.tail(piece.edge),
                              piece.level);
  }

  /// Learns from each level where the pieces inside it should cross. Returns whether that is news.
  bool revise_crossings() {
    std::vector<std::vector<int>> orders(drawn_.size());
    for (int id = 0; id < count(drawn_); ++id) orders[id] = in_order(id);
    bool has_changed = false;
    for (int index = 0; index < count(pieces_); ++index) {
      if (pieces_[index].is_main()) continue;
      const bool leaves = pieces_[index].head == EdgePiece::border;
      const int outer = leaves ? index + 1 : index - 1;
      const Curve& curve = placed(outer).curve;
      BorderCrossing& crossing = crossings_[index];
      crossing.along = dot(leaves ? curve.back() : curve.front(),
                           to_page({0, 1}, level(pieces_[index].level).direction));
      const bool is_at_entry = faces_entry(outer, leaves);
      has_changed |= std::exchange(crossing.is_at_entry, is_at_entry) != is_at_entry;
    }
    for (int id = 0; id < count(drawn_); ++id) has_changed |= in_order(id) != orders[id];
    return has_changed;
  }

  /// Whether a piece is best met, at its tail or its head, on the side that the flow enters by.
  bool faces_entry(int index, bool at_tail) {
    const EdgePiece& piece = pieces_[index];
    if (!piece.is_main() || is_inner(graph_, piece.edge)) return !at_tail;
    const auto layer_of = [&](NodeId node) {
      return drawn_[piece.level].nodes[levels_.local_node(node, piece.level)].layer;
    };
    if (layer_of(graph_.tail(piece.edge)) == layer_of(graph_.head(piece.edge))) return true;
    return at_tail == (placed(index).reversed != piece.is_turned);
  }

  Layout joined() {
    Layout whole = blank_layout(graph_);
    whole.size = drawn_[0].size;
    whole.figures = drawn_[0].figures;
    whole.warnings = drawn_[0].warnings;
    for (int id = 0; id < count(drawn_); ++id) {
      if (id > 0) put_in_place(id, whole);
      for (int local = 0; const int item : level(id).items) {
        if (item < graph_.node_count()) whole.nodes[item] = drawn_[id].nodes[local];
        ++local;
      }
      for (int local = 0; const ClusterId cluster : level(id).clusters)
        whole.clusters[cluster] = drawn_[id].clusters[local++];
    }
    for (int index = 0; index < count(pieces_); ++index)
      append(index, whole.edges[pieces_[index].edge]);
    return whole;
  }

  /// Moves a level to where its node is. Its nodes count as being in that node's layer.
  void put_in_place(int id, Layout& whole) {
    Layout& drawn = drawn_[id];
    const PlacedNode& host = drawn_[level(id).parent].nodes[levels_.node_for(id)];
    shift(drawn, host.centre - box_of(id).centre());
    for (PlacedNode& node : drawn.nodes) node.layer = host.layer;
    drawn.figures.layers = drawn.figures.layers_lower_bound = 0;
    add_figures_and_warnings(drawn, whole);
  }

  void append(int index, PlacedEdge& edge) {
    const EdgePiece& piece = pieces_[index];
    const PlacedEdge& part = placed(index);
    if (piece.tail == EdgePiece::own) edge.tail = part.tail;
    if (piece.head == EdgePiece::own) edge.head = part.head;
    if (piece.is_main()) {
      edge.label = part.label;
      edge.reversed = part.reversed;
    }
    if (options_.routing == Routing::omitted) {
      edge.tail.arrow_tip = edge.head.arrow_tip = std::nullopt;
      return;
    }
    if (edge.curve.empty()) edge.curve = {part.curve.front()};
    if (length(edge.curve.back() - part.curve.front()) > 0.01)
      line_to(edge.curve, part.curve.front());
    edge.curve.insert(edge.curve.end(), part.curve.begin() + 1, part.curve.end());
  }

  const Graph& graph_;
  const Options& options_;
  const WorkLimits& limits_;
  Levels levels_;
  const std::vector<EdgePiece>& pieces_;
  std::vector<Layout> drawn_;       ///< By level.
  std::vector<EdgeId> local_edge_;  ///< By piece, as is the next.
  std::vector<BorderCrossing> crossings_;
};

bool has_directions(const Graph& graph, const Options& options) {
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    if (graph.cluster(id).direction.value_or(options.direction) != options.direction) return true;
  }
  return false;
}

}  // namespace

Layout lay_out_directed(const Graph& graph, const Options& options, const WorkLimits& limits) {
  if (!has_directions(graph, options) || options.custom_layering || options.custom_ordering)
    return lay_out_fitted(graph, options, limits);
  return DirectedLayout(graph, options, limits).run();
}

}  // namespace lamina::detail
