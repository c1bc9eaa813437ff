#include "tests/layout/faults.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "layout/model/bezier.hpp"
#include "layout/model/cluster_edges.hpp"
#include "layout/model/cluster_tree.hpp"
#include "layout/model/outline.hpp"
#include "layout/support/buckets.hpp"
#include "tests/layout/shapes.hpp"

namespace lamina::test {
namespace {

using detail::contains;
using detail::count;
using detail::grown;

/// Curves are checked as polylines, which cut their corners by up to about this much.
constexpr double slack = 0.75;

bool overlap(const Box& a, const Box& b) {
  return std::min(a.right, b.right) - std::max(a.left, b.left) > slack &&
         std::min(a.bottom, b.bottom) - std::max(a.top, b.top) > slack;
}

bool holds(const Box& outer, const Box& inner) {
  return contains(grown(outer, slack), {inner.left, inner.top}) &&
         contains(grown(outer, slack), {inner.right, inner.bottom});
}

/// Whether any point of the line that lies in `box` passes the test.
template <class Test>
bool any_point(const std::vector<Point>& line, const Box& box, Test test) {
  for (int index = 1; index < count(line); ++index) {
    const Point a = line[index - 1];
    const Point b = line[index];
    if (std::max(a.x, b.x) < box.left || std::min(a.x, b.x) > box.right) continue;
    if (std::max(a.y, b.y) < box.top || std::min(a.y, b.y) > box.bottom) continue;
    const int steps = 1 + static_cast<int>(detail::length(b - a));
    for (int step = 0; step <= steps; ++step) {
      const Point point = detail::between(a, b, 1.0 * step / steps);
      if (contains(box, point) && test(point)) return true;
    }
  }
  return false;
}

class Inspector {
 public:
  Inspector(const Graph& graph, const Options& options, const Layout& layout)
      : graph_(graph), options_(options), layout_(layout), clusters_(graph) {}

  std::string inspect() {
    check_boxes();
    check_clusters();
    if (!layout_.figures.means.pack && !has_own_directions()) check_layers();
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) check_edge(edge);
    return fault_;
  }

 private:
  struct Named {
    const char* kind;
    int id;
    Box box;
  };

  void require(bool holds, const char* kind, int id, const char* fault, int other = none) {
    if (holds || !fault_.empty()) return;
    fault_ = std::string(kind) + " " + std::to_string(id) + " " + fault;
    if (other != none) fault_ += " " + std::to_string(other);
  }

  Box box_of(NodeId node) const {
    return Box::around(layout_.nodes[node].centre, graph_.node(node).size);
  }

  void add(const char* kind, int id, const std::optional<Size>& size,
           const std::optional<Box>& box) {
    require(size.has_value() == box.has_value(), kind, id, "is missing");
    if (!size || !box) return;
    require(std::abs(box->width() - size->width) + std::abs(box->height() - size->height) < slack,
            kind, id, "has the wrong size");
    require(holds({0, 0, layout_.size.width, layout_.size.height}, *box), kind, id,
            "lies outside the drawing");
    for (const Named& other : boxes_)
      require(!overlap(*box, other.box), kind, id, (std::string("overlaps ") + other.kind).c_str(),
              other.id);
    boxes_.push_back({kind, id, *box});
  }

  void check_boxes() {
    for (NodeId id = 0; id < graph_.node_count(); ++id) {
      add("node", id, graph_.node(id).size, box_of(id));
      add("the label of node", id, graph_.node(id).outside_label, layout_.nodes[id].outside_label);
    }
    for (EdgeId id = 0; id < graph_.edge_count(); ++id) {
      add("the label of edge", id, graph_.edge(id).label, layout_.edges[id].label);
      add("the tail label of edge", id, graph_.edge(id).tail.label, layout_.edges[id].tail.label);
      add("the head label of edge", id, graph_.edge(id).head.label, layout_.edges[id].head.label);
    }
    for (ClusterId id = 0; id < graph_.cluster_count(); ++id) {
      if (layout_.clusters[id].box)
        add("the title of cluster", id, graph_.cluster(id).title, layout_.clusters[id].title);
    }
  }

  void check_clusters() {
    for (ClusterId id = 0; id < graph_.cluster_count(); ++id) {
      const auto& [box, title] = layout_.clusters[id];
      for (NodeId node = 0; node < graph_.node_count(); ++node) {
        if (clusters_.holds(id, graph_.node(node).cluster)) {
          require(box && holds(*box, box_of(node)), "node", node, "lies outside cluster", id);
        } else {
          require(!box || !overlap(*box, box_of(node)), "node", node, "intrudes on cluster", id);
        }
      }
      if (!box) continue;
      require(!title || holds(*box, *title), "cluster", id, "does not hold its title");
      for (ClusterId other = 0; other < id; ++other) {
        const std::optional<Box>& outer = layout_.clusters[other].box;
        if (!outer) continue;
        require(clusters_.holds(other, id) ? holds(*outer, *box) : !overlap(*outer, *box),
                "cluster", id, "crosses the border of cluster", other);
      }
    }
  }

  bool has_own_directions() const {
    for (ClusterId id = 0; id < graph_.cluster_count(); ++id) {
      if (graph_.cluster(id).direction) return true;
    }
    return false;
  }

  void check_layers() {
    const auto layer = [&](NodeId node) { return layout_.nodes[node].layer; };
    std::vector<bool> ranked(graph_.node_count(), false);
    for (const auto& [rank, nodes, cluster] : graph_.rank_sets()) {
      for (const NodeId node : nodes) {
        ranked[node] = true;
        require(layer(node) == layer(nodes.front()), "node", node, "has left its rank set");
        if (rank == Rank::min || rank == Rank::source)
          require(layer(node) == 0, "node", node, "is not first");
        if ((rank == Rank::max || rank == Rank::sink) && layout_.warnings.empty()) {
          require(layer(node) + 1 == layout_.figures.layers, "node", node, "is not last");
        }
      }
    }
    for (EdgeId id = 0; id < graph_.edge_count(); ++id) {
      if (detail::ends_at_cluster(graph_.edge(id))) continue;
      const NodeId tail = graph_.tail(id);
      const NodeId head = graph_.head(id);
      const int span = layer(head) - layer(tail);
      require(layout_.edges[id].reversed == (span < 0), "edge", id,
              "is wrong about being reversed");
      if (!graph_.edge(id).constraint || tail == head || (ranked[tail] && ranked[head])) continue;
      require(std::abs(span) >= graph_.edge(id).min_length, "edge", id, "is too short");
    }
    if (options_.width > 0 && layout_.warnings.empty()) {
      require(layout_.figures.widest_layer <= options_.width, "a layer of",
              layout_.figures.widest_layer, "nodes is too wide");
    }
  }

  void check_end(EdgeId id, NodeId node, const EdgeEnd& end, Point point) {
    const Box box =
        end.cluster == none ? box_of(node) : layout_.clusters[end.cluster].box.value_or(Box{});
    // A loop from a port back to the same port opens out by this much.
    const double reach = graph_.tail(id) == graph_.head(id) ? 10 + slack : slack;
    require(contains(grown(box, reach), point), "edge", id, "does not reach node", node);
    require(end.cluster == none || !contains(grown(box, -slack), point), "edge", id,
            "runs past the border of cluster", end.cluster);
  }

  /// Only to reach the centre or the inner side of a port, or if the node is a mere sliver.
  bool may_enter(EdgeId id, NodeId node) const {
    const bool is_sliver =
        std::min(graph_.node(node).size.width, graph_.node(node).size.height) < 30;
    const auto is_inside = [&](const EdgeEnd& end) {
      const bool has_side = end.port.side != Compass::any && end.port.side != Compass::centre;
      return !end.clip || is_sliver || (end.port.area && has_side);
    };
    return (node == graph_.tail(id) && is_inside(graph_.edge(id).tail)) ||
           (node == graph_.head(id) && is_inside(graph_.edge(id).head));
  }

  void check_edge(EdgeId id) {
    const PlacedEdge& placed = layout_.edges[id];
    require(placed.curve.empty() == (options_.routing == Routing::omitted), "edge", id, "is lost");
    if (placed.curve.empty()) return;
    require(placed.curve.size() % 3 == 1 && placed.curve.size() > 1, "edge", id,
            "is no chain of cubics");
    const std::vector<Point> line = line_of(placed);
    for (const Point point : line)
      require(std::isfinite(point.x + point.y), "edge", id, "is not finite");
    if (!fault_.empty()) return;
    check_end(id, graph_.tail(id), graph_.edge(id).tail, line.front());
    check_end(id, graph_.head(id), graph_.edge(id).head, line.back());
    if (options_.routing == Routing::line || options_.routing == Routing::curved ||
        !graph_.edge(id).visible)
      return;

    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      if (may_enter(id, node)) continue;
      const auto inside = [&](Point point) {
        // An edge ends on its own node's outline, and may run along it for a while.
        const double inwards = node == graph_.tail(id) || node == graph_.head(id) ? 1.25 : 1;
        return contains(graph_.node(node), (point - layout_.nodes[node].centre) * inwards);
      };
      require(!any_point(line, grown(box_of(node), -slack), inside), "edge", id,
              "passes through node", node);
    }
    for (const auto& [kind, owner, box] : boxes_) {
      if (kind == std::string_view("node")) continue;
      require(!any_point(line, grown(box, -slack), [](Point) { return true; }), "edge", id,
              (std::string("passes through ") + kind).c_str(), owner);
    }
  }

  const Graph& graph_;
  const Options& options_;
  const Layout& layout_;
  detail::ClusterTree clusters_;
  std::vector<Named> boxes_;
  std::string fault_;
};

}  // namespace

std::string first_fault(const Graph& graph, const Options& options, const Layout& layout) {
  return Inspector(graph, options, layout).inspect();
}

int drawn_crossings(const Graph& graph, const Layout& layout) {
  const auto turn = [](Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  };
  std::vector<std::vector<Point>> lines;
  lines.reserve(layout.edges.size());
  for (const PlacedEdge& edge : layout.edges) lines.push_back(line_of(edge));
  int crossings = 0;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    for (EdgeId f = 0; f < e; ++f) {
      const auto at_shared_node = [&](Point point) {
        return std::ranges::any_of(std::array{graph.tail(e), graph.head(e)}, [&](NodeId node) {
          return (node == graph.tail(f) || node == graph.head(f)) &&
                 contains(grown(Box::around(layout.nodes[node].centre, graph.node(node).size), 4),
                          point);
        });
      };
      for (int i = 1; i < count(lines[e]); ++i) {
        for (int j = 1; j < count(lines[f]); ++j) {
          const auto [a, b, c, d] =
              std::array{lines[e][i - 1], lines[e][i], lines[f][j - 1], lines[f][j]};
          const double before = turn(a, b, c);
          const double after = turn(a, b, d);
          if ((before > 0) == (after > 0) || (turn(c, d, a) > 0) == (turn(c, d, b) > 0)) continue;
          // Edges that are drawn as one line only touch where they part.
          const std::array sides{before, after, turn(c, d, a), turn(c, d, b)};
          if (std::ranges::any_of(sides, [](double side) { return std::abs(side) < 1e-6; }))
            continue;
          crossings += at_shared_node(detail::between(c, d, before / (before - after))) ? 0 : 1;
        }
      }
    }
  }
  return crossings;
}

}  // namespace lamina::test
