#include "layout/ordering/route_finder.hpp"

#include <algorithm>

#include "layout/ordering/cost.hpp"

namespace lamina::detail {

/// What a link pays for crossing a segment, for each unit of its own weight.
inline Cost RouteFinder::resistance(int link, const Segment& segment) const {
  if (segment.link != none) return segment.weight;
  return segment.weight + trespass_penalty(graph_, link, segment.end[up]);
}

void RouteFinder::start(int link, int from, Way way) {
  link_ = link;
  way_ = way;
  layer_ = graph_.vertex(from).layer + step_of(way);
  came_from_.clear();
  fan_out(from, way, costs_);
  add_cover(way == down ? layer_ : none, costs_);
}

void RouteFinder::advance() {
  bar_foreign_gaps();
  add_cover(way_ == up ? layer_ : none, costs_);
  const Cost weight = graph_.link(link_).weight;
  cross_to_next_layer([&](const Segment& segment) { return weight * resistance(link_, segment); });
  add_cover(way_ == down ? layer_ : none, costs_);
}

void RouteFinder::add_costs_to(std::vector<Cost>& totals) const {
  for (int gap = 0; gap < count(totals); ++gap)
    totals[gap] = std::min(unreachable, totals[gap] + costs_[gap]);
}

std::int64_t RouteFinder::steps_between(int a, int b) const {
  const int layer = graph_.vertex(b).layer;
  return std::abs(layer - graph_.vertex(a).layer) * std::int64_t{graph_.load(layer)};
}

/// Prices a segment from a node's port to each gap of the adjacent layer.
void RouteFinder::fan_out(int from, Way way, std::vector<Cost>& costs) {
  const Link& link = graph_.link(link_);
  const Way back = opposite(way);
  const int key = graph_.vertex(from).position * graph_.ports() +
                  (way == down ? link.upper_port : link.lower_port);
  const std::vector<int>& beyond = graph_.layer(graph_.vertex(from).layer + step_of(way));
  costs.resize(beyond.size() + 1);
  costs[0] = 0;
  Cost from_left = 0;
  for (int position = 0; position < count(beyond); ++position) {
    Cost change = 0;
    graph_.for_segments(beyond[position], back, [&](const Segment& segment) {
      const int other = graph_.key(segment, back);
      const Cost weight = resistance(link_, segment);
      if (other < key) from_left += weight;
      if (other != key) change += other < key ? -weight : weight;
    });
    costs[position + 1] = costs[position] + change;
  }
  for (Cost& cost : costs) cost = (cost + from_left) * link.weight;
  steps_ += 1 + graph_.load(graph_.vertex(from).layer + step_of(way));
}

/// A link pays the flat edges over each gap that it comes down into.
void RouteFinder::add_cover(int layer, std::vector<Cost>& costs) {
  if (layer == none || graph_.constraints_in(layer).empty()) return;
  flat_cover(graph_, layer, cover_);
  for (int gap = 0; gap < count(costs); ++gap)
    costs[gap] += cover_[gap] * graph_.link(link_).weight;
}

Cost RouteFinder::cover_at(int layer, int gap) {
  if (graph_.constraints_in(layer).empty()) return 0;
  flat_cover(graph_, layer, cover_);
  return cover_[gap];
}

void RouteFinder::add_detours(int upper, int lower) {
  if (detours_ == nullptr) return;
  const Lane lane = detours_->lane(link_, upper, lower, layer_);
  for (int gap = 0; gap < count(costs_); ++gap)
    costs_[gap] += lane.cost_of(detours_->gap(layer_, gap));
}

void RouteFinder::bar_foreign_gaps() {
  if (!graph_.has_clusters()) return;
  ClusterId cluster = none;
  bool admitted = graph_.admits(cluster, link_);
  for (int gap = 0; gap < count(costs_); ++gap) {
    if (const ClusterId here = graph_.cluster_at(layer_, gap); here != cluster) {
      admitted = graph_.admits(cluster = here, link_);
    }
    if (!admitted) costs_[gap] = unreachable;
  }
}

void RouteFinder::cross_to_next_layer(auto price_of) {
  const Way back = opposite(way_);
  const std::vector<int>& here = graph_.layer(layer_);
  const std::vector<int>& beyond = graph_.layer(layer_ += step_of(way_));

  Cost passed = 0;
  for (int position = 0; position < count(here); ++position) {
    graph_.for_segments(here[position], way_,
                        [&](const Segment& segment) { passed += price_of(segment); });
    costs_[position + 1] += passed;
  }
  front_.advance(costs_, count(beyond), came_from_, [&](int position, const auto& pass) {
    graph_.for_segments(beyond[position], back, [&](const Segment& segment) {
      pass(graph_.vertex(segment.end[back]).position, price_of(segment));
    });
  });
  steps_ += graph_.load(layer_ - step_of(way_)) + graph_.load(layer_) + 2;
}

Cost RouteFinder::find(int link, int upper, int lower, Route& route) {
  const int last = graph_.vertex(lower).layer - 1;
  route.resize(last - graph_.vertex(upper).layer);
  if (route.empty()) return price(link, upper, lower, route);

  for (start(link, upper, down);; advance()) {
    add_detours(upper, lower);
    if (layer_ == last) break;
  }
  bar_foreign_gaps();
  fan_out(lower, up, scratch_);
  for (int gap = 0; gap < count(costs_); ++gap) costs_[gap] += scratch_[gap];
  return trace_back(graph_.vertex(upper).layer + 1, route) +
         graph_.link(link).weight * cover_at(last + 1, graph_.vertex(lower).position);
}

Cost RouteFinder::thread(int first, const std::vector<std::vector<Cost>>& penalties,
                         const std::vector<Cost>& weights, Route& gaps) {
  // More than any way round, yet sums of millions do not overflow.
  constexpr Cost prohibitive = Cost{1} << 38;
  way_ = down;
  layer_ = first;
  came_from_.clear();
  costs_ = penalties.front();
  for (int row = 1; row < count(penalties); ++row) {
    cross_to_next_layer([&](const Segment& segment) {
      return segment.link == none ? prohibitive : weights[row - 1] * segment.weight;
    });
    scratch_ = penalties[row];
    add_costs_to(scratch_);
    costs_.swap(scratch_);
  }
  steps_ += count(costs_);
  gaps.resize(penalties.size());
  return trace_back(first, gaps);
}

/// Fills in the route from layer `first` to the cheapest gap reached, and returns its cost.
Cost RouteFinder::trace_back(int first, Route& route) const {
  const auto cheapest = std::ranges::min_element(costs_);
  route.back() = static_cast<int>(cheapest - costs_.begin());
  for (int index = count(route) - 1, end = count(came_from_); index > 0; --index) {
    end -= count(graph_.layer(first + index)) + 1;
    route[index - 1] = came_from_[end + route[index]];
  }
  return *cheapest;
}

Cost RouteFinder::price(int link, int upper, int lower, const Route& route) {
  // Keys are doubled, so that a gap can have an odd one.
  const auto key_at = [&](int position, int port) {
    return 2 * (position * graph_.ports() + port);
  };
  const Link& ends = graph_.link(link);
  int layer = graph_.vertex(upper).layer;
  int top = key_at(graph_.vertex(upper).position, ends.upper_port);
  Cost crossed = 0;
  Cost detour = 0;
  for (int index = 0; index <= count(route); ++index) {
    const bool arrives = index == count(route);
    const int position = arrives ? graph_.vertex(lower).position : route[index];
    const int bottom = arrives ? key_at(position, ends.lower_port) : key_at(position, 0) - 1;
    for (const int vertex : graph_.layer(++layer)) {
      graph_.for_segments(vertex, up, [&](const Segment& segment) {
        const Cost above = 2 * graph_.key(segment, up) - top;
        if (above * (2 * graph_.key(segment, down) - bottom) < 0)
          crossed += resistance(link, segment);
      });
    }
    crossed += cover_at(layer, position);
    if (detours_ != nullptr && !arrives)
      detour += detours_->lane(link, upper, lower, layer).cost_of(detours_->gap(layer, position));
    steps_ += graph_.load(layer) + 1;
    top = bottom;
  }
  return crossed * ends.weight + detour;
}

}  // namespace lamina::detail
