#include "layout/ordering/customary.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "layout/model/groups.hpp"
#include "layout/ordering/median_search.hpp"
#include "layout/ordering/sweeps.hpp"

namespace lamina::detail {
namespace {

/// What dot charges for crossing a closed cluster, or an edge within a group.
constexpr int uncrossable = 1000;

/// It works in dot's frame, which for a sideways flow is the mirror image of ours.
class Customary {
 public:
  /// The first items are the graph's vertices. If any edge has a label, dot has a level between
  /// every two layers, and further items fill those.
  Customary(const ProperGraph& graph, Budget budget)
      : graph_(graph), habits_(graph.whole().habits), budget_(budget) {
    const int stride = habits_.has_label_levels ? 2 : 1;
    levels_.ports = graph.ports();
    levels_.levels.resize(stride * (graph.layer_count() - 1) + 1);
    for (int id = 0; id < graph.vertex_limit(); ++id) {
      const Vertex& vertex = graph.vertex(id);
      add_item(stride * vertex.layer, vertex.kind, vertex.owner);
    }
    for (int id = 0; id < graph.vertex_limit(); ++id)
      graph.for_segments(id, down, [&](const Segment& segment) { add_wire(segment); });
    std::ranges::stable_sort(wires_, {}, &Wire::turn);
    for (const FlatConstraint& flat : graph.constraints()) {
      if (flat.weight > 0) flats_.push_back(flat);
    }
    std::ranges::stable_sort(flats_, {},
                             [](const auto& flat) { return std::pair(flat.left, flat.right); });
  }

  void run() {
    order_outside();
    std::vector<ClusterId> clusters;
    for (const auto& entry : borders_) clusters.push_back(entry.first);
    std::ranges::sort(clusters, {},
                      [&](ClusterId id) { return graph_.whole().clusters.opens(id); });
    for (const ClusterId cluster : clusters) order_inside(cluster);
    if (!clusters.empty()) MedianSearch(levels_, all_ranges(), habits_.sideways, budget_).finish();
  }

  std::vector<int> layer(int index) const {
    std::vector<int> order = levels_.levels[habits_.has_label_levels ? 2 * index : index];
    return habits_.sideways ? graph_.mirrored(order) : order;
  }

 private:
  struct Wire {
    std::array<int, 2> end{};  ///< By Way.
    std::array<int, 2> port{};
    int link = none;  ///< `none` along a left border.
    int weight = uncrossable;
    std::tuple<bool, NodeId, NodeId> turn{};  ///< Wires are taken by their tails, then their heads.
  };
  struct Origin {
    VertexKind kind = VertexKind::node;
    int owner = none;
  };

  int add_item(int level, VertexKind kind, int owner) {
    const LayeredGraph& whole = graph_.whole();
    const auto cluster_of = [&](NodeId node) { return whole.graph.node(node).cluster; };
    const int id = count(origins_);
    ClusterId home = none;
    if (kind == VertexKind::node) {
      home = cluster_of(owner);
    } else if (kind == VertexKind::dummy) {
      home = whole.clusters.common(cluster_of(graph_.link(owner).upper),
                                   cluster_of(graph_.link(owner).lower));
    } else {
      home = whole.clusters.parent(owner);
      borders_[owner][level][kind == VertexKind::left_border ? 0 : 1] = id;
    }
    origins_.push_back({kind, owner});
    levels_.items.push_back({.level = level, .home = home});
    return id;
  }

  void add_wire(const Segment& segment) {
    const auto port = [&](int rank) { return habits_.sideways ? graph_.ports() - 1 - rank : rank; };
    Wire wire{{segment.end[up], segment.end[down]},
              {port(segment.port[up]), port(segment.port[down])},
              segment.link};
    Origin middle = origins_[wire.end[up]];
    if (segment.link != none) {
      middle = {VertexKind::dummy, segment.link};
      read_link(wire);
    }
    Wire lower_half = wire;
    if (habits_.has_label_levels) {
      wire.end[down] = lower_half.end[up] =
          add_item(levels_.items[wire.end[up]].level + 1, middle.kind, middle.owner);
      wire.port[down] = lower_half.port[up] = port(0);
    }
    if (middle.kind == VertexKind::right_border) return;
    wires_.push_back(wire);
    if (habits_.has_label_levels) wires_.push_back(lower_half);
  }

  void read_link(Wire& wire) const {
    const Graph& graph = graph_.whole().graph;
    const Link& link = graph_.link(wire.link);
    wire.weight = 0;
    wire.turn = {true, link.lower, link.upper};
    for (const EdgeId id : graph_.whole().links.edges[wire.link]) {
      if (graph.tail(id) == link.upper) wire.turn = {true, link.upper, link.lower};
      if (graph.edge(id).constraint) wire.weight += is_in_group(graph, id) ? uncrossable : 1;
    }
    wire.weight = std::min(wire.weight, 30 * uncrossable);
  }

  bool is_open(ClusterId cluster) const {
    return cluster == none || levels_.items[borders_.at(cluster).begin()->second[0]].is_wall;
  }

  /// A closed cluster's left border stands for all that it holds in that level.
  int stand_in(int id) const {
    while (!is_open(levels_.items[id].home))
      id = borders_.at(levels_.items[id].home).at(levels_.items[id].level)[0];
    return id;
  }

  /// Joins the items that are in the levels, and tells those of `cluster` which they precede.
  void rewire(ClusterId cluster) {
    for (LevelGraph::Item& item : levels_.items) {
      for (const Way way : {up, down}) item.neighbours[way].clear();
    }
    for (const Wire& wire : wires_) {
      const std::array end{stand_in(wire.end[up]), stand_in(wire.end[down])};
      const Origin& upper = origins_[end[up]];
      const Origin& lower = origins_[end[down]];
      const bool is_along_border = upper.kind == VertexKind::left_border &&
                                   lower.kind == upper.kind && lower.owner == upper.owner;
      if (is_along_border && (is_open(upper.owner) || wire.link != none || end != wire.end))
        continue;
      const auto port = [&](Way way) { return end[way] == wire.end[way] ? wire.port[way] : 0; };
      for (const Way way : {up, down}) {
        levels_.items[end[opposite(way)]].neighbours[way].push_back(
            {end[way], port(way), port(opposite(way)), wire.weight});
      }
    }
    budget_.spend(2LL * count(wires_));
    for (const FlatConstraint& flat : flats_) {
      if (levels_.items[flat.left].home == cluster && levels_.items[flat.right].home == cluster)
        add_flat(flat.left, flat.right, flat.ordered);
    }
  }

  void add_flat(int tail, int head, bool ordered) {
    levels_.items[tail].flat[1].push_back(head);
    levels_.items[head].flat[0].push_back(tail);
    if (ordered) levels_.items[tail].precedes.push_back(head);
  }

  /// dot keeps `ordering` only among the edges that stay within the node's own cluster.
  void keep_fans_in_order(ClusterId cluster) {
    const Graph& graph = graph_.whole().graph;
    std::map<std::pair<int, Way>, std::map<int, int>> fans;  // each link's next item
    for (const Wire& wire : wires_) {
      if (wire.link == none) continue;
      const Node& upper = graph.node(graph_.link(wire.link).upper);
      const Node& lower = graph.node(graph_.link(wire.link).lower);
      if (upper.cluster != cluster || lower.cluster != cluster) continue;
      if (upper.keep_out_order && wire.end[up] < graph_.node_count())
        fans[{wire.end[up], down}][wire.link] = wire.end[down];
      if (lower.keep_in_order && wire.end[down] < graph_.node_count())
        fans[{wire.end[down], up}][wire.link] = wire.end[up];
    }
    for (const auto& [hub, fan] : fans) {
      int before = none;
      for (const auto& [link, next] : fan) {
        if (before != none && before != next) add_flat(before, next, true);
        before = next;
      }
    }
  }

  /// The items outside all clusters, depth-first along any edge from the nodes in written order.
  /// `part` gets the node from which each was reached.
  std::vector<int> connected_order(std::vector<int>& part) const {
    std::vector<int> order;
    part.assign(origins_.size(), none);
    std::vector<int> pending;
    for (int node = graph_.node_count() - 1; node >= 0; --node) pending.push_back(stand_in(node));
    for (int root = 0; !pending.empty();) {
      root = std::max(root, graph_.node_count() - count(pending));
      const int id = pending.back();
      pending.pop_back();
      if (part[id] != none) continue;
      part[id] = root;
      order.push_back(id);
      const LevelGraph::Item& item = levels_.items[id];
      const auto first = static_cast<std::ptrdiff_t>(pending.size());
      for (const Way way : {down, up}) {
        for (const auto& neighbour : item.neighbours[way]) pending.push_back(neighbour.item);
      }
      for (const int side : {1, 0})
        pending.insert(pending.end(), item.flat[side].begin(), item.flat[side].end());
      std::reverse(pending.begin() + first, pending.end());
    }
    return order;
  }

  /// The items of `cluster` by level, breadth-first from each of `starts` that nothing leads to.
  std::vector<std::vector<int>> breadth_first(ClusterId cluster, const std::vector<int>& starts,
                                              Way way) const {
    std::vector<std::vector<int>> rows(levels_.levels.size());
    std::vector<bool> queued(origins_.size(), false);
    std::vector<bool> placed(origins_.size(), false);
    std::vector<int> queue;
    const auto is_inside = [&](const auto& to) { return levels_.items[to.item].home == cluster; };
    const auto place = [&](int id) {
      if (placed[id]) return;
      placed[id] = true;
      rows[levels_.items[id].level].push_back(id);
      for (const auto& to : levels_.items[id].neighbours[way]) {
        if (!is_inside(to) || queued[to.item]) continue;
        queued[to.item] = true;
        queue.push_back(to.item);
      }
    };
    for (const int start : starts) {
      if (std::ranges::any_of(levels_.items[start].neighbours[opposite(way)], is_inside)) continue;
      queue.assign(1, start);
      for (int next = 0; next < count(queue); ++next) {
        const auto [kind, owner] = origins_[queue[next]];
        if (kind != VertexKind::left_border) {
          place(queue[next]);
          continue;
        }
        for (const auto& [level, pair] : borders_.at(owner)) place(pair[0]);
      }
    }
    return rows;
  }

  std::vector<LevelRange> all_ranges() const {
    std::vector<LevelRange> ranges;
    for (const std::vector<int>& level : levels_.levels)
      ranges.push_back({count(ranges), 0, count(level)});
    return ranges;
  }

  void order_outside() {
    rewire(none);
    std::vector<int> part;  // a flat edge into a cluster joins nothing here
    const std::vector<int> starts = connected_order(part);
    keep_fans_in_order(none);
    const auto start_from = [&](Way way) {
      levels_.levels = breadth_first(none, starts, way);
      for (int level = 0; level < count(levels_.levels); ++level) {
        if (habits_.sideways) std::ranges::reverse(levels_.levels[level]);
        std::ranges::stable_sort(levels_.levels[level], {}, [&](int id) { return part[id]; });
        levels_.renumber(level);
      }
    };
    start_from(down);
    MedianSearch search(levels_, all_ranges(), habits_.sideways, budget_);
    for (const Way way : {down, up}) {
      constexpr int rounds = 4;
      if (way == up) start_from(up);
      search.transpose(false);
      search.honour_precedence();
      if (!search.sweep(rounds)) return;
    }
    search.finish();
  }

  /// dot 2.43 takes a cluster's nodes backwards, and after them the clusters in it. That reads as
  /// written only when the flow is sideways, so otherwise it is kept only on request.
  std::vector<int> starts_in(ClusterId cluster) const {
    std::vector<int> starts;
    for (const auto& [id, pairs] : borders_) {
      if (graph_.whole().clusters.parent(id) == cluster) starts.push_back(pairs.begin()->second[0]);
    }
    for (int node = 0; node < graph_.node_count(); ++node) {
      if (levels_.items[node].home == cluster) starts.push_back(node);
    }
    if (habits_.sideways || habits_.fidelity == Fidelity::strict) std::ranges::reverse(starts);
    return starts;
  }

  void order_inside(ClusterId cluster) {
    for (const auto& [level, pair] : borders_.at(cluster)) {
      for (const int border : pair) levels_.items[border].is_wall = true;
    }
    rewire(cluster);
    keep_fans_in_order(cluster);
    std::vector<std::vector<int>> rows = breadth_first(cluster, starts_in(cluster), down);
    std::vector<LevelRange> ranges;
    for (const auto& [level, pair] : borders_.at(cluster)) {
      const int begin = levels_.items[pair[0]].index + 1;
      ranges.push_back({level, begin, begin + count(rows[level])});
      rows[level].push_back(pair[1]);
      std::vector<int>& order = levels_.levels[level];
      order.insert(order.begin() + begin, rows[level].begin(), rows[level].end());
      levels_.renumber(level);
    }
    MedianSearch search(levels_, std::move(ranges), false, budget_);
    search.honour_precedence();
    search.finish();
  }

  const ProperGraph& graph_;
  const Habits& habits_;
  Budget budget_;
  LevelGraph levels_;
  std::vector<Origin> origins_;  ///< By item.
  std::vector<Wire> wires_;
  std::vector<FlatConstraint> flats_;
  std::map<ClusterId, std::map<int, std::array<int, 2>>> borders_;  ///< Left and right, by level.
};

}  // namespace

bool order_customarily(ProperGraph& graph, const WorkLimits& limits) {
  constexpr int most_size = 1500;
  if (graph.size() > most_size || limits.interrupted()) return false;
  // dot's order is the same at any effort.
  const WorkLimits usual = limits.at(Effort::normal);
  Customary customary(graph, Budget(usual, std::min(150'000, 1500 * graph.size())));
  customary.run();
  std::vector<double> keys(graph.vertex_limit());
  for (int layer = 0; layer < graph.layer_count(); ++layer) {
    graph.reorder(layer, customary.layer(layer));
    for (const int id : graph.layer(layer)) keys[id] = graph.vertex(id).position;
  }
  // dot only discourages clusters from crossing, and sorting uncrosses them.
  order_by_keys(graph, keys);
  return true;
}

}  // namespace lamina::detail
