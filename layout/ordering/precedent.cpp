#include "layout/ordering/precedent.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <tuple>

#include "layout/model/bezier.hpp"
#include "layout/model/hints.hpp"
#include "layout/ordering/sweeps.hpp"

namespace lamina::detail {
namespace {

constexpr XRange nowhere{1e18, -1e18};

bool is_somewhere(XRange range) { return range.left <= range.right; }

void widen(XRange& range, XRange other, double margin) {
  if (!is_somewhere(other)) return;
  range = {std::min(range.left, other.left - margin), std::max(range.right, other.right + margin)};
}

}  // namespace

Precedent::Precedent(const ProperGraph& graph)
    : graph_(graph), x_(graph.node_count(), 0), settled_(graph.node_count(), false) {
  find_layers();
  const Graph& whole = graph.whole().graph;
  std::vector<bool> is_placed(x_.size(), false);
  for (int id = 0; id < count(x_); ++id) {
    const Node& node = whole.node(graph.vertex(id).owner);
    if (!node.hint) continue;
    x_[id] = node.hint->x;
    const auto& box = node.cluster == none ? std::nullopt : whole.cluster(node.cluster).hint;
    is_placed[id] = !box || (box->left <= x_[id] && x_[id] <= box->right);
    settled_[id] =
        is_placed[id] && std::abs(node.hint->y - y_[graph.vertex(id).layer]) <= layer_tolerance;
  }
  bound_clusters(is_placed);
  guess_new_nodes(is_placed);
  bound_clusters(std::vector<bool>(x_.size(), true));
}

/// A layer lies where most of its nodes lay. Those with no known node are spaced evenly between.
void Precedent::find_layers() {
  y_.assign(graph_.layer_count(), 0);
  int last = none;
  std::vector<double> known;
  for (int layer = 0; layer < count(y_); ++layer) {
    known.clear();
    for (const int id : graph_.layer(layer)) {
      if (id >= graph_.node_count()) continue;
      if (const auto& hint = graph_.whole().graph.node(graph_.vertex(id).owner).hint)
        known.push_back(hint->y);
    }
    if (known.empty()) continue;
    std::ranges::sort(known);
    y_[layer] = known[known.size() / 2];
    for (int empty = last + 1; last != none && empty < layer; ++empty)
      y_[empty] = std::lerp(y_[last], y_[layer], 1.0 * (empty - last) / (layer - last));
    last = layer;
  }
}

/// A cluster without a hint lies round those of its nodes that have a place.
void Precedent::bound_clusters(const std::vector<bool>& is_placed) {
  const Graph& whole = graph_.whole().graph;
  clusters_.assign(whole.cluster_count() + 1, nowhere);
  for (int id = 0; id < count(x_); ++id) {
    const Node& node = whole.node(graph_.vertex(id).owner);
    if (is_placed[id]) widen(clusters_[node.cluster + 1], {x_[id], x_[id]}, node.size.width / 2);
  }
  for (ClusterId id = whole.cluster_count() - 1; id >= 0; --id) {
    const Cluster& cluster = whole.cluster(id);
    XRange range = nowhere;
    widen(range, clusters_[id + 1], cluster.margin);
    if (cluster.hint) range = {cluster.hint->left, cluster.hint->right};
    clusters_[id + 1] = range;
    widen(clusters_[cluster.parent + 1], range, 0);
  }
}

/// Depth first from the placed nodes. Each step goes a little to the right, so that a new tree
/// starts without crossings. What no link leads to starts on the right of its cluster.
void Precedent::guess_new_nodes(std::vector<bool> is_placed) {
  constexpr double step = 0.01;
  double drift = 0;
  std::vector<int> pending;
  const auto visit = [&](int node) {
    double sum = 0;
    int placed = 0;
    const int waiting = count(pending);
    for (const Way way : {up, down}) {
      graph_.for_segments(node, way, [&](const Segment& segment) {
        const int other = graph_.far_node(segment, way);
        if (!is_placed[other]) return pending.push_back(other);
        sum += x_[other];
        ++placed;
      });
    }
    std::sort(pending.begin() + waiting, pending.end(), std::greater());
    if (is_placed[node]) return;
    ClusterId home = graph_.vertex(node).cluster;
    while (home != none && !is_somewhere(clusters_[home + 1]))
      home = graph_.whole().clusters.parent(home);
    const XRange room = is_somewhere(clusters_[home + 1]) ? clusters_[home + 1] : XRange{0, 0};
    x_[node] = std::clamp(placed > 0 ? sum / placed : room.right, room.left, room.right);
    x_[node] += drift += step;
    is_placed[node] = true;
  };
  const std::vector<bool> was_placed = is_placed;
  for (const bool from_placed : {true, false}) {
    for (int root = 0; root < count(x_); ++root) {
      if (from_placed ? was_placed[root] : !is_placed[root]) visit(root);
      while (!pending.empty()) {
        const int node = pending.back();
        pending.pop_back();
        if (!is_placed[node]) visit(node);
      }
    }
  }
}

double Precedent::x(int vertex) const {
  const Vertex& one = graph_.vertex(vertex);
  if (one.kind == VertexKind::node) return x_[vertex];
  const XRange range = clusters_[one.owner + 1];
  return one.kind == VertexKind::left_border ? range.left : range.right;
}

const std::vector<Point>* Precedent::course_of(int link) const {
  const Link& ends = graph_.link(link);
  if (!settled_[graph_.vertex_of(ends.upper)] || !settled_[graph_.vertex_of(ends.lower)])
    return nullptr;
  for (const EdgeId edge : graph_.whole().links.edges[link]) {
    if (const auto& hint = graph_.whole().graph.edge(edge).hint; !hint.empty()) return &hint;
  }
  return nullptr;
}

/// Gives each dummy of a link the x at which its course reaches that layer.
void Precedent::trace(int upper, const Segment& first, std::vector<double>& x) const {
  if (first.end[down] < graph_.node_count()) return;
  const int lower = graph_.far_node(first, down);
  const int top = graph_.vertex(upper).layer;
  const int span = graph_.vertex(lower).layer - top;
  std::vector<Point> line;
  if (const auto* course = course_of(first.link)) line = flatten(*course);
  if (!line.empty() && line.front().y > line.back().y) std::ranges::reverse(line);
  auto next = line.begin();
  for (int id = first.end[down]; id != lower;
       id = graph_.segment(graph_.vertex(id).first[down]).end[down]) {
    const int layer = graph_.vertex(id).layer;
    next = std::find_if(next, line.end(), [&](Point point) { return point.y >= y_[layer]; });
    if (line.empty()) {
      x[id] = std::lerp(x_[upper], x_[lower], 1.0 * (layer - top) / span);
    } else if (next == line.begin() || next == line.end() || next[-1].y >= y_[layer]) {
      x[id] = next == line.end() ? line.back().x : next->x;
    } else {
      x[id] = std::lerp(next[-1].x, next->x, (y_[layer] - next[-1].y) / (next->y - next[-1].y));
    }
  }
}

/// Sorting leaves each dummy in the cluster that it began in. This takes it to the gap at its x, or
/// the nearest that admits it.
void Precedent::release_dummies(ProperGraph& graph, int layer, const std::vector<double>& x) const {
  std::vector<int> fixed;
  std::vector<double> reached;  // the greatest x so far
  std::vector<std::tuple<int, double, int>> places;
  for (const int id : graph.layer(layer)) {
    if (graph.vertex(id).kind == VertexKind::dummy) continue;
    places.emplace_back(2 * count(fixed) + 1, 0, id);
    fixed.push_back(id);
    reached.push_back(reached.empty() ? x[id] : std::max(x[id], reached.back()));
  }
  for (const int id : graph.layer(layer)) {
    if (graph.vertex(id).kind != VertexKind::dummy) continue;
    const auto admits = [&](int gap) {
      return gap >= 0 && gap <= count(fixed) &&
             graph.admits(gap == 0 ? none : graph.vertex(fixed[gap - 1]).cluster,
                          graph.vertex(id).owner);
    };
    const int wanted = static_cast<int>(std::ranges::lower_bound(reached, x[id]) - reached.begin());
    int away = 0;
    while (!admits(wanted - away) && !admits(wanted + away)) ++away;
    places.emplace_back(2 * (admits(wanted - away) ? wanted - away : wanted + away), x[id], id);
  }
  std::ranges::sort(places);
  std::vector<int> order;
  order.reserve(places.size());
  for (const auto& place : places) order.push_back(std::get<2>(place));
  graph.reorder(layer, order);
}

void Precedent::restore(ProperGraph& graph) const {
  std::vector<double> xs(graph.vertex_limit(), 0);
  for (int id = 0; id < count(xs); ++id) {
    if (graph.vertex(id).kind != VertexKind::dummy) xs[id] = x(id);
    if (id < graph.node_count())
      graph.for_segments(id, down, [&](const Segment& first) { trace(id, first, xs); });
  }
  // A cluster is sorted by the mean of its keys, which a dummy from outside must not sway.
  std::vector<double> keys = xs;
  for (int id = graph.node_count(); id < count(keys); ++id) {
    const Vertex& vertex = graph.vertex(id);
    if (vertex.kind != VertexKind::dummy || vertex.cluster == none) continue;
    const XRange range = clusters_[vertex.cluster + 1];
    keys[id] = std::max(range.left, std::min(keys[id], range.right));
  }
  const double least = std::ranges::min(keys);
  for (double& key : keys) key -= least;
  order_by_keys(graph, keys);
  if (!graph.has_clusters()) return;

  for (int layer = 0; layer < graph.layer_count(); ++layer) release_dummies(graph, layer, xs);
  for (int id = 0; id < count(keys); ++id) keys[id] = graph.vertex(id).position;
  if (!graph.constraints().empty()) order_by_keys(graph, keys);
}

}  // namespace lamina::detail
