#include "engine/c_api/draft.hpp"

#include "engine/c_api/boundary.hpp"

namespace lamina::c_api {
namespace {

// A Graph knows which values are valid. These ask one that is empty, and so leave the ids out.

void check(Node node) {
  node.cluster = none;
  Graph().add_node(std::move(node));
}

void check(Edge edge) {
  edge.tail.cluster = edge.head.cluster = none;
  Graph trial;
  const NodeId node = trial.add_node();
  trial.add_edge(node, node, edge);
}

void check(Cluster cluster) {
  cluster.parent = none;
  Graph().add_cluster(cluster);
}

template <class Object>
int append_checked(std::vector<Object>& objects, const Object& object) {
  check(object);
  objects.push_back(object);
  return static_cast<int>(objects.size()) - 1;
}

template <class Object>
void set_checked(Object& object, const PropertyValue& value) {
  Object changed = object;
  set_property(changed, value);
  check(changed);
  object = std::move(changed);
}

int set_in(lamina_graph& graph, const char* kind, int id, PropertyValue value) {
  value.clusters = static_cast<int>(graph.clusters.size());
  switch (kind_named(kind)) {
    case Kind::node: set_checked(item(graph.nodes, id, kind), value); break;
    case Kind::edge: set_checked(item(graph.edges, id, kind).edge, value); break;
    case Kind::cluster: set_checked(item(graph.clusters, id, kind), value); break;
  }
  return 0;
}

ClusterId cluster_in(const lamina_graph* graph, int number) {
  return cluster_id(number, static_cast<int>(required(graph, "graph")->clusters.size()));
}

NodeId end_in(const lamina_graph* graph, int number, const char* end) {
  required(graph, "graph");
  if (number == LAMINA_NO_NODE) return none;
  item(graph->nodes, number, end);
  return number;
}

void require_end(NodeId node, const EdgeEnd& end, EdgeId edge, const char* name) {
  if (node != none || end.cluster != none) return;
  throw std::invalid_argument("edge " + std::to_string(edge) + " has neither a " + name +
                              " node nor a " + name + "-cluster");
}

std::optional<Size> size_unless_zero(double width, double height) {
  return width == 0 && height == 0 ? std::nullopt : std::optional(Size{width, height});
}

}  // namespace

Kind kind_named(const char* name) {
  return static_cast<Kind>(one_of("kind", required(name, "kind"), {"node", "edge", "cluster"}));
}

ClusterId cluster_id(int number, int count) {
  if (number == LAMINA_NO_CLUSTER) return none;
  if (number >= 0 && number < count) return number;
  throw std::invalid_argument("there is no cluster " + std::to_string(number) +
                              "; for none, pass LAMINA_NO_CLUSTER");
}

}  // namespace lamina::c_api

using namespace lamina::c_api;

lamina::Graph lamina_graph::finished() const {
  lamina::Graph graph;
  for (const lamina::Cluster& cluster : clusters) graph.add_cluster(cluster);
  for (const lamina::Node& node : nodes) graph.add_node(node);
  for (const auto& [tail, head, edge] : edges) {
    require_end(tail, edge.tail, graph.edge_count(), "tail");
    require_end(head, edge.head, graph.edge_count(), "head");
    graph.add_edge(tail, head, edge);
  }
  for (const lamina::RankSet& set : rank_sets) graph.add_rank_set(set);
  return graph;
}

lamina_graph* lamina_graph_new() {
  return guarded([] { return new lamina_graph; });
}

void lamina_graph_free(lamina_graph* graph) { delete graph; }

int lamina_graph_add_cluster(lamina_graph* graph, int parent, double title_width,
                             double title_height) {
  return guarded([&] {
    const lamina::Cluster cluster{.parent = cluster_in(graph, parent),
                                  .title = size_unless_zero(title_width, title_height)};
    return append_checked(graph->clusters, cluster);
  });
}

int lamina_graph_add_node(lamina_graph* graph, int cluster, double width, double height) {
  return guarded([&] {
    const lamina::Node node{.size = {width, height}, .cluster = cluster_in(graph, cluster)};
    return append_checked(graph->nodes, node);
  });
}

int lamina_graph_add_edge(lamina_graph* graph, int tail, int head, double arrow_length,
                          double label_width, double label_height) {
  return guarded([&] {
    const lamina::NodeId from = end_in(graph, tail, "tail node");
    const lamina::NodeId to = end_in(graph, head, "head node");
    const lamina::Edge edge{.label = size_unless_zero(label_width, label_height),
                            .head = {.arrow_length = arrow_length}};
    check(edge);
    graph->edges.push_back({from, to, edge});
    return static_cast<int>(graph->edges.size()) - 1;
  });
}

int lamina_graph_add_rank_set(lamina_graph* graph, const char* rank, const int* nodes, size_t count,
                              int cluster) {
  return guarded([&] {
    const int index =
        one_of("rank", required(rank, "rank"), {"same", "min", "max", "source", "sink"});
    lamina::RankSet set{.rank = static_cast<lamina::Rank>(index),
                        .cluster = cluster_in(graph, cluster)};
    if (count > 0) set.nodes.assign(required(nodes, "nodes"), nodes + count);
    for (const int node : set.nodes) item(graph->nodes, node, "node");
    graph->rank_sets.push_back(std::move(set));
    return 0;
  });
}

int lamina_graph_set(lamina_graph* graph, const char* kind, int id, const char* name,
                     const double* numbers, size_t count) {
  return guarded([&] {
    if (count > 0) required(numbers, "numbers");
    return set_in(*required(graph, "graph"), kind, id,
                  {.name = required(name, "name"), .numbers = {numbers, count}});
  });
}

int lamina_graph_set_word(lamina_graph* graph, const char* kind, int id, const char* name,
                          const char* word) {
  return guarded([&] {
    return set_in(*required(graph, "graph"), kind, id,
                  {.name = required(name, "name"), .word = required(word, "word")});
  });
}
