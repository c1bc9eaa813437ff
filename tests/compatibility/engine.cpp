// Frozen: a user of lamina::engine 0.1. It names every member, in the order of that version.
#include <cassert>
#include <lamina/compare.hpp>
#include <lamina/engine.hpp>

namespace {

using namespace lamina;

constexpr const char* text = "digraph g { subgraph cluster_c { a } a -> { b c } }";

Diagram read_with_every_option() {
  const render::Font font{.name = "Times-Roman", .size = 14, .bold = false, .italic = false};
  assert(render::measure_text("a", font).width > 0);
  const render::TextMeasurer measurer = [](std::string_view, const render::Font&) {
    return render::TextMetrics{.width = 200, .height = 16, .ascent = 12};
  };
  Limits limits{.input_bytes = 999,
                .nodes = 1,
                .edges = 999,
                .subgraphs = 999,
                .members = 999,
                .attributes = 999,
                .text_bytes = 9999,
                .marks = 999,
                .table_cells = 999,
                .image_bytes = 999,
                .image_pixels = 999,
                .subgraph_depth = 99,
                .dummies = 999,
                .label_depth = 99,
                .output_pixels = 9'999'999};
  set_limit(limits, "nodes", "3");
  const ReadOptions reading{.graph_attributes = {Setting{.name = "lamina_width", .value = "1"}},
                            .node_attributes = {{"shape", "box"}},
                            .edge_attributes = {{"weight", "3"}},
                            .measure_text = measurer,
                            .allow_files = false,
                            .directory = ".",
                            .allow_script_links = false,
                            .refuse_other_engines = true,
                            .limits = limits};
  return read_dot(text, reading).front();
}

void draw_step_by_step(const Diagram& diagram) {
  assert(diagram.name() == "g" && diagram.warnings().empty());
  assert(diagram.node_name(1) == "b" && diagram.cluster_name(0) == "cluster_c");
  assert(diagram.graph().node(0).size.width >= 200 && diagram.graph().edge(0).weight == 3);
  assert(Drawing(diagram).layout().figures.layers == 3);

  Options options = diagram.options();
  set_option(options, "width", "2");
  const Drawing drawing(diagram, options);
  assert(drawing.layout().figures.layers == 2);
  assert(drawing.write("plain", WriteOptions{.y_down = true}).bytes.starts_with("graph "));
  const Format format = formats().front();
  require_format(format.name);
  assert(!format.summary.empty() && !drawing.write(format.name).bytes.empty());
}

void compare(const Diagram& diagram) {
  const Comparison comparison(diagram, diagram.options(),
                              ComparisonOptions{.layerings = {"coffman-graham"},
                                                .orderings = {"auto"},
                                                .widths = {1, 2},
                                                .title = "t",
                                                .command = "lamina g.gv"});
  assert(comparison.title() == "t" && comparison.panels().size() == 2);
  const Panel& panel = comparison.panels().front();
  const Variant& variant = panel.variants.front();
  assert(variant.layering == "coffman-graham" && variant.ordering == "auto");
  assert(variant.width == 1 && variant.width_bound == 1);
  assert(panel.command.starts_with("lamina g.gv") && panel.drawing.layout().figures.layers == 3);
  const Omission omission{.variant = variant, .reason = "none"};
  assert(omission.variant.width == 1 && comparison.omissions().empty());
  assert(comparison.warnings().empty() && !comparison.narrowing().empty());
  assert(!Comparison::formats().empty() && !comparison.write("html").bytes.empty());
}

}  // namespace

int main() {
  const Output svg = draw(text, "svg");
  assert(svg.bytes.find("</svg>") != std::string::npos && svg.warnings.empty());
  assert(!version().empty());
  const Diagram diagram = read_with_every_option();
  draw_step_by_step(diagram);
  compare(diagram);
  int line = 0;
  try {
    draw("digraph {\n a -> }", "svg", {});
  } catch (const InputError& error) {
    line = error.line();
  }
  assert(line == 2);
}
