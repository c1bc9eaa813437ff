#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <thread>

#include "lamina/engine.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

using nlohmann::json;

json as_json(std::string_view text, std::string_view format = "json") {
  return json::parse(draw(text, format).bytes);
}

std::vector<double> numbers(const json& text) {
  std::vector<double> all;
  for (const std::string_view word : split(text.get_ref<const std::string&>(), "se, ")) {
    all.push_back(std::stod(std::string(word)));
  }
  return all;
}

const json& operation(const json& list, std::string_view op) {
  return list.at(std::ranges::find_if(list, [&](const json& one) { return one.at("op") == op; }) -
                 list.begin());
}

TEST_CASE("JSON has Graphviz's structure, with y upwards") {
  const json drawing = as_json(R"(digraph G { label=Title; bb="1,2,3,4"
      subgraph cluster_c { label=C; { a } } a [color=red name=hidden mine=kept pos="9,9"]
      a -> b [label=l headlabel=h dir=both] b -> c [style=invis] })");
  CHECK(drawing.at("name") == "G");
  CHECK(drawing.at("_subgraph_cnt") == 2);
  const json& cluster = drawing.at("objects").at(0);
  const json& a = drawing.at("objects").at(2);
  const json& b = drawing.at("objects").at(3);
  const json& edge = drawing.at("edges").at(0);
  CHECK(cluster.at("subgraphs") == json{1});
  CHECK(cluster.at("nodes") == json{2});
  CHECK((a.at("name") == "a" && a.at("mine") == "kept" && a.at("width") == "0.75"));
  CHECK((edge.at("tail") == 2 && edge.at("head") == 3));

  const std::vector<double> centre = numbers(a.at("pos"));
  CHECK(operation(a.at("_draw_"), "e").at("rect") == json{centre[0], centre[1], 27, 18});
  CHECK(operation(a.at("_draw_"), "c").at("color") == "#ff0000");
  CHECK(centre[1] > numbers(b.at("pos"))[1]);
  CHECK(numbers(cluster.at("bb"))[1] < centre[1] - 18);
  CHECK(numbers(drawing.at("bb"))[0] == 0);
  CHECK(numbers(drawing.at("lp"))[1] < 20);
  CHECK(operation(edge.at("_hldraw_"), "T").at("text") == "h");
  CHECK((edge.contains("_hdraw_") && edge.contains("_tdraw_") && edge.contains("lp")));
  CHECK(numbers(edge.at("pos")).size() ==
        4 + 2 * operation(edge.at("_draw_"), "b").at("points").size());
  CHECK(!drawing.at("edges").at(1).contains("_draw_"));
}

TEST_CASE("awkward text stays text in JSON and SVG") {
  const std::string text = "digraph { \"<a>&\\\"\x01\t\xC3\xA9\" }";
  CHECK(as_json(text).at("objects").at(0).at("name") == "<a>&\"\x01\t\xC3\xA9");
  const std::string svg = draw(text, "svg").bytes;
  CHECK(has(svg, "&lt;a&gt;&amp;"));
  CHECK(!has(svg, "\x01"));
}

TEST_CASE("stats give the figures and the times") {
  const Drawing drawing(read_dot("digraph { a -> b -> c -> a; a -> c }").front());
  CHECK(!json::parse(drawing.write("stats").bytes).at("seconds").contains("writing"));
  const json stats = json::parse(drawing.write("stats").bytes);
  CHECK((stats.at("nodes") == 3 && stats.at("edges") == 4 && stats.at("layers") == 3));
  CHECK((stats.at("reversed_edges") == 1 && stats.at("crossings") == 0));
  for (const char* phase : {"reading", "layering", "routing", "writing", "total"}) {
    CHECK(stats.at("seconds").contains(phase));
  }
}

TEST_CASE("every format draws an empty graph and a full one") {
  for (const Format format : formats()) {
    CAPTURE(format.name);
    CHECK(!draw("digraph {}", format.name).bytes.empty());
    const Output output = draw(R"(digraph { bgcolor="red:blue"; subgraph cluster_empty { label=e }
        a -> b [label=x decorate=true URL=u labelURL=v] b [shape=record label="p|q"] })",
                               format.name);
    CHECK((!output.bytes.empty() && output.warnings.empty()));
  }
  CHECK(draw("graph { a }", "png").bytes.starts_with("\x89PNG"));
  CHECK(draw("graph { a }", "pdf").bytes.starts_with("%PDF"));
  CHECK_THROWS_AS(draw("graph { a }", "bmp"), std::invalid_argument);
  CHECK_THROWS_AS(draw(" // nothing", "svg"), InputError);
}

TEST_CASE("size, pad, margin, dpi and rotate shape the page") {
  const auto page = [](const std::string& attributes) {
    const std::string svg = draw("digraph { pad=0 " + attributes + " a }", "svg").bytes;
    std::string_view width = std::string_view(svg).substr(svg.find("<svg width=\"") + 12);
    std::string_view height = width.substr(width.find("height=\"") + 8);
    return Size{*take_number(width), *take_number(height)};
  };
  CHECK(page("") == Size{54, 36});
  CHECK(page("pad=1") == Size{198, 180});
  CHECK(page("margin=\"1,0\"") == Size{198, 36});
  CHECK(page("size=\"9,0.25\"") == Size{27, 18});
  CHECK(page("size=3") == Size{54, 36});
  CHECK(page("size=\"3!\"") == Size{216, 144});
  CHECK(page("dpi=144") == Size{108, 72});
  CHECK(page("rotate=90") == Size{36, 54});
}

TEST_CASE("ratio widens the gaps until the drawing has that shape") {
  for (const double ratio : {0.25, 3.0}) {
    const std::string text = "digraph { ratio=" + std::to_string(ratio) + " a -> {b c d} -> e }";
    const lamina::Size size = Drawing(read_dot(text).front()).layout().size;
    CHECK(size.height / size.width == doctest::Approx(ratio).epsilon(0.05));
  }
}

TEST_CASE("SVG carries ids, classes, links and the order of painting") {
  const std::string svg = draw(R"(digraph { id=g outputorder=edgesfirst
      a [id="n-\N" class=hot URL="a.html" target=_top] a -> b; c [style=invis] })",
                               "svg")
                              .bytes;
  for (const char* part :
       {"id=\"n-a\"", "class=\"node hot\"", "href=\"a.html\"", "id=\"g_node2\""}) {
    CHECK(has(svg, part));
  }
  CHECK(svg.find("class=\"edge\"") < svg.find("class=\"node"));
  CHECK(!has(svg, "<title>c</title>"));
}

TEST_CASE("one diagram can be laid out in several ways at once") {
  const Diagram diagram = read_dot("digraph { a -> {b c d e f g} }").front();
  std::vector<int> widest(3);
  {
    std::vector<std::jthread> threads;
    threads.reserve(widest.size());
    for (int width = 1; width <= 3; ++width) {
      threads.emplace_back([&, width] {
        const Drawing drawing(diagram, {.width = width});
        if (has(drawing.write("svg").bytes, "</svg>")) {
          widest[width - 1] = drawing.layout().figures.widest_layer;
        }
      });
    }
  }
  CHECK(widest == std::vector{1, 2, 3});
}

}  // namespace
}  // namespace lamina::engine
