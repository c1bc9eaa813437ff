#include "layout/ordering/detours.hpp"

#include <cmath>

namespace lamina::detail {
namespace {

/// Rough distances, in points.
constexpr double dummy_width = 12;
constexpr double room_beside_node = 18;
constexpr double room_below_node = 36;

/// A link may lean out by this much for each point that it advances.
constexpr double free_slope = 0.5;

}  // namespace

Detours::Detours(const ProperGraph& graph) : graph_(graph) {
  for (int id = 0; id < graph.node_count(); ++id) {
    const Size size = graph.whole().graph.node(graph.vertex(id).owner).size;
    node_width_.push_back(size.width + room_beside_node);
    column_ += node_width_.back() / graph.node_count();
    row_ += (size.height + room_below_node) / graph.node_count();
  }
}

double Detours::width(int vertex) const {
  return vertex < graph_.node_count() ? node_width_[vertex] : dummy_width;
}

void Detours::estimate() {
  x_.resize(graph_.vertex_limit());
  const int layers = graph_.layer_count();
  for (int layer = 0; layer < layers; ++layer) relax(layer, {});
  for (int layer = 1; layer < layers; ++layer) relax(layer, {up});
  for (int layer = layers - 1; layer >= 0; --layer) relax(layer, {up, down});
  for (int layer = 0; layer < layers; ++layer) relax(layer, {up, down});
}

/// Moves a layer's vertices as near to their neighbours as they can come without overlapping, in
/// the sense of least squares, by pooling adjacent violators. With no ways, it packs them about 0.
void Detours::relax(int layer, std::initializer_list<Way> ways) {
  constexpr double inertia = 0.01;
  constexpr double stiff = 4;
  crowds_.clear();
  double packed = 0;
  for (const int id : graph_.layer(layer)) {
    Crowd crowd{1, inertia, ways.size() == 0 ? 0 : inertia * x_[id]};
    for (const Way way : ways) {
      graph_.for_segments(id, way, [&](const Segment& segment) {
        const bool inner = std::min(id, segment.end[way]) >= graph_.node_count();
        const double weight = segment.weight * (inner ? stiff : 1);
        crowd.weight += weight;
        crowd.moment += weight * x_[segment.end[way]];
      });
    }
    x_[id] = packed + width(id) / 2;
    packed += width(id);
    crowd.moment -= crowd.weight * x_[id];
    for (; !crowds_.empty() && crowds_.back().shift() > crowd.shift(); crowds_.pop_back()) {
      crowd.size += crowds_.back().size;
      crowd.weight += crowds_.back().weight;
      crowd.moment += crowds_.back().moment;
    }
    crowds_.push_back(crowd);
  }
  auto next = graph_.layer(layer).begin();
  for (const Crowd& crowd : crowds_) {
    for (int member = 0; member < crowd.size; ++member) x_[*next++] += crowd.shift();
  }
}

XRange Detours::between(int left, int right) const {
  XRange gap;
  if (left != none) gap.left = x_[left] + width(left) / 2;
  if (right != none) gap.right = x_[right] - width(right) / 2;
  if (gap.left > gap.right) gap.left = gap.right = (gap.left + gap.right) / 2;
  return gap;
}

XRange Detours::gap(int layer, int position) const {
  const std::vector<int>& order = graph_.layer(layer);
  return between(position > 0 ? order[position - 1] : none,
                 position < count(order) ? order[position] : none);
}

/// The gap that a vertex would leave.
XRange Detours::around(int vertex) const {
  const std::vector<int>& order = graph_.layer(graph_.vertex(vertex).layer);
  const int position = graph_.vertex(vertex).position;
  return between(position > 0 ? order[position - 1] : none,
                 position + 1 < count(order) ? order[position + 1] : none);
}

void Detours::settle(int vertex, double wish) {
  x_.resize(graph_.vertex_limit());
  const XRange room = around(vertex);
  const double half = std::min(width(vertex), room.right - room.left) / 2;
  x_[vertex] = std::min(std::max(wish, room.left + half), room.right - half);
}

void Detours::settle(int upper, int lower, const Route& route) {
  const double step = (x_[lower] - x_[upper]) / (count(route) + 1);
  for (int done = 1; const int position : route) {
    settle(graph_.layer(graph_.vertex(upper).layer + done)[position], x_[upper] + done * step);
    ++done;
  }
}

Lane Detours::lane(int link, int upper, int lower, int layer) const {
  const int above = layer - graph_.vertex(upper).layer;
  const int below = graph_.vertex(lower).layer - layer;
  const double leeway = column_ / 2 + free_slope * row_ * std::min(above, below);
  const double lines = static_cast<double>(graph_.link(link).weight) / weight::visible;
  return {{std::min(x_[upper], x_[lower]) - leeway, std::max(x_[upper], x_[lower]) + leeway},
          lines * graph_.whole().weights.detour / column_ / std::sqrt(above + below - 1)};
}

Lane Detours::lane_of(int dummy) const {
  const Vertex& vertex = graph_.vertex(dummy);
  const Link& link = graph_.link(vertex.owner);
  return lane(vertex.owner, graph_.vertex_of(link.upper), graph_.vertex_of(link.lower),
              vertex.layer);
}

Cost Detours::cost_from(const Segment& first) const {
  const int lower = graph_.far_node(first, down);
  Cost cost = 0;
  for (int id = first.end[down]; id != lower;) {
    const Vertex& dummy = graph_.vertex(id);
    cost += lane(first.link, first.end[up], lower, dummy.layer).cost_of(around(id));
    id = graph_.segment(dummy.first[down]).end[down];
  }
  return cost;
}

Cost Detours::total() const {
  Cost cost = 0;
  for (int node = 0; node < graph_.node_count(); ++node)
    graph_.for_segments(node, down, [&](const Segment& first) { cost += cost_from(first); });
  return cost;
}

double Detours::sideways_length() const {
  double length = 0;
  for (int layer = 1; layer < graph_.layer_count(); ++layer) {
    for (const int id : graph_.layer(layer)) {
      graph_.for_segments(id, up, [&](const Segment& segment) {
        length += std::abs(x_[id] - x_[segment.end[up]]) * segment.weight / weight::visible;
      });
    }
  }
  return length;
}

}  // namespace lamina::detail
