// Boxes in, geometry out.
#include <cstdio>
#include <lamina/layout.hpp>

int main() {
  lamina::Graph graph;
  const auto parse = graph.add_node({.size = {54, 36}});
  const auto check = graph.add_node({.size = {54, 36}});
  const auto edge = graph.add_edge(parse, check);
  const lamina::Layout drawn = lamina::layout(graph, {.width = 4});

  const lamina::Point centre = drawn.nodes[check].centre;
  std::printf("check is at %g, %g\n", centre.x, centre.y);
  for (const lamina::Point point : drawn.edges[edge].curve) {
    std::printf("the edge has the control point %g, %g\n", point.x, point.y);
  }
}
