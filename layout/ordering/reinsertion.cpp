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
/// Noise is hardly ever larger, so none is drawn for a place that would need more to win.
constexpr int most_noise = 8;

}  // namespace

Reinserter::Reinserter(ProperGraph& graph, const Freedom& freedom, Random& random, Detours* detours)
    : graph_(graph),
      freedom_(freedom),
      random_(random),
      detours_(detours),
      finder_(graph, detours),
      links_(graph, finder_, detours),
      nodes_in_(graph.layer_count(), 0),
      order_(identity(graph.node_count())),
      totals_(2 * longest_move + 1) {
  const auto room = freedom.room.begin() + graph.first_layer();
  room_.assign(room, room + graph.layer_count());
  for (const int node : order_) {
    ++nodes_in_[graph.vertex(node).layer];
    ++room_[graph.whole().layer[graph.vertex(node).owner] - graph.first_layer()];
  }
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
    if (take_up(vertex, budget.left())) gain += reinsert(vertex);
    budget.spend(1 + finder_.take_steps());
  }
  return gain;
}

void Reinserter::change_layers(Cost cost, Returns& returns, Budget& budget) {
  const std::int64_t steps_between_looks = 60LL * graph_.size();
  heat_ = 0;
  Cost gain = 0;
  std::int64_t steps = 0;
  for (Cost gain_of_round = cost; gain_of_round > cost / 200;) {
    gain_of_round = 0;
    mark_crossed_nodes(graph_, crossed_);
    random_.shuffle(order_);
    for (const int vertex : order_) {
      if (budget.exhausted()) return;
      if (is_content(vertex) || !take_up(vertex, budget.left())) continue;
      if (const Span layers = open_layers(vertex); layers.first == layers.last) continue;
      const Cost gained = reinsert(vertex);
      const std::int64_t taken = 1 + finder_.take_steps();
      budget.spend(taken);
      gain += gained;
      gain_of_round += gained;
      if ((steps += taken) < steps_between_looks) continue;
      if (!returns.are_worth(std::exchange(gain, 0), cost, std::exchange(steps, 0))) return;
    }
  }
}

Cost Reinserter::reroute(Budget& budget, auto is_wanted) {
  Cost gain = 0;
  random_.shuffle(order_);
  for (const int upper : order_) {
    long_links_.clear();
    graph_.for_segments(upper, down, [&](const Segment& segment) {
      if (graph_.vertex(segment.end[down]).kind != VertexKind::dummy || !is_wanted(segment) ||
          graph_.is_frozen(segment, down))
        return;
      long_links_.push_back({segment.link, upper, graph_.far_node(segment, down), down});
    });
    for (const IncidentLink& link : long_links_) {
      if (budget.exhausted()) return gain;
      graph_.remove_link(link.link, upper, route_);
      const Cost before = finder_.price(link.link, upper, link.outer, route_);
      if (before > 0) gain += before - finder_.find(link.link, upper, link.outer, route_);
      links_.insert(link, route_);
      budget.spend(finder_.take_steps());
    }
  }
  return gain;
}

Cost Reinserter::reroute_links(Budget& budget) {
  return reroute(budget, [](const Segment&) { return true; });
}

Cost Reinserter::shorten_detours(Budget& budget) {
  return reroute(budget, [&](const Segment& first) { return detours_->cost_from(first) > 0; });
}

bool Reinserter::is_content(int vertex) const {
  const Vertex& node = graph_.vertex(vertex);
  return !crossed_[vertex] && node.layer + graph_.first_layer() == graph_.whole().layer[node.owner];
}

/// Gathers a node's links, and returns whether it can be moved.
bool Reinserter::take_up(int vertex, std::int64_t affordable) {
  if (graph_.vertex(vertex).constrained) return false;
  links_.clear();
  links_.add_from(vertex, [](int) { return true; });
  return links_.can_move_within(affordable);
}

Cost Reinserter::reinsert(int vertex) {
  const Place old{graph_.vertex(vertex).layer, graph_.vertex(vertex).position};
  const double old_x = detours_ != nullptr ? detours_->x(vertex) : 0;
  const Span layers = open_layers(vertex);
  Cost before = standing_cost(vertex, old);
  before += links_.take_out();
  remove(vertex);
  const Place place = cheapest_place(vertex, layers);
  insert(vertex, place, x_among_neighbours());
  Cost after = standing_cost(vertex, place);
  after += links_.lead_anew();
  if (after <= before || static_cast<double>(after - before) < heat_ * (2 + random_.noise()))
    return before - after;

  // The search for a place sees neither detours nor the node's links crossing one another.
  links_.withdraw();
  remove(vertex);
  insert(vertex, old, old_x);
  links_.put_back();
  return 0;
}

Span Reinserter::open_layers(int vertex) const {
  const int layer = graph_.vertex(vertex).layer;
  if (!freedom_.mobile[graph_.vertex(vertex).owner] || nodes_in_[layer] == 1) return {layer, layer};
  Span open{std::max(0, layer - longest_move),
            std::min(graph_.layer_count() - 1, layer + longest_move)};
  for (const IncidentLink& link : links_) {
    const int there = graph_.vertex(link.outer).layer;
    const int span = std::min(graph_.link(link.link).min_span, std::abs(there - layer));
    if (link.way == up) open.first = std::max(open.first, there + span);
    if (link.way == down) open.last = std::min(open.last, there - span);
  }
  return open;
}

/// What the node costs for its layer, the lengths of its links and the flat edges over it.
Cost Reinserter::standing_cost(int vertex, Place place) {
  const int natural = graph_.whole().layer[graph_.vertex(vertex).owner] - graph_.first_layer();
  Cost cost = graph_.whole().weights.displacement * std::abs(place.layer - natural);
  for (const IncidentLink& link : links_) {
    const int span = std::abs(graph_.vertex(link.outer).layer - place.layer);
    cost += Cost{graph_.link(link.link).length_cost} * span;
  }
  if (graph_.constraints_in(place.layer).empty()) return cost;
  flat_cover(graph_, place.layer, cover_);
  return cost + node_penalty * cover_[place.position];
}

Reinserter::Place Reinserter::cheapest_place(int vertex, Span layers) {
  for (int layer = layers.first; layer <= layers.last; ++layer) {
    totals_[layer - layers.first].assign(graph_.layer(layer).size() + 1,
                                         standing_cost(vertex, {layer, 0}));
  }
  for (const IncidentLink& link : links_) {
    const int farthest = link.way == up ? layers.last : layers.first;
    for (finder_.start(link.link, link.outer, opposite(link.way));; finder_.advance()) {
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
      if (totals[gap] - most_noise * heat_ > least || graph_.cluster_at(layer, gap) != node.cluster)
        continue;
      const Cost noise = heat_ == 0 ? 0 : static_cast<Cost>(heat_ * random_.noise());
      const Cost total = totals[gap] - noise;
      if (total > least) continue;
      equals = total < least ? 1 : equals + 1;
      least = total;
      if (random_.below(equals) == 0) best = {layer, gap};
    }
  }
  return best;
}

void Reinserter::remove(int vertex) {
  --nodes_in_[graph_.vertex(vertex).layer];
  graph_.remove_node(vertex);
}

double Reinserter::x_among_neighbours() const {
  if (detours_ == nullptr) return 0;
  double sum = 0;
  for (const IncidentLink& link : links_) sum += detours_->x(link.outer);
  return sum / static_cast<double>(links_.end() - links_.begin());
}

void Reinserter::insert(int vertex, Place place, double x) {
  graph_.insert_node(vertex, place.layer, place.position);
  ++nodes_in_[place.layer];
  if (detours_ != nullptr) detours_->settle(vertex, x);
}

}  // namespace lamina::detail
