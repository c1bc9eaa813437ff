#include "layout/ordering/hinted.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/ordering/cost.hpp"
#include "layout/ordering/precedent.hpp"

namespace lamina::detail {
namespace {

/// What has to be gained for a known link to take another route, or a known node another place.
constexpr Cost price_of_giving_way = 2 * weight::crossing;
/// A node also has to save one in so many of all crossings, or nobody would notice the gain.
constexpr int noticeable_share = 50;
/// In links from a new one.
constexpr int nearby = 2;
/// Giving way ends once it has won back this many times what the new links cost. More than once
/// makes up for the edits at which nothing could be won.
constexpr int most_won_back = 2;

class Newcomers {
 public:
  Newcomers(ProperGraph& graph, Precedent& precedent, Budget budget)
      : graph_(graph),
        precedent_(precedent),
        budget_(budget),
        detours_(graph),
        finder_(graph, &detours_),
        links_(graph, finder_, &detours_) {}

  void settle() {
    std::vector<int> fresh;
    for (int node = 0; node < graph_.node_count(); ++node) {
      if (!precedent_.is_settled(node)) fresh.push_back(node);
    }
    const std::vector<IncidentLink> routes =
        links_where([&](int link, int, int) { return !precedent_.is_settled_link(link); });
    if (fresh.empty() && routes.empty()) return;
    improve(fresh, 0, routes, 1);
    if (give_way(routes)) improve(fresh, 0, routes, 1);
  }

 private:
  std::vector<IncidentLink> links_where(auto is_wanted) const {
    std::vector<IncidentLink> links;
    for (int upper = 0; upper < graph_.node_count(); ++upper) {
      graph_.for_segments(upper, down, [&](const Segment& segment) {
        const int lower = graph_.far_node(segment, down);
        if (is_wanted(segment.link, upper, lower) && !graph_.is_frozen(segment, down))
          links.push_back({segment.link, upper, lower, down});
      });
    }
    return links;
  }

  /// Lets what lies near new edges win back what those cost. Returns whether they cost anything.
  bool give_way(const std::vector<IncidentLink>& routes) {
    const auto is_new_edge = [&](EdgeId id) {
      const Edge& edge = graph_.whole().graph.edge(id);
      return edge.visible && edge.hint.empty();
    };
    std::vector<bool> is_near(graph_.node_count(), false);
    Cost harm = 0;
    for (const IncidentLink& link : routes) {
      if (budget_.exhausted()) return false;
      if (!std::ranges::all_of(graph_.whole().links.edges[link.link], is_new_edge)) continue;
      const Cost cost = take_out(link);
      links_.insert(link, route_);
      if (cost < weight::crossing) continue;
      harm += cost;
      is_near[link.inner] = is_near[link.outer] = true;
    }
    if (harm == 0) return false;

    wanted_gain_ = most_won_back * harm;
    widen(is_near, nearby);
    const Cost unnoticed = crossing_cost(graph_) / noticeable_share;
    improve_near(is_near, std::max(price_of_giving_way, unnoticed), price_of_giving_way);
    // Once the arrangement has changed, smaller gains are worth having too.
    if (has_moved_known_) {
      widen(is_near, nearby);
      improve_near(is_near, weight::crossing, weight::crossing);
    }
    wanted_gain_ = unreachable;
    return true;
  }

  std::vector<IncidentLink> links_at(const std::vector<bool>& nodes) const {
    return links_where([&](int, int upper, int lower) { return nodes[upper] || nodes[lower]; });
  }

  /// Marks also the nodes that are so many links away.
  void widen(std::vector<bool>& nodes, int links) const {
    for (int step = 0; step < links; ++step) {
      for (const IncidentLink& link : links_at(nodes)) nodes[link.inner] = nodes[link.outer] = true;
    }
  }

  void improve_near(const std::vector<bool>& is_near, Cost node_price, Cost link_price) {
    std::vector<int> nodes = identity(graph_.node_count());
    std::erase_if(nodes, [&](int node) { return !is_near[node]; });
    improve(nodes, node_price, links_at(is_near), link_price);
  }

  void improve(const std::vector<int>& nodes, Cost node_price,
               const std::vector<IncidentLink>& links, Cost link_price) {
    constexpr int most_rounds = 8;
    for (int round = 0; round < most_rounds && !is_done(); ++round) {
      detours_.estimate();
      budget_.spend(graph_.size());
      const Cost before = wanted_gain_;
      for (const IncidentLink& link : links) wanted_gain_ -= reroute(link, link_price);
      for (const int node : nodes) {
        wanted_gain_ -= move(node, {}, node_price);
        if (node_price == 0) continue;
        const std::vector<int> leaves = leaves_of(node);
        const Cost for_leaves = has_moved_known_ ? 0 : weight::crossing * count(leaves);
        if (!leaves.empty()) wanted_gain_ -= move(node, leaves, node_price + for_leaves);
      }
      if (wanted_gain_ == before) break;
    }
  }

  bool is_done() { return wanted_gain_ <= 0 || budget_.exhausted(); }

  /// Leaves its route in `route_`, and returns what that cost.
  Cost take_out(const IncidentLink& link) {
    graph_.remove_link(link.link, link.inner, route_);
    const Cost cost = finder_.price(link.link, link.inner, link.outer, route_);
    budget_.spend(finder_.take_steps());
    return cost;
  }

  /// By the cheapest route, if that gains `price`. Returns the gain.
  Cost reroute(const IncidentLink& link, Cost price) {
    if (is_done() || graph_.vertex(link.outer).layer == graph_.vertex(link.inner).layer + 1)
      return 0;
    Cost gain = take_out(link);
    if (gain >= price) gain -= finder_.find(link.link, link.inner, link.outer, other_route_);
    links_.insert(link, gain >= price ? other_route_ : route_);
    return gain >= price ? gain : 0;
  }

  struct Place {
    int node = none;
    int gap = 0;
    double rough_x = 0;  ///< For detours.
    double x = 0;
  };

  /// The neighbours that have no other link, and so can follow the node wherever it goes.
  std::vector<int> leaves_of(int node) const {
    const auto is_leaf = [&](int id) {
      int links = 0;
      for (const Way way : {up, down})
        graph_.for_segments(id, way, [&](const Segment&) { ++links; });
      return links == 1 && !graph_.vertex(id).constrained;
    };
    std::vector<int> leaves;
    for (const Way way : {up, down}) {
      graph_.for_segments(node, way, [&](const Segment& segment) {
        if (const int id = graph_.far_node(segment, way); is_leaf(id)) leaves.push_back(id);
      });
    }
    return leaves;
  }

  void insert(const Place& place) {
    graph_.insert_node(place.node, graph_.vertex(place.node).layer, place.gap);
    detours_.settle(place.node, place.rough_x);
    precedent_.set_x(place.node, place.x);
  }

  /// By gap: what the flat edges over it cost a node.
  std::vector<Cost> standing_costs(int node) const {
    std::vector<Cost> costs;
    flat_cover(graph_, graph_.vertex(node).layer, costs);
    for (Cost& cost : costs) cost *= weight::crossing;
    return costs;
  }

  /// Takes a node and some of its `leaves` each to the cheapest gap of its layer, if that gains
  /// `price`. Returns the gain.
  Cost move(int node, std::vector<int> leaves, Cost price) {
    if (graph_.vertex(node).constrained || is_done()) return 0;
    links_.clear();
    links_.add_from(node, [](int) { return true; });
    if (!links_.can_move_within(budget_.left()) || count(leaves) == links_.end() - links_.begin())
      return 0;
    std::vector<int> movers = std::move(leaves);
    movers.insert(movers.begin(), node);

    Cost gain = links_.take_out();
    std::vector<Place> old;
    for (const int id : movers) {
      old.push_back({id, graph_.vertex(id).position, detours_.x(id), precedent_.x(id)});
      graph_.remove_node(id);
      gain += standing_costs(id)[old.back().gap];
    }
    for (const int id : movers) {
      std::vector<IncidentLink> holding;
      for (const IncidentLink& link : links_) {
        if (id == node && std::ranges::count(movers, link.outer) == 0) holding.push_back(link);
        if (id == link.outer) holding.push_back({link.link, id, node, opposite(link.way)});
      }
      const Place place = best_place(id, holding);
      gain -= standing_costs(id)[place.gap];
      insert(place);
    }
    gain -= links_.lead_anew();
    budget_.spend(finder_.take_steps());
    if (gain >= price) {
      has_moved_known_ = has_moved_known_ || (price > 0 && precedent_.is_settled(node));
      return gain;
    }
    links_.withdraw();
    for (const int id : movers) graph_.remove_node(id);
    for (; !old.empty(); old.pop_back()) insert(old.back());
    links_.put_back();
    return 0;
  }

  /// Of the gaps in which its links cross least, one that has room near their other ends.
  Place best_place(int node, const std::vector<IncidentLink>& links) {
    const Vertex& moving = graph_.vertex(node);
    std::vector<Cost> costs = standing_costs(node);
    double wish = 0;
    for (const IncidentLink& link : links) {
      finder_.start(link.link, link.outer, opposite(link.way));
      while (finder_.layer() != moving.layer) finder_.advance();
      finder_.add_costs_to(costs);
      wish += precedent_.x(link.outer) / count(links);
    }
    const std::vector<XRange> rooms = rooms_for(node);
    Place best{.node = node, .rough_x = detours_.x(links.front().outer)};
    std::pair<Cost, double> least{unreachable + 1, 0};
    for (int gap = 0; gap < count(costs); ++gap) {
      if (graph_.cluster_at(moving.layer, gap) != moving.cluster) continue;
      const auto [left, right] = rooms[gap];
      const double x = left <= right ? std::clamp(wish, left, right) : (left + right) / 2;
      constexpr double pushing = 3;  // is this much worse than lying aside
      const std::pair cost(costs[gap], std::abs(x - wish) + pushing * std::max(0.0, left - right));
      if (cost >= least) continue;
      least = cost;
      best.gap = gap;
      best.x = x;
    }
    return best;
  }

  /// By gap: where the node's centre can lie without touching another node.
  std::vector<XRange> rooms_for(int node) const {
    const auto half_width = [&](int id) {
      return graph_.whole().graph.node(graph_.vertex(id).owner).size.width / 2;
    };
    const std::vector<int>& order = graph_.layer(graph_.vertex(node).layer);
    const auto bound = [&](int id, int sign, double otherwise) {
      if (id >= graph_.node_count()) return otherwise;
      return precedent_.x(id) + sign * (half_width(id) + half_width(node));
    };
    std::vector<XRange> rooms(order.size() + 1);
    for (int gap = 0; gap < count(order); ++gap)
      rooms[gap + 1].left = bound(order[gap], 1, rooms[gap].left);
    for (int gap = count(order) - 1; gap >= 0; --gap)
      rooms[gap].right = bound(order[gap], -1, rooms[gap + 1].right);
    return rooms;
  }

  ProperGraph& graph_;
  Precedent& precedent_;
  Budget budget_;
  Detours detours_;
  RouteFinder finder_;
  IncidentLinks links_;             ///< Of the node being moved.
  Cost wanted_gain_ = unreachable;  ///< What is still to be gained before all stays as it is.
  bool has_moved_known_ = false;
  Route route_;
  Route other_route_;
};

}  // namespace

void search_from_hints(ProperGraph& graph, const Search& search) {
  const auto has_hint = [&](int node) {
    return graph.whole().graph.node(graph.vertex(node).owner).hint.has_value();
  };
  if (std::ranges::none_of(identity(graph.node_count()), has_hint))
    return search_thoroughly(graph, search);
  Precedent precedent(graph);
  precedent.restore(graph);
  Newcomers(graph, precedent, Budget(search.limits, 500'000 + 20LL * graph.size())).settle();
}

}  // namespace lamina::detail
