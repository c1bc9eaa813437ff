#include "layout/ordering/reinsertion.hpp"

#include <algorithm>
#include <cstdlib>

#include "layout/ordering/cost.hpp"

namespace lamina::detail {
namespace {

/// The most layers that a node travels in one move.
constexpr int longest_move = 4;
/// How often a node that has nothing to gain is moved anyway, which may make way for others.
constexpr double idle_chance = 0.15;
/// Luck beyond this is too rare to be worth drawing for.
constexpr int most_luck = 8;

std::pair<int, int> upper_and_lower(int vertex, int neighbour, Way way) {
  return way == down ? std::pair(vertex, neighbour) : std::pair(neighbour, vertex);
}

}  // namespace

Reinserter::Reinserter(ProperGraph& graph, const Freedom& freedom, Random& random)
    : graph_(graph),
      freedom_(freedom),
      random_(random),
      finder_(graph),
      nodes_in_(graph.layer_count(), 0),
      order_(identity(graph.node_count())),
      totals_(2 * longest_move + 1) {
  for (const int node : order_) ++nodes_in_[graph.vertex(node).layer];
  for (int layer = 0; layer < graph.layer_count(); ++layer)
    room_.push_back(nodes_in_[layer] + freedom.room[graph.first_layer() + layer]);
}

Cost Reinserter::reinsert_nodes(Cost heat, Budget& budget) {
  Cost gain = 0;
  heat_ = heat;
  mark_crossed_nodes(graph_, crossed_);
  budget.spend(graph_.size() / 2);

  random_.shuffle(order_);
  for (const int vertex : order_) {
    if (budget.exhausted()) break;
    if (is_content(vertex) && !random_.chance(idle_chance)) continue;
    gain += reinsert(vertex, budget.left());
    budget.spend(1 + finder_.take_steps());
  }
  return gain;
}

Cost Reinserter::reroute_links(Budget& budget) {
  Cost gain = 0;
  random_.shuffle(order_);
  for (const int upper : order_) {
    spokes_.clear();
    graph_.for_segments(upper, down, [&](const Segment& segment) {
      if (graph_.vertex(segment.end[down]).kind != Kind::dummy || graph_.is_frozen(segment, down))
        return;
      spokes_.push_back({segment.link, graph_.far_node(segment, down), down});
    });
    for (const Spoke& spoke : spokes_) {
      if (budget.exhausted()) return gain;
      graph_.remove_link(spoke.link, upper, route_);
      const Cost before = finder_.price(spoke.link, upper, spoke.neighbour, route_);
      if (before > 0) gain += before - finder_.find(spoke.link, upper, spoke.neighbour, route_);
      graph_.insert_link(spoke.link, upper, spoke.neighbour, route_);
      budget.spend(finder_.take_steps());
    }
  }
  return gain;
}

bool Reinserter::is_content(int vertex) const {
  const Vertex& node = graph_.vertex(vertex);
  return !crossed_[vertex] && node.layer + graph_.first_layer() == graph_.whole().layer[node.owner];
}

Cost Reinserter::reinsert(int vertex, std::int64_t affordable) {
  if (!gather_spokes(vertex)) return 0;
  // A move cannot be left half done, and that of a hub is quadratic.
  for (const Spoke& spoke : spokes_) affordable -= finder_.steps_between(vertex, spoke.neighbour);
  if (affordable < 0) return 0;
  const Place old{graph_.vertex(vertex).layer, graph_.vertex(vertex).position};
  const Span layers = open_layers(vertex);
  const Cost before = take_out(vertex, old_routes_);
  const Cost after = put_in(vertex, cheapest_place(vertex, layers));
  if (after <= before || static_cast<double>(after - before) < heat_ * (2 + random_.luck()))
    return before - after;
  // The search for a place does not see the node's links cross one another.
  take_out(vertex, new_routes_);
  put_back(vertex, old, old_routes_);
  return 0;
}

/// Returns false if the node has to stay.
bool Reinserter::gather_spokes(int vertex) {
  bool movable = !graph_.vertex(vertex).tied;
  spokes_.clear();
  for (const Way way : {up, down}) {
    graph_.for_segments(vertex, way, [&](const Segment& segment) {
      spokes_.push_back({segment.link, graph_.far_node(segment, way), way});
      movable = movable && !graph_.is_frozen(segment, way);
    });
  }
  return movable && !spokes_.empty();
}

Span Reinserter::open_layers(int vertex) const {
  const int layer = graph_.vertex(vertex).layer;
  if (!freedom_.mobile[graph_.vertex(vertex).owner] || nodes_in_[layer] == 1) return {layer, layer};
  Span open{std::max(0, layer - longest_move),
            std::min(graph_.layer_count() - 1, layer + longest_move)};
  for (const Spoke& spoke : spokes_) {
    const int there = graph_.vertex(spoke.neighbour).layer;
    const int span = std::min(graph_.link(spoke.link).min_span, std::abs(there - layer));
    if (spoke.way == up) open.first = std::max(open.first, there + span);
    if (spoke.way == down) open.last = std::min(open.last, there - span);
  }
  return open;
}

/// What the node costs for its layer, the lengths of its links and the flat edges over it.
Cost Reinserter::standing_cost(int vertex, Place place) {
  const int natural = graph_.whole().layer[graph_.vertex(vertex).owner] - graph_.first_layer();
  Cost cost = graph_.whole().tariff.exile * std::abs(place.layer - natural);
  for (const Spoke& spoke : spokes_) {
    const int span = std::abs(graph_.vertex(spoke.neighbour).layer - place.layer);
    cost += Cost{graph_.link(spoke.link).tension} * span;
  }
  if (graph_.ties_in(place.layer).empty()) return cost;
  flat_cover(graph_, place.layer, cover_);
  return cost + node_toll * cover_[place.position];
}

Reinserter::Place Reinserter::cheapest_place(int vertex, Span layers) {
  for (int layer = layers.first; layer <= layers.last; ++layer) {
    totals_[layer - layers.first].assign(graph_.layer(layer).size() + 1,
                                         standing_cost(vertex, {layer, 0}));
  }
  for (const Spoke& spoke : spokes_) {
    const int farthest = spoke.way == up ? layers.last : layers.first;
    for (finder_.start(spoke.link, spoke.neighbour, opposite(spoke.way));; finder_.advance()) {
      if (layers.contains(finder_.layer()))
        finder_.add_costs_to(totals_[finder_.layer() - layers.first]);
      if (finder_.layer() == farthest) break;
    }
  }

  const Vertex& node = graph_.vertex(vertex);
  Place best{node.layer, node.position};
  Cost least = unreachable;
  int equals = 0;
  for (int layer = layers.first; layer <= layers.last; ++layer) {
    if (layer != node.layer && nodes_in_[layer] >= room_[layer]) continue;
    const std::vector<Cost>& totals = totals_[layer - layers.first];
    for (int gap = 0; gap < count(totals); ++gap) {
      if (totals[gap] - most_luck * heat_ > least || graph_.cluster_at(layer, gap) != node.cluster)
        continue;
      const Cost luck = heat_ == 0 ? 0 : static_cast<Cost>(heat_ * random_.luck());
      const Cost total = totals[gap] - luck;
      if (total > least) continue;
      equals = total < least ? 1 : equals + 1;
      least = total;
      if (random_.below(equals) == 0) best = {layer, gap};
    }
  }
  return best;
}

/// Returns all that the node cost where it was.
Cost Reinserter::take_out(int vertex, std::vector<Route>& routes) {
  const Place place{graph_.vertex(vertex).layer, graph_.vertex(vertex).position};
  Cost cost = standing_cost(vertex, place);
  if (routes.size() < spokes_.size()) routes.resize(spokes_.size());
  for (int index = 0; index < count(spokes_); ++index) {
    const Spoke& spoke = spokes_[index];
    const auto [upper, lower] = upper_and_lower(vertex, spoke.neighbour, spoke.way);
    graph_.remove_link(spoke.link, upper, routes[index]);
    cost += finder_.price(spoke.link, upper, lower, routes[index]);
  }
  graph_.remove_node(vertex);
  --nodes_in_[place.layer];
  return cost;
}

void Reinserter::put_back(int vertex, Place place, const std::vector<Route>& routes) {
  graph_.insert_node(vertex, place.layer, place.position);
  ++nodes_in_[place.layer];
  for (int index = count(spokes_) - 1; index >= 0; --index) {
    const Spoke& spoke = spokes_[index];
    const auto [upper, lower] = upper_and_lower(vertex, spoke.neighbour, spoke.way);
    graph_.insert_link(spoke.link, upper, lower, routes[index]);
  }
}

/// Returns all that the node costs in its new place.
Cost Reinserter::put_in(int vertex, Place place) {
  graph_.insert_node(vertex, place.layer, place.position);
  ++nodes_in_[place.layer];
  Cost cost = standing_cost(vertex, place);
  for (const Spoke& spoke : spokes_) {
    const auto [upper, lower] = upper_and_lower(vertex, spoke.neighbour, spoke.way);
    cost += finder_.find(spoke.link, upper, lower, route_);
    graph_.insert_link(spoke.link, upper, lower, route_);
  }
  return cost;
}

}  // namespace lamina::detail
