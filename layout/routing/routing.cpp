#include "layout/routing/routing.hpp"

#include "layout/routing/captions.hpp"
#include "layout/routing/curves.hpp"

namespace lamina::detail {

Layout route(const Graph& graph, const PlacementProblem& placement, Abscissae x,
             const Options& options, const Limits& limits) {
  const Grid& grid = placement.grid;
  const Routing style = options.routing;
  align_titles(placement, graph, options.direction, x);

  std::optional<OrthogonalRouter> tracks;
  if (style == Routing::orthogonal) tracks.emplace(graph, grid, x);
  const Bands bands = stack_rows(
      graph, grid, x, tracks ? tracks->gaps() : gaps_for_slopes(placement, x, options), options);
  const Stage stage{graph, options, grid, x, bands};
  const std::vector<Path> paths = [&] {
    if (tracks) return tracks->paths(stage);
    if (style != Routing::spline && style != Routing::polyline)
      return direct_paths(stage, style == Routing::curved);
    const bool can_tighten = !is_huge(grid, limits) && !limits.interrupted();
    return (can_tighten ? taut_paths : plain_paths)(stage, style == Routing::spline);
  }();

  Layout layout;
  layout.nodes.reserve(graph.node_count());
  for (const int cell : grid.node_cell) layout.nodes.push_back({stage.centre(cell)});
  for (const std::optional<Box>& box : bands.clusters) layout.clusters.push_back({box});
  layout.edges.resize(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count() && style != Routing::omitted; ++edge) {
    draw_edge(stage, paths, edge, layout.edges[edge]);
  }
  place_labels(stage, paths, layout);
  place_titles(stage, layout);
  return layout;
}

}  // namespace lamina::detail
