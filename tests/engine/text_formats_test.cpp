// The formats that other programs read: DOT and its kin, plain, and image maps.
#include <doctest/doctest.h>

#include <random>

#include "engine/formats/attachments.hpp"
#include "engine/formats/quoting.hpp"
#include "lamina/engine.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

/// All that a text says of its graph, apart from the layout and from what is only the default.
std::string meaning_of(std::string_view text) {
  Warnings warnings;
  const ReadOptions options;
  const dot::Document document = *dot::Reader(text, options, warnings).next();
  std::string all =
      document.name + (document.strict ? " strict" : "") + (document.directed ? " ->" : "");
  const auto add = [&](const std::string& subject, dot::AttributeRun run) {
    (all += '\n') += subject;
    for (const auto [name, value] : document[run]) {
      const bool no_value =
          value->text == "\\N" || (value->text.empty() && !subject.starts_with("node"));
      if (no_value || is_layout_result(name->text) || name->text == "width" ||
          name->text == "height")
        continue;
      all.append(" ").append(name->text).append(value->html ? "<" : "=").append(value->text);
    }
  };
  add("graph", document.root);
  for (const dot::Node& node : document.nodes) add("node " + node.name->text, node.attributes);
  for (const dot::Edge& edge : document.edges) {
    add(std::to_string(edge.tail) + '>' + std::to_string(edge.head) + ' ' +
            (edge.key ? edge.key->text : ""),
        edge.attributes);
  }
  for (const dot::Subgraph& subgraph : document.subgraphs) {
    add("subgraph " + subgraph.name + " in " + std::to_string(subgraph.parent),
        subgraph.attributes);
    for (const int node : subgraph.nodes) all += " n" + std::to_string(node);
    for (const int edge : subgraph.edges) all += " e" + std::to_string(edge);
  }
  return all;
}

void check_reads_back(const std::string& text) {
  CAPTURE(text);
  const Drawing drawing(read_dot(text).front());
  for (const char* format : {"canon", "dot", "xdot"}) {
    CHECK(meaning_of(drawing.write(format).bytes) == meaning_of(text));
  }
  const std::string canon = drawing.write("canon").bytes;
  CHECK(draw(canon, "canon").bytes == canon);
}

TEST_CASE("DOT output reads back to the same graph") {
  check_reads_back(
      R"(digraph "a \"b\"" { "node" -> "" -> "%1" -> -1.5 -> "1a" -> "é" -> "a:b" -> "."
      "x\\" [label="" "odd name"="two
      lines" URL="?a&b"] h [label=<<b>x</b>>] q [label="<b>x</b>"] e [label="\\\"\l"] })");
  check_reads_back(R"(digraph { subgraph cluster_a { node [shape=record] a [label="<p>"] {} }
      label=late; a:p:n -> b:s; a -> b [key=k] subgraph s { a -> b [key=k color=red] } })");
  check_reads_back("strict graph { { a -- b } { b -- a [color=red] } a -- a }");
  check_reads_back("digraph { a [comment=\"" + repeated("\\\\\\\"é", 9000) + "\"] }");
}

TEST_CASE("DOT output keeps the order and the subgraphs of random graphs") {
  std::mt19937 random(7);
  const auto node = [&] { return " n" + std::to_string(random() % 12); };
  for (int round = 0; round < 60; ++round) {
    std::string text = "digraph {";
    int depth = 1;
    for (int step = 0; step < 25; ++step) {
      const auto choice = random() % 7;
      if (choice == 0) text += " subgraph cluster" + std::to_string(step) + " {";
      if (choice == 1) text += " {";
      depth += choice < 2 ? 1 : 0;
      if (choice == 2 && depth > 1 && depth-- > 0) text += " }";
      if (choice == 3) text += node();
      if (choice == 4)
        text += (step % 2 == 0 ? " label=l" : " node [color=red] fontsize=") + std::to_string(step);
      if (choice > 4) (text += node() + " ->") += node();
    }
    check_reads_back(text + repeated("}", depth));
  }
}

TEST_CASE("what DOT cannot spell is still well-formed") {
  CHECK(dot_word("a\\") == R"("a\\")");
  CHECK(dot_word("a\\\"b") == R"("a\\\"b")");
  CHECK(has(draw(R"(digraph { a [label="\\\""] })", "xdot").bytes, R"( 3 -\\\" ")"));
}

TEST_CASE("DOT output is UTF-8, and carries one layout only") {
  const std::string text = "digraph { charset=latin1; \"\xE9\" [pos=\"9,9\" _draw_=old] }";
  CHECK(draw(text, "dot").bytes ==
        "digraph {\n\tgraph [bb=\"0,0,54,36\"];\n\tnode [label=\"\\N\"];\n"
        "\t\"é\" [height=0.5, pos=\"27,18\", width=0.75];\n}\n");
  CHECK(has(draw(text, "canon").bytes, "pos=\"9,9\""));
  CHECK(has(draw(text, "xdot").bytes, "_draw_=\"c 7 -#000000 e 27 18 27 18 \""));
  CHECK((has(draw(text, "json0").bytes, "\"27,18\"") && !has(draw(text, "json0").bytes, "draw_")));
}

TEST_CASE("a cluster does not inherit the geometry of the graph's title") {
  const std::string text = draw("digraph { subgraph cluster_a { a } label=T }", "xdot").bytes;
  CHECK((has(text, "_ldraw_=\"\"") && has(text, "lp=\"\"") && has(text, "label=\"\"")));
}

TEST_CASE("y grows upwards unless it is turned") {
  const Drawing drawing(read_dot("digraph { a -> b }").front());
  for (const char* format : {"dot", "xdot", "json", "json0"}) {
    const std::string up = drawing.write(format).bytes;
    const std::string down = drawing.write(format, {.y_down = true}).bytes;
    CHECK(up.find("\"27,90\"") < up.find("\"27,18\""));
    CHECK(down.find("\"27,18\"") < down.find("\"27,90\""));
  }
  CHECK(has(drawing.write("xdot", {.y_down = true}).bytes, "e 27 18 27 18 \", _ldraw_"));
  CHECK(drawing.write("svg", {.y_down = true}).bytes == drawing.write("svg").bytes);
}

TEST_CASE("plain gives a line to each node and edge") {
  const Drawing drawing(read_dot("digraph { \"a b\" [shape=box color=red label=\"\\N\n\"]\n"
                                 "\"a b\":s -> c [label=\"\\T\" style=dashed] }")
                            .front());
  const std::string plain = drawing.write("plain").bytes;
  const std::vector<std::string_view> lines = split(plain, "\n");
  REQUIRE(lines.size() == 5);
  CHECK((lines[0].starts_with("graph 1 ") && lines[4] == "stop"));
  CHECK(lines[1].ends_with(R"( 0.75 0.5 "a b\n" solid box red red)"));
  CHECK(lines[2].ends_with(" 0.25 0.75 0.5 c solid ellipse black lightgrey"));
  const std::size_t points = drawing.layout().edges[0].curve.size();
  CHECK(lines[3].starts_with("edge \"a b\" c " + std::to_string(points)));
  CHECK(split(lines[3], " ").size() == 11 + 2 * points);
  CHECK(lines[3].ends_with(" dashed black"));
  CHECK(has(drawing.write("plain-ext").bytes, "edge \"a b\":s c "));
}

TEST_CASE("an image map is in the bitmap's pixels, and its text is escaped") {
  const std::string node = R"( a [shape=box URL="?a&b" tooltip="<\"" target=t] })";
  CHECK(draw("digraph { pad=0" + node, "cmapx").bytes ==
        "<map id=\"%3\" name=\"%3\">\n<area shape=\"rect\" id=\"node1\" href=\"?a&amp;b\" "
        "target=\"t\" title=\"&lt;&quot;\" alt=\"\" coords=\"0,0,72,48\"/>\n</map>\n");
  CHECK(has(draw("digraph { pad=0.5 dpi=72 rotate=90" + node, "cmapx").bytes, "\"36,36,72,90\""));
  CHECK(has(draw("digraph { pad=0 a [shape=diamond URL=u] }", "cmapx").bytes,
            "\"36,0,0,24,36,48,72,24\""));
}

TEST_CASE("in an image map, what lies inside comes before what lies round it") {
  const std::string map = draw(R"(digraph { URL=graph_; subgraph cluster_1 { URL=outer
      subgraph cluster_2 { URL=inner; a -> b [URL=edge_] c [style=invis URL=hidden]
      a [URL=node_ label=<<table href="table"><tr><td href="cell">x</td></tr></table>>] } } })",
                               "cmapx")
                              .bytes;
  std::size_t at = 0;
  for (const std::string url : {"cell", "table", "node_", "edge_", "inner", "outer", "graph_"}) {
    const std::size_t next = map.find("href=\"" + url);
    CHECK((next != std::string::npos && next > at));
    at = next;
  }
  CHECK(!has(map, "hidden"));
}

TEST_CASE("text stays text in PostScript, even on a translucent fill") {
  for (const char* format : {"ps", "eps"}) {
    const std::string page =
        draw(R"x(digraph { "(x)" [style=filled fillcolor="#ff000040"] })x", format).bytes;
    CHECK((page.starts_with("%!PS-Adobe-3.0") && has(page, R"x((\(x\)))x")));
    CHECK(!has(page, "Fallback Image"));
  }
}

TEST_CASE("as from dot, a disputed colour name is the web's in SVG and X11's elsewhere") {
  const Drawing drawing(read_dot(R"(digraph { node [style=filled] a [color=Green fontcolor=grey]
      b [color="/x11/green"] c [color="#a020f0" fillcolor="maroon:purple"] })")
                            .front());
  const std::string svg = drawing.write("svg").bytes;
  for (const char* part : {"stroke=\"#008000", "fill=\"#808080", "stroke=\"#00ff00",
                           "stroke=\"#a020f0", "stop-color=\"#800000", "stop-color=\"#800080"}) {
    CHECK(has(svg, part));
  }
  CHECK(!has(drawing.write("xdot").bytes, "#008000"));
}

}  // namespace
}  // namespace lamina::engine
