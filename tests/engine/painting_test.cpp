// What the painted scene must hold, whatever the format.
#include <doctest/doctest.h>

#include <ostream>

#include "engine/picture/picture.hpp"
#include "lamina/engine.hpp"
#include "render/ink.hpp"
#include "render/shape/plane.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

render::Scene painted(const std::string& text) {
  const auto model = model_of(text);
  return paint(Picture(model, model->options));
}

TEST_CASE("the pad grows to hold thick pens and text that spills") {
  CHECK(painted("digraph { a -> b }").page.pad == Size{4, 4});
  CHECK(painted("digraph { pad=0; a [shape=box] }").page.pad == Size{});
  CHECK(painted("digraph { pad=0; a [shape=box, penwidth=2] }").page.pad == Size{1, 1});
  CHECK(painted("digraph { subgraph cluster { penwidth=40; a } }").page.pad.width > 10);
  for (const char* body :
       {"a -> b [penwidth=20]", "a [fixedsize=true, label=\"far too long for it\"]"}) {
    const render::Scene scene = painted(std::string("digraph { ranksep=1; ") + body + "}");
    CHECK(scene.page.pad.width > 5);
    CHECK(scene.page.pad.width >= ink_overhang(scene).width);
  }
  const render::Page page = painted("digraph { size=0.5; a -> b [penwidth=40] }").page;
  const Size whole = padded(page.size, page.pad);
  CHECK(std::max(whole.width, whole.height) * page.scale == doctest::Approx(36));
}

TEST_CASE("edges and neighbours keep clear of a thick border") {
  const auto model = model_of("digraph { node [shape=box] a [penwidth=16] b [penwidth=2] }");
  CHECK(model->graph.node(0).size.width == 54 + 14);
  CHECK(model->graph.node(1).size.width == 54);
}

TEST_CASE("cells stay inside a rounded table or node") {
  const std::string cells = R"(cellspacing="0" cellpadding="20" columns="*">
      <tr><td bgcolor="red" cellpadding="2"/><td bgcolor="red:blue"/></tr></table>>] })";
  for (const char* start : {R"(shape=plain, label=<<table style="rounded" )",
                            R"(shape=box, style=rounded, label=<<table border="0" )",
                            R"(shape=Mrecord, label=<<table border="0" )"}) {
    INFO(std::string(start));
    const render::Scene scene = painted("graph { a [margin=0, width=0, " + (start + cells));
    const Size size = scene.page.size;
    const render::Points outline =
        render::rounded_box({{size.width / 2, size.height / 2}, size}, -0.1);
    int fills = 0;
    for (const render::Operation& operation : scene.operations(1)) {
      if (operation.kind == render::Operation::Kind::bezier) continue;
      fills += scene.paint(operation).fill.kind == render::Fill::Kind::none ? 0 : 1;
      const render::Points points(scene.points(operation).begin(), scene.points(operation).end());
      CHECK(render::clipped(points, outline) == points);
    }
    CHECK(fills == 2);
  }
}

TEST_CASE("a styled word changes nothing in the order of a line from the right") {
  const auto model = model_of("graph { a [label=<אחת <b>שתיים</b> שלוש>] }");
  const std::vector<TextMark> marks = marks_of<TextMark>(model->nodes[0].label);
  CHECK(texts_of(model->nodes[0].label) == Strings{" שלוש", "שתיים", "אחת "});
  CHECK(marks[1].style->font.bold);
  for (const int i : {0, 1}) {
    CHECK(marks[i + 1].position.x - marks[i].position.x ==
          doctest::Approx((marks[i].width + marks[i + 1].width) / 2));
  }
}

TEST_CASE("radius rounds the corners of orthogonal edges only") {
  const auto svg = [](const std::string& splines, const std::string& radius) {
    return draw("digraph { splines=" + splines + "; edge [radius=" + radius + "] a -> {b c d e} }",
                "svg")
        .bytes;
  };
  CHECK(svg("ortho", "8") != svg("ortho", "0"));
  CHECK(svg("polyline", "8") == svg("polyline", "0"));
}

}  // namespace
}  // namespace lamina::engine
