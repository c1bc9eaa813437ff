// Fitting a drawing to a page: each means alone, and all of them on random graphs.
#include <doctest/doctest.h>

#include <algorithm>

#include "lamina/layout.hpp"
#include "layout/model/bezier.hpp"
#include "tests/layout/faults.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::test {
namespace {

using EdgeList = std::vector<std::pair<NodeId, NodeId>>;

constexpr Direction all_directions[] = {Direction::down, Direction::up, Direction::right,
                                        Direction::left};

/// A chain, with an edge that skips two nodes after every `skip`th.
Graph long_chain(int nodes, int skip) {
  EdgeList edges;
  for (NodeId node = 1; node < nodes; ++node) {
    edges.emplace_back(node - 1, node);
    if (node % skip == 0 && node + 3 < nodes) edges.emplace_back(node, node + 3);
  }
  return plain_graph(nodes, edges);
}

/// A root over four hubs of twelve leaves each.
Graph four_fans(bool outwards = true) {
  EdgeList edges;
  for (NodeId node = 1; node < 53; ++node) {
    const NodeId parent = node < 5 ? 0 : 1 + (node - 5) / 12;
    edges.push_back(outwards ? std::pair(parent, node) : std::pair(node, parent));
  }
  return plain_graph(53, edges);
}

/// Lays out, and requires a drawing that fits and has no fault.
Layout fitted(const Graph& graph, const Options& options) {
  Layout drawn = layout(graph, options);
  CHECK(first_fault(graph, options, drawn) == "");
  CHECK(drawn.warnings.empty());
  CHECK(drawn.size.width <= options.fit->width);
  CHECK(drawn.size.height <= options.fit->height);
  return drawn;
}

bool is_square(const PlacedEdge& edge) {
  for (std::size_t at = 1; at < edge.curve.size(); ++at) {
    const Point step = edge.curve[at] - edge.curve[at - 1];
    if (std::min(std::abs(step.x), std::abs(step.y)) > 1e-3) return false;
  }
  return true;
}

/// A small graph of all features, with trees and a long tail of the same features hung on it.
Graph with_trees_and_a_tail(Dice random) {
  Graph graph = random_graph(random, 6);
  const Graph supply = random_graph(random, 12);
  const int core = graph.node_count();
  const bool outwards = random.chance(0.5);
  const double onwards = random.unit();
  for (int added = random.below(50); added > 0; --added) {
    const NodeId parent = random.chance(onwards)
                              ? graph.node_count() - 1
                              : random.below(random.chance(0.7) ? core : graph.node_count());
    Node node = supply.node(random.below(supply.node_count()));
    node.cluster = random.chance(0.3) ? graph.node(parent).cluster : none;
    Edge edge = supply.edge_count() > 0 ? supply.edge(random.below(supply.edge_count())) : Edge{};
    for (EdgeEnd* end : {&edge.tail, &edge.head}) {
      end->port.area.reset();
      end->cluster = none;
    }
    edge.look = random.chance(0.1) ? 1 : 0;
    const NodeId child = graph.add_node(node);
    graph.add_edge(outwards ? parent : child, outwards ? child : parent, edge);
  }
  return graph;
}

}  // namespace

TEST_CASE("a drawing that fits is left alone") {
  const Graph graph = four_fans();
  const Layout plain = layout(graph);
  const Layout drawn = fitted(graph, {.fit = plain.size});
  CHECK(drawn.figures.means == Means{});
  CHECK(std::ranges::equal(drawn.nodes, plain.nodes, {}, &PlacedNode::centre, &PlacedNode::centre));
}

TEST_CASE("a drawing that cannot fit is not scaled, and comes with its scale") {
  const Layout drawn = layout(plain_graph(1, {}), {.fit = Size{27, 100}});
  CHECK(drawn.size.width == 54);
  CHECK(drawn.figures.scale == 0.5);
  CHECK(drawn.warnings.at(0).find("50%") != std::string::npos);
  CHECK_THROWS_AS(layout({}, {.fit = Size{0, 1}}), std::invalid_argument);
}

TEST_CASE("a long drawing folds in any direction, and its cut edges cross nothing") {
  for (const Direction direction : all_directions) {
    for (const int skip : {3, 11}) {
      const Graph graph = long_chain(40, skip);
      const Layout drawn = fitted(graph, {.direction = direction, .fit = Size{1000, 1000}});
      CHECK(drawn.figures.means.fold);
      CHECK(drawn_crossings(graph, drawn) == 0);
    }
  }
}

TEST_CASE("a fold cuts where few edges pass, and keeps the layers that the caller chose") {
  const Graph graph = long_chain(40, 11);
  const Layout drawn = fitted(graph, {.layering = "longest-path", .fit = Size{800, 600}});
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [tail, head] = std::pair(graph.tail(edge), graph.head(edge));
    CHECK(drawn.nodes[head].layer == head);
    if (head > tail + 1) CHECK(drawn.nodes[head].centre.y > drawn.nodes[tail].centre.y);
  }
}

TEST_CASE("the leaves of fans are stacked, in order, whichever way their edges point") {
  for (const bool outwards : {true, false}) {
    const Graph graph = four_fans(outwards);
    const Layout drawn = fitted(graph, {.fit = Size{900, 600}});
    CHECK(drawn.figures.means == Means{.stack = true});
    CHECK(drawn_crossings(graph, drawn) == 0);
    CHECK(drawn.nodes[5].centre.x == drawn.nodes[6].centre.x);
    CHECK(drawn.nodes[5].centre.y < drawn.nodes[6].centre.y);
  }
  CHECK(layout(four_fans(), {.max_width = 900}).figures.means.stack);
  CHECK(layout(four_fans(), {.aspect = 1}).figures.means.stack);
  CHECK(!layout(four_fans(), {.aspect = 1, .layering = "longest-path"}).figures.means.stack);
}

TEST_CASE("whole subtrees are stacked as indented lists") {
  EdgeList edges;
  for (NodeId node = 1; node < 127; ++node) edges.emplace_back((node - 1) / 2, node);
  const Graph tree = plain_graph(127, edges);
  const Layout drawn = fitted(tree, {.fit = Size{1700, 1100}, .means = {.stack = true}});
  CHECK(drawn_crossings(tree, drawn) == 0);
  CHECK(drawn.figures.layers == 7);
}

TEST_CASE("edges that look different never share a spine") {
  Graph graph = plain_graph(25, {});
  for (NodeId leaf = 1; leaf < 25; ++leaf) graph.add_edge(0, leaf, {.look = leaf % 2});
  const Layout drawn = fitted(graph, {.fit = Size{400, 500}, .means = {.stack = true}});
  const auto spine_of = [&](EdgeId edge) { return *(drawn.edges[edge].curve.end() - 7); };
  for (EdgeId edge = 2; edge < 24; ++edge) {
    CHECK(spine_of(edge).x == doctest::Approx(spine_of(edge % 2).x));
  }
  CHECK(std::abs(spine_of(0).x - spine_of(1).x) > 54);
}

TEST_CASE("spines and lanes are square where edges are orthogonal") {
  for (const Graph& graph : {four_fans(), long_chain(40, 3)}) {
    const Layout drawn = fitted(graph, {.routing = Routing::orthogonal, .fit = Size{1100, 900}});
    CHECK(drawn.figures.means != Means{});
    CHECK(std::ranges::all_of(drawn.edges, is_square));
  }
}

TEST_CASE("parts are packed inside a cluster too, and a long row does not hold them together") {
  Graph graph;
  const ClusterId box = graph.add_cluster({.title = Size{80, 14}});
  RankSet row;
  for (int part = 0; part < 30; ++part) {
    row.nodes.push_back(graph.add_node({.cluster = box}));
    graph.add_edge(row.nodes.back(), graph.add_node({.cluster = box}));
  }
  graph.add_rank_set(row);
  CHECK(fitted(graph, {.fit = Size{750, 650}}).figures.means == Means{.pack = true});
}

TEST_CASE("narrowing spreads a full layer over several") {
  EdgeList edges;
  for (NodeId node = 2; node < 26; ++node) edges.insert(edges.end(), {{0, node}, {node, 1}});
  const Graph graph = plain_graph(26, edges);
  const Layout drawn = fitted(graph, {.fit = Size{900, 700}});
  CHECK(drawn.figures.means == Means{.narrow = true});
  CHECK(drawn.figures.crossings == 0);
  CHECK(layout(graph, {.fit = Size{900, 700}, .means = {}}).figures.scale < 0.6);
}

TEST_CASE("every means keeps the guarantees on graphs that mix all features") {
  int stacked = 0;
  int folded = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    detail::Random random(seed);
    const Graph graph = with_trees_and_a_tail(random);
    Options options = random_options(random);
    options.width = 0;
    options.fit = Size{200.0 + random.below(1200), 200.0 + random.below(1200)};
    const Layout drawn = layout(graph, options);
    CHECK(first_fault(graph, options, drawn) == "");
    stacked += drawn.figures.means.stack ? 1 : 0;
    folded += drawn.figures.means.fold ? 1 : 0;
    if (seed % 20 > 0) continue;
    options.threads = 3;
    CHECK(layout(graph, options).size == drawn.size);
  }
  CHECK(stacked > 30);
  CHECK(folded > 30);
}

}  // namespace lamina::test
