#include <cgraph.h>
#include <doctest/doctest.h>

#include <boost/graph/adjacency_list.hpp>
#include <cmath>
#include <cstdio>
#include <map>

#include "lamina/boost_graph.hpp"
#include "lamina/cgraph.hpp"

namespace lamina {
namespace {

using doctest::Contains;
using Cgraph = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

Cgraph cgraph_of(const std::string& text) { return {agmemread(text.c_str()), agclose}; }

Agnode_t* node_in(const Cgraph& graph, std::string name) {
  return agnode(graph.get(), name.data(), 0);
}

Agraph_t* subgraph_in(const Cgraph& graph, std::string name) {
  return agsubg(graph.get(), name.data(), 0);
}

std::string attribute_of(void* object, std::string name) {
  const char* value = agget(object, name.data());
  return value ? value : "";
}

std::string svg_of(const Diagram& diagram) { return Drawing(diagram).write("svg").bytes; }

constexpr const char* varied_text = R"(digraph G {
  early; node [shape=box];
  subgraph cluster_a { label="A"; a [label=<<b>bold</b>>]; subgraph cluster_b { b [color=red] } }
  r [shape=record, label="<p> one|two"]; "caf)"
                                    "\xE9"
                                    R"(" -> early;
  b -> r:p:n [label=to]; a -> b; a -> b [key=second, style=dashed]; { rank=same; c; d } r -> c; r -> d
})";

TEST_CASE("a cgraph graph is drawn as its text is") {
  ReadOptions options;
  SUBCASE("as it stands") {}
  SUBCASE("under attributes of the caller's") {
    options.graph_attributes = {{"rankdir", "LR"}};
    options.node_attributes = {{"color", "blue"}, {"fontsize", "20"}};
    options.edge_attributes = {{"style", "dotted"}};
  }
  const Diagram diagram = read_cgraph(cgraph_of(varied_text).get(), options);
  CHECK(svg_of(diagram) == svg_of(read_dot(varied_text, options).front()));
}

TEST_CASE("a subgraph can be read on its own") {
  const Cgraph graph = cgraph_of("digraph { x -> a; subgraph s { node [width=2]; a -> b } }");
  const Diagram diagram = read_cgraph(subgraph_in(graph, "s"));
  REQUIRE(diagram.graph().node_count() == 2);
  CHECK(diagram.graph().edge_count() == 1);
  CHECK(diagram.graph().node(1).size.width == 144);
}

TEST_CASE("a layout is attached to a cgraph graph, in place of an earlier one") {
  const Cgraph graph = cgraph_of(R"(digraph { subgraph cluster_x { a } a -> b [lp="1,2"] })");
  const Drawing drawing(read_cgraph(graph.get()));
  attach_layout(drawing, graph.get());

  const Layout& placed = drawing.layout();
  Point pos;
  REQUIRE(std::sscanf(attribute_of(node_in(graph, "a"), "pos").c_str(), "%lf,%lf", &pos.x,
                      &pos.y) == 2);
  CHECK(std::abs(pos.x - placed.nodes[0].centre.x) < 0.01);
  CHECK(std::abs(pos.y - (placed.size.height - placed.nodes[0].centre.y)) < 0.01);
  Agedge_t* edge = agfstout(graph.get(), node_in(graph, "a"));
  CHECK(attribute_of(edge, "pos").starts_with("e,"));
  CHECK(attribute_of(edge, "lp").empty());
  CHECK(attribute_of(graph.get(), "bb").starts_with("0,0,"));
  const std::string cluster_box = attribute_of(subgraph_in(graph, "cluster_x"), "bb");
  CHECK(!cluster_box.empty());
  CHECK(cluster_box != attribute_of(graph.get(), "bb"));
}

TEST_CASE("a layout is not attached to another graph") {
  const Drawing drawing(read_dot("digraph { a -> b }").front());
  for (const char* text : {"digraph { a -> c }", "digraph { a; b -> a }", "digraph { {a} -> b }"}) {
    const Cgraph other = cgraph_of(text);
    CHECK_THROWS_AS(attach_layout(drawing, other.get()), std::invalid_argument);
    CHECK(attribute_of(other.get(), "bb").empty());
  }
  CHECK_THROWS_AS(attach_layout(drawing, nullptr), std::invalid_argument);
  CHECK_THROWS_AS(read_cgraph(nullptr), std::invalid_argument);
}

TEST_CASE("a cgraph graph may not nest subgraphs without limit") {
  const Cgraph graph = cgraph_of("digraph {" + std::string(501, '{') + std::string(502, '}'));
  CHECK_THROWS_WITH_AS(read_cgraph(graph.get()), Contains("'subgraph-depth' is 500"), InputError);
}

TEST_CASE("the defaults that a program gives all its cgraph graphs do not reach DOT text") {
  const std::string text = "digraph { a [fontsize=30]; b }";
  const std::string before = svg_of(read_dot(text).front());
  agattr(nullptr, AGNODE, std::string("fontsize").data(), std::string("99").data());
  CHECK(svg_of(read_dot(text).front()) == before);
  agattr(nullptr, AGNODE, std::string("fontsize").data(), std::string().data());
}

TEST_CASE("a Boost graph with no vertex index is laid out as the same Graph is") {
  struct Vertex {
    Node node{};
    PlacedNode placed{};
  };
  struct Link {
    Edge edge{};
    std::vector<Point> curve{};
  };
  boost::adjacency_list<boost::listS, boost::listS, boost::directedS, Vertex, Link> graph;
  const Node round{.size = {80, 40}, .outline = Outline::ellipse};
  const Edge lengthy{.min_length = 2};
  const auto a = add_vertex({round}, graph);
  const auto b = add_vertex({}, graph);
  const auto link = add_edge(a, b, {lengthy}, graph).first;
  layout_boost_graph(graph, get(&Vertex::node, graph), get(&Vertex::placed, graph),
                     get(&Link::edge, graph), get(&Link::curve, graph),
                     {.direction = Direction::right});

  Graph same;
  same.add_node(round);
  same.add_edge(0, same.add_node(), lengthy);
  const Layout expected = layout(same, {.direction = Direction::right});
  CHECK(graph[b].placed.layer == 2);
  CHECK(graph[a].placed.centre == expected.nodes[0].centre);
  CHECK(graph[link].curve == expected.edges[0].curve);

  SUBCASE("through maps of plain sizes and weights") {
    std::map<void*, Point> centres;
    std::map<std::remove_const_t<decltype(link)>, PlacedEdge> edges;
    const Layout drawn = layout_boost_graph(
        graph, boost::static_property_map<Size>({10, 20}), boost::make_assoc_property_map(centres),
        boost::static_property_map<int>(3), boost::make_assoc_property_map(edges));
    CHECK(centres.at(b) == Point{5, 66});
    CHECK(edges.at(link).curve == drawn.edges[0].curve);
  }
}

TEST_CASE("a caller's measurer sizes every kind of label") {
  ReadOptions options;
  options.measure_text = [](std::string_view text, const render::Font& font) {
    return render::TextMetrics{(font.bold ? 200.0 : 100.0) * std::ssize(text), 50, 40};
  };
  const Diagram diagram = read_dot(R"(digraph { node [shape=plain];
      ab -> h [label=abc]; h [label=<x<b>y</b>>]; r [shape=record, margin=0, label="a|b"];
      subgraph cluster { label=abcd; c } })",
                                   options)
                              .front();
  const Graph& graph = diagram.graph();
  CHECK(graph.node(0).size == Size{200, 50});
  CHECK(graph.node(1).size == Size{300, 50});
  CHECK(graph.node(2).size.width == doctest::Approx(200).epsilon(0.01));
  CHECK(graph.edge(0).label.value_or(Size{}).width >= 300);
  CHECK(graph.cluster(0).title.value_or(Size{}).width >= 400);
}

TEST_CASE("a measurer's nonsense is refused, and its exceptions pass through") {
  for (const char* text : {"digraph { a }", "digraph { n [label=<<b>a</b>>] }"}) {
    for (const render::TextMetrics wrong :
         {render::TextMetrics{-1, 1, 1}, {NAN, 1, 1}, {1, INFINITY, 1}, {1, 1, 2}, {1e300, 1, 1}}) {
      const ReadOptions options{.measure_text = [&](auto, auto) { return wrong; }};
      CHECK_THROWS_WITH_AS(read_dot(text, options), Contains("measurer gives 'a'"),
                           std::invalid_argument);
    }
    const ReadOptions options{.measure_text = [](auto, auto) -> render::TextMetrics {
      throw std::domain_error("no font");
    }};
    CHECK_THROWS_AS(read_dot(text, options), std::domain_error);
  }
}

}  // namespace
}  // namespace lamina
