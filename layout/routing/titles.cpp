#include "layout/routing/titles.hpp"

#include <algorithm>
#include <cmath>

#include "layout/model/bezier.hpp"
#include "layout/model/ports.hpp"

namespace lamina::detail {
namespace {

/// Between a title and an edge that crosses its flank.
constexpr double edge_clearance = 2;

/// The middle for something of the given length between `least` and `most` that is nearest to
/// `wanted`, and meets no obstacle.
std::optional<double> free_place(std::vector<Interval> obstacles, double length, double least,
                                 double most, double wanted) {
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
  return best;
}

/// For each cluster, the visible edges that may cross the title on its flank.
std::vector<std::vector<EdgeId>> edges_past_titles(const Stage& stage) {
  const Graph& graph = stage.graph;
  const Grid& grid = stage.grid;
  const Buckets titled(count(grid.rows), count(grid.cells), [&](int id) {
    const Cell& cell = grid.cells[id];
    return cell.is_titled_border() ? cell.row : none;
  });
  std::vector<std::vector<EdgeId>> past(graph.cluster_count());
  const auto pass = [&](EdgeId edge, int from, int to) {
    if (!graph.edge(edge).visible) return;
    const auto x_of = [&](int cell) { return stage.x[cell]; };
    const auto [left, right] = std::minmax(stage.x[from], stage.x[to]);
    const auto borders = titled[grid.cells[from].row];
    for (auto border = std::ranges::lower_bound(borders, left, {}, x_of);
         border != borders.end() && x_of(*border) <= right; ++border) {
      std::vector<EdgeId>& edges = past[grid.cells[*border].owner];
      if (edges.empty() || edges.back() != edge) edges.push_back(edge);
    }
  };
  for (int id = 0; id < count(stage.chains.all); ++id) {
    const Chain& chain = stage.chains[id];
    int upper = chain.end[up].cell;
    for (const int dummy : grid.dummies[id]) pass(chain.edge, std::exchange(upper, dummy), dummy);
    pass(chain.edge, upper, chain.end[down].cell);
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (stage.chains.of_edge[edge].kind == EdgeKind::straight)
      pass(edge, grid.node_cell[graph.tail(edge)], grid.node_cell[graph.head(edge)]);
  }
  return past;
}

/// Returns the headroom that it lacks.
double place_on_flank(const Stage& stage, ClusterId id, Size size, const std::vector<EdgeId>& edges,
                      Layout& layout) {
  const Cluster& cluster = stage.graph.cluster(id);
  const Box box = layout.clusters[id].box.value_or(Box{});
  const auto [side, along] = title_spot(cluster, stage.options.direction);
  const double inset = std::min(title_gap, cluster.margin / 2) + size.width / 2;
  const double x = side == Side::left ? box.left + inset : box.right - inset;
  const int first_row = stage.grid.cells[stage.grid.borders[2 * id].front()].row;

  std::vector<Interval> obstacles;
  double free_until = stage.bands.rows[first_row].bottom;
  for (const EdgeId edge : edges) {
    const PlacedEdge& placed = layout.edges[edge];
    std::vector<Point> line = flatten(placed.curve);
    if (placed.tail.arrow_tip) line.insert(line.begin(), *placed.tail.arrow_tip);
    if (placed.head.arrow_tip) line.push_back(*placed.head.arrow_tip);
    for (const auto& [from, to] : passages(line, x - size.width / 2, x + size.width / 2)) {
      obstacles.emplace_back(from - edge_clearance, to + edge_clearance);
      if (to > box.top) free_until = std::min(free_until, from);
    }
  }
  const double margin = 2 * title_gap + size.height / 2;
  const double wanted = std::lerp(box.top + margin, box.bottom - margin, along);
  const std::optional<double> y = free_place(std::move(obstacles), size.height, box.top + title_gap,
                                             box.bottom - title_gap, wanted);
  layout.clusters[id].title = Box::around({x, y.value_or(wanted)}, size);
  return y ? 0 : box.top + 3 * title_gap + size.height - free_until;
}

}  // namespace

void align_titles(const Grid& grid, const Graph& graph, Direction direction, XCoordinates& x) {
  for (int id = 0; id < count(grid.cells); ++id) {
    const Cell& cell = grid.cells[id];
    if (cell.role != Role::title) continue;
    const double wanted = std::lerp(x[grid.borders[2 * cell.owner].front()],
                                    x[grid.borders[2 * cell.owner + 1].front()],
                                    title_spot(graph.cluster(cell.owner), direction).along);
    const auto limit = [&](int side) {
      int next = id + side;
      while (grid.cells[next].unseen) next += side;
      const double gap = grid.cells[next].role == Role::dummy ? title_to_edge : title_to_border;
      const double most =
          side * x[next] - grid.cells[next].extent.across(-side) - gap - cell.extent.left;
      return side * std::max(most, side * x[id]);
    };
    x[id] = std::clamp(wanted, limit(-1), limit(1));
  }
}

bool place_titles(const Stage& stage, Layout& layout, std::vector<double>& headroom) {
  const Graph& graph = stage.graph;
  for (int id = 0; id < count(stage.grid.cells); ++id) {
    const Cell& cell = stage.grid.cells[id];
    if (cell.role != Role::title) continue;
    layout.clusters[cell.owner].title =
        Box::around(stage.centre(id), graph.cluster(cell.owner).title.value_or(Size{}));
  }
  if (!is_sideways(stage.options.direction) || graph.cluster_count() == 0) return true;

  bool all_free = true;
  const std::vector<std::vector<EdgeId>> past = edges_past_titles(stage);
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    const std::optional<Size>& size = graph.cluster(id).title;
    if (!layout.clusters[id].box || !size) continue;
    const double lacking = place_on_flank(stage, id, *size, past[id], layout);
    headroom[id] += lacking;
    all_free = all_free && lacking == 0;
  }
  return all_free;
}

}  // namespace lamina::detail
