#include "layout/ordering/ordering.hpp"

#include <algorithm>

#include "layout/layering/layering.hpp"
#include "layout/model/components.hpp"
#include "layout/model/direction.hpp"
#include "layout/model/dummy_limit.hpp"
#include "layout/ordering/cost.hpp"
#include "layout/ordering/layer_sorter.hpp"
#include "layout/ordering/search.hpp"
#include "layout/ordering/sifting.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// The graph's connected parts in written order or, unless `split`, all of it as one.
class Parts {
 public:
  Parts(const LayeredGraph& whole, const std::vector<Span>& spans, bool split, bool join_hinted) {
    const Graph& graph = whole.graph;
    DisjointSets items = connected_items(graph);
    for (NodeId node = 0, last = none; join_hinted && node < graph.node_count(); ++node) {
      if (graph.node(node).hint) items.unite(last == none ? last = node : last, node);
    }
    std::vector<int> part = items.numbered().set_of;
    if (!split) std::ranges::fill(part, 0);
    int parts = 0;
    for (NodeId node = 0; node < graph.node_count(); ++node)
      parts = std::max(parts, part[node] + 1);

    const Links& links = whole.links;
    nodes_ = Buckets(parts, graph.node_count(), [&](NodeId node) { return part[node]; });
    links_ =
        Buckets(parts, count(links.links), [&](int id) { return part[links.links[id].upper]; });
    flat_ = Buckets(parts, graph.edge_count(), [&](EdgeId edge) {
      return std::ranges::binary_search(links.flat, edge) ? part[graph.tail(edge)] : none;
    });
    clusters_ = Buckets(parts, graph.cluster_count(), [&](ClusterId id) {
      return spans[id].empty() ? none : part[graph.node_count() + id];
    });
  }

  int size() const { return nodes_.size(); }
  Part operator[](int id) const { return {nodes_[id], links_[id], flat_[id], clusters_[id]}; }

 private:
  Buckets nodes_;
  Buckets links_;
  Buckets flat_;
  Buckets clusters_;
};

/// Among hundreds of edges, a long one or a detour is hardly noticed, and saves many crossings. So
/// the weights then approach those of the best effort.
CostWeights weights_for(const Graph& graph, Effort effort) {
  constexpr double few_edges = 160;
  const double noticed = few_edges / std::max<double>(few_edges, graph.edge_count());
  const CostWeights least = cost_weights_for(Effort::best, graph.node_count());
  CostWeights weights = cost_weights_for(effort, graph.node_count());
  weights.detour = std::max(least.detour, noticed * weights.detour);
  weights.length = std::max(least.length, noticed * weights.length);
  return weights;
}

Habits habits_of(const Graph& graph, const Options& options) {
  Habits habits{options.fidelity, is_sideways(options.direction)};
  for (EdgeId id = 0; id < graph.edge_count(); ++id)
    habits.has_label_levels = habits.has_label_levels || graph.edge(id).label;
  return habits;
}

Freedom freedom_of(const Graph& graph, const std::vector<int>& layer, int width, bool mobile) {
  const int layers = layer_count(layer);
  Freedom freedom{std::vector<bool>(graph.node_count(), mobile),
                  std::vector<int>(layers, width > 0 ? width : 2 * graph.node_count())};
  for (const int index : layer) --freedom.room[index];
  for (const auto& [rank, nodes, cluster] : graph.rank_sets()) {
    for (NodeId node = 0; node < graph.node_count() && cluster != none && rank != Rank::same;
         ++node) {
      if (graph.node(node).cluster != none) freedom.mobile[node] = false;
    }
    for (const NodeId node : nodes) {
      freedom.mobile[node] = false;
      if (rank == Rank::source || rank == Rank::sink)
        freedom.room[layer[node]] = -graph.node_count();
    }
  }
  return freedom;
}

/// Sorts the nodes by `place`, and leads the links between them the cheapest way.
void arrange(ProperGraph& graph, const std::vector<int>& place, bool exact, const Search& search) {
  std::vector<double> keys(graph.vertex_limit(), no_key);
  for (int node = 0; node < graph.node_count(); ++node)
    keys[node] = place[graph.vertex(node).owner];
  for (int id = graph.node_count(); id < graph.vertex_limit(); ++id) {
    if (graph.vertex(id).kind != VertexKind::dummy) continue;
    const Link& link = graph.link(graph.vertex(id).owner);
    keys[id] = (place[link.upper] + place[link.lower]) / 2.0;
  }
  order_by_keys(graph, keys);

  Random random(search.seed);
  Budget budget(search.limits, 2'000'000 + 20LL * graph.size());
  Reinserter reinserter(graph, search.freedom, random);
  for (bool improved = true; improved;) {
    improved = reinserter.reroute_links(budget) > 0;
    if (exact) continue;
    // Rerouting gives dummies new ids, and only nodes have an order to keep.
    keys.resize(graph.node_count());
    keys.resize(graph.vertex_limit(), no_key);
    constexpr int reach = 16;
    improved |= sift_towards(graph, keys, reach, budget);
  }
  Detours detours(graph);
  Reinserter shortener(graph, search.freedom, random, &detours);
  for (int round = 0; round < 4 && !budget.exhausted(); ++round) {
    detours.estimate();
    if (shortener.shorten_detours(budget) == 0) break;
  }
}

/// Adds a finished part on the right of those before it.
void append(const ProperGraph& part, Ordering& ordering, Freedom& freedom) {
  for (int index = 0; index < part.layer_count(); ++index) {
    const int layer = part.first_layer() + index;
    for (const int id : part.layer(index)) {
      const Vertex& vertex = part.vertex(id);
      ordering.layers[layer].push_back({vertex.kind, vertex.owner});
      if (vertex.kind != VertexKind::node) continue;
      ++freedom.room[std::exchange(ordering.layer[vertex.owner], layer)];
      --freedom.room[layer];
    }
  }
  ordering.crossings += visible_crossings(part);
}

/// Drops the borders from the layers that a cluster's nodes have all left.
void trim_borders(const Graph& graph, Ordering& ordering) {
  const std::vector<Span> spans = cluster_spans(graph, ordering.layer);
  for (int layer = 0; layer < count(ordering.layers); ++layer) {
    std::erase_if(ordering.layers[layer], [&](const Slot& slot) {
      const bool border =
          slot.kind == VertexKind::left_border || slot.kind == VertexKind::right_border;
      return border && !spans[slot.owner].contains(layer);
    });
  }
}

std::int64_t dummies_needed(const Graph& graph, const std::vector<int>& layer,
                            const std::vector<Span>& spans) {
  std::int64_t dummies = 0;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    dummies += std::max(std::abs(layer[graph.head(id)] - layer[graph.tail(id)]) - 1, 0);
  }
  for (const Span span : spans) dummies += span.empty() ? 0 : 2 * (span.last - span.first + 1);
  return dummies;
}

}  // namespace

std::vector<int> OrderingProblem::by_node(const std::vector<int>& by_vertex) const {
  std::vector<int> values;
  values.reserve(ranks.vertex_of.size());
  for (const int vertex : ranks.vertex_of) values.push_back(by_vertex[vertex]);
  return values;
}

Ordering order_layers(const OrderingProblem& problem, const OrderingStrategy& strategy,
                      const Options& options, const WorkLimits& limits) {
  const Graph& graph = problem.graph;
  const std::vector<int> natural = problem.by_node(problem.layering.layer);
  const CostWeights weights = weights_for(graph, limits.effort());
  Ordering ordering{.layer = natural, .links = bundle_edges(graph, natural, weights)};
  ordering.layers.resize(layer_count(natural));

  std::optional<Arrangement> given;
  if (strategy.arrange) {
    given = strategy.arrange(problem, limits);
    ordering.objective = given->objective;
  }

  const ClusterTree clusters(graph);
  const std::vector<Span> spans = cluster_spans(graph, natural);
  require_few_dummies(dummies_needed(graph, natural, spans), options.dummy_limit);
  const LayeredGraph whole{graph,          clusters, ordering.links,
                           natural,        weights,  habits_of(graph, options),
                           options.threads};
  Freedom freedom =
      freedom_of(graph, natural, problem.layering_problem.width, problem.layering.provisional);
  const Parts parts(whole, spans, !given, strategy.reads_hints);
  // Where the flow is sideways, dot stacks the parts from the bottom up.
  const bool backwards = whole.habits.sideways && options.fidelity != Fidelity::off;
  const auto order_part = [&](int id) {
    ProperGraph part(whole, parts[backwards ? parts.size() - 1 - id : id], spans);
    const double share = static_cast<double>(part.node_count()) / graph.node_count();
    const Search search{freedom, limits, options.seed, share > 0.25 ? options.threads : 1, share};
    if (given) {
      arrange(part, given->place, given->exact, search);
    } else {
      strategy.search(part, search);
    }
    comb(part);
    return part;
  };

  // Under a bound, parts compete for room, and so have to take turns.
  constexpr int parts_at_once = 256;
  constexpr int links_worth_a_thread = 100;
  const int batch = problem.layering_problem.width > 0 ? 1 : parts_at_once;
  const int threads = count(ordering.links.links) < links_worth_a_thread ? 1 : options.threads;
  for (int first = 0; first < parts.size(); first += batch) {
    std::vector<std::optional<ProperGraph>> done(std::min(batch, parts.size() - first));
    run_in_parallel(count(done), threads,
                    [&](int index) { done[index] = order_part(first + index); });
    for (const std::optional<ProperGraph>& part : done) append(part.value(), ordering, freedom);
  }
  trim_borders(graph, ordering);
  return ordering;
}

}  // namespace lamina::detail
