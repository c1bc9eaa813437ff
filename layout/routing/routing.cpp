#include "layout/routing/routing.hpp"

#include "layout/routing/curves.hpp"
#include "layout/routing/labels.hpp"
#include "layout/routing/titles.hpp"

namespace lamina::detail {
namespace {

/// Making room for one title moves the edges, which may then cross another.
constexpr int tries_for_titles = 4;

Layout draw_along(const Stage& stage, const std::vector<Path>& paths) {
  const Graph& graph = stage.graph;
  Layout layout;
  layout.nodes.reserve(graph.node_count());
  for (const int cell : stage.grid.node_cell) layout.nodes.push_back({stage.centre(cell)});
  for (const std::optional<Box>& box : stage.bands.clusters) layout.clusters.push_back({box});
  layout.edges.resize(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (stage.options.routing != Routing::omitted)
      draw_edge(stage, paths, edge, layout.edges[edge]);
  }
  place_labels(stage, paths, layout);
  return layout;
}

}  // namespace

Layout route(const Graph& graph, const RowPlan& plan, XCoordinates x, const Options& options,
             const WorkLimits& limits) {
  const Grid& grid = plan.grid;
  const Routing style = options.routing;
  align_titles(grid, graph, options.direction, x);

  std::optional<OrthogonalRouter> tracks;
  if (style == Routing::orthogonal) tracks.emplace(graph, plan.chains, grid, x);
  const bool is_direct = !follows_corridors(style);
  const auto paths_on = [&](const Stage& stage) {
    if (tracks) return tracks->paths(stage);
    if (is_direct) return direct_paths(stage, style == Routing::curved);
    const bool can_tighten = !is_huge(grid, limits) && !limits.interrupted();
    return (can_tighten ? taut_paths : plain_paths)(stage, style == Routing::spline);
  };

  const std::vector<double> gaps = tracks ? tracks->gaps() : gaps_for_slopes(plan, x, options);
  std::vector<double> headroom(graph.cluster_count(), 0);
  for (int tries = 1;; ++tries) {
    const Bands bands = stack_rows(graph, grid, x, gaps, headroom, options);
    const Stage stage{graph, options, grid, plan.chains, plan.surroundings, plan.labels, x, bands};
    Layout layout = draw_along(stage, paths_on(stage));
    if (place_titles(stage, layout, headroom) || is_direct || tries == tries_for_titles)
      return layout;
  }
}

}  // namespace lamina::detail
