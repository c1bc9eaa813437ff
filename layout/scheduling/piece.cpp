#include "layout/scheduling/piece.hpp"

#include "layout/scheduling/dag.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {

Piece whole(Digraph graph) {
  const int vertices = graph.vertex_count();
  return {std::move(graph), identity(vertices)};
}

Piece renumbered(const Digraph& graph, std::vector<int> order) {
  const std::vector<int> position = positions(order);
  std::vector<Arc> arcs = graph.arcs();
  for (Arc& arc : arcs) arc = {position[arc.tail], position[arc.head], arc.weight};
  return {Digraph(graph.vertex_count(), std::move(arcs)), std::move(order)};
}

std::vector<Piece> split(const Piece& piece, const std::vector<int>& part) {
  std::vector<Piece> pieces(makespan(part));
  std::vector<int> inner(part.size());
  for (int vertex = 0; vertex < count(part); ++vertex) {
    if (part[vertex] < 0) continue;
    inner[vertex] = count(pieces[part[vertex]].vertex);
    pieces[part[vertex]].vertex.push_back(piece.vertex[vertex]);
  }
  std::vector<std::vector<Arc>> arcs(pieces.size());
  for (const Arc& arc : piece.graph.arcs()) {
    if (part[arc.tail] < 0 || part[arc.tail] != part[arc.head]) continue;
    arcs[part[arc.tail]].push_back({inner[arc.tail], inner[arc.head], arc.weight});
  }
  for (int index = 0; index < count(pieces); ++index) {
    pieces[index].graph = Digraph(count(pieces[index].vertex), std::move(arcs[index]));
  }
  return pieces;
}

std::vector<Piece> connected_parts(const Piece& piece) {
  DisjointSets parts(piece.graph.vertex_count());
  for (const Arc& arc : piece.graph.arcs()) parts.unite(arc.tail, arc.head);
  return split(piece, parts.numbered().set_of);
}

}  // namespace lamina::detail
