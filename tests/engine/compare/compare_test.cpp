#include "lamina/compare.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <random>
#include <set>

#include "engine/compare/anatomy.hpp"
#include "engine/compare/writers.hpp"
#include "tests/engine/fixture.hpp"

namespace lamina::engine {
namespace {

constexpr std::string_view fan =
    "digraph fan { a -> { b c d e f g }; b -> h -> i; c -> i; j -> i }";

Comparison compared(std::string_view text, ComparisonOptions wanted = {}, int threads = 2) {
  const Diagram diagram = read_dot(text).front();
  Options options = diagram.options();
  options.threads = threads;
  return {diagram, options, std::move(wanted)};
}

int occurrences(std::string_view text, std::string_view part) {
  int count = 0;
  for (auto at = text.find(part); at != text.npos; at = text.find(part, at + 1)) ++count;
  return count;
}

std::vector<int> layers_in(const Drawing& drawing) {
  std::vector<int> layers;
  for (const PlacedNode& node : drawing.layout().nodes) layers.push_back(node.layer);
  return layers;
}

TEST_CASE("every layering is in the one panel that shows it, or is left out") {
  const Comparison comparison = compared(fan);
  std::multiset<std::string> named;
  std::set<std::vector<int>> distinct;
  for (const Panel& panel : comparison.panels()) {
    distinct.insert(layers_in(panel.drawing));
    for (const Variant& variant : panel.variants) {
      named.insert(variant.layering);
      const Drawing alone(read_dot(fan).front(), {.layering = variant.layering});
      CHECK(layers_in(alone) == layers_in(panel.drawing));
    }
  }
  CHECK(distinct.size() == comparison.panels().size());
  for (const Omission& omission : comparison.omissions()) named.insert(omission.variant.layering);
  for (const Strategy& strategy : strategies(Phase::layering)) {
    CHECK(named.count(std::string(strategy.name)) == 1);
  }
}

TEST_CASE("a layering that does not apply says why") {
  const ComparisonOptions wanted{.layerings = {"shallow", "longest-path"}, .widths = {2, 3}};
  const Comparison comparison = compared(fan, wanted);
  CHECK(comparison.write("txt").bytes ==
        "Left out: shallow needs a collection of stars or of complete bipartite graphs.\n"
        "Left out: longest-path cannot honour a width bound.\n");
  CHECK_THROWS_AS(comparison.write("svg"), std::runtime_error);
  CHECK(compared("digraph { a -> { b c d } }", wanted).panels().size() == 2);
}

TEST_CASE("each name says whether its guarantee holds, also where names share a panel") {
  const ComparisonOptions wanted{.layerings = {"highest-level-first", "shallow"}, .widths = {3}};
  const Comparison comparison = compared("digraph { a -> { b c } }", wanted);
  const std::string table = comparison.write("txt").bytes;
  CHECK(table.find("highest-level-first (width 3) ✓") == std::string::npos);
  CHECK(table.find("= shallow (width 3) ✓") != std::string::npos);
  for (const char* format : {"svg", "html"}) {
    CHECK(comparison.write(format).bytes.find("width 3, guaranteed") != std::string::npos);
  }
}

TEST_CASE("lists are crossed, and orderings share a panel only if they draw alike") {
  const ComparisonOptions wanted{.layerings = {"auto", "auto"}, .orderings = {"auto", "input"}};
  CHECK(compared("digraph { a; b; c; d; a -> d; b -> c }", wanted).panels().size() == 2);
  CHECK(compared("digraph { a -> b }", wanted).panels().at(0).variants.size() == 2);
  CHECK_THROWS_AS(compared(fan, {.orderings = {"best"}}), std::invalid_argument);
}

TEST_CASE("a command overrides the graph's own attributes") {
  const Comparison comparison = compared("digraph { lamina_width=1; a -> { b c } }",
                                         {.layerings = {"auto"}, .widths = {1, 0}});
  CHECK(comparison.panels().at(0).command == "lamina --layering auto");
  CHECK(comparison.panels().at(1).command == "lamina --layering auto --width 0");
}

TEST_CASE("the table marks the best of each column, unless all tie") {
  const auto rows = score_table(compared(fan, {.layerings = {"auto"}, .widths = {0, 2}}).panels());
  const auto best_of = [&](std::string_view heading) {
    const auto column = std::ranges::find(rows[0], heading, &Score::heading) - rows[0].begin();
    return std::pair(rows[0].at(column).best, rows[1].at(column).best);
  };
  CHECK(best_of("Layers") == std::pair(true, false));
  CHECK(best_of("Widest") == std::pair(false, true));
  CHECK(best_of("Reversed") == std::pair(false, false));
}

TEST_CASE("a warning names its panel, unless all share it") {
  const auto warnings = [](std::vector<int> widths) {
    const ComparisonOptions wanted{.layerings = {"auto"}, .widths = std::move(widths)};
    return compared("digraph { { rank=same; a b }; c; d }", wanted).warnings();
  };
  CHECK(warnings({1}).at(0).starts_with("a set of 2 nodes"));
  CHECK(warns_once(warnings({1, 4}), "auto (width 1): a set of 2 nodes"));
}

TEST_CASE("narrowing runs from one node a layer to the natural width") {
  const std::vector<Panel> panels = compared(fan, {.layerings = {"longest-path"}}).narrowing();
  CHECK(panels.front().drawing.layout().figures.layers == 10);
  CHECK(panels.back().drawing.layout().figures.layers == 4);
  for (const Panel& panel : panels) {
    CHECK(panel.drawing.layout().figures.widest_layer <= panel.variants.front().width);
  }
}

TEST_CASE("a sheet holds every drawing, under ids of its own") {
  const Comparison comparison = compared("digraph { a [id=x, URL=u]; a -> { b c d } }",
                                         {.layerings = {"auto"}, .widths = {1, 3}, .title = "<&>"});
  const std::string svg = comparison.write("svg").bytes;
  CHECK(occurrences(svg, "class=\"node\"") == 8);
  CHECK(occurrences(svg, "xlink:href=\"u\"") == 2);
  CHECK(occurrences(svg, "id=\"x\"") == 0);
  CHECK(has(svg, ">&lt;&amp;&gt;</text>"));
  CHECK(comparison.write("png").bytes.starts_with("\x89PNG"));
  CHECK(comparison.write("pdf").bytes.starts_with("%PDF"));
  CHECK_THROWS_AS(comparison.write("json"), std::invalid_argument);
}

TEST_CASE("the page does not depend on the number of threads") {
  CHECK(compared(fan, {}, 1).write("html").bytes == compared(fan, {}, 5).write("html").bytes);
}

TEST_CASE("bands and dummies agree with the figures, in every direction and when packed") {
  std::mt19937 random(5);
  for (int trial = 0; trial < 48; ++trial) {
    Graph graph;
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    for (int node = 0; node < 14; ++node)
      graph.add_node({.size = {20. + below(50), 20. + below(50)}});
    for (int edge = 0; edge < 14; ++edge) {
      graph.add_edge(below(14), below(14), {.min_length = 1 + below(2)});
    }
    Options options{.direction = static_cast<Direction>(trial % 4), .effort = Effort::fast};
    if (trial % 3 == 0) options.pack = 8;
    const Layout drawn = layout(graph, options);
    const Anatomy anatomy = dissect(graph, drawn, options.direction, options.pack.has_value());

    CHECK(std::ssize(anatomy.dummies) == drawn.figures.dummies);
    LayerWidth widest;
    for (const LayerWidth width : anatomy.widths) {
      widest = {std::max(widest.nodes, width.nodes),
                std::max(widest.dummies, width.nodes + width.dummies)};
    }
    CHECK(widest.nodes == drawn.figures.widest_layer);
    CHECK(widest.dummies == drawn.figures.widest_layer_with_dummies);
    const auto in_a_band = [&](lamina::Point point) {
      return std::ranges::any_of(anatomy.bands, [&](const LayerBand& band) {
        const lamina::Point off = point - band.box.centre();
        return std::abs(off.x) < band.box.width() / 2 + 0.1 &&
               std::abs(off.y) < band.box.height() / 2 + 0.1;
      });
    };
    CHECK(std::ranges::all_of(anatomy.dummies, in_a_band));
    CHECK(std::ranges::all_of(drawn.nodes, in_a_band, &PlacedNode::centre));
  }
}

}  // namespace
}  // namespace lamina::engine
