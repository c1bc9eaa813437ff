#include <doctest/doctest.h>

#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

struct ParsedLabel {
  Label label{};
  Strings warnings{};

  Box field(std::string_view port) const {
    return to_layout(
        label.fields.at(std::ranges::find(label.fields, port, &Field::port) - label.fields.begin())
            .area);
  }
};

ParsedLabel node_with(const std::string& attributes, const std::string& root = "") {
  const auto model = model_of("digraph G {" + root + " n [" + attributes + "] }");
  return {model->nodes[0].label, model->warnings};
}

ParsedLabel record(const std::string& label) {
  return node_with("shape=record label=\"" + label + '"');
}
ParsedLabel html(const std::string& markup) {
  return node_with("shape=plain label=<" + markup + '>');
}

/// An empty cell, so that sizes do not depend on fonts.
std::string cell(const std::string& port, int width, int height, const std::string& more = "") {
  return "<td port='" + port + "' width='" + std::to_string(width) + "' height='" +
         std::to_string(height) + "' " + more + "/>";
}

TEST_CASE("escapes name the object, and entities become characters") {
  CHECK(texts_of(node_with("").label) == Strings{"n"});
  CHECK(texts_of(node_with("label=\"\"").label).empty());
  CHECK(texts_of(node_with(R"(label="\N of \G\n\\N \q &lt;&#955;&#x3bb;&rarr; R&D;")").label) ==
        Strings{"n of G", "\\N q <λλ→ R&D;"});
  const auto model = model_of(R"(digraph { a:s -> b [label="\E \T \H" tooltip="\L!"] })");
  CHECK(texts_of(*model->edges[0].label) == Strings{"a:s->b a b"});
  CHECK(model->edges[0].identity->link.tooltip == "a:s->b a b!");
}

TEST_CASE("lines are justified to the node, or under nojustify to one another") {
  const std::string box = R"(shape=box width=4 label="left\lright\r\ncentre\n" )";
  const auto lines = marks_of<TextMark>(node_with(box).label);
  REQUIRE(lines.size() == 3);
  CHECK(lines[0].anchor == render::Anchor::start);
  CHECK(lines[0].position.x == -136);
  CHECK(lines[1].anchor == render::Anchor::end);
  CHECK(lines[1].position.x == 136);
  CHECK(lines[2].position.x == 0);
  // The empty line takes room, and the last line end adds none.
  CHECK(lines[2].position.y - lines[1].position.y >
        1.9 * (lines[1].position.y - lines[0].position.y));
  const auto close = marks_of<TextMark>(node_with(box + "nojustify=true").label);
  CHECK(close[0].position.x == doctest::Approx(-close[2].width / 2));
}

TEST_CASE("a record's braces turn its direction, and so does rankdir") {
  const ParsedLabel down = record("<a> a | { <b> b | <c> c } | <d> d");
  CHECK(texts_of(down.label) == Strings{"a", "b", "c", "d"});
  CHECK(down.field("a").right == doctest::Approx(down.field("b").left));
  CHECK(down.field("b").bottom == doctest::Approx(down.field("c").top));
  CHECK(down.field("d").right == doctest::Approx(down.label.size.width / 2));
  CHECK(down.field("d").height() == doctest::Approx(down.label.size.height));
  CHECK(marks_of<LineMark>(down.label).size() == 3);
  const ParsedLabel right = node_with("shape=Mrecord label=\"<a> a | <b> b\"", "rankdir=LR");
  CHECK(right.field("a").bottom == doctest::Approx(right.field("b").top));
}

TEST_CASE("a record's blanks collapse unless escaped") {
  const ParsedLabel read = record(R"(  two   words |\ \ x\l| \{\|\<\>\} || < a port > \N)");
  CHECK(texts_of(read.label) == Strings{"two words", "  x", "{|<>}", "n"});
  CHECK(read.label.fields.size() == 5);
  CHECK(read.label.fields.back().port == "a port");
}

TEST_CASE("a malformed record keeps its text, with a warning") {
  for (const char* text : {"{a|b", "a} b", "a -> b", "<p a", "{a} b", "a {b}"}) {
    const ParsedLabel read = record(text);
    CHECK(texts_of(read.label) == Strings{text});
    CHECK(warns_once(read.warnings, text));
  }
}

TEST_CASE("the fields of an HTML-like record are HTML-like") {
  const ParsedLabel read =
      node_with("shape=record label=<{<b>a|b</b>|x &lt; y<br align='left'/>}>");
  CHECK(texts_of(read.label) == Strings{"a|b", "x < y"});
  CHECK(marks_of<TextMark>(read.label)[0].style->font.bold);
}

TEST_CASE("labels nest to the limit, and past it fall back with their text") {
  const auto braces = [](int depth) { return repeated("{", depth) + "x" + repeated("}", depth); };
  const auto tables = [](int depth) {
    return repeated("<table><tr><td>", depth) + "x" + repeated("</td></tr></table>", depth);
  };
  CHECK(record(braces(deepest_label)).warnings.empty());
  CHECK(html(tables(deepest_label / 3)).warnings.empty());
  for (const ParsedLabel& read : {record(braces(100'000)), html(tables(10'000))}) {
    CHECK(warns_once(read.warnings, "limit of 1000"));
    CHECK(has(texts_of(read.label).at(0), "x"));
  }
}

TEST_CASE("font elements nest, and their spans follow one another") {
  const ParsedLabel read = html(
      "a<B>b<i><font color='red' POINT-SIZE='20' face='Courier'>c</font></i></B>"
      "<u>d</u><s>e</s><o>f</o><sub>g</sub><sup>h</sup>\n<br/>&nbsp;&amp; & \\N<!-- note -->");
  const auto spans = marks_of<TextMark>(read.label);
  REQUIRE(texts_of(read.label) == Strings{"a", "b", "c", "d", "e", "f", "g", "h", "\u00A0& & n"});
  CHECK(spans[2].style->font == render::Font{"Courier", 20, true, true});
  CHECK(spans[2].style->color == render::Color{255, 0, 0});
  CHECK(spans[3].style->font == render::Font());
  CHECK((spans[3].style->underline && spans[4].style->strike && spans[5].style->overline));
  CHECK(spans[6].style->script == render::Script::sub);
  CHECK(spans[2].position.x == doctest::Approx(spans[1].position.x + spans[1].width));
  CHECK(spans[2].position.y == spans[0].position.y);
  CHECK(spans[8].position.y > spans[0].position.y);
}

TEST_CASE("a table is as large as its cells, spacing and border") {
  const ParsedLabel read = html("<table border='3' cellspacing='4'><tr>" + cell("a", 30, 20) +
                                cell("b", 50, 40) + "</tr></table>");
  CHECK(read.label.size == Size{30 + 50 + 3 * 4 + 6, 40 + 2 * 4 + 6});
  CHECK(read.field("a") == Box{-42, -20, -12, 20});
}

TEST_CASE("cells that touch share a thin border") {
  const ParsedLabel read = html("<table cellspacing='0'><tr><td/><td/></tr></table>");
  const auto boxes = marks_of<BoxMark>(read.label);
  CHECK(boxes.at(0).box.bottom_right().x == boxes.at(1).box.top_left().x);
}

TEST_CASE("cells span rows and columns") {
  const ParsedLabel read =
      html("<table border='0' cellspacing='0'><tr>" + cell("tall", 10, 60, "rowspan='2'") +
           cell("wide", 80, 20, "colspan='2'") + "</tr><tr>" + cell("x", 20, 20) +
           cell("y", 40, 20) + "</tr></table>");
  CHECK(read.field("tall") == Box{-45, -30, -35, 30});
  CHECK(read.field("wide") == Box{-35, -30, 45, 0});
  CHECK(read.field("x") == Box{-35, 0, -5, 30});
  CHECK(read.field("y") == Box{-5, 0, 45, 30});
}

TEST_CASE("a nested table fills its cell, and a fixed cell is aligned in its room") {
  const ParsedLabel read = html(
      "<table border='0' cellspacing='0' cellpadding='0'><tr><td width='100' height='20'> "
      "<table port='inner'><tr><td/></tr></table> </td></tr><tr>" +
      cell("fixed", 10, 20, "fixedsize='true' align='right'") + "</tr></table>");
  CHECK(read.field("inner") == Box{-50, -20, 50, 0});
  CHECK(read.field("fixed") == Box{40, 0, 50, 20});
}

TEST_CASE("text is aligned in its cell as a block, or line by line") {
  const auto lines = [](const std::string& attributes) {
    return marks_of<TextMark>(
        html("<table border='0' cellspacing='0' cellpadding='0'><tr><td width='200' " + attributes +
             ">a<br/>longer<br align='right'/></td></tr></table>")
            .label);
  };
  const auto block = lines("align='left' balign='left'");
  CHECK(block[0].position.x == doctest::Approx(-100));
  CHECK(block[1].position.x == doctest::Approx(-100 + block[1].width));
  CHECK(lines("align='text'")[1].position.x == doctest::Approx(100));
}

TEST_CASE("borders, sides, rules, backgrounds and links are drawn as asked") {
  const ParsedLabel read = html(
      "<table border='0' color='blue' bgcolor='red:green'><tr><td border='2' sides='TB'/><vr/>"
      "<td href='x?a=1&amp;b=2' title='hint'/></tr><hr/><tr><td colspan='2'/></tr></table>");
  const auto lines = marks_of<LineMark>(read.label);
  REQUIRE(lines.size() == 5);  // Two sides, one vertical rule, and a horizontal one in two parts.
  CHECK(lines[0].pen == render::Pen{{0, 0, 255}, 2});
  CHECK(lines[2].from.x == lines[2].to.x);
  REQUIRE(marks_of<BoxMark>(read.label).size() == 1);
  CHECK(marks_of<BoxMark>(read.label)[0].look.fill.size() == 2);
  CHECK(marks_of<LinkMark>(read.label).at(0).link->url == "x?a=1&b=2");
  CHECK(marks_of<LinkMark>(read.label).at(0).link->tooltip == "hint");
}

TEST_CASE("markup that dot rejects keeps its text") {
  const ParsedLabel broken =
      html("<table><tr><td>a &lt; b</td><td><b>c</td></tr><tr><td>d</table>");
  CHECK(texts_of(broken.label) == Strings{"a < b c", "d"});
  CHECK(warns_once(broken.warnings, "mismatched tag"));
  const ParsedLabel unknown = html("<span>kept</span>");
  CHECK(texts_of(unknown.label) == Strings{"kept"});
  CHECK(warns_once(unknown.warnings, "'span'"));
  CHECK(texts_of(html("over<table><tr><td>in</td></tr></table>under").label) ==
        Strings{"over", "in", "under"});
  CHECK(html("<table/>").warnings.empty());
}

TEST_CASE("a label cannot define entities") {
  const ParsedLabel read = html("<!DOCTYPE x [<!ENTITY e 'secret'>]><b>&e;</b>");
  CHECK(texts_of(read.label).at(0).ends_with("&e;"));
}

}  // namespace
}  // namespace lamina::engine
