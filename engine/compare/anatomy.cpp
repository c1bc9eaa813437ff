#include "engine/compare/anatomy.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

#include "layout/model/components.hpp"

namespace lamina::engine {
namespace {

struct Stratum {
  LayerWidth width{};
  double middle = 0;  ///< Along the flow.
  double thickness = 0;
};

/// Nodes that share their layers, and how far they reach across the flow.
struct LayeredPart {
  std::vector<Stratum> strata{};
  double from = std::numeric_limits<double>::infinity();
  double to = -from;

  void cover(double across, double reach) {
    from = std::min(from, across - reach);
    to = std::max(to, across + reach);
  }
};

/// A layer without nodes lies evenly between those that have some.
void place_empty_layers(std::vector<Stratum>& strata) {
  constexpr double empty_thickness = 8;
  int above = none;
  for (int below = 0; below < std::ssize(strata); ++below) {
    if (strata[below].width.nodes == 0) continue;
    for (int layer = above + 1; above != none && layer < below; ++layer) {
      const Stratum& a = strata[above];
      const Stratum& b = strata[below];
      const double sign = std::copysign(0.5, b.middle - a.middle);
      strata[layer].middle = std::lerp(a.middle + sign * a.thickness, b.middle - sign * b.thickness,
                                       static_cast<double>(layer - above) / (below - above));
      strata[layer].thickness = empty_thickness;
    }
    above = below;
  }
}

class Dissector {
 public:
  Dissector(const Graph& graph, const Layout& layout, Direction direction, bool packed)
      : graph_(graph), layout_(layout), sideways_(flows_sideways(direction)) {
    detail::DisjointSets items = detail::connected_items(graph);
    for (const RankSet& set : graph.rank_sets()) {
      for (const NodeId member : set.nodes) items.unite(set.nodes.front(), member);
    }
    packed = packed || !layers_line_up();
    for (NodeId node = 1; !packed && node < graph.node_count(); ++node) items.unite(0, node);
    auto [part_of, parts] = items.numbered();
    part_of_ = std::move(part_of);
    parts_.resize(parts);
    if (!packed && graph.node_count() > 0) {
      const double half = upright({layout.size.width, layout.size.height}).x / 2;
      parts_[part_of_[0]].cover(half, half);
    }
  }

  Anatomy dissect() {
    for (NodeId node = 0; node < graph_.node_count(); ++node) add_node(node);
    for (LayeredPart& part : parts_) place_empty_layers(part.strata);
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) add_dummies(edge);
    anatomy_.widths.resize(layout_.figures.layers);
    for (const LayeredPart& part : parts_) add_bands(part);
    if (layout_.figures.means.stack || layout_.figures.means.fold) {
      // A layer is then no longer one band.
      anatomy_.bands.clear();
      anatomy_.dummies.clear();
    }
    return std::move(anatomy_);
  }

 private:
  /// Between the page and a frame in which y runs along the flow, either way.
  lamina::Point upright(lamina::Point point) const {
    return sideways_ ? lamina::Point{point.y, point.x} : point;
  }

  bool layers_line_up() const {
    std::vector<std::optional<double>> middles(layout_.figures.layers);
    return std::ranges::all_of(layout_.nodes, [&](const PlacedNode& node) {
      std::optional<double>& middle = middles.at(node.layer);
      if (!middle) middle = upright(node.centre).y;
      return std::abs(*middle - upright(node.centre).y) < 1;
    });
  }

  void add_node(NodeId node) {
    const PlacedNode& placed = layout_.nodes[node];
    const lamina::Point centre = upright(placed.centre);
    const lamina::Point size =
        upright({graph_.node(node).size.width, graph_.node(node).size.height});
    LayeredPart& part = parts_[part_of_[node]];
    part.cover(centre.x, size.x / 2);
    if (placed.layer >= std::ssize(part.strata)) part.strata.resize(placed.layer + 1);
    Stratum& stratum = part.strata[placed.layer];
    ++stratum.width.nodes;
    stratum.middle = centre.y;
    stratum.thickness = std::max(stratum.thickness, size.y);
  }

  /// Where the first Bézier piece of `curve`, whose ends lie on either side of `level`, meets it.
  lamina::Point meeting(std::span<const lamina::Point> curve, double level) const {
    const bool starts_below = upright(curve[0]).y < level;
    lamina::Point point;
    double t = 0.5;
    for (int halving = 2; halving < 20; ++halving) {
      const double u = 1 - t;
      point = (curve[0] * u + curve[1] * (3 * t)) * (u * u) +
              (curve[2] * (3 * u) + curve[3] * t) * (t * t);
      t += std::ldexp((upright(point).y < level) == starts_below ? 1 : -1, -halving);
    }
    return point;
  }

  void add_dummies(EdgeId edge) {
    LayeredPart& part = parts_[part_of_[graph_.tail(edge)]];
    const int first = layout_.nodes[graph_.tail(edge)].layer;
    const int last = layout_.nodes[graph_.head(edge)].layer;
    if (first == last) return;
    const int step = first < last ? 1 : -1;
    const double forwards = part.strata[last].middle - part.strata[first].middle;
    const auto beyond = [&](lamina::Point point, double level) {
      return (upright(point).y - level) * forwards >= 0;
    };
    std::span<const lamina::Point> curve;
    if (graph_.edge(edge).visible) curve = layout_.edges[edge].curve;
    for (int layer = first + step; layer != last; layer += step) {
      Stratum& stratum = part.strata[layer];
      ++stratum.width.dummies;
      while (curve.size() >= 4 && !beyond(curve[3], stratum.middle)) curve = curve.subspan(3);
      // A curve that stops at a cluster's border does not reach all its layers.
      if (curve.size() < 4 || beyond(curve[0], stratum.middle)) continue;
      anatomy_.dummies.push_back(meeting(curve, stratum.middle));
      part.cover(upright(anatomy_.dummies.back()).x, 0);
    }
  }

  void add_bands(const LayeredPart& part) {
    for (int layer = 0; layer < std::ssize(part.strata); ++layer) {
      const auto [width, middle, thickness] = part.strata[layer];
      LayerWidth& widest = anatomy_.widths.at(layer);
      const int with_dummies = std::max(widest.nodes + widest.dummies, width.nodes + width.dummies);
      widest.nodes = std::max(widest.nodes, width.nodes);
      widest.dummies = with_dummies - widest.nodes;
      if (thickness <= 0) continue;
      const lamina::Point from = upright({part.from, middle - thickness / 2});
      const lamina::Point to = upright({part.to, middle + thickness / 2});
      anatomy_.bands.push_back({layer, {from.x, from.y, to.x, to.y}});
    }
  }

  const Graph& graph_;
  const Layout& layout_;
  bool sideways_;
  std::vector<int> part_of_;
  std::vector<LayeredPart> parts_;
  Anatomy anatomy_;
};

}  // namespace

Anatomy dissect(const Graph& graph, const Layout& layout, Direction direction, bool packed) {
  return Dissector(graph, layout, direction, packed).dissect();
}

}  // namespace lamina::engine
