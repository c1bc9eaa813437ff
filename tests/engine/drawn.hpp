// A DOT text laid out, with its parts found by name.
#pragma once

#include <doctest/doctest.h>

#include <string>
#include <string_view>

#include "lamina/engine.hpp"

namespace lamina::test {

class Drawn {
 public:
  explicit Drawn(std::string_view text) : diagram_(read_dot(text).front()), drawing_(diagram_) {}

  const Diagram& diagram() const { return diagram_; }
  const Layout& layout() const { return drawing_.layout(); }

  /// Of a node or a cluster.
  Box box(std::string_view name) const {
    const Graph& graph = diagram_.graph();
    for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
      if (diagram_.cluster_name(id) == name) return layout().clusters[id].box.value_or(Box{});
    }
    const NodeId id = node(name);
    return Box::around(layout().nodes[id].centre, graph.node(id).size);
  }

  /// The first between two nodes.
  const PlacedEdge& edge(std::string_view tail, std::string_view head) const {
    const Graph& graph = diagram_.graph();
    EdgeId id = 0;
    while (id < graph.edge_count() &&
           (graph.tail(id) != node(tail) || graph.head(id) != node(head)))
      ++id;
    return layout().edges.at(id);
  }

 private:
  NodeId node(std::string_view name) const {
    NodeId id = 0;
    while (id < diagram_.graph().node_count() && diagram_.node_name(id) != name) ++id;
    REQUIRE_MESSAGE(id < diagram_.graph().node_count(), "no node ", std::string(name));
    return id;
  }

  Diagram diagram_;
  Drawing drawing_;
};

}  // namespace lamina::test
