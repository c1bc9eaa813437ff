// DOT text in, pictures out.
#include <cstdio>
#include <lamina/engine.hpp>

int main() {
  const lamina::Output svg = lamina::draw("digraph { parse -> check }", "svg");
  std::puts(svg.bytes.c_str());

  const lamina::Diagram diagram = lamina::read_dot("digraph { parse -> check -> emit }").front();
  lamina::Options options = diagram.options();
  options.effort = lamina::Effort::best;
  const lamina::Drawing drawing(diagram, options);
  for (lamina::NodeId node = 0; node < diagram.graph().node_count(); ++node) {
    const int layer = drawing.layout().nodes[node].layer;
    std::printf("%s is in layer %d\n", diagram.node_name(node).c_str(), layer);
  }
  std::printf("a PNG of %zu bytes\n", drawing.write("png").bytes.size());

  try {
    lamina::draw("digraph {\n  parse -> }", "svg");
  } catch (const lamina::InputError& error) {
    std::printf("line %d: %s\n", error.line(), error.what());
  }
}
