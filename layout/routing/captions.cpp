#include "layout/routing/captions.hpp"

#include <algorithm>
#include <cmath>

#include "layout/rows/ports.hpp"

namespace lamina::detail {
namespace {

using Interval = std::pair<double, double>;

std::optional<Box>& box_of(PlacedEdge& edge, Caption caption) {
  if (caption == Caption::middle) return edge.label;
  return caption == Caption::tail ? edge.tail.label : edge.head.label;
}

Box moved(const Box& box, Point by) { return Box::around(box.centre() + by, box.size()); }

/// The stretches of y over which a polyline has its x between `least` and `most`.
std::vector<Interval> passages(const std::vector<Point>& line, double least, double most) {
  std::vector<Interval> found;
  for (int index = 1; index < count(line); ++index) {
    const auto [a, b] =
        std::minmax(line[index - 1], line[index], [](Point p, Point q) { return p.x < q.x; });
    if (b.x < least || a.x > most) continue;
    const double from = a.x < least ? between(a, b, (least - a.x) / (b.x - a.x)).y : a.y;
    const double to = b.x > most ? between(a, b, (most - a.x) / (b.x - a.x)).y : b.y;
    found.emplace_back(std::minmax(from, to));
  }
  return found;
}

Point beside_path(const Stage& stage, const Path& path, const Tag& tag, Size size) {
  std::vector<Point> line = flatten(curve_through(path));
  for (Point& point : line) std::swap(point.x, point.y);
  const Point centre = stage.centre(tag.cell);
  std::optional<double> outermost;
  for (const auto& [left, right] :
       passages(line, centre.y - size.height / 2, centre.y + size.height / 2)) {
    const double reach = std::max(tag.side * left, tag.side * right);
    outermost = std::max(reach, outermost.value_or(reach));
  }
  // Styles that ignore the corridors also leave their labels where room was kept.
  const bool follows = stage.options.routing == Routing::spline ||
                       stage.options.routing == Routing::polyline ||
                       stage.options.routing == Routing::orthogonal;
  const double edge = follows && outermost ? *outermost : tag.side * centre.x;
  return {tag.side * (edge + stage.grid.cells[tag.cell].extent.across(tag.side) - size.width / 2),
          centre.y};
}

/// The middle for something of the given length between `least` and `most` that is nearest to
/// `wanted`, and meets no obstacle if it can.
double free_place(std::vector<Interval> obstacles, double length, double least, double most,
                  double wanted) {
  obstacles.emplace_back(most, most);
  std::ranges::sort(obstacles);
  std::optional<double> best;
  for (const auto& [from, to] : obstacles) {
    if (const double end = std::min(from, most); end - least >= length) {
      const double place = std::max(least + length / 2, std::min(wanted, end - length / 2));
      if (!best || std::abs(place - wanted) < std::abs(*best - wanted)) best = place;
    }
    least = std::max(least, to);
  }
  return best.value_or(wanted);
}

/// For each cluster, the visible edges that have one end in it.
std::vector<std::vector<EdgeId>> edges_across_borders(const Graph& graph) {
  const ClusterTree clusters(graph);
  std::vector<std::vector<EdgeId>> across(graph.cluster_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const std::array ends{graph.node(graph.tail(edge)).cluster,
                          graph.node(graph.head(edge)).cluster};
    for (int end = 0; end < 2 && graph.edge(edge).visible; ++end) {
      for (ClusterId id = ends[end]; !clusters.holds(id, ends[1 - end]); id = clusters.parent(id)) {
        across[id].push_back(edge);
      }
    }
  }
  return across;
}

}  // namespace

void align_titles(const PlacementProblem& placement, const Graph& graph, Direction direction,
                  Abscissae& x) {
  const Grid& grid = placement.grid;
  for (int id = 0; id < count(grid.cells); ++id) {
    const Cell& cell = grid.cells[id];
    if (cell.role != Role::title) continue;
    const double wanted = std::lerp(x[grid.borders[2 * cell.owner].front()],
                                    x[grid.borders[2 * cell.owner + 1].front()],
                                    title_spot(graph.cluster(cell.owner), direction).along);
    const auto limit = [&](int side) {
      int next = id + side;
      while (grid.is_unseen_dummy(next)) next += side;
      const double gap = (grid.cells[next].role == Role::dummy ? 1.5 : 2) * title_gap;
      const double most =
          side * x[next] - grid.cells[next].extent.across(-side) - gap - cell.extent.left;
      return side * std::max(most, side * x[id]);
    };
    x[id] = std::clamp(wanted, limit(-1), limit(1));
  }
}

void place_labels(const Stage& stage, const std::vector<Path>& paths, Layout& layout) {
  const Graph& graph = stage.graph;
  const Grid& grid = stage.grid;
  for (const Tag& tag : grid.tags) {
    const Size size = label_of(graph.edge(tag.edge), tag.caption).value_or(Size{});
    const Cell& cell = grid.cells[tag.cell];
    Point centre = stage.centre(tag.cell);
    if (cell.role == Role::dummy) {
      centre = beside_path(stage, paths[cell.owner], tag, size);
    } else if (tag.side != 0) {
      const int node = tag.cell + tag.side;
      const double reach = grid.cells[node].extent.across(-tag.side) + label_gap + size.width / 2;
      centre = stage.centre(node) + Point{-tag.side * reach, label_gap + size.height / 2};
    } else {
      centre.y += cell.extent.above > 0 ? size.height / 2 - cell.extent.above
                                        : cell.extent.below - size.height / 2;
    }
    box_of(layout.edges[tag.edge], tag.caption) = Box::around(centre, size);
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (grid.courses[edge].form != Course::loop) continue;
    for (const Caption caption : {Caption::middle, Caption::tail, Caption::head}) {
      const auto& box = grid.loops[grid.courses[edge].index].labels[static_cast<int>(caption)];
      if (box)
        box_of(layout.edges[edge], caption) = moved(*box, layout.nodes[graph.tail(edge)].centre);
    }
  }
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    const auto& box = grid.surroundings[node].outside_label;
    if (box) layout.nodes[node].outside_label = moved(*box, layout.nodes[node].centre);
  }
}

void place_titles(const Stage& stage, Layout& layout) {
  const Graph& graph = stage.graph;
  for (int id = 0; id < count(stage.grid.cells); ++id) {
    const Cell& cell = stage.grid.cells[id];
    if (cell.role != Role::title) continue;
    layout.clusters[cell.owner].title =
        Box::around(stage.centre(id), graph.cluster(cell.owner).title.value_or(Size{}));
  }
  if (!is_sideways(stage.options.direction)) return;

  const std::vector<std::vector<EdgeId>> across = edges_across_borders(graph);
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    const std::optional<Box>& box = layout.clusters[id].box;
    const std::optional<Size>& size = graph.cluster(id).title;
    if (!box || !size) continue;
    const auto [side, along] = title_spot(graph.cluster(id), stage.options.direction);
    const double inset = std::min(title_gap, graph.cluster(id).margin / 2) + size->width / 2;
    const double x = side == Side::left ? box->left + inset : box->right - inset;
    std::vector<Interval> obstacles;
    for (const EdgeId edge : across[id]) {
      for (const auto& [from, to] :
           passages(flatten(layout.edges[edge].curve), x - size->width / 2, x + size->width / 2)) {
        obstacles.emplace_back(from - 2, to + 2);
      }
    }
    const double margin = 2 * title_gap + size->height / 2;
    const double y = free_place(std::move(obstacles), size->height, box->top + title_gap,
                                box->bottom - title_gap,
                                std::lerp(box->top + margin, box->bottom - margin, along));
    layout.clusters[id].title = Box::around({x, y}, *size);
  }
}

}  // namespace lamina::detail
