// A graph of Graphviz's cgraph library, which gets its layout back as attributes.
#include <cgraph.h>

#include <cstdio>
#include <lamina/cgraph.hpp>

int main() {
  Agraph_t* graph = agmemread("digraph { node [shape=box]; parse -> check }");

  const lamina::Drawing drawing(lamina::read_cgraph(graph));
  lamina::attach_layout(drawing, graph);

  char pos[] = "pos";
  for (Agnode_t* node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
    std::printf("%s has pos %s\n", agnameof(node), agget(node, pos));
  }
  agclose(graph);
}
