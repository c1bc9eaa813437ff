#include "tests/layout/random_graph.hpp"

namespace lamina::test {
namespace {

class GraphMaker {
 public:
  explicit GraphMaker(Dice random) : random_(random) {}

  Graph make(int nodes) {
    add_clusters(random_.chance(0.5) ? random_.below(1 + nodes / 2) : 0);
    add_nodes(nodes);
    add_edges(random_.below(2 * nodes + 2));
    for (int sets = random_.chance(0.4) ? random_.below(4) : 0; sets > 0; --sets) {
      RankSet set{random_.chance(0.7) ? Rank::same : static_cast<Rank>(random_.below(5))};
      for (int size = 1 + random_.below(4); size > 0; --size) set.nodes.push_back(any_node());
      graph_.add_rank_set(set);
    }
    return std::move(graph_);
  }

 private:
  /// How often a feature occurs in this graph.
  double rate() { return random_.chance(0.6) ? 0 : 0.5 * random_.unit(); }
  NodeId any_node() { return random_.below(graph_.node_count()); }
  ClusterId any_cluster() { return random_.below(graph_.cluster_count() + 1) - 1; }

  ClusterId any_round(const Node& node) {
    ClusterId cluster = node.cluster;
    while (cluster != none && random_.chance(0.3)) cluster = graph_.cluster(cluster).parent;
    return cluster;
  }

  std::optional<Size> label(double how_often) {
    if (!random_.chance(how_often)) return std::nullopt;
    return Size{5.0 + random_.below(90), 10.0 + random_.below(25)};
  }

  void add_clusters(int clusters) {
    const double directions = rate();
    while (graph_.cluster_count() < clusters) {
      Cluster cluster{any_cluster(), random_.chance(0.8) ? 8.0 : random_.below(20), label(0.6),
                      static_cast<Align>(random_.below(3)), random_.chance(0.2)};
      if (random_.chance(directions)) cluster.direction = static_cast<Direction>(random_.below(4));
      graph_.add_cluster(cluster);
    }
  }

  void add_nodes(int nodes) {
    const double odd_sizes = 2 * rate();
    const double labels = rate() / 2;
    const double orders = rate() / 2;
    const double groups = rate();
    while (graph_.node_count() < nodes) {
      Node node{.outline = static_cast<Outline>(random_.below(3)), .cluster = any_cluster()};
      if (random_.chance(odd_sizes))
        node.size = {4.0 + random_.below(200), 4.0 + random_.below(120)};
      const auto [width, height] = node.size;
      node.corners = {{0, -height / 2}, {width / 2, 0}, {0, height / 2}, {-width / 2, 0}};
      node.outside_label = label(labels);
      node.group = random_.chance(groups) ? random_.below(3) : none;
      node.keep_out_order = random_.chance(orders);
      node.keep_in_order = random_.chance(orders);
      graph_.add_node(node);
    }
  }

  Port port(const Node& node) {
    Port port{.side = static_cast<Compass>(random_.chance(0.5) ? 0 : random_.below(10))};
    if (node.outline != Outline::box) return port;
    // One of three stripes, which all reach the outside.
    const double stripe = random_.below(3) - 1;
    const auto [width, height] = node.size;
    port.area = random_.chance(0.5) ? Box::around({stripe * width / 3, 0}, {width / 3, height})
                                    : Box::around({0, stripe * height / 3}, {width, height / 3});
    return port;
  }

  void add_edges(int edges) {
    const double labels = 2 * rate();
    const double end_labels = rate() / 2;
    const double ports = rate();
    const double oddities = rate() / 2;
    const double cluster_ends = rate();
    const double repeats = rate();
    for (NodeId tail = 0, head = 0; graph_.edge_count() < edges;) {
      if (graph_.edge_count() == 0 || !random_.chance(repeats)) {
        tail = any_node();
        head = any_node();
      }
      Edge edge{.weight = random_.chance(oddities) ? random_.below(10) : 1.0,
                .min_length = random_.chance(oddities) ? random_.below(4) : 1,
                .constraint = !random_.chance(oddities),
                .visible = !random_.chance(oddities),
                .trunk = random_.chance(oddities) ? 0 : none,
                .label = label(labels)};
      for (EdgeEnd* end : {&edge.tail, &edge.head}) {
        const Node& node = graph_.node(end == &edge.tail ? tail : head);
        if (random_.chance(ports)) end->port = port(node);
        end->arrow_length = random_.chance(0.5) ? 10 : 0;
        end->label = label(end_labels);
        end->cluster = random_.chance(cluster_ends) ? any_round(node) : none;
        end->shared = random_.chance(oddities) ? random_.below(2) : none;
        end->clip = !random_.chance(oddities / 4);
      }
      graph_.add_edge(tail, head, edge);
    }
  }

  Dice random_;
  Graph graph_;
};

}  // namespace

Graph random_graph(Dice random, int most_nodes) {
  const int nodes = 1 + random.below(most_nodes);
  return GraphMaker(random).make(nodes);
}

Options random_options(Dice random) {
  Options options{.width = random.chance(0.3) ? 1 + random.below(5) : 0,
                  .direction = static_cast<Direction>(random.below(4)),
                  .routing = static_cast<Routing>(random.chance(0.5) ? 0 : random.below(6)),
                  .equal_layers = random.chance(0.1),
                  .effort = Effort::fast,
                  .seed = random.next()};
  if (random.chance(0.3)) options.node_gap = 2 + random.below(60);
  if (random.chance(0.3)) options.layer_gap = 2 + random.below(80);
  if (random.chance(0.1)) options.pack = 8;
  if (random.chance(0.1)) options.max_width = 100 + random.below(600);
  if (random.chance(0.05)) options.aspect = 0.2 + 3 * random.unit();
  if (random.chance(0.1)) options.fit = Size{100.0 + random.below(600), 100.0 + random.below(600)};
  return options;
}

void choose_strategies(Dice random, Options& options) {
  const auto any = [&](Phase phase) {
    const std::vector<Strategy> all = strategies(phase);
    return all[random.below(static_cast<int>(all.size()))].name;
  };
  options.cycles = any(Phase::cycles);
  options.layering = any(Phase::layering);
  options.ordering = any(Phase::ordering);
  options.placement = any(Phase::placement);
}

Graph plain_graph(int nodes, const std::vector<std::pair<NodeId, NodeId>>& edges) {
  Graph graph;
  while (graph.node_count() < nodes) graph.add_node();
  for (const auto& [tail, head] : edges) graph.add_edge(tail, head, {.head = {.arrow_length = 10}});
  return graph;
}

}  // namespace lamina::test
