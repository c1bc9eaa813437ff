// Each phase's contract, on random graphs under every strategy.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <map>

#include "layout/layering/layering.hpp"
#include "layout/layering/rank_graph.hpp"
#include "layout/ordering/cluster_mover.hpp"
#include "layout/ordering/cost.hpp"
#include "layout/ordering/ordering.hpp"
#include "layout/ordering/reinsertion.hpp"
#include "layout/ordering/sifting.hpp"
#include "layout/ordering/sweeps.hpp"
#include "layout/ordering/threading.hpp"
#include "layout/strategies.hpp"
#include "tests/layout/faults.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::detail {
namespace {

/// A random graph, taken through the first phases by their default strategies.
struct Layered {
  explicit Layered(int seed) : random(seed), graph(test::random_graph(random, 16)) {
    ranks = merge_rank_sets(graph);
    options.width = seed % 3 == 0 ? 1 + random.below(4) : 0;
    problem =
        pose_layering(graph, ranks, entries_first_sequence(ranks.graph, limits, 1), options.width);
    layering = assign_layers(problem, layering_strategies().front(), limits);
  }

  Ordering ordered() const {
    return order_layers({graph, ranks, problem, layering},
                        strategies_for(graph, options, limits).ordering, options, limits);
  }

  Random random;
  Graph graph;
  Options options{.effort = Effort::fast};
  WorkLimits limits{options};
  RankGraph ranks;
  LayeringProblem problem;
  Layering layering;
};

/// The same as one proper graph, in a random order.
struct Shuffled : Layered {
  explicit Shuffled(int seed) : Layered(seed) { order_at_random(proper, random); }

  std::vector<ClusterId> clusters_with_nodes() const {
    std::vector<ClusterId> clusters = identity(graph.cluster_count());
    std::erase_if(clusters, [&](ClusterId id) { return spans[id].empty(); });
    return clusters;
  }

  std::vector<int> layer = OrderingProblem{graph, ranks, problem, layering}.by_node(layering.layer);
  ClusterTree tree{graph};
  Links links = bundle_edges(graph, layer, {});
  std::vector<Span> spans = cluster_spans(graph, layer);
  LayeredGraph whole{graph, tree, links, layer};
  ProperGraph proper{whole,
                     {identity(graph.node_count()), identity(count(links.links)), links.flat,
                      clusters_with_nodes()},
                     spans};
};

/// Whether all in a layer lies in a cluster that may hold it, and no two borders cross below.
bool is_nested(const ProperGraph& graph, int layer) {
  const ClusterTree& tree = graph.whole().clusters;
  std::vector<int> borders_below;
  for (const int id : graph.layer(layer)) {
    const Vertex& vertex = graph.vertex(id);
    const ClusterId around = graph.cluster_at(layer, vertex.position);
    const VertexKind kind = vertex.kind;
    if (kind == VertexKind::node && around != graph.whole().graph.node(vertex.owner).cluster)
      return false;
    if (kind == VertexKind::dummy && !graph.admits(around, vertex.owner)) return false;
    if (kind == VertexKind::left_border && around != tree.parent(vertex.owner)) return false;
    if (kind == VertexKind::right_border && around != vertex.owner) return false;
    graph.for_segments(id, down, [&](const Segment& segment) {
      if (segment.link == none) borders_below.push_back(graph.key(segment, down));
    });
  }
  return std::ranges::is_sorted(borders_below);
}

void check_layering(const LayeringProblem& problem, const std::vector<int>& layer) {
  REQUIRE(count(layer) == problem.dag.vertex_count());
  CHECK(std::ranges::min(layer) == 0);
  CHECK(layer_count(layer) >= layers_lower_bound(problem));
  for (const Arc& arc : problem.dag.arcs())
    CHECK(layer[arc.head] - layer[arc.tail] >= arc.min_length);
  std::map<int, int> filled;
  for (int vertex = 0; vertex < count(layer) && problem.width > 0; ++vertex) {
    CHECK((filled[layer[vertex]] += std::min(problem.size[vertex], problem.width)) <=
          problem.width);
  }
}

/// Returns the layer's borders, each as twice its cluster plus 1 for the right.
std::vector<int> check_brackets(const Graph& graph, const Ordering& ordering, int layer) {
  std::vector<int> borders;
  ClusterId open = none;
  for (const auto [kind, owner] : ordering.layers[layer]) {
    if (kind == VertexKind::node) {
      CHECK(graph.node(owner).cluster == open);
      CHECK(ordering.layer[owner] == layer);
    } else if (kind == VertexKind::left_border) {
      CHECK(graph.cluster(owner).parent == std::exchange(open, owner));
      borders.push_back(2 * owner);
    } else if (kind == VertexKind::right_border) {
      CHECK(std::exchange(open, graph.cluster(owner).parent) == owner);
      borders.push_back(2 * owner + 1);
    }
  }
  CHECK(open == none);
  return borders;
}

void check_ordering(const Graph& graph, const Ordering& ordering) {
  std::map<std::pair<VertexKind, int>, std::vector<int>> layers_of;
  std::vector<int> above;
  for (int layer = 0; layer < count(ordering.layers); ++layer) {
    for (const auto [kind, owner] : ordering.layers[layer])
      layers_of[{kind, owner}].push_back(layer);
    const std::vector<int> borders = check_brackets(graph, ordering, layer);
    std::vector<int> going_on = borders;
    std::erase_if(going_on, [&](int border) { return std::ranges::count(above, border) == 0; });
    std::erase_if(above, [&](int border) { return std::ranges::count(borders, border) == 0; });
    CHECK(std::exchange(above, borders) == going_on);
  }
  const auto fills = [&](VertexKind kind, int owner, int first, int last) {
    std::vector<int> wanted = identity(std::max(0, last - first + 1));
    for (int& layer : wanted) layer += first;
    return layers_of[{kind, owner}] == wanted;
  };
  const std::vector<int>& layer = ordering.layer;
  for (NodeId id = 0; id < graph.node_count(); ++id)
    CHECK(fills(VertexKind::node, id, layer[id], layer[id]));
  for (int id = 0; const Link& link : ordering.links.links) {
    CHECK(layer[link.upper] < layer[link.lower]);
    CHECK(fills(VertexKind::dummy, id++, layer[link.upper] + 1, layer[link.lower] - 1));
  }
  for (int id = 0; const Span span : cluster_spans(graph, layer)) {
    CHECK(fills(VertexKind::left_border, id++, span.first, span.last));
  }
}

void check_grid(const Graph& graph, const Ordering& ordering, const Grid& grid) {
  std::vector<int> nodes;
  for (const Row& row : grid.rows) {
    std::vector<ClusterId> open{none};
    for (int id = row.begin; id < row.end; ++id) {
      const Cell& cell = grid.cells[id];
      if (cell.role == Role::node) nodes.push_back(cell.owner);
      if (cell.role == Role::gate) CHECK((row.has_gates && open.size() > 1));
      if (cell.role == Role::left_border) {
        CHECK((row.has_gates || graph.cluster(cell.owner).parent == open.back()));
        open.push_back(cell.owner);
      }
      if (cell.role == Role::right_border) {
        REQUIRE(open.back() == cell.owner);
        open.pop_back();
      }
    }
    CHECK(open.size() == 1);
  }
  std::vector<int> ordered;
  for (const std::vector<Slot>& layer : ordering.layers) {
    for (const auto [kind, owner] : layer) {
      if (kind == VertexKind::node) ordered.push_back(owner);
    }
  }
  CHECK(nodes == ordered);
  for (int chain = 0; chain < count(grid.ends); ++chain) {
    int row = grid.cells[grid.ends[chain][up]].row;
    for (const int dummy : grid.dummies[chain]) CHECK(grid.cells[dummy].row == ++row);
    CHECK(grid.cells[grid.ends[chain][down]].row == row + 1);
  }
}

void check_room_for_labels(const Graph& graph, const RowPlan& plan) {
  int waiting = 0;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (graph.tail(id) == graph.head(id)) continue;
    for (const auto position : {LabelPosition::middle, LabelPosition::tail, LabelPosition::head})
      waiting += label_of(graph.edge(id), position) ? 1 : 0;
  }
  CHECK(count(plan.labels) == waiting);
  for (const LabelSlot& slot : plan.labels) {
    const Size size = label_of(graph.edge(slot.edge), slot.position).value_or(Size{});
    const Extent& extent = plan.grid.cells[slot.cell].extent;
    CHECK(extent.left + extent.right >= size.width);
    CHECK(extent.above + extent.below >= size.height);
  }
}

}  // namespace

TEST_CASE("every cycle strategy lists each vertex once, and leaves a DAG") {
  for (int seed = 0; seed < 150; ++seed) {
    const Layered start(seed);
    for (const CycleStrategy& strategy : cycle_strategies()) {
      CAPTURE(seed);
      const Sequence sequence = strategy.run(start.ranks.graph, start.limits, 1);
      REQUIRE(std::ranges::is_permutation(sequence, identity(start.ranks.graph.vertex_count())));
      const LayeringProblem problem = pose_layering(start.graph, start.ranks, sequence, 0);
      CHECK(topological_order(problem.dag).size() == sequence.size());
    }
  }
}

TEST_CASE("every layering honours lengths and the bound") {
  for (int seed = 0; seed < 150; ++seed) {
    Layered start(seed);
    for (const LayeringStrategy& strategy : layering_strategies()) {
      INFO("seed ", seed, ", ", std::string(strategy.name));
      start.problem.width = start.options.width;
      const Layering layering = assign_layers(start.problem, strategy, start.limits);
      check_layering(start.problem, layering.layer);
    }
  }
}

TEST_CASE("every ordering keeps links whole and clusters nested") {
  for (int seed = 0; seed < 150; ++seed) {
    Layered start(seed);
    for (const OrderingStrategy& strategy : ordering_strategies()) {
      start.options.ordering = strategy.name;
      INFO("seed ", seed, ", ", start.options.ordering);
      check_ordering(start.graph, start.ordered());
    }
  }
}

TEST_CASE("threading keeps clusters whole, and ordered neighbours on their sides") {
  Cost gain = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Shuffled start(seed);
    ProperGraph& proper = start.proper;
    const auto sides = [&] {
      std::vector<bool> is_left;
      for (const auto& [left, right, weight, ordered] : proper.constraints())
        is_left.push_back(ordered && proper.vertex(left).position < proper.vertex(right).position);
      return is_left;
    };
    const std::vector<bool> sides_before = sides();
    const Cost before = crossing_cost(proper);
    Budget budget(start.limits, 100'000'000);
    Returns returns(proper, start.limits);
    thread_paths(proper, start.random, 1, returns, budget);
    CHECK(crossing_cost(proper) <= before);
    gain += before - crossing_cost(proper);
    CHECK(sides() == sides_before);
    for (int layer = 0; layer < proper.layer_count(); ++layer) CHECK(is_nested(proper, layer));
  }
  CHECK(gain > 0);
}

TEST_CASE("sifting and reinsertion gain exactly what they claim") {
  std::array<Cost, 4> gains{};
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Shuffled start(seed);
    ProperGraph& proper = start.proper;
    const std::vector<int>& layer = start.layer;
    const Freedom freedom{std::vector<bool>(layer.size(), true),
                          std::vector<int>(layer_count(layer), 100)};
    Reinserter reinserter(proper, freedom, start.random);
    Budget budget(start.limits, 100'000'000);
    const auto cost = [&] { return crossing_cost(proper) + length_cost(proper); };
    Cost expected = cost();
    const auto claims = [&](Cost& total, Cost gain) {
      total += gain;
      return cost() == (expected -= gain);
    };
    CHECK(claims(gains[0], reinserter.reroute_links(budget)));
    CHECK(claims(gains[1], sift(proper, 5, start.random, budget)));
    CHECK(claims(gains[2], reinserter.reinsert_nodes(seed % 2 * weight::crossing, budget)));
    CHECK(claims(gains[3], ClusterMover(proper, start.random).reinsert_clusters(budget)));
  }
  for (const Cost gain : gains) {
    CHECK(gain > 0);
  }
}

TEST_CASE("the rows keep any ordering, and have room for every chain and label") {
  for (int seed = 0; seed < 100; ++seed) {
    Layered start(seed);
    for (const OrderingStrategy& strategy : ordering_strategies()) {
      start.options.ordering = strategy.name;
      INFO("seed ", seed, ", ", start.options.ordering);
      const Ordering ordering = start.ordered();
      const RowPlan plan = plan_rows(start.graph, ordering, start.options);
      check_grid(start.graph, ordering, plan.grid);
      check_room_for_labels(start.graph, plan);
    }
  }
}

TEST_CASE("every routing style draws any placement without a fault") {
  for (int seed = 0; seed < 40; ++seed) {
    const Layered start(seed);
    for (int style = 0; style <= static_cast<int>(Routing::omitted); ++style) {
      for (const PlacementStrategy& strategy : placement_strategies()) {
        Options options = start.options;
        options.routing = static_cast<Routing>(style);
        options.placement = strategy.name;
        INFO("seed ", seed, ", style ", style, ", ", options.placement);
        CHECK(test::first_fault(start.graph, options, layout(start.graph, options)).empty());
      }
    }
  }
}

TEST_CASE("packed parts add up their objectives") {
  const Layout packed = layout(test::plain_graph(5, {{0, 1}, {2, 3}, {3, 4}}), {.pack = 8});
  REQUIRE(packed.figures.objectives.size() == 1);
  CHECK(packed.figures.objectives.front().value == 3);
}

TEST_CASE("every placement keeps cells apart and borders straight") {
  for (int seed = 0; seed < 150; ++seed) {
    const Layered start(seed);
    const RowPlan plan = plan_rows(start.graph, start.ordered(), start.options);
    const Grid& grid = plan.grid;
    const PlacementProblem problem =
        pose_placement(start.graph, plan, start.options, static_cast<EdgeSpacing>(seed % 2));
    for (const PlacementStrategy& strategy : placement_strategies()) {
      INFO("seed ", seed, ", ", std::string(strategy.name));
      const XCoordinates x = strategy.run(problem, start.limits);
      for (int cell = 0; cell < count(x); ++cell) {
        if (!problem.starts_row(cell))
          CHECK(x[cell] - x[cell - 1] >= problem.distance[cell] - 1e-6);
      }
      for (int border = 0; border < grid.borders.size(); ++border) {
        for (const int cell : grid.borders[border])
          CHECK(x[cell] == x[grid.borders[border].front()]);
      }
    }
  }
}

}  // namespace lamina::detail
