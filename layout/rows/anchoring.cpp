#include "layout/rows/anchoring.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

#include "layout/model/labels.hpp"
#include "layout/model/ports.hpp"

namespace lamina::detail {
namespace {

/// From the middle of a cluster's first loop to each of its ends, and on to those of the next.
constexpr double first_loop_opening = 11;
constexpr double later_loop_opening = 9;

/// Where the nodes and borders of an ordering stand.
class Places {
 public:
  Places(const Graph& graph, const Ordering& ordering)
      : ordering_(ordering), position_(graph.node_count()) {
    for (int layer = 0; layer < count(ordering.layers); ++layer) {
      std::vector<int>& before = nodes_before_.emplace_back(1, 0);
      for (int position = 0; const auto [kind, owner] : ordering.layers[layer]) {
        if (kind == VertexKind::node) position_[owner] = position;
        if (kind == VertexKind::left_border) borders_[{owner, layer, -1}] = position;
        if (kind == VertexKind::right_border) borders_[{owner, layer, 1}] = position;
        before.push_back(before.back() + (kind == VertexKind::node ? 1 : 0));
        ++position;
      }
    }
  }

  int position(NodeId node) const { return position_[node]; }

  /// The member of a cluster that is nearest to one flank in a layer, if it has any there.
  NodeId outermost(ClusterId cluster, int layer, int side) const {
    const int last = borders_.at({cluster, layer, -side});
    for (int position = borders_.at({cluster, layer, side}); position != last; position -= side) {
      const Slot slot = ordering_.layers[layer][position];
      if (slot.kind == VertexKind::node) return slot.owner;
    }
    return none;
  }

  /// How many nodes, and how many things of any kind, lie between a member and a flank.
  std::pair<int, int> in_the_way(NodeId node, ClusterId cluster, int side) const {
    const int layer = ordering_.layer[node];
    const auto [first, last] = std::minmax({position_[node], borders_.at({cluster, layer, side})});
    return {nodes_before_[layer][last] - nodes_before_[layer][first + 1], last - first - 1};
  }

 private:
  const Ordering& ordering_;
  std::vector<int> position_;
  std::vector<std::vector<int>> nodes_before_;              ///< By layer and position.
  std::map<std::tuple<ClusterId, int, int>, int> borders_;  ///< By cluster, layer and side.
};

class Anchorer {
 public:
  Anchorer(const Graph& graph, Direction direction, Ordering& ordering)
      : graph_(graph),
        ordering_(ordering),
        places_(graph, ordering),
        spans_(cluster_spans(graph, ordering.layer)),
        favoured_(favoured_side(direction)),
        ports_{graph.node_count()} {}

  AnchoredGraph anchor() {
    for (const EdgeId id : ordering_.links.flat) {
      if (ends_at_cluster(graph_.edge(id))) anchor_flat(id);
    }
    for (EdgeId id = 0; id < graph_.edge_count(); ++id) {
      if (!is_inner(graph_, id)) continue;
      if (graph_.edge(id).tail.cluster == graph_.edge(id).head.cluster) {
        anchor_loop(id);
      } else {
        anchor_inner(id);
      }
    }
    std::ranges::sort(ordering_.links.flat);
    insert_ports();
    const auto edit = [&](EdgeId id, NodeId& tail, NodeId& head, Edge& edge) {
      if (const auto found = anchored_.find(id); found != anchored_.end())
        std::tie(tail, head, edge) = found->second;
    };
    return {EditedGraph(graph_, edit, port_nodes_), std::move(ports_)};
  }

 private:
  NodeId facing(NodeId node, const EdgeEnd& end, int side) const {
    return end.cluster == none ? node : places_.outermost(end.cluster, ordering_.layer[node], side);
  }

  void anchor_flat(EdgeId id) {
    const Edge& edge = graph_.edge(id);
    const NodeId tail = graph_.tail(id);
    const NodeId head = graph_.head(id);
    const int side = places_.position(tail) < places_.position(head) ? 1 : -1;
    anchored_[id] = {facing(tail, edge.tail, side), facing(head, edge.head, -side), edge};
  }

  /// The member at which an inner edge sets out for the holder's border, and the flank.
  std::pair<NodeId, int> way_out(NodeId stand_in, const EdgeEnd& inner, const EdgeEnd& holder,
                                 int usual_side) const {
    const int own_layer = ordering_.layer[stand_in];
    const Span layers = inner.cluster == none ? Span{own_layer, own_layer} : spans_[inner.cluster];
    std::vector<std::pair<NodeId, int>> ways;
    for (int layer = layers.first; layer <= layers.last; ++layer) {
      for (const int side : {usual_side, -usual_side}) {
        const NodeId member =
            inner.cluster == none ? stand_in : places_.outermost(inner.cluster, layer, side);
        if (member != none) ways.emplace_back(member, side);
      }
    }
    return std::ranges::min(ways, {}, [&](std::pair<NodeId, int> way) {
      const auto [member, side] = way;
      const auto anchor = port_anchor(graph_.node(member), inner.port, flank(side), side);
      return std::tuple(side * heading(holder.port.side).x < 0,
                        anchor && anchor->side == flank(-side),
                        places_.in_the_way(member, holder.cluster, side),
                        std::abs(2 * ordering_.layer[member] - layers.first - layers.last));
    });
  }

  /// Edges come in on one flank and go out on the other, where nothing else decides.
  void anchor_inner(EdgeId id) {
    Edge edge = graph_.edge(id);
    const bool goes_out = head_is_holder(edge);
    EdgeEnd& holder = goes_out ? edge.head : edge.tail;
    const auto [member, side] = way_out(graph_.tail(id), goes_out ? edge.tail : edge.head, holder,
                                        goes_out ? favoured_ : -favoured_);
    const NodeId port = port_at({holder.cluster, side}, ordering_.layer[member]);
    double& height = port_nodes_[port - ports_.first].size.height;
    height = std::max(height, graph_.node(member).size.height);
    holder.cluster = none;
    holder.port = {};
    anchored_[id] = {goes_out ? member : port, goes_out ? port : member, edge};
    ordering_.links.flat.push_back(id);
  }

  /// Each loop of a cluster opens wide enough to go round the one before and its labels.
  void anchor_loop(EdgeId id) {
    Edge edge = graph_.edge(id);
    const ClusterId cluster = edge.tail.cluster;
    const NodeId port =
        port_at({cluster, favoured_, true}, (spans_[cluster].first + spans_[cluster].last) / 2);
    double& height = port_nodes_[port - ports_.first].size.height;
    const double opening = height == 0 ? first_loop_opening : height / 2 + later_loop_opening;
    double labels = 0;
    for (const auto position : {LabelPosition::middle, LabelPosition::tail, LabelPosition::head})
      labels += label_of(edge, position).value_or(Size{}).height;
    height = std::max(2 * opening, labels);
    for (EdgeEnd* end : {&edge.tail, &edge.head}) {
      end->cluster = none;
      end->port = {Box::around({0, end == &edge.tail ? -opening : opening}, {}),
                   favoured_ < 0 ? Compass::w : Compass::e};
    }
    anchored_[id] = {port, port, edge};
  }

  NodeId port_at(const BorderPort& port, int layer) {
    const auto [entry, is_new] = port_ids_.try_emplace(
        {port.cluster, layer, port.side, port.is_outside}, ports_.first + count(ports_.all));
    if (is_new) {
      ports_.all.push_back(port);
      port_nodes_.push_back(
          {.size = {},
           .cluster = port.is_outside ? graph_.cluster(port.cluster).parent : port.cluster});
      ordering_.layer.push_back(layer);
    }
    return entry->second;
  }

  void insert_ports() {
    for (int layer = 0; layer < count(ordering_.layers) && !port_ids_.empty(); ++layer) {
      std::vector<Slot> slots;
      for (const Slot slot : ordering_.layers[layer]) {
        const bool is_border =
            slot.kind == VertexKind::left_border || slot.kind == VertexKind::right_border;
        const int side = slot.kind == VertexKind::left_border ? -1 : 1;
        const auto add_port = [&](bool is_outside) {
          const auto found = port_ids_.find({slot.owner, layer, side, is_outside});
          if (found != port_ids_.end()) slots.push_back({VertexKind::node, found->second});
        };
        if (is_border) add_port(side < 0);
        slots.push_back(slot);
        if (is_border) add_port(side > 0);
      }
      ordering_.layers[layer] = std::move(slots);
    }
  }

  const Graph& graph_;
  Ordering& ordering_;
  Places places_;
  std::vector<Span> spans_;
  int favoured_;
  BorderPorts ports_;
  std::vector<Node> port_nodes_;
  /// By cluster, layer, side and whether it is outside.
  std::map<std::tuple<ClusterId, int, int, bool>, NodeId> port_ids_;
  std::map<EdgeId, std::tuple<NodeId, NodeId, Edge>> anchored_;
};

}  // namespace

AnchoredGraph anchor_at_borders(const Graph& graph, Direction direction, Ordering& ordering) {
  if (!has_cluster_edges(graph)) return {EditedGraph(graph)};
  return Anchorer(graph, direction, ordering).anchor();
}

}  // namespace lamina::detail
