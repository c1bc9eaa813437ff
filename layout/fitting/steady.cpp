#include "layout/fitting/steady.hpp"

#include <algorithm>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "layout/fitting/frame.hpp"
#include "layout/model/bezier.hpp"
#include "layout/model/hints.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {
namespace {

/// Files round their coordinates by less than this.
constexpr double rounding = 0.05;

bool has_new_edges(const Graph& graph, Routing routing) {
  for (EdgeId id = 0; id < graph.edge_count() && routing != Routing::omitted; ++id) {
    if (graph.edge(id).visible && graph.edge(id).hint.empty()) return true;
  }
  return false;
}

/// Whether the hints fail to tell the whole arrangement.
bool hides_something(const Graph& graph, Routing routing) {
  bool hides = routing == Routing::line || routing == Routing::curved;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) hides = hides || graph.edge(id).hint.empty();
  for (NodeId id = 0; id < graph.node_count(); ++id) hides = hides || !graph.node(id).hint;
  return hides;
}

/// How far a layout strays from the hints, but for a shift of the whole.
struct Straying {
  double of_nodes = 0;
  bool has_other_curves = false;
};

Straying straying_of(const Graph& graph, const Layout& layout) {
  Straying straying;
  std::optional<Point> shift;
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    const std::optional<Point>& hint = graph.node(id).hint;
    if (!hint) continue;
    if (!shift) shift = layout.nodes[id].centre - *hint;
    straying.of_nodes =
        std::max(straying.of_nodes, length(layout.nodes[id].centre - *hint - *shift));
  }
  const auto is_same = [by = shift.value_or(Point())](Point drawn, Point hint) {
    return length(drawn - hint - by) <= rounding;
  };
  for (EdgeId id = 0; id < graph.edge_count() && !straying.has_other_curves; ++id) {
    straying.has_other_curves =
        !std::ranges::equal(layout.edges[id].curve, graph.edge(id).hint, is_same);
  }
  return straying;
}

/// Without the hints of the trees that hang from the rest, which may have been stacked.
Graph without_hanging_hints(const Graph& graph) {
  std::vector<Arc> arcs;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    arcs.push_back({graph.tail(id), graph.head(id)});
    arcs.push_back({graph.head(id), graph.tail(id)});
  }
  const Digraph both_ways(graph.node_count(), std::move(arcs));
  std::vector<int> degree;
  std::vector<NodeId> hanging;
  for (NodeId id = 0; id < graph.node_count(); ++id) {
    degree.push_back(count(both_ways.out(id)));
    if (degree[id] == 1) hanging.push_back(id);
  }
  for (int next = 0; next < count(hanging); ++next) {
    for (const int arc : both_ways.out(hanging[next])) {
      if (const NodeId other = both_ways.arc(arc).head; --degree[other] == 1)
        hanging.push_back(other);
    }
  }
  std::vector<bool> hangs(degree.size(), false);
  for (const NodeId id : hanging) hangs[id] = true;
  return changed_copy(graph, [&]<class Object>(int id, Object& object) {
    if constexpr (std::is_same_v<Object, Node>) {
      if (hangs[id]) object.hint.reset();
    }
  });
}

/// Whether a drawing is not much worse than another in what the options ask of its size.
bool is_about_as_good(Size size, Size other, const Options& options) {
  constexpr double tolerable = 0.85;
  const auto breadth = [&](Size one) { return turned(one, options.direction).width; };
  if (options.max_width && breadth(size) > std::max(*options.max_width, breadth(other)))
    return false;
  if (!options.fit && !options.aspect) return true;
  const Size box = options.fit.value_or(Size{options.aspect.value_or(1), 1});
  if (options.fit && scale_into(box, other) >= 1) return scale_into(box, size) >= 1;
  return scale_into(box, size) >= tolerable * scale_into(box, other);
}

}  // namespace

Layout lay_out_steadily(const Graph& graph, const Options& options,
                        const std::function<Layout(const Graph&)>& lay_out) {
  if (!has_hints(graph)) return lay_out(graph);
  const bool is_fitted = options.fit || options.aspect || options.max_width;
  if (!is_fitted && has_new_edges(graph, options.routing)) return lay_out(graph);

  std::optional<Layout> steady;
  if (!is_fitted && !hides_something(graph, options.routing)) {
    // Curves do not always show in which order edges ran side by side. That is a near miss.
    constexpr double near_miss = 24;
    steady = lay_out(graph);
    const Straying straying = straying_of(graph, *steady);
    if (!straying.has_other_curves || straying.of_nodes > near_miss) return std::move(*steady);
  }
  Layout afresh = lay_out(changed_copy(graph, [](int, auto& object) { object.hint = {}; }));
  if (straying_of(graph, afresh).of_nodes <= rounding) return afresh;
  if (afresh.figures.means.fold) {
    afresh.warnings.emplace_back(
        "a folded drawing cannot follow an earlier one; it is drawn afresh");
    return afresh;
  }
  if (!steady)
    steady = afresh.figures.means.stack ? lay_out(without_hanging_hints(graph)) : lay_out(graph);
  if (is_about_as_good(steady->size, afresh.size, options)) return std::move(*steady);
  afresh.warnings.emplace_back("the earlier arrangement does not fit; the graph is drawn afresh");
  return afresh;
}

}  // namespace lamina::detail
