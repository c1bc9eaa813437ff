#include "layout/ordering/proper_graph.hpp"

#include <algorithm>
#include <utility>

namespace lamina::detail {

ProperGraph::ProperGraph(const LayeredGraph& whole, const Part& part,
                         const std::vector<Span>& spans)
    : whole_(&whole),
      nodes_(count(part.nodes)),
      links_(count(part.links)),
      ports_(whole.links.ports),
      has_clusters_(!part.clusters.empty()) {
  Span layers;
  for (const NodeId node : part.nodes) layers.include(whole.layer[node]);
  first_layer_ = layers.first;
  layers_.resize(layers.last - layers.first + 1);
  ends_in_.resize(layers_.size(), 0);
  std::size_t segments = 0;
  for (const int id : part.links)
    segments += whole.layer[link(id).lower] - whole.layer[link(id).upper];
  for (const ClusterId id : part.clusters) segments += 2 * (spans[id].last - spans[id].first + 1);
  segments_.reserve(segments);
  vertices_.reserve(nodes_ + segments);
  for (const NodeId node : part.nodes) {
    add_vertex({.layer = whole.layer[node] - first_layer_,
                .owner = node,
                .cluster = whole.graph.node(node).cluster});
  }
  add_chains(part, spans);
  add_constraints(part);
  nest_layers();
}

/// Dummies and borders are made layer by layer, so that those of one layer are close in memory.
void ProperGraph::add_chains(const Part& part, const std::vector<Span>& spans) {
  const ClusterTree& clusters = whole_->clusters;
  struct Chain {
    Vertex pattern;
    int last;  // vertex so far
    int ends;  // layer
  };
  const Buckets links_from(layer_count(), count(part.links), [&](int index) {
    return whole_->layer[link(part.links[index]).upper] - first_layer_;
  });
  const Buckets clusters_from(layer_count(), count(part.clusters), [&](int index) {
    return spans[part.clusters[index]].first - first_layer_;
  });
  // A dummy starts in the innermost cluster of either end that reaches its layer.
  const auto home = [&](const Link& link, int layer) {
    const auto reaching = [&](NodeId end) {
      ClusterId id = whole_->graph.node(end).cluster;
      while (id != none && !spans[id].contains(layer + first_layer_)) id = clusters.parent(id);
      return id;
    };
    const ClusterId above = reaching(link.upper);
    const ClusterId below = reaching(link.lower);
    return clusters.holds(above, below) ? below : above;
  };

  std::vector<Chain> chains;
  for (int layer = 0; layer < layer_count(); ++layer) {
    for (const int index : clusters_from[layer]) {
      const ClusterId id = part.clusters[index];
      const int ends = spans[id].last - first_layer_;
      chains.push_back({{.owner = id, .cluster = id, .kind = VertexKind::left_border}, none, ends});
      chains.push_back(
          {{.owner = id, .cluster = clusters.parent(id), .kind = VertexKind::right_border},
           none,
           ends});
    }
    for (Chain& chain : chains) {
      const int id = chain.pattern.kind == VertexKind::dummy ? chain.pattern.owner : none;
      const bool arrives = id != none && chain.ends == layer;
      chain.pattern.layer = layer;
      if (id != none && has_clusters_) chain.pattern.cluster = home(link(id), layer);
      const int next = arrives ? vertex_of(link(id).lower) : add_vertex(chain.pattern);
      if (chain.last != none) connect(chain.last, next, id);
      chain.last = next;
    }
    std::erase_if(chains, [&](const Chain& chain) { return chain.ends == layer; });
    for (const int index : links_from[layer]) {
      const int id = part.links[index];
      chains.push_back({{.owner = id, .kind = VertexKind::dummy},
                        vertex_of(link(id).upper),
                        whole_->layer[link(id).lower] - first_layer_});
    }
  }
}

void ProperGraph::add_constraints(const Part& part) {
  const Graph& graph = whole_->graph;
  for (const EdgeId id : part.flat_edges) {
    const Edge& edge = graph.edge(id);
    constraints_.push_back({vertex_of(graph.tail(id)), vertex_of(graph.head(id)),
                            edge.visible ? weight::visible : weight::invisible,
                            whole_->links.points_right[id]});
  }

  std::vector<std::pair<int, int>> fan;  // link and neighbour
  for (int vertex = 0; vertex < nodes_; ++vertex) {
    const NodeId node = vertices_[vertex].owner;
    if (!graph.node(node).keep_out_order && !graph.node(node).keep_in_order) continue;
    for (const Way way : {up, down}) {
      fan.clear();
      for_segments(vertex, way, [&](const Segment& segment) {
        const EdgeId edge = whole_->links.edges[segment.link].front();
        const bool outgoing = graph.tail(edge) == node;
        // dot's `ordering` takes no notice of an edge that enters or leaves a cluster.
        if (whole_->habits.fidelity != Fidelity::off &&
            graph.node(graph.tail(edge)).cluster != graph.node(graph.head(edge)).cluster)
          return;
        if (outgoing ? graph.node(node).keep_out_order : graph.node(node).keep_in_order) {
          fan.emplace_back(segment.link, segment.end[way]);
        }
      });
      std::ranges::sort(fan);
      for (int index = 1; index < count(fan); ++index) {
        if (fan[index - 1].second == fan[index].second) continue;
        constraints_.push_back({fan[index - 1].second, fan[index].second, 0, true});
        vertices_[vertex].constrained = true;
      }
    }
  }

  for (const FlatConstraint& constraint : constraints_)
    vertices_[constraint.left].constrained = vertices_[constraint.right].constrained = true;
  constraints_by_layer_ = Buckets(layer_count(), count(constraints_), [&](int constraint) {
    return vertices_[constraints_[constraint].left].layer;
  });
}

/// Puts the layers in a first valid order, with clusters as they were added.
void ProperGraph::nest_layers() {
  const ClusterTree& clusters = whole_->clusters;
  const auto bracket = [&](int id) {
    const Vertex& vertex = vertices_[id];
    if (vertex.kind == VertexKind::right_border) return 2 * clusters.closes(vertex.owner);
    return 2 * clusters.opens(vertex.cluster) + (vertex.kind == VertexKind::left_border ? 0 : 1);
  };
  for (int id = 0; id < count(vertices_); ++id) layers_[vertices_[id].layer].push_back(id);
  for (int layer = 0; layer < layer_count(); ++layer) {
    if (has_clusters_) std::ranges::stable_sort(layers_[layer], {}, bracket);
    renumber(layer, 0);
  }
}

int ProperGraph::vertex_of(NodeId node) const {
  if (node < nodes_ && vertices_[node].owner == node) return node;
  const auto nodes = std::span(vertices_).first(nodes_);
  return static_cast<int>(std::ranges::lower_bound(nodes, node, {}, &Vertex::owner) -
                          nodes.begin());
}

int ProperGraph::far_node(const Segment& segment, Way way) const {
  if (vertices_[segment.end[way]].kind == VertexKind::node) return segment.end[way];
  return vertex_of(way == up ? link(segment.link).upper : link(segment.link).lower);
}

bool ProperGraph::is_frozen(const Segment& segment, Way way) const {
  if (constraints_.empty()) return false;
  for (const Vertex* next = &vertices_[segment.end[way]]; next->kind == VertexKind::dummy;
       next = &vertices_[segments_[next->first[way]].end[way]]) {
    if (next->constrained) return true;
  }
  return false;
}

bool ProperGraph::admits(ClusterId cluster, int link) const {
  const ClusterTree& clusters = whole_->clusters;
  const ClusterId upper = whole_->graph.node(this->link(link).upper).cluster;
  const ClusterId lower = whole_->graph.node(this->link(link).lower).cluster;
  const bool holds_upper = clusters.holds(cluster, upper);
  const bool holds_lower = clusters.holds(cluster, lower);
  if (holds_upper != holds_lower) return true;
  return holds_upper && clusters.common(upper, lower) == cluster;
}

void ProperGraph::reorder(int layer, const std::vector<int>& order) {
  layers_[layer] = order;
  renumber(layer, 0);
  if (!has_clusters_) return;
  for (int position = 0; position < count(order); ++position) {
    Vertex& vertex = vertices_[order[position]];
    if (vertex.kind == VertexKind::dummy) vertex.cluster = cluster_at(layer, position);
  }
}

std::vector<int> ProperGraph::mirrored(const std::vector<int>& run) const {
  std::vector<int> order(run.rbegin(), run.rend());
  std::vector<int> open;
  for (int position = 0; position < count(order); ++position) {
    const VertexKind kind = vertices_[order[position]].kind;
    if (kind == VertexKind::right_border) open.push_back(position);
    if (kind != VertexKind::left_border) continue;
    std::swap(order[position], order[open.back()]);
    open.pop_back();
  }
  return order;
}

void ProperGraph::remove_run(int layer, int position, int size) {
  const auto first = layers_[layer].begin() + position;
  for (const int id : std::span(first, size)) vertices_[id].position = none;
  layers_[layer].erase(first, first + size);
  renumber(layer, position);
}

void ProperGraph::insert_run(int layer, int position, const std::vector<int>& run) {
  layers_[layer].insert(layers_[layer].begin() + position, run.begin(), run.end());
  renumber(layer, position);
}

void ProperGraph::remove_link(int link, int upper, Route& route) {
  int id = vertices_[upper].first[down];
  while (segments_[id].link != link) id = segments_[id].next[down];
  for (route.clear();;) {
    const int lower = segments_[id].end[down];
    disconnect(id);
    if (vertices_[lower].kind == VertexKind::node) return;
    route.push_back(vertices_[lower].position);
    unplace(lower);
    free_vertices_.push_back(lower);
    id = vertices_[lower].first[down];
  }
}

void ProperGraph::insert_link(int link, int upper, int lower, const Route& route) {
  for (const int position : route) {
    const int layer = vertices_[upper].layer + 1;
    const int dummy = add_vertex(
        {.owner = link, .cluster = cluster_at(layer, position), .kind = VertexKind::dummy});
    place(dummy, layer, position);
    connect(std::exchange(upper, dummy), dummy, link);
  }
  connect(upper, lower, link);
}

namespace {

template <class Item>
int store(std::vector<Item>& items, std::vector<int>& free, const Item& item) {
  if (free.empty()) {
    items.push_back(item);
    return count(items) - 1;
  }
  const int id = free.back();
  free.pop_back();
  items[id] = item;
  return id;
}

}  // namespace

int ProperGraph::add_vertex(const Vertex& vertex) {
  return store(vertices_, free_vertices_, vertex);
}

void ProperGraph::connect(int upper, int lower, int link) {
  Segment segment{.end = {upper, lower},
                  .next = {vertices_[lower].first[up], vertices_[upper].first[down]},
                  .link = link,
                  .weight = weight::border};
  if (link != none) {
    const Link& ends = this->link(link);
    segment.weight = static_cast<std::int16_t>(ends.weight);
    if (vertices_[upper].kind == VertexKind::node) segment.port[up] = ends.upper_port;
    if (vertices_[lower].kind == VertexKind::node) segment.port[down] = ends.lower_port;
  }
  for (const int end : segment.end) ++ends_in_[vertices_[end].layer];
  vertices_[lower].first[up] = vertices_[upper].first[down] =
      store(segments_, free_segments_, segment);
}

void ProperGraph::disconnect(int segment) {
  for (const Way way : {up, down}) {
    int* entry = &vertices_[segments_[segment].end[opposite(way)]].first[way];
    while (*entry != segment) entry = &segments_[*entry].next[way];
    *entry = segments_[segment].next[way];
    --ends_in_[vertices_[segments_[segment].end[way]].layer];
  }
  free_segments_.push_back(segment);
}

void ProperGraph::place(int vertex, int layer, int position) {
  vertices_[vertex].layer = layer;
  layers_[layer].insert(layers_[layer].begin() + position, vertex);
  renumber(layer, position);
}

void ProperGraph::unplace(int vertex) {
  std::vector<int>& layer = layers_[vertices_[vertex].layer];
  layer.erase(layer.begin() + vertices_[vertex].position);
  renumber(vertices_[vertex].layer, vertices_[vertex].position);
}

void ProperGraph::renumber(int layer, int from) {
  const std::vector<int>& order = layers_[layer];
  for (int position = from; position < count(order); ++position) {
    vertices_[order[position]].position = position;
  }
}

}  // namespace lamina::detail
