// The cuts are chosen as a shortest path over the possible ones, as lines of text are broken.
#include "layout/fitting/cuts.hpp"

#include <algorithm>
#include <optional>

#include "layout/fitting/frame.hpp"
#include "layout/model/bezier.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

/// More lanes than this cannot be followed by eye.
constexpr int most_cut_edges = 20;
/// Bounds the search, which is quadratic.
constexpr int most_cuts = 160;
/// A shorter column reads as a row that has lost its direction.
constexpr double shortest_column = 160;

/// All that must not be cut, and the lines that may be.
struct Ink {
  std::vector<Box> boxes;
  std::vector<std::vector<Point>> lines;  ///< Each runs down the page.
};

Box box_between(Point a, Point b) {
  return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

void add_line(const PlacedEdge& edge, Ink& ink) {
  std::vector<Point> line = flatten(edge.curve);
  for (const auto& [tip, base] : {std::pair(edge.tail.arrow_tip, line.front()),
                                  std::pair(edge.head.arrow_tip, line.back())}) {
    ink.boxes.push_back(box_between(tip.value_or(base), base));
  }
  if (line.front().y > line.back().y) std::ranges::reverse(line);
  for (int index = 1; index < count(line); ++index) {
    const Point step = line[index] - line[index - 1];
    if (step.y < 1e-6 && length(step) > 1e-6)
      ink.boxes.push_back(box_between(line[index - 1], line[index]));
  }
  ink.lines.push_back(std::move(line));
}

Ink ink_of(const Graph& graph, const Layout& layout) {
  Ink ink;
  const auto add = [&](const std::optional<Box>& box) {
    if (box) ink.boxes.push_back(*box);
  };
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    add(Box::around(layout.nodes[id].centre, graph.node(id).size));
    add(layout.nodes[id].outside_label);
  }
  for (const PlacedCluster& cluster : layout.clusters) add(cluster.box);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const PlacedEdge& edge = layout.edges[id];
    for (const auto* label : {&edge.label, &edge.tail.label, &edge.head.label}) add(*label);
    if (graph.edge(id).visible && !edge.curve.empty()) add_line(edge, ink);
  }
  std::ranges::sort(ink.boxes, {}, &Box::top);
  return ink;
}

std::vector<Cut> clear_levels(const Ink& ink) {
  std::vector<double> starts;
  std::vector<double> ends;
  for (const std::vector<Point>& line : ink.lines) {
    starts.push_back(line.front().y);
    ends.push_back(line.back().y);
  }
  std::ranges::sort(starts);
  std::ranges::sort(ends);
  std::vector<Cut> cuts;
  double filled = ink.boxes.front().bottom;
  for (const Box& box : ink.boxes) {
    if (box.top > filled + 2) {
      const double y = (filled + box.top) / 2;
      const auto passing = (std::ranges::lower_bound(starts, y) - starts.begin()) -
                           (std::ranges::lower_bound(ends, y) - ends.begin());
      if (passing <= most_cut_edges) cuts.push_back({y, y - filled, static_cast<int>(passing)});
    }
    filled = std::max(filled, box.bottom);
  }
  return cuts;
}

/// The best of each stretch, among those that part no layer. Top and bottom are included.
std::vector<Cut> cuts_between_layers(const Layout& layout, const std::vector<Cut>& levels) {
  const int layers = layout.figures.layers;
  std::vector<double> lowest(layers + 1, -unbounded);  // node before each layer
  std::vector<double> highest(layers + 1, unbounded);  // node from each layer on
  for (const PlacedNode& node : layout.nodes) {
    lowest[node.layer + 1] = std::max(lowest[node.layer + 1], node.centre.y);
    highest[node.layer] = std::min(highest[node.layer], node.centre.y);
  }
  for (int layer = 0; layer < layers; ++layer) {
    lowest[layer + 1] = std::max(lowest[layer + 1], lowest[layer]);
    highest[layers - layer - 1] = std::min(highest[layers - layer - 1], highest[layers - layer]);
  }
  const auto stretch = [&](const Cut& cut) {
    return static_cast<int>(most_cuts * cut.y / layout.size.height);
  };
  std::vector<Cut> cuts{Cut{}};
  for (Cut cut : levels) {
    cut.layers_above =
        static_cast<int>(std::ranges::lower_bound(lowest, cut.y) - lowest.begin()) - 1;
    if (cut.layers_above == 0 || cut.layers_above == layers) continue;
    if (highest[cut.layers_above] < cut.y) continue;
    Cut& last = cuts.back();
    if (count(cuts) == 1 ||
        (cut.layers_above > last.layers_above && stretch(cut) > stretch(last))) {
      cuts.push_back(cut);
    } else if (std::pair(cut.edges, -cut.clear) < std::pair(last.edges, -last.clear)) {
      last = cut;
    }
  }
  cuts.push_back({.y = layout.size.height, .layers_above = layers});
  return cuts;
}

/// A column between each cut and the next.
std::vector<Column> strips_of(const Ink& ink, const std::vector<Cut>& cuts) {
  std::vector<Column> strips;
  for (int index = 1; index < count(cuts); ++index) {
    strips.push_back({cuts[index - 1], cuts[index], unbounded, -unbounded});
  }
  const auto strip_at = [&](double y) {
    return std::partition_point(strips.begin(), strips.end() - 1,
                                [&](const Column& strip) { return strip.bottom.y < y; });
  };
  const auto cover = [](Column& strip, double left, double right) {
    strip.left = std::min(strip.left, left);
    strip.right = std::max(strip.right, right);
  };
  for (const Box& box : ink.boxes) cover(*strip_at(box.top), box.left, box.right);
  constexpr double to_turn = turning_room - lane_margin;
  for (const std::vector<Point>& line : ink.lines) {
    auto strip = strip_at(line.front().y);
    for (int index = 1; index < count(line); ++index) {
      const Point from = line[index - 1];
      const Point to = line[index];
      for (; strip + 1 != strips.end() && strip->bottom.y < to.y; ++strip) {
        const double x = between(from, to, (strip->bottom.y - from.y) / (to.y - from.y)).x;
        cover(strip[0], x, x + to_turn);
        cover(strip[1], x - to_turn, x);
      }
      cover(*strip, to.x, to.x);
    }
  }
  return strips;
}

double length_with_lanes(const Column& column) {
  return column.top.depth() + column.bottom.y - column.top.y + column.bottom.depth();
}

double breadth_with_gutter(const Column& column) {
  const double gutter = column.top.y > 0 ? 2 * lane_margin + column.top.breadth() : 0;
  return gutter + column.right - column.left;
}

std::optional<Fold> narrowest_fold(const std::vector<Column>& strips, double length) {
  constexpr double cost_of_cut_edge = 24;  // As points of width.
  struct Route {
    double cost = unbounded;
    int from = 0;
    Column last{};
  };
  std::vector<Route> routes(strips.size() + 1);
  routes[0].cost = 0;
  for (int first = 0; first < count(strips); ++first) {
    Column column = strips[first];
    for (int last = first; last < count(strips) && std::isfinite(routes[first].cost); ++last) {
      column = {column.top, strips[last].bottom, std::min(column.left, strips[last].left),
                std::max(column.right, strips[last].right)};
      if (column.bottom.y - column.top.y > length) break;
      if (length_with_lanes(column) > length) continue;
      const bool is_stub = column.bottom.layers_above - column.top.layers_above < 2 &&
                           column.bottom.y - column.top.y < shortest_column;
      const double cost =
          routes[first].cost + breadth_with_gutter(column) + cost_of_cut_edge * column.top.edges;
      if (!is_stub && cost < routes[last + 1].cost) routes[last + 1] = {cost, first, column};
    }
  }
  if (std::isinf(routes.back().cost)) return std::nullopt;
  Fold fold;
  for (int end = count(strips); end > 0; end = routes[end].from) {
    const Column& column = fold.columns.emplace_back(routes[end].last);
    fold.size = {fold.size.width + breadth_with_gutter(column),
                 std::max(fold.size.height, length_with_lanes(column))};
    fold.cut_edges += column.top.edges;
  }
  std::ranges::reverse(fold.columns);
  return fold;
}

}  // namespace

std::vector<Fold> possible_folds(const Graph& graph, const Layout& layout) {
  std::vector<Fold> folds;
  if (layout.size.height < 2 * shortest_column) return folds;
  const Ink ink = ink_of(graph, layout);
  const std::vector<Column> strips = strips_of(ink, cuts_between_layers(layout, clear_levels(ink)));
  constexpr double step = 0.97;
  for (double length = 0.8 * layout.size.height; length >= shortest_column;) {
    std::optional<Fold> fold = narrowest_fold(strips, length);
    if (!fold) break;
    length = step * fold->size.height;
    folds.push_back(std::move(*fold));
  }
  return folds;
}

}  // namespace lamina::detail
