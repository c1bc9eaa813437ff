// The library as a caller sees it.
#include "lamina/layout.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "tests/layout/faults.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina::test {
namespace {

Graph random_dag(detail::Random& random, int nodes, int edges) {
  std::vector<std::pair<NodeId, NodeId>> ends;
  while (static_cast<int>(ends.size()) < edges) {
    const NodeId head = 1 + random.below(nodes - 1);
    ends.emplace_back(random.below(head), head);
  }
  return plain_graph(nodes, ends);
}

std::vector<Point> geometry_of(const Layout& drawn) {
  std::vector<Point> points;
  for (const PlacedNode& node : drawn.nodes) points.push_back(node.centre);
  for (const PlacedEdge& edge : drawn.edges)
    points.insert(points.end(), edge.curve.begin(), edge.curve.end());
  return points;
}

std::string fault_of_seed(int seed, int most_nodes) {
  detail::Random random(seed);
  const Graph graph = random_graph(random, most_nodes);
  Options options = random_options(random);
  if (seed % 2 == 1) choose_strategies(random, options);
  return first_fault(graph, options, layout(graph, options));
}

}  // namespace

TEST_CASE("graphs that mix all features are drawn without a fault under any strategies") {
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    CHECK(fault_of_seed(seed, 14) == "");
  }
}

TEST_CASE("the ends of edges keep to their node's outline in cases too rare for those seeds") {
  CHECK(fault_of_seed(5259, 14) == "");    // A curve enters a diamond twice.
  CHECK(fault_of_seed(77531, 14) == "");   // A port lies on a diamond's sloping side.
  CHECK(fault_of_seed(71017, 14) == "");   // An orthogonal loop starts and ends at one corner.
  CHECK(fault_of_seed(1573, 14) == "");    // An end lies on the flank of a box.
  CHECK(fault_of_seed(15687, 14) == "");   // An orthogonal trunk has a port.
  CHECK(fault_of_seed(40011, 14) == "");   // A flat edge leaves a port above its label.
  CHECK(fault_of_seed(217390, 40) == "");  // An orthogonal end is nudged at a node's very edge.
}

TEST_CASE("an empty graph has an empty drawing") {
  detail::Random random(1);
  for (int round = 0; round < 40; ++round) {
    Options options = random_options(random);
    choose_strategies(random, options);
    CHECK(layout({}, options).size == Size{});
  }
}

TEST_CASE("a chain of 100,000 nodes is one straight line") {
  constexpr int nodes = 100'000;
  Graph chain = plain_graph(nodes, {});
  for (NodeId node = 1; node < nodes; ++node) chain.add_edge(node - 1, node);
  for (const int width : {0, 2}) {
    const Layout drawn = layout(chain, {.width = width});
    CHECK(drawn.figures.layers == nodes);
    CHECK(drawn.size.width == 54);
  }
}

TEST_CASE("a bound that a large graph meets anyway does not stretch its edges") {
  // Chains of ten, each tied to the end of the one before: side by side they need only ten layers.
  Graph graph = plain_graph(600, {});
  for (NodeId node = 1; node < 600; ++node) {
    if (node % 10 != 0) graph.add_edge(node - 1, node);
    if (node % 10 == 0) graph.add_edge(node, node - 1, {.weight = 5});
  }
  CHECK(layout(graph, {.width = 300}).figures.dummies == 0);
}

TEST_CASE("trees get no crossing, whichever way they branch, also under a bound") {
  detail::Random random(2);
  for (int round = 0; round < 60; ++round) {
    std::vector<std::pair<NodeId, NodeId>> edges;
    for (NodeId node = 1; node < 40; ++node) {
      edges.emplace_back(random.below(node), node);
      if (round % 2 == 1) std::swap(edges.back().first, edges.back().second);
    }
    const Graph tree = plain_graph(40, edges);
    const Layout drawn = layout(tree, {.width = round % 3 == 0 ? 4 : 0});
    CHECK(drawn.figures.crossings == 0);
    CHECK(drawn_crossings(tree, drawn) == 0);
  }
}

TEST_CASE("parents are centred over children, which are in written order") {
  const Layout drawn =
      layout(plain_graph(9, {{0, 1}, {0, 2}, {1, 3}, {1, 4}, {2, 5}, {2, 6}, {2, 7}, {2, 8}}));
  const auto x = [&](NodeId node) { return drawn.nodes[node].centre.x; };
  CHECK(std::abs(x(0) - (x(1) + x(2)) / 2) < 0.5);
  CHECK(std::abs(x(1) - (x(3) + x(4)) / 2) < 0.5);
  CHECK(std::abs(x(2) - (x(5) + x(8)) / 2) < 0.5);
  for (NodeId node = 4; node < 9; ++node) CHECK(x(node - 1) < x(node));
}

TEST_CASE("routing keeps to the ordering's crossings") {
  detail::Random random(3);
  std::int64_t ordered = 0;
  std::int64_t drawn = 0;
  for (int round = 0; round < 40; ++round) {
    const Graph graph = random_dag(random, 16, 34);
    const Layout result = layout(graph, {.effort = Effort::fast});
    ordered += result.figures.crossings;
    drawn += drawn_crossings(graph, result);
  }
  CHECK(ordered > 100);
  CHECK(drawn <= ordered + ordered / 50);
}

TEST_CASE("a loop is drawn from its entry, and the edge that returns keeps its direction") {
  const Layout drawn = layout(plain_graph(4, {{3, 2}, {2, 1}, {1, 0}, {0, 2}}));
  CHECK(drawn.figures.reversed_edges == 1);
  const PlacedEdge& back = drawn.edges[3];
  CHECK(back.reversed);
  CHECK(back.head.arrow_tip.value_or(Point{0, 1e9}).y < back.curve.front().y);
}

TEST_CASE("layers follow the direction, the given gaps apart") {
  const Graph fork = plain_graph(3, {{0, 1}, {0, 2}});
  const auto step = [&](Direction direction, NodeId from, NodeId to) {
    const Layout drawn = layout(fork, {.direction = direction, .node_gap = 10, .layer_gap = 50});
    return drawn.nodes[to].centre - drawn.nodes[from].centre;
  };
  CHECK(step(Direction::down, 0, 1) == Point{-32, 86});
  CHECK(step(Direction::up, 0, 1) == Point{-32, -86});
  CHECK(step(Direction::right, 0, 1) == Point{104, -23});
  CHECK(step(Direction::left, 0, 1) == Point{-104, -23});
}

TEST_CASE("an edge joins only a trunk that passes the same nodes as it does") {
  constexpr int sink = 16;
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    detail::Random random(seed);
    Graph graph = plain_graph(sink + 1, {});
    for (int edge = 0; edge < 20; ++edge) {
      const NodeId head = 1 + random.below(sink - 1);
      graph.add_edge(head - 1 - random.below(std::min(head, 5)), head, {.trunk = 0});
    }
    for (NodeId node = 0; node < sink; ++node) graph.add_edge(node, sink, {.trunk = 0});
    CHECK(first_fault(graph, {}, layout(graph)) == "");
  }
}

TEST_CASE("edges of one trunk leave their hub as one line") {
  Graph graph = plain_graph(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}});
  const EdgeId near = graph.add_edge(0, 3, {.trunk = 0});
  const EdgeId far = graph.add_edge(0, 4, {.trunk = 0});
  const Layout drawn = layout(graph, {.routing = Routing::polyline, .ordering = "input"});
  const auto slope = [&](EdgeId id) {
    const Point way = drawn.edges[id].curve[3] - drawn.edges[id].curve[0];
    return way.x / way.y;
  };
  CHECK(drawn.edges[near].curve[0].x == doctest::Approx(drawn.edges[far].curve[0].x));
  CHECK(slope(near) == doctest::Approx(slope(far)));
}

TEST_CASE("an invisible edge orders a row, and leaves the straight way to a visible one") {
  Graph graph = plain_graph(2, {});
  graph.add_rank_set({Rank::same, {0, 1}});
  graph.add_edge(1, 0, {.visible = false});
  const EdgeId seen = graph.add_edge(0, 1, {.constraint = false, .label = Size{40, 12}});
  const Layout drawn = layout(graph);
  CHECK(drawn.nodes[1].centre.x < drawn.nodes[0].centre.x);
  for (const Point point : drawn.edges[seen].curve)
    CHECK(point.y == doctest::Approx(drawn.nodes[0].centre.y));
}

TEST_CASE("an invisible edge neither pushes a title aside nor shifts a visible twin") {
  Graph graph = plain_graph(2, {{0, 1}});
  graph.add_edge(0, 1, {.visible = false});
  const ClusterId box = graph.add_cluster({.title = Size{50, 14}});
  graph.add_edge(1, graph.add_node({.size = {100, 36}, .cluster = box}), {.visible = false});
  const Layout drawn = layout(graph);
  const double x = drawn.nodes[0].centre.x;
  CHECK(drawn.edges[0].curve.front().x == doctest::Approx(x));
  CHECK(drawn.nodes[2].centre.x == doctest::Approx(x));
  CHECK(drawn.clusters[box].title.value_or(Box{}).centre().x == doctest::Approx(x));
}

TEST_CASE("a chain stays straight beside an edge that returns by the flanks") {
  Graph graph = plain_graph(3, {{0, 1}, {1, 2}});
  graph.add_node({.size = {120, 36}});
  graph.add_edge(2, 3);
  const EdgeEnd west{.port = {.side = Compass::w}};
  graph.add_edge(3, 1, {.tail = west, .head = west});
  const Layout drawn = layout(graph);
  for (const PlacedNode& node : drawn.nodes)
    CHECK(node.centre.x == doctest::Approx(drawn.nodes[0].centre.x));
}

TEST_CASE("fully joined layers are centred on one another") {
  Graph graph = plain_graph(7, {});
  for (NodeId tail = 0; tail < 5; ++tail) {
    for (const NodeId head : {5, 6}) graph.add_edge(tail, head);
  }
  const Layout drawn = layout(graph);
  CHECK(drawn.nodes[5].centre.x + drawn.nodes[6].centre.x == doctest::Approx(drawn.size.width));
}

TEST_CASE("an edge between neighbours runs straight, with each end label by its node") {
  Graph graph = plain_graph(2, {});
  graph.add_rank_set({Rank::same, {0, 1}});
  graph.add_edge(0, 1, {.tail = {.label = Size{10, 12}}, .head = {.label = Size{30, 12}}});
  const Layout drawn = layout(graph);
  const PlacedEdge& edge = drawn.edges[0];
  for (const Point point : edge.curve) CHECK(point.y == doctest::Approx(drawn.nodes[0].centre.y));
  CHECK(std::abs(edge.tail.label.value_or(Box{}).left - edge.curve.front().x - 4) <= 2);
  CHECK(std::abs(edge.curve.back().x - edge.head.label.value_or(Box{}).right - 4) <= 2);
}

TEST_CASE("an unclipped edge starts at the centre of its port") {
  Graph graph = plain_graph(2, {});
  const Port field{Box{0, -18, 27, 18}, Compass::centre};
  graph.add_edge(0, 1, {.tail = {.port = field, .clip = false}});
  const Layout drawn = layout(graph, {.direction = Direction::right});
  const Point start = drawn.edges[0].curve.front() - drawn.nodes[0].centre;
  CHECK(start.x == doctest::Approx(13.5));
  CHECK(start.y == doctest::Approx(0));
}

TEST_CASE("labels add no layer") {
  Graph graph = plain_graph(3, {{0, 1}});
  graph.add_edge(1, 2, {.label = Size{40, 20}});
  const Layout drawn = layout(graph);
  CHECK(drawn.figures.layers == 3);
  CHECK(drawn.figures.dummies == 0);
  CHECK(drawn.nodes[1].centre.y - drawn.nodes[0].centre.y == 72);
  CHECK(drawn.nodes[2].centre.y - drawn.nodes[1].centre.y == 92);
}

TEST_CASE("a named layering is kept exactly") {
  detail::Random random(4);
  const Graph graph = random_dag(random, 30, 70);
  const Layout searched = layout(graph, {.layering = "longest-path"});
  const Layout plain = layout(graph, {.layering = "longest-path", .ordering = "input"});
  CHECK(searched.figures.crossings < plain.figures.crossings);
  for (NodeId node = 0; node < 30; ++node)
    CHECK(searched.nodes[node].layer == plain.nodes[node].layer);
}

TEST_CASE("the drawing does not depend on the number of threads") {
  detail::Random random(5);
  Graph graph = random_dag(random, 60, 140);
  const Graph other = random_dag(random, 20, 50);
  while (graph.node_count() < 80) graph.add_node();
  for (EdgeId id = 0; id < other.edge_count(); ++id)
    graph.add_edge(60 + other.tail(id), 60 + other.head(id));
  for (Options options : {Options{}, Options{.width = 6}, Options{.pack = 8}}) {
    const std::vector<Point> alone = geometry_of(layout(graph, options));
    for (const int threads : {0, 2, 5}) {
      options.threads = threads;
      CHECK((geometry_of(layout(graph, options)) == alone));
    }
  }
}

TEST_CASE("a layout that is stopped in any phase is still valid") {
  for (int seed = 0; seed < 200; ++seed) {
    detail::Random random(seed);
    const Graph graph = random_graph(random, 14);
    Options options = random_options(random);
    choose_strategies(random, options);
    std::stop_source source;
    options.stop = source.get_token();
    options.on_phase = [&](Phase phase) {
      if (static_cast<int>(phase) == seed % 5) source.request_stop();
    };
    if (seed % 7 == 0) options.time_limit = 0;
    CAPTURE(seed);
    CHECK(first_fault(graph, options, layout(graph, options)) == "");
  }
}

TEST_CASE("a wide fan is narrowed to fit, with its leaves in written order") {
  std::vector<std::pair<NodeId, NodeId>> edges;
  for (NodeId leaf = 1; leaf <= 60; ++leaf) edges.emplace_back(0, leaf);
  const Graph fan = plain_graph(61, edges);
  for (const char* layering : {"auto", "coffman-graham"}) {
    const Layout drawn =
        layout(fan, {.max_width = 900, .layering = layering, .means = {.narrow = true}});
    CHECK(drawn.size.width <= 900);
    CHECK(drawn.figures.layers <= 12);
    CHECK(drawn.warnings.empty());
    for (NodeId leaf = 2; leaf <= 60; ++leaf) {
      const auto place = [&](NodeId node) {
        return std::pair(drawn.nodes[node].layer, drawn.nodes[node].centre.x);
      };
      CHECK(place(leaf - 1) < place(leaf));
    }
  }
  CHECK(layout(fan, {.direction = Direction::right, .max_width = 600}).size.height <= 600);
}

TEST_CASE("a width that cannot be met gives the narrowest drawing and says how wide it is") {
  const Layout drawn = layout(plain_graph(3, {}), {.max_width = 50});
  CHECK(drawn.size.width == 54);
  REQUIRE(drawn.warnings.size() == 1);
  CHECK(drawn.warnings[0].find("54 points") != std::string::npos);
}

TEST_CASE("separate edges, and a fan, come near the shape asked for") {
  std::vector<std::pair<NodeId, NodeId>> pairs;
  std::vector<std::pair<NodeId, NodeId>> fan;
  for (NodeId node = 0; node < 80; ++node) {
    pairs.emplace_back(2 * node, 2 * node + 1);
    fan.emplace_back(80, node);
  }
  for (const Graph& graph : {plain_graph(160, pairs), plain_graph(81, fan)}) {
    for (const Direction direction : {Direction::down, Direction::right}) {
      const Size size = layout(graph, {.direction = direction, .aspect = 16.0 / 9}).size;
      CHECK(size.width / size.height == doctest::Approx(16.0 / 9).scale(0).epsilon(0.2));
    }
  }
}

TEST_CASE("a rank set in a cluster comes first or last among that cluster's nodes") {
  Graph graph = plain_graph(2, {{0, 1}});
  const ClusterId box = graph.add_cluster();
  const NodeId work = graph.add_node({.cluster = box});
  const NodeId heading = graph.add_node({.cluster = box});
  graph.add_edge(1, work);
  graph.add_edge(work, heading);
  graph.add_rank_set({Rank::source, {heading}, box});
  const Layout drawn = layout(graph);
  CHECK(drawn.nodes[work].layer == 2);
  CHECK(drawn.nodes[heading].layer == 1);
}

TEST_CASE("a caller's own layering and ordering are followed, and checked") {
  const Graph graph = plain_graph(4, {{0, 1}, {0, 2}, {3, 0}});
  std::vector<int> layers{0, 2, 2, 1};
  std::vector<NodeId> order{2, 1, 0, 3};
  const Options options{
      .width = 2,
      .custom_layering = [&](const Graph&) { return layers; },
      .custom_ordering = [&](const Graph&, const std::vector<int>&) { return order; }};
  const Layout drawn = layout(graph, options);
  for (NodeId node = 0; node < 4; ++node) CHECK(drawn.nodes[node].layer == layers[node]);
  CHECK(drawn.edges[2].reversed);
  CHECK(drawn.nodes[2].centre.x < drawn.nodes[1].centre.x);

  order = {2, 2, 0, 3};
  CHECK_THROWS_WITH(layout(graph, options), "the custom ordering must list every node once");
  layers = {0, 0, 2, 1};
  CHECK_THROWS_WITH(layout(graph, options),
                    "the custom layering does not give its min_length to edge 0");
  layers = {0, 1, 1, 1};
  CHECK_THROWS_WITH(layout(graph, options), "the custom layering exceeds the width in layer 1");
  layers = {0, 1, -1, 2};
  CHECK_THROWS_AS(layout(graph, options), std::invalid_argument);
}

TEST_CASE("what cannot be honoured gives a warning") {
  Graph graph = plain_graph(4, {{0, 1}, {0, 2}, {0, 3}});
  CHECK(layout(graph, {.width = 2}).warnings.empty());
  CHECK(layout(graph, {.width = 2, .layering = "network-simplex"}).warnings.size() == 1);
  graph.add_rank_set({Rank::same, {1, 2, 3}});
  const Layout drawn = layout(graph, {.width = 2});
  CHECK(drawn.warnings.size() == 1);
  CHECK(drawn.figures.widest_layer == 3);
}

TEST_CASE("the rows for the arcs within a layer count towards the limit on dummies") {
  Graph graph = plain_graph(30, {});
  for (NodeId head = 1; head < 30; ++head) {
    for (NodeId tail = 0; tail < head; ++tail) graph.add_edge(tail, head, {.constraint = false});
  }
  CHECK_THROWS_AS(layout(graph, {.dummy_limit = 10'000}), std::length_error);
}

TEST_CASE("wrong arguments are refused by name") {
  Graph graph = plain_graph(1, {});
  CHECK_THROWS_WITH_AS(graph.add_edge(0, 1), "an edge's head must have been added to the graph",
                       std::invalid_argument);
  CHECK_THROWS_AS(graph.add_node({.size = {NAN, 1}}), std::invalid_argument);
  CHECK_THROWS_AS(layout(graph, {.node_gap = -1}), std::invalid_argument);
  CHECK_THROWS_WITH(layout(graph, {.cycles = "fewer"}),
                    "unknown cycles strategy 'fewer'; choose from auto, depth-first, fewest");
}

}  // namespace lamina::test
