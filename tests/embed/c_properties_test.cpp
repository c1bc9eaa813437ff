// What C reaches by name.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <span>

#include "lamina/compare.hpp"
#include "tests/embed/handles.hpp"
#include "tests/layout/random_graph.hpp"

namespace lamina {
namespace {

using Numbers = std::vector<double>;

Numbers numbers_of(double number) { return {number}; }
Numbers numbers_of(Size size) { return {size.width, size.height}; }
Numbers numbers_of(Point point) { return {point.x, point.y}; }
Numbers numbers_of(const Box& box) { return {box.left, box.top, box.right, box.bottom}; }
template <class Value>
Numbers numbers_of(const std::optional<Value>& value) {
  return value ? numbers_of(*value) : Numbers{};
}

int cluster_in_c(ClusterId cluster) { return cluster == none ? LAMINA_NO_CLUSTER : cluster; }
int node_in_c(NodeId node) { return node == none ? LAMINA_NO_NODE : node; }

struct ObjectInC {
  lamina_graph* graph;
  const char* kind;
  int id;

  template <class Value>
  void set(const std::string& name, const Value& value) const {
    set(name, numbers_of(value));
  }
  void set(const std::string& name, const Numbers& numbers) const {
    REQUIRE(lamina_graph_set(graph, kind, id, name.c_str(), numbers.data(), numbers.size()) == 0);
  }
  template <class Enum>
  void choose(const std::string& name, Enum value, std::vector<const char*> words) const {
    const char* word = words.at(static_cast<int>(value));
    REQUIRE(lamina_graph_set_word(graph, kind, id, name.c_str(), word) == 0);
  }
};

void copy_node(const Node& node, lamina_graph* graph) {
  const ObjectInC to{graph, "node", lamina_graph_add_node(graph, LAMINA_NO_CLUSTER, 1, 1)};
  to.set("size", node.size);
  to.set("cluster", cluster_in_c(node.cluster));
  Numbers corners;
  for (const Point corner : node.corners) corners.insert(corners.end(), {corner.x, corner.y});
  if (!corners.empty()) to.set("corners", corners);
  to.choose("outline", node.outline, {"box", "ellipse", "polygon"});
  to.set("content", node.content);
  to.set("outside-label", node.outside_label);
  to.set("group", node.group);
  to.set("keep-out-order", node.keep_out_order);
  to.set("keep-in-order", node.keep_in_order);
  to.set("duration", node.duration);
  to.set("priority", node.priority);
}

void copy_edge(const Edge& edge, const ObjectInC& to) {
  to.set("weight", edge.weight);
  to.set("min-length", edge.min_length);
  to.set("constraint", edge.constraint);
  to.set("visible", edge.visible);
  to.set("thickness", edge.thickness);
  to.set("trunk", edge.trunk);
  to.set("label", edge.label);
  to.set("look", edge.look);
  for (const auto& [prefix, end] :
       {std::pair{std::string("tail-"), edge.tail}, {"head-", edge.head}}) {
    to.set(prefix + "port", end.port.area);
    to.choose(prefix + "side", end.port.side,
              {"any", "centre", "n", "ne", "e", "se", "s", "sw", "w", "nw"});
    to.set(prefix + "arrow-length", end.arrow_length);
    to.set(prefix + "label", end.label);
    to.set(prefix + "label-at", end.label_at);
    to.set(prefix + "cluster", cluster_in_c(end.cluster));
    to.set(prefix + "shared", end.shared);
    to.set(prefix + "clip", end.clip);
  }
}

Handle<lamina_graph> copy_to_c(const Graph& graph) {
  Handle<lamina_graph> copy(lamina_graph_new());
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    const Cluster& cluster = graph.cluster(id);
    lamina_graph_add_cluster(copy.get(), cluster_in_c(cluster.parent), 0, 0);
    const ObjectInC to{copy.get(), "cluster", id};
    to.set("margin", cluster.margin);
    to.set("title", cluster.title);
    to.choose("title-align", cluster.title_align, {"left", "centre", "right"});
    to.set("title-below", cluster.title_below);
    to.choose("direction", cluster.direction ? static_cast<int>(*cluster.direction) : 4,
              {"down", "up", "right", "left", "inherit"});
  }
  for (NodeId id = 0; id < graph.node_count(); ++id) copy_node(graph.node(id), copy.get());
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    lamina_graph_add_edge(copy.get(), node_in_c(graph.tail(id)), node_in_c(graph.head(id)), 0, 0,
                          0);
    copy_edge(graph.edge(id), {copy.get(), "edge", id});
  }
  for (const RankSet& set : graph.rank_sets()) {
    const char* rank =
        std::array{"same", "min", "max", "source", "sink"}[static_cast<int>(set.rank)];
    REQUIRE(lamina_graph_add_rank_set(copy.get(), rank, set.nodes.data(), set.nodes.size(),
                                      cluster_in_c(set.cluster)) == 0);
  }
  return copy;
}

Numbers part_in_c(const Handle<lamina_layout>& placed, const char* kind, int id, const char* name) {
  Numbers numbers(4);
  const int count = lamina_layout_get(placed.get(), kind, id, name, numbers.data());
  REQUIRE(count >= 0);
  numbers.resize(count);
  return numbers;
}

void check_same(const Handle<lamina_layout>& placed, const Layout& expected) {
  const auto same = [&](const char* kind, int id, const char* name, const auto& value) {
    CHECK_MESSAGE(part_in_c(placed, kind, id, name) == numbers_of(value), std::string(name));
  };
  for (int id = 0; const PlacedNode& node : expected.nodes) {
    same("node", id, "centre", node.centre);
    same("node", id, "layer", node.layer);
    same("node", id++, "outside-label", node.outside_label);
  }
  for (int id = 0; const PlacedEdge& edge : expected.edges) {
    const lamina_point* points = nullptr;
    const int count = lamina_layout_curve(placed.get(), id, &points);
    CHECK(std::ranges::equal(std::span(points, count), edge.curve, [](lamina_point a, Point b) {
      return Point{a.x, a.y} == b;
    }));
    same("edge", id, "label", edge.label);
    same("edge", id, "reversed", edge.reversed);
    same("edge", id, "tail-arrow-tip", edge.tail.arrow_tip);
    same("edge", id, "head-arrow-tip", edge.head.arrow_tip);
    same("edge", id, "tail-label", edge.tail.label);
    same("edge", id++, "head-label", edge.head.label);
  }
  for (int id = 0; const PlacedCluster& cluster : expected.clusters) {
    same("cluster", id, "box", cluster.box);
    same("cluster", id++, "title", cluster.title);
  }
  std::map<std::string, double> figures;
  double value = 0;
  while (const char* name = lamina_layout_figure(placed.get(), figures.size(), &value)) {
    REQUIRE(figures.emplace(name, value).second);
  }
  CHECK(figures.at("crossings") == expected.figures.crossings);
  CHECK(figures.at("edge-length") == expected.figures.edge_length);
  CHECK(figures.at("scale") == expected.figures.scale);
  CHECK(figures.contains("means:stack") == expected.figures.means.stack);
}

TEST_CASE("C can say all that a Graph says, and read all of its Layout") {
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    detail::Random random(seed);
    const Graph graph = test::random_graph(random, 12);
    const Handle<lamina_options> in_c(lamina_options_new());
    Options options{.equal_layers = seed % 2 == 0};
    lamina_options_set(in_c.get(), "equal-layers", options.equal_layers ? "true" : "false");
    if (seed % 3 == 0) {
      options.pack = 5;
      lamina_options_set(in_c.get(), "pack", "5");
    } else if (seed % 3 == 1) {
      options.cluster_layers = ClusterLayers::own;
      options.balance = Balance::last;
      lamina_options_set(in_c.get(), "cluster-layers", "own");
      lamina_options_set(in_c.get(), "balance", "last");
    }
    const Handle<lamina_layout> placed(lamina_lay_out(copy_to_c(graph).get(), in_c.get()));
    REQUIRE(placed);
    check_same(placed, layout(graph, options));
  }
}

TEST_CASE("C joins a cluster to a node, to its own member and to itself, with no stand-in") {
  Graph graph;
  const ClusterId job = graph.add_cluster({.direction = Direction::right});
  const NodeId member = graph.add_node({.cluster = job});
  graph.add_edge(member, graph.add_node({.cluster = job}));
  graph.add_edge(graph.add_node(), none, {.head = {.cluster = job}});
  graph.add_edge(none, member, {.tail = {.cluster = job}});
  graph.add_edge(none, none, {.tail = {.cluster = job}, .head = {.cluster = job}});
  const Handle<lamina_graph> in_c = copy_to_c(graph);
  check_same(Handle<lamina_layout>(lamina_lay_out(in_c.get(), nullptr)), layout(graph));

  CHECK(lamina_graph_add_edge(in_c.get(), member, -1, 0, 0, 0) == -1);
  CHECK(lamina_graph_add_edge(in_c.get(), member, LAMINA_NO_NODE, 0, 0, 0) == 4);
  CHECK(lamina_lay_out(in_c.get(), nullptr) == nullptr);
  CHECK(error_holds("edge 4 has neither a head node nor a head-cluster"));
}

TEST_CASE("C reads how a drawing was made to fit") {
  Graph fan = test::plain_graph(1, {});
  for (int leaf = 0; leaf < 20; ++leaf) fan.add_edge(0, fan.add_node(), {.look = leaf % 2});
  const Layout expected = layout(fan, {.fit = Size{200, 200}});
  REQUIRE((expected.figures.means.stack && expected.figures.scale < 1));
  const Handle<lamina_options> options(lamina_options_new());
  lamina_options_set(options.get(), "fit", "200x200");
  check_same(Handle<lamina_layout>(lamina_lay_out(copy_to_c(fan).get(), options.get())), expected);
}

TEST_CASE("a wrong property fails at once, and changes nothing") {
  const Graph same = test::plain_graph(2, {{0, 1}});
  const Handle<lamina_graph> graph = copy_to_c(same);
  const auto fails = [&](const char* kind, int id, const char* name, const Numbers& numbers,
                         const char* cause) {
    return lamina_graph_set(graph.get(), kind, id, name, numbers.data(), numbers.size()) == -1 &&
           error_holds(cause) && std::string_view(lamina_error_kind()) == "argument";
  };
  CHECK(fails("edge", 0, "wieght", {1}, "'wieght'; there are weight, "));
  CHECK(fails("edge", 0, "weight", {-1}, "an edge's weight"));
  CHECK(fails("edge", 0, "min-length", {NAN}, "min-length must be a whole number"));
  CHECK(fails("edge", 0, "head-side", {1}, "head-side must be a word"));
  CHECK(fails("edge", 0, "head-cluster", {0}, "there is no cluster 0"));
  CHECK(fails("node", 0, "size", {1}, "size must be a width and a height"));
  CHECK(fails("node", 0, "corners", {0, 0, 1, 1}, "three corners"));
  CHECK(fails("node", 2, "size", {1, 1}, "there is no node 2"));
  CHECK(fails("port", 0, "size", {1, 1}, "kind must be"));
  CHECK(lamina_graph_set(graph.get(), "node", 0, "size", nullptr, 2) == -1);
  CHECK(lamina_graph_set_word(graph.get(), "node", 0, "outline", "star") == -1);
  CHECK(lamina_graph_add_rank_set(graph.get(), "same", std::array{0, 2}.data(), 2,
                                  LAMINA_NO_CLUSTER) == -1);
  check_same(Handle<lamina_layout>(lamina_lay_out(graph.get(), nullptr)), layout(same));
}

TEST_CASE("C brings its own layering and ordering") {
  const Handle<lamina_graph> graph = copy_to_c(test::plain_graph(3, {{0, 1}, {0, 2}}));
  const Handle<lamina_options> options(lamina_options_new());
  const auto deep = [](int* layers, size_t nodes, void*) {
    std::fill_n(layers + 1, nodes - 1, 2);
    return 0;
  };
  const auto backwards = [](const int* layers, int* order, size_t nodes, void*) {
    std::iota(std::reverse_iterator(order + nodes), std::reverse_iterator(order), 0);
    return layers[1] == 2 ? 0 : 1;
  };
  lamina_options_custom_layering(options.get(), deep, nullptr);
  lamina_options_custom_ordering(options.get(), backwards, nullptr);
  const Handle<lamina_layout> placed(lamina_lay_out(graph.get(), options.get()));
  CHECK(lamina_layout_layer(placed.get(), 1) == 2);
  CHECK(part_in_c(placed, "node", 2, "centre") < part_in_c(placed, "node", 1, "centre"));

  lamina_options_custom_layering(options.get(), nullptr, nullptr);
  CHECK(lamina_lay_out(graph.get(), options.get()) == nullptr);
  CHECK(error_holds("the custom ordering failed"));
}

TEST_CASE("C lists the strategies, and compares them") {
  std::size_t index = 0;
  for (const Strategy& strategy : strategies(Phase::layering)) {
    CHECK(lamina_strategy_summary("layering", index) == strategy.summary);
    CHECK(lamina_strategy_name("layering", index++) == strategy.name);
  }
  CHECK(lamina_strategy_name("layering", index) == nullptr);

  constexpr std::string_view text = "digraph { a -> { b c d } }";
  const auto compare = [&](const char* layerings) {
    return Handle<lamina_output>(
        lamina_compare(text.data(), text.size(), "svg", layerings, nullptr, "1,2", nullptr));
  };
  const Diagram diagram = read_dot(text).front();
  const Comparison same(diagram, diagram.options(), {.layerings = {"auto"}, .widths = {1, 2}});
  CHECK(bytes_of(compare("auto")) == same.write("svg").bytes);
  CHECK(!compare("auto,nonesuch"));
  CHECK(error_holds("nonesuch"));
}

}  // namespace
}  // namespace lamina
