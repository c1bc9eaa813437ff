// The links that hold a node or a cluster in its place. A move takes them out, shifts what they
// held, and then leads them anew or, if that was no gain, puts them back as they were.
#pragma once

#include <cstdint>
#include <vector>

#include "layout/ordering/proper_graph.hpp"
#include "layout/ordering/route_finder.hpp"

namespace lamina::detail {

struct IncidentLink {
  int link = none;
  int inner = none;  ///< The node that moves.
  int outer = none;  ///< The node that stays.
  Way way = down;    ///< From the inner to the outer.

  int upper() const { return way == down ? inner : outer; }
  int lower() const { return way == down ? outer : inner; }
};

class IncidentLinks {
 public:
  IncidentLinks(ProperGraph& graph, RouteFinder& finder, Detours* detours = nullptr)
      : graph_(graph), finder_(finder), detours_(detours) {}

  void clear() {
    links_.clear();
    frozen_ = false;
  }

  /// Adds the links from a node to those that `stays` is true of.
  void add_from(int node, auto stays) {
    for (const Way way : {up, down}) {
      graph_.for_segments(node, way, [&](const Segment& segment) {
        const int outer = graph_.far_node(segment, way);
        if (!stays(outer)) return;
        links_.push_back({segment.link, node, outer, way});
        frozen_ = frozen_ || graph_.is_frozen(segment, way);
      });
    }
  }

  auto begin() const { return links_.begin(); }
  auto end() const { return links_.end(); }

  /// Whether there are any, all are free to move, and leading them takes at most so many steps.
  /// A move cannot be left half done, and that of a hub is quadratic.
  bool can_move_within(std::int64_t steps) const;

  /// Returns what they cost where they were, and remembers their routes.
  Cost take_out();
  /// Leads each the cheapest way, and returns what they cost.
  Cost lead_anew();
  /// Takes them out again; the old routes are still remembered.
  void withdraw();
  /// By the routes that `take_out` found.
  void put_back();

  /// Puts in any link that is out of the graph.
  void insert(const IncidentLink& link, const Route& route);

 private:
  ProperGraph& graph_;
  RouteFinder& finder_;
  Detours* detours_;
  std::vector<IncidentLink> links_;
  bool frozen_ = false;
  std::vector<Route> old_routes_;
  Route route_;
};

}  // namespace lamina::detail
