// Frozen: a user of lamina 0.1 that holds a graph of Graphviz's cgraph library.
#include <cgraph.h>

#include <cassert>
#include <cstdio>
#include <lamina/cgraph.hpp>

namespace {

std::string attribute(void* object, std::string name) {
  const char* value = agget(object, name.data());
  return value ? value : "";
}

double height_of(Agnode_t* node) {
  double x = 0;
  double y = 0;
  const int numbers = std::sscanf(attribute(node, "pos").c_str(), "%lf,%lf", &x, &y);
  assert(numbers == 2);
  return y;
}

}  // namespace

int main() {
  Agraph_t* graph = agmemread("digraph { a -> b [label=x] }");
  assert(lamina::read_cgraph(graph, {.allow_files = false}).node_name(1) == "b");
  lamina::attach_layout(lamina::Drawing(lamina::read_cgraph(graph)), graph);

  Agnode_t* tail = agfstnode(graph);
  assert(height_of(tail) > height_of(agnxtnode(graph, tail)));
  assert(!attribute(tail, "width").empty() && !attribute(tail, "height").empty());
  Agedge_t* edge = agfstout(graph, tail);
  assert(attribute(edge, "pos").starts_with("e,") && !attribute(edge, "lp").empty());
  assert(attribute(graph, "bb").starts_with("0,0,"));
  agclose(graph);
}
