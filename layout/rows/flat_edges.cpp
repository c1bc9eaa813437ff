#include "layout/rows/flat_edges.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "layout/model/labels.hpp"

namespace lamina::detail {
namespace {

/// An arc leaves its node outside all chains that go on to another layer.
constexpr double beyond_all = 1e9;

class FlatPlanner {
 public:
  FlatPlanner(const Graph& graph, const Ordering& ordering, const Options& options, Chains& chains)
      : graph_(graph),
        ordering_(ordering),
        options_(options),
        chains_(chains),
        clusters_(graph),
        loop_side_(favoured_side(options.direction)),
        position_(graph.node_count()),
        rank_(graph.node_count()),
        loop_reach_(graph.node_count(), 0) {
    for (const std::vector<Slot>& layer : ordering.layers) {
      for (int position = 0, nodes = 0; position < count(layer); ++position) {
        if (layer[position].kind != VertexKind::node) continue;
        position_[layer[position].owner] = position;
        rank_[layer[position].owner] = nodes++;
      }
    }
  }

  void plan() {
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (graph_.tail(edge) != graph_.head(edge)) continue;
      chains_.of_edge[edge].kind = EdgeKind::loop;
      const bool has_port =
          graph_.edge(edge).tail.port != Port{} || graph_.edge(edge).head.port != Port{};
      int& flanks = loop_reach_[graph_.tail(edge)];
      flanks = std::max(flanks, has_port ? 2 : 1);
    }
    std::map<std::pair<NodeId, NodeId>, std::vector<EdgeId>> flat;
    for (const EdgeId edge : ordering_.links.flat) {
      NodeId left = graph_.tail(edge);
      NodeId right = graph_.head(edge);
      if (position_[left] > position_[right]) std::swap(left, right);
      flat[{left, right}].push_back(edge);
    }
    for (const auto& [ends, edges] : flat) plan_flat(ends.first, ends.second, edges);
  }

 private:
  const EdgeEnd& end_at(EdgeId edge, NodeId node) const {
    return graph_.tail(edge) == node ? graph_.edge(edge).tail : graph_.edge(edge).head;
  }

  /// Whether an edge can leave a node straight through one flank.
  bool is_open(EdgeId edge, NodeId node, int sign) const {
    const EdgeEnd& end = end_at(edge, node);
    if (end.cluster != none) return true;
    const bool blocked = loop_reach_[node] >= (sign == loop_side_ ? 1 : 2) ||
                         (sign != loop_side_ && graph_.node(node).outside_label);
    const std::optional<PortAnchor> anchor =
        port_anchor(graph_.node(node), end.port, flank(sign), sign);
    return !blocked &&
           (!anchor || (anchor->side == flank(sign) && !has_end_label(graph_.edge(edge))));
  }

  /// Straight edges have room for one label above them all, and a lone one for end labels below.
  bool labels_fit(EdgeId id, const std::vector<EdgeId>& above, bool adjacent) const {
    const Edge& edge = graph_.edge(id);
    if (edge.label || has_end_label(edge)) return adjacent && above.empty();
    return above.empty() || !has_end_label(graph_.edge(above.front()));
  }

  void plan_flat(NodeId left, NodeId right, const std::vector<EdgeId>& edges) {
    const int spacer = place_of_spacer(left, right);
    const bool adjacent = spacer != none;
    std::vector<EdgeId> straight;
    std::vector<EdgeId> unseen;
    int arcs = 0;
    for (const EdgeId edge : edges) {
      // Invisible edges often fix the order of a row. They need no room, and must take none.
      if (is_unseen(graph_.edge(edge))) {
        unseen.push_back(edge);
        continue;
      }
      const double height = std::min(flank_height(edge, left), flank_height(edge, right));
      const bool has_room = count(straight) * straight_pitch <= 0.6 * height;
      if (rank_[right] == rank_[left] + 1 && has_room && labels_fit(edge, straight, adjacent) &&
          is_open(edge, left, 1) && is_open(edge, right, -1)) {
        straight.push_back(edge);
      } else {
        plan_arc(edge, adjacent && (arcs++ + count(straight)) % 2 == 1 ? down : up);
      }
    }
    if (!straight.empty()) mark_crossed_chains(left, right);
    const int siblings = std::max(1, count(straight));
    straight.insert(straight.end(), unseen.begin(), unseen.end());
    for (int index = 0; index < count(straight); ++index)
      chains_.of_edge[straight[index]] = {EdgeKind::straight, index, siblings, left};
    if (straight.empty() || !adjacent) return;
    EdgePlan& first = chains_.of_edge[straight.front()];
    first.spacer = spacer;
    for (const EdgeId edge : straight)
      first.spacer_width = std::max(first.spacer_width, width_of_spacer(edge));
  }

  void mark_crossed_chains(NodeId left, NodeId right) {
    for (int position = position_[left] + 1; position < position_[right]; ++position) {
      const auto [kind, link] = ordering_.layers[ordering_.layer[left]][position];
      if (kind != VertexKind::dummy) continue;
      for (const EdgeId edge : ordering_.links.edges[link])
        chains_[chains_.of_edge[edge].index].is_crossed_in_layer = true;
    }
  }

  double flank_height(EdgeId edge, NodeId node) const {
    const ClusterId cluster = end_at(edge, node).cluster;
    const bool is_port = chains_.border_ports.at(node) != nullptr;
    if (cluster == none && !is_port) return graph_.node(node).size.height;
    return graph_.node(node).size.height +
           4 * graph_.cluster(is_port ? graph_.node(node).cluster : cluster).margin;
  }

  /// Two nodes have a spacer if only the borders of their own clusters part them. It lies outside
  /// those.
  int place_of_spacer(NodeId left, NodeId right) const {
    const std::vector<Slot>& layer = ordering_.layers[ordering_.layer[left]];
    int position = position_[left] + 1;
    while (layer[position].kind == VertexKind::right_border) ++position;
    const int place = position - position_[left] - 1;
    while (layer[position].kind == VertexKind::left_border) ++position;
    return position == position_[right] ? place : none;
  }

  /// What the arrows and `min_length` of a straight edge need, beyond the margins that it crosses.
  double width_of_spacer(EdgeId id) const {
    constexpr double shaft = 12;
    constexpr double least = 8;
    const Edge& edge = graph_.edge(id);
    const std::array nodes{graph_.tail(id), graph_.head(id)};
    const double arrows = edge.tail.arrow_length + edge.head.arrow_length;
    for (const NodeId node : nodes) {
      const BorderPort* port = chains_.border_ports.at(node);
      if (!port) continue;
      const Cluster& cluster = graph_.cluster(port->cluster);
      const bool passes_title = title_spot(cluster, options_.direction).side == flank(port->side);
      const double title = passes_title ? cluster.title.value_or(Size{}).width : 0;
      return std::max({1.0, cluster.margin, arrows > 0 ? arrows + shaft - title : 0});
    }
    const auto [from, to] = flat_heights(graph_, chains_, id);
    double width = std::max(edge.visible ? arrows + shaft + std::min(60.0, std::abs(from - to)) : 0,
                            options_.node_gap * std::max(1, edge.min_length));
    const ClusterId common =
        clusters_.common(graph_.node(nodes[0]).cluster, graph_.node(nodes[1]).cluster);
    for (const NodeId node : nodes) {
      const ClusterId cluster = graph_.node(node).cluster;
      if (cluster != common && end_at(id, node).cluster == none)
        width = std::max(least, width - graph_.cluster(cluster).margin);
    }
    return width;
  }

  /// The arc lies the given way from its layer, unless its ports are the other way. One to a border
  /// port is drawn only up to its apex, and from there straight on to the border.
  void plan_arc(EdgeId edge, Way way) {
    const std::array nodes{graph_.tail(edge), graph_.head(edge)};
    if (chains_.border_ports.at(nodes[0])) way = up;
    if (chains_.border_ports.at(nodes[1])) way = down;
    double lean = 0;
    for (const NodeId node : nodes) {
      const auto anchor = port_anchor(graph_.node(node), end_at(edge, node).port,
                                      way == up ? Side::top : Side::bottom, 0);
      if (anchor && !is_flank(anchor->side)) lean += sign_of(anchor->side);
    }
    if (lean != 0) way = lean < 0 ? up : down;

    chains_.of_edge[edge] = {EdgeKind::arc, count(chains_.all)};
    for (const int end : {0, 1}) {
      // Shorter arcs, then earlier ones, leave at the flatter angle, so that they nest.
      const int span = position_[nodes[1 - end]] - position_[nodes[end]];
      const double steepness = std::abs(span) + 0.5 * edge / graph_.edge_count();
      Chain chain{.edge = edge,
                  .unseen = chains_.border_ports.at(nodes[end]) && !end_at(edge, nodes[end]).label};
      chain.end[opposite(way)] = {.node = nodes[end],
                                  .head = end == 1,
                                  .towards = std::copysign(beyond_all - steepness, span)};
      chains_.all.push_back(std::move(chain));
    }
  }

  const Graph& graph_;
  const Ordering& ordering_;
  const Options& options_;
  Chains& chains_;
  ClusterTree clusters_;
  int loop_side_;
  std::vector<int> position_;
  std::vector<int> rank_;        ///< The position among the layer's nodes alone.
  std::vector<int> loop_reach_;  ///< By node: how many flanks its loops may take.
};

}  // namespace

std::pair<double, double> flat_heights(const Graph& graph, const Chains& chains, EdgeId id) {
  const auto height = [&](NodeId node, const Port& port) {
    const double sign = node == chains.of_edge[id].left ? 1 : -1;
    return port_anchor(graph.node(node), port, flank(sign), sign).value_or(PortAnchor{}).point.y;
  };
  return {height(graph.tail(id), graph.edge(id).tail.port),
          height(graph.head(id), graph.edge(id).head.port)};
}

void plan_within_layers(const Graph& graph, const Ordering& ordering, const Options& options,
                        Chains& chains) {
  FlatPlanner(graph, ordering, options, chains).plan();
}

}  // namespace lamina::detail
