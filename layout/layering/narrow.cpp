#include "layout/layering/narrow.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "layout/layering/layering.hpp"
#include "layout/model/cluster_tree.hpp"
#include "layout/model/spacing.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {
namespace {

/// What things take up across the flow.
struct Breadths {
  std::vector<double> vertex;
  Digraph
      arcs_in_passing;  ///< The problem's arcs, each weighing what its edges take up in passing.
};

Breadths breadths_of(const Graph& graph, const RankGraph& ranks, const Digraph& dag,
                     const Options& options) {
  std::vector<double> of_node;
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    const Node& node = graph.node(id);
    of_node.push_back(node.size.width + node.outside_label.value_or(Size{}).width);
  }
  std::vector<double> label(of_node.size(), 0);
  std::map<std::pair<int, int>, int> edges;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const NodeId head = graph.head(id);
    const double width = graph.edge(id).label.value_or(Size{}).width;
    if (graph.tail(id) == head) of_node[head] += width + options.node_gap;
    label[head] = std::max(label[head], width);
    ++edges[std::minmax(ranks.vertex_of[graph.tail(id)], ranks.vertex_of[head])];
  }
  std::vector<double> of_vertex(dag.vertex_count(), 0);
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    of_vertex[ranks.vertex_of[id]] += std::max(of_node[id], label[id]) + options.node_gap;
  }
  std::vector<Arc> arcs = dag.arcs();
  for (Arc& arc : arcs) arc.weight = close_edge_gap * edges[std::minmax(arc.tail, arc.head)];
  return {std::move(of_vertex), Digraph(dag.vertex_count(), std::move(arcs))};
}

double total_weight(const Digraph& dag, std::span<const int> arcs) {
  double sum = 0;
  for (const int id : arcs) sum += dag.arc(id).weight;
  return sum;
}

/// Each vertex's turn: its natural layer, plus up to `skew` for being late in a depth-first
/// search. With a large skew one branch or cluster is finished before the next begins, which
/// keeps few edges passing. A tail's turn always comes before its head's.
std::vector<double> turns_of(const LayeringProblem& problem, const Digraph& dag,
                             const std::vector<int>& natural, double skew) {
  // Searching the written order backwards, and reversing the result, puts first things first.
  std::vector<Arc> arcs(dag.arcs().rbegin(), dag.arcs().rend());
  std::vector<int> roots = entries_of(dag);
  std::ranges::reverse(roots);
  const std::vector<int> sequence =
      reverse_postorder(Digraph(dag.vertex_count(), std::move(arcs)), roots);
  const std::vector<int> place = positions(sequence);

  std::vector<double> turn(place.begin(), place.end());
  for (const ClusterMembers& cluster : problem.clusters) {
    double mean = 0;
    for (const int vertex : cluster.vertices) mean += 1.0 * place[vertex] / count(cluster.vertices);
    for (const int vertex : cluster.vertices) turn[vertex] = mean;
  }
  for (int vertex = 0; vertex < count(turn); ++vertex)
    turn[vertex] = natural[vertex] + skew * turn[vertex] / count(turn);
  for (const int vertex : sequence) {
    for (const int id : dag.out(vertex)) {
      double& head = turn[dag.arc(id).head];
      if (!dag.in(vertex).empty()) head = std::max(head, turn[vertex] + 1e-3);
    }
  }
  for (const int source : roots) {
    if (!dag.out(source).empty()) turn[source] = 1e18;
    for (const int id : dag.out(source))
      turn[source] = std::min(turn[source], turn[dag.arc(id).head] - 1);
  }
  return turn;
}

/// Fills layers from the top with the ready vertices whose turn is first.
class NarrowFiller {
 public:
  NarrowFiller(const LayeringProblem& problem, const Digraph& arcs_in_passing,
               const std::vector<double>& breadth, std::vector<double> turn)
      : problem_(problem),
        arcs_in_passing_(arcs_in_passing),
        breadth_(breadth),
        turn_(std::move(turn)),
        layer_(turn_.size(), 0),
        waiting_(turn_.size()) {
    for (int vertex = 0; vertex < count(turn_); ++vertex) {
      waiting_[vertex] = count(arcs_in_passing.in(vertex));
      unplaced_.emplace(turn_[vertex], vertex);
      if (waiting_[vertex] == 0) sources_.emplace(turn_[vertex], vertex);
    }
  }

  std::vector<int> fill(double capacity) {
    for (int now = 0; !unplaced_.empty(); ++now) fill_layer(now, capacity);
    return std::move(layer_);
  }

 private:
  void fill_layer(int now, double capacity) {
    // A source that came early would only send its edges past more layers.
    const double horizon = unplaced_.begin()->first + 0.999;
    while (!sources_.empty() && sources_.begin()->first <= horizon)
      ready_.insert(sources_.extract(sources_.begin()));
    double load = passing_;
    for (int nodes = 0;;) {
      for (; !released_.empty() && released_.begin()->first <= now;
           released_.erase(released_.begin())) {
        ready_.emplace(turn_[released_.begin()->second], released_.begin()->second);
      }
      if (ready_.empty()) return;
      const int vertex = ready_.begin()->second;
      const double growth =
          breadth_[vertex] - total_weight(arcs_in_passing_, arcs_in_passing_.in(vertex));
      const bool too_many = problem_.width > 0 && nodes + problem_.size[vertex] > problem_.width;
      if (nodes > 0 && (too_many || (growth > 0 && load + growth > capacity))) return;
      load += growth;
      nodes += problem_.size[vertex];
      place(vertex, now);
    }
  }

  void place(int vertex, int now) {
    unplaced_.erase(ready_.extract(ready_.begin()).value());
    layer_[vertex] = now;
    passing_ += total_weight(arcs_in_passing_, arcs_in_passing_.out(vertex)) -
                total_weight(arcs_in_passing_, arcs_in_passing_.in(vertex));
    for (const int id : arcs_in_passing_.out(vertex)) {
      const int head = arcs_in_passing_.arc(id).head;
      layer_[head] = std::max(layer_[head], now + arcs_in_passing_.arc(id).min_length);
      if (--waiting_[head] == 0) released_.emplace(layer_[head], head);
    }
  }

  using Queue = std::set<std::pair<double, int>>;

  const LayeringProblem& problem_;
  const Digraph& arcs_in_passing_;
  const std::vector<double>& breadth_;
  std::vector<double> turn_;
  std::vector<int> layer_;
  std::vector<int> waiting_;
  Queue unplaced_;
  Queue sources_;
  Queue released_;  ///< By earliest layer.
  Queue ready_;
  double passing_ = 0;
};

/// A cluster is as wide in all its layers as in its widest.
double estimated_width(const Graph& graph, const RankGraph& ranks, const Breadths& breadths,
                       const LayeringProblem& problem, const std::vector<int>& layer) {
  std::vector<std::map<int, double>> changes(graph.cluster_count() + 1);  // of load, by layer
  const auto add = [&](ClusterId cluster, Span span, double width) {
    changes[cluster + 1][span.first] += width;
    changes[cluster + 1][span.last + 1] -= width;
  };
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    const int vertex = ranks.vertex_of[node];
    add(graph.node(node).cluster, {layer[vertex], layer[vertex]},
        breadths.vertex[vertex] / problem.size[vertex]);
  }
  for (const Arc& arc : breadths.arcs_in_passing.arcs()) {
    if (layer[arc.head] > layer[arc.tail] + 1)
      add(none, {layer[arc.tail] + 1, layer[arc.head] - 1}, arc.weight);
  }
  for (ClusterId id = graph.cluster_count() - 1;; --id) {
    const std::map<int, double>& steps = changes[id + 1];
    double widest = 0;
    for (double load = 0; const auto& step : steps) widest = std::max(widest, load += step.second);
    if (id == none) return widest;
    if (steps.empty()) continue;
    const Cluster& cluster = graph.cluster(id);
    add(cluster.parent, {steps.begin()->first, steps.rbegin()->first - 1},
        std::max(widest, cluster.title.value_or(Size{}).width) + 2 * cluster.margin);
  }
}

}  // namespace

Layering narrow_layering(const Graph& graph, const RankGraph& ranks, const LayeringProblem& problem,
                         double capacity, const Options& options, const WorkLimits& limits) {
  const Breadths breadths = breadths_of(graph, ranks, problem.dag, options);
  const std::vector<int> natural = network_simplex_layering(problem, limits).layer;
  const double allowed = capacity + options.node_gap;
  std::vector<int> best;
  std::pair<double, double> least;
  for (const bool upwards : {false, true}) {
    const Digraph arcs_in_passing =
        upwards ? transposed(breadths.arcs_in_passing) : breadths.arcs_in_passing;
    for (const double skew : {0.01, 0.3, 0.7, 1.5, 3.0, 7.0, 20.0, 1e4}) {
      const std::vector<double> turn =
          turns_of(problem, arcs_in_passing, upwards ? mirrored(natural) : natural,
                   skew * layer_count(natural));
      std::vector<int> layer =
          NarrowFiller(problem, arcs_in_passing, breadths.vertex, turn).fill(allowed);
      if (upwards) layer = mirrored(std::move(layer));
      // Filling from the bottom runs against the written order, so it has to be clearly better.
      const double area =
          weighted_length(breadths.arcs_in_passing, layer) + layer_count(layer) * allowed / 2;
      const std::pair cost(
          std::max(allowed, estimated_width(graph, ranks, breadths, problem, layer)),
          area * (upwards ? 1.1 : 1));
      if (!best.empty() && cost >= least) continue;
      least = cost;
      best = std::move(layer);
    }
  }
  const double length = weighted_length(problem.dag, best);
  return {std::move(best), Objective{Phase::layering, "weighted edge length", length}};
}

}  // namespace lamina::detail
