#include <doctest/doctest.h>

#include <cmath>

#include "lamina/engine.hpp"
#include "tests/embed/handles.hpp"

namespace lamina {
namespace {

TEST_CASE("C gets the bytes and warnings that C++ gets") {
  constexpr std::string_view text = "digraph { a -> b [color=nonesuch] }";
  for (const char* format : {"svg", "png"}) {
    const Output expected = draw(text, format);
    const auto output = draw_in_c(text, format);
    REQUIRE(output);
    CHECK(bytes_of(output) == expected.bytes);
    CHECK(lamina_output_warning(output.get(), 0) == expected.warnings.at(0));
    CHECK(lamina_output_warning(output.get(), 1) == nullptr);
  }
  CHECK(std::string_view(lamina_version()) == version());
}

TEST_CASE("C's options win over the text's, and leave the others") {
  const Handle<lamina_options> options(lamina_options_new());
  for (const auto& [name, value] : {std::pair{"width", "1"},
                                    {"direction", "right"},
                                    {"routing", "orthogonal"},
                                    {"layer-gap", "72"}}) {
    REQUIRE(lamina_options_set(options.get(), name, value) == 0);
  }
  REQUIRE(lamina_options_set_attribute(options.get(), "node", "shape", "record") == 0);
  const std::string rest = R"(nodesep=1; a [label="x|y"]; a -> { b c } })";
  const auto output = draw_in_c("digraph { lamina_width=5; " + rest, "svg", options.get());
  const std::string same =
      "digraph { lamina_width=1; rankdir=LR; splines=ortho; ranksep=1; node [shape=record]; ";
  CHECK(bytes_of(output) == draw(same + rest, "svg").bytes);
}

TEST_CASE("C draws like an earlier drawing, and draws a difference") {
  constexpr std::string_view before = "digraph { a -> { c b } }";
  constexpr std::string_view after = "digraph { a -> { b c d } }";
  const Handle<lamina_options> options(lamina_options_new());
  REQUIRE(lamina_options_like(options.get(), before.data(), before.size()) == 0);
  const Diagram diagram = read_dot(after).front();
  CHECK(bytes_of(draw_in_c(after, "svg", options.get())) ==
        Drawing(diagram, diagram.options(), EarlierDrawing(before)).write("svg").bytes);
  lamina_options_like(options.get(), "<", 1);
  CHECK((!draw_in_c(after, "svg", options.get()) && error_holds("the earlier drawing")));

  const Handle<lamina_output> difference(
      lamina_diff(before.data(), before.size(), after.data(), after.size(), "svg", -1, nullptr));
  CHECK(lamina_output_changes(difference.get()) == 2);
  CHECK(bytes_of(difference).find("node added") != std::string_view::npos);
}

TEST_CASE("C reads no file unless it is allowed to") {
  const Handle<lamina_options> options(lamina_options_new());
  lamina_options_set(options.get(), "directory", LAMINA_TEST_DIRECTORY);
  constexpr std::string_view text = R"(digraph { a [image="tile.svg"] })";
  CHECK(lamina_output_warning(draw_in_c(text, "svg", options.get()).get(), 0) != nullptr);
  lamina_options_set(options.get(), "allow-files", "true");
  CHECK(bytes_of(draw_in_c(text, "svg", options.get())).find("<image") != std::string_view::npos);
}

TEST_CASE("C sets limits, and is told which one was passed") {
  const Handle<lamina_options> options(lamina_options_new());
  CHECK(lamina_options_set(options.get(), "limit-nodes", "many") == -1);
  REQUIRE(lamina_options_set(options.get(), "limit-nodes", "1") == 0);
  CHECK(draw_in_c("graph { a }", "svg", options.get()));
  CHECK(!draw_in_c("graph { a\n b }", "svg", options.get()));
  CHECK(error_holds("the limit 'nodes' is 1"));
  CHECK(lamina_error_line() == 2);
}

TEST_CASE("failures reach C as strings") {
  CHECK(!draw_in_c("digraph {\n\n a -> }", "svg"));
  CHECK(error_holds("syntax error"));
  CHECK(lamina_error_line() == 3);
  CHECK(!draw_in_c("digraph {}", "bmp"));
  CHECK(error_holds("bmp"));
  CHECK(lamina_error_line() == 0);

  const Handle<lamina_options> options(lamina_options_new());
  for (const char* name :
       {"width", "direction", "routing", "node-gap", "allow-files", "nonesuch"}) {
    CHECK(lamina_options_set(options.get(), name, "-1") == -1);
    CHECK(error_holds(name));
  }
  CHECK(lamina_options_set_attribute(options.get(), "port", "a", "b") == -1);
  CHECK(draw_in_c("digraph {}", "svg", options.get()));

  lamina_options_on_phase(
      options.get(), [](const char*, void*) { throw 1; }, nullptr);
  CHECK(!draw_in_c("digraph { a }", "svg", options.get()));
  CHECK(error_holds("callback"));

  const Handle<lamina_graph> graph(lamina_graph_new());
  CHECK(lamina_graph_add_node(graph.get(), LAMINA_NO_CLUSTER, NAN, 1) == -1);
  CHECK(lamina_graph_add_node(graph.get(), -1, 1, 1) == -1);
  CHECK(lamina_graph_add_edge(graph.get(), 0, 1, 0, 0, 0) == -1);
  CHECK(error_holds("tail"));
}

TEST_CASE("C may pass NULL anywhere") {
  lamina_box box{};
  CHECK(lamina_draw(nullptr, 1, "svg", nullptr) == nullptr);
  CHECK(error_holds("text is NULL"));
  CHECK(lamina_draw("graph{}", 7, nullptr, nullptr) == nullptr);
  CHECK(lamina_options_set(nullptr, nullptr, nullptr) == -1);
  CHECK(lamina_options_cancel(nullptr) == -1);
  CHECK(lamina_graph_add_cluster(nullptr, LAMINA_NO_CLUSTER, 0, 0) == -1);
  CHECK(lamina_lay_out(nullptr, nullptr) == nullptr);
  CHECK(lamina_layout_node(nullptr, 0, &box) == -1);
  CHECK(lamina_layout_curve(nullptr, 0, nullptr) == -1);
  CHECK(lamina_output_bytes(nullptr) == nullptr);
  CHECK(lamina_output_size(nullptr) == 0);
}

TEST_CASE("C gets the geometry that C++ gets") {
  Graph same;
  same.add_node({.size = {40, 20}, .cluster = same.add_cluster({.title = Size{30, 10}})});
  same.add_node({.size = {60, 30}});
  same.add_edge(0, 1, {.label = Size{25, 12}, .head = {.arrow_length = 8}});
  same.add_edge(1, 1);
  const Layout expected = layout(same);

  const Handle<lamina_graph> graph(lamina_graph_new());
  const int cluster = lamina_graph_add_cluster(graph.get(), LAMINA_NO_CLUSTER, 30, 10);
  lamina_graph_add_node(graph.get(), cluster, 40, 20);
  lamina_graph_add_node(graph.get(), LAMINA_NO_CLUSTER, 60, 30);
  lamina_graph_add_edge(graph.get(), 0, 1, 8, 25, 12);
  lamina_graph_add_edge(graph.get(), 1, 1, 0, 0, 0);
  const Handle<lamina_layout> placed(lamina_lay_out(graph.get(), nullptr));

  lamina_box box{};
  const auto given = [&](int status) {
    REQUIRE(status >= 0);
    return status ? std::optional(Box{box.left, box.top, box.right, box.bottom}) : std::nullopt;
  };
  CHECK(given(lamina_layout_bounds(placed.get(), &box)) ==
        Box{0, 0, expected.size.width, expected.size.height});
  CHECK(given(lamina_layout_node(placed.get(), 1, &box)) ==
        Box::around(expected.nodes[1].centre, {60, 30}));
  CHECK(given(lamina_layout_cluster(placed.get(), 0, &box)) == expected.clusters[0].box);
  CHECK(given(lamina_layout_cluster_title(placed.get(), 0, &box)) == expected.clusters[0].title);
  CHECK(given(lamina_layout_edge_label(placed.get(), 0, &box)) == expected.edges[0].label);
  CHECK(lamina_layout_edge_label(placed.get(), 1, &box) == 0);
  CHECK(lamina_layout_node(placed.get(), 2, &box) == -1);
  CHECK(lamina_layout_layer(placed.get(), 1) == 1);
  CHECK(lamina_layout_warning(placed.get(), 0) == nullptr);

  lamina_point tip{};
  CHECK(lamina_layout_arrow_tip(placed.get(), 0, &tip) == 1);
  CHECK(expected.edges[0].head.arrow_tip == Point{tip.x, tip.y});
  const lamina_point* points = nullptr;
  const int count = lamina_layout_curve(placed.get(), 0, &points);
  REQUIRE(count == std::ssize(expected.edges[0].curve));
  CHECK(expected.edges[0].curve.back() == Point{points[count - 1].x, points[count - 1].y});
}

TEST_CASE("C follows the phases") {
  const Handle<lamina_options> options(lamina_options_new());
  std::string phases;
  lamina_options_on_phase(
      options.get(),
      [](const char* phase, void* log) { static_cast<std::string*>(log)->append(phase) += ' '; },
      &phases);
  CHECK(draw_in_c("digraph { a -> b }", "svg", options.get()));
  CHECK(phases == "cycles layering ordering placement routing ");
}

}  // namespace
}  // namespace lamina
