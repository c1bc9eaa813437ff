// Drawing like an earlier drawing, and drawing the difference between two graphs.
#include <doctest/doctest.h>

#include <string>

#include "lamina/difference.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

Diagram diagram_of(const std::string& text) { return read_dot(text).front(); }

Drawing drawn_like(const std::string& text, std::string_view earlier) {
  const Diagram diagram = diagram_of(text);
  return {diagram, diagram.options(), EarlierDrawing(earlier)};
}

/// As "+a -b->c ~d", in the order of Difference::changes.
std::string changes_between(const std::string& before, const std::string& after) {
  std::string list;
  const Difference difference(diagram_of(before), diagram_of(after));
  for (const Change& change : difference.changes())
    list.append(list.empty() ? "" : " ").append(1, "+-~"[static_cast<int>(change.kind)]) +=
        change.name;
  return list;
}

/// The classes of the SVG group that has this title.
std::string classes_of(const std::string& svg, const std::string& title) {
  const std::size_t end = svg.find("\">\n<title>" + title + "</title>");
  if (end == std::string::npos) return "absent";
  const std::size_t start = svg.rfind('"', end - 1) + 1;
  return svg.substr(start, end - start);
}

const std::string workshop = R"(digraph { rankdir=LR
  subgraph cluster_tools { label=Tools; saw [shape=triangle]; "x & <y>" [shape=plain] }
  wood [shape=record, label="<a> oak|<b> ash", xlabel=dry]
  wood:a -> saw -> plank -> shelf; wood:b -> "x & <y>" -> shelf [label=glue]
  wood -> shelf [color="red:blue"]; wood -> shelf; shelf -> wood [style=tapered]
)";

}  // namespace

TEST_CASE("an unchanged graph gives the same picture, from any format, and after an edit too") {
  const std::string text = workshop + "}";
  const std::string edited = workshop + "nail -> plank; wood -> dust }";
  for (const char* format : {"svg", "json", "json0", "dot", "xdot", "canon"}) {
    CAPTURE(format);
    CHECK(drawn_like(text, draw(text, format).bytes).write("svg").bytes == draw(text, "svg").bytes);
    if (format == std::string_view("canon")) continue;
    const Drawing grown = drawn_like(edited, draw(text, format).bytes);
    CHECK(drawn_like(edited, grown.write(format).bytes).write("svg").bytes ==
          grown.write("svg").bytes);
  }
}

TEST_CASE("the same holds where a picture hides or rearranges part of the graph") {
  for (const std::string text :
       {"digraph { a -> b; a -> c; a -> x [style=invis]; x [style=invis]; x -> d; b -> d }",
        "digraph { splines=line; a -> b -> c -> d; a -> d; a -> e -> d }",
        "digraph { ratio=2; a -> { b c d } }",
        "digraph { lamina_fit=\"250x250\"; a -> { b c d e f g h i } }",
        "digraph { lamina_fit=\"400x300\"; a -> b -> c -> d -> e -> f -> g -> h -> i }"}) {
    CAPTURE(text);
    const std::string svg = draw(text, "svg").bytes;
    CHECK(drawn_like(text, svg).write("svg").bytes == svg);
  }
}

TEST_CASE("the order of an earlier drawing is kept, whichever way it flowed") {
  const auto is_c_first = [](std::string_view earlier) {
    const Drawing drawing = drawn_like("digraph { a -> { b c } }", earlier);
    const std::vector<PlacedNode>& nodes = drawing.layout().nodes;
    return nodes[2].centre.x < nodes[1].centre.x && nodes[0].centre.y < nodes[1].centre.y;
  };
  const std::string swapped = "a -> { c b } }";
  CHECK(is_c_first("digraph { " + swapped));
  CHECK(is_c_first(draw("digraph { rankdir=LR; " + swapped, "svg").bytes));
  CHECK(is_c_first(Drawing(diagram_of("digraph { " + swapped)).write("json", {true}).bytes));
  CHECK(is_c_first(R"({"directed": true, "bb": "0,0,126,108", "_subgraph_cnt": 0, "objects": [
      {"_gvid": 0, "name": "a", "pos": "63,90"}, {"_gvid": 1, "name": "b", "pos": "99,18"},
      {"_gvid": 2, "name": "c", "pos": "27,18"}]})"));
}

TEST_CASE("an earlier drawing of something else gives a warning, and what is no drawing an error") {
  const Drawing afresh = drawn_like("digraph { a -> b }", draw("digraph { c }", "svg").bytes);
  CHECK(warns_once(afresh.layout().warnings, "none of the graph's nodes"));
  for (const char* bytes : {"", "dear reader", "\x89PNG\r\n", "<svg/>", "<svg><g", "{}",
                            "{\"bb\": ", "digraph { a [pos=\"1e30,0\"] }"}) {
    CAPTURE(bytes);
    CHECK_THROWS_AS(EarlierDrawing{bytes}, InputError);
  }
}

TEST_CASE("a difference finds what was added, removed and changed, and no more") {
  CHECK(changes_between("digraph { a -> b; c [label=c] }", "digraph { c; b; a -> b }") == "");
  CHECK(changes_between(workshop + "}", draw(workshop + "}", "canon").bytes) == "");
  CHECK(changes_between("digraph { a -> b -> c }", "digraph { a [color=red]; a -> b -> d }") ==
        "~a +d -c +b->d -b->c");
  CHECK(changes_between("digraph { a -> b }", "digraph { b -> a }") == "+b->a -a->b");
  CHECK(changes_between("digraph { subgraph cluster_x { a } b }",
                        "digraph { subgraph cluster_y { a } subgraph cluster_x { b } }") ==
        "+cluster_y ~a ~b");
  CHECK(changes_between("digraph g { subgraph cluster_x { a } }",
                        "digraph g { rankdir=LR; subgraph cluster_x { a } }") == "~g");
}

TEST_CASE("edges are matched by their keys, labels and ports, and undirected ones either way") {
  CHECK(changes_between("graph { a:n -- b [headlabel=1] }", "graph { b -- a:n [taillabel=1] }") ==
        "");
  CHECK(changes_between("digraph { a -> b [label=x]; a -> b [label=y] }",
                        "digraph { a -> b [label=y] }") == "-a->b");
  CHECK(changes_between("digraph { a -> b [key=1]; a -> b [key=2, color=red] }",
                        "digraph { a -> b [key=2]; a -> b [key=1, color=red] }") == "~a->b ~a->b");
  CHECK(changes_between("digraph { a:n -> b; a:s -> b }", "digraph { a:s -> b [color=red] }") ==
        "~a:s->b -a:n->b");
  const Difference moved(diagram_of("digraph { a:n -> b }"), diagram_of("digraph { a:s -> b }"));
  CHECK(moved.changes().at(0).details == Strings{"tailport: n → s"});
}

TEST_CASE("in SVG only what changed gains a class, and a depth hides the rest") {
  const Diagram before = diagram_of(
      "digraph { subgraph cluster_old { a [class=own] } a -> b -> c -> d -> e; a -> gone }");
  const Diagram after = diagram_of(
      "digraph { subgraph cluster_new { a [class=own] } a -> b -> c -> d -> e; a -> fresh }");
  const std::string svg = Difference(before, after).write("svg").bytes;
  CHECK(classes_of(svg, "a") == "node own changed");
  CHECK(classes_of(svg, "b") == "node");
  CHECK(classes_of(svg, "gone") == "node removed");
  CHECK(classes_of(svg, "a-&gt;fresh") == "edge added");
  CHECK(classes_of(svg, "a-&gt;b") == "edge");
  CHECK(classes_of(svg, "cluster_old") == "cluster removed");
  CHECK(classes_of(svg, "cluster_new") == "cluster added");
  CHECK(has(svg, ">3 added<"));

  const std::string near = Difference(before, after, {.depth = 1}).write("svg").bytes;
  CHECK(classes_of(near, "b") == "node");
  CHECK(classes_of(near, "c") == "absent");
  CHECK(classes_of(near, "gone") == "node removed");
  for (const Format& format : formats())
    CHECK(!Difference(before, after, {.depth = 0}).write(format.name).bytes.empty());
}

}  // namespace lamina::engine
