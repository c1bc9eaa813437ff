// Reinsertion: a node is taken out with all its links and put back where they cost least, in any
// layer that they allow. Unlike sifting, one move can carry whole long edges past anything.
#pragma once

#include <vector>

#include "layout/ordering/incident_links.hpp"
#include "layout/ordering/proper_graph.hpp"
#include "layout/ordering/returns.hpp"
#include "layout/ordering/route_finder.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

/// How nodes may change layers.
struct Freedom {
  std::vector<bool> mobile{};  ///< By node.
  std::vector<int> room{};     ///< By layer of the whole graph: how many more nodes it may take.
};

class Reinserter {
 public:
  /// `freedom` counts the nodes as if they were in their natural layers. With `detours`,
  /// which are then kept up to date, those are part of the cost.
  Reinserter(ProperGraph& graph, const Freedom& freedom, Random& random,
             Detours* detours = nullptr);

  /// Each is one round in random order, and returns the fall in cost. That is negative only with
  /// `heat`, which is the rise in cost that halves the odds of a place.
  Cost reinsert_nodes(Cost heat, Budget& budget);
  /// Reinserts only nodes that have a choice of layers, for as long as that pays. `cost` is that of
  /// all crossings.
  void change_layers(Cost cost, Returns& returns, Budget& budget);
  Cost reroute_links(Budget& budget);
  /// Reroutes only the links that make a detour.
  Cost shorten_detours(Budget& budget);

 private:
  struct Place {
    int layer = 0;
    int position = 0;
  };

  Cost reroute(Budget& budget, auto is_wanted);
  bool take_up(int vertex, std::int64_t affordable);
  Cost reinsert(int vertex);
  bool is_content(int vertex) const;
  Span open_layers(int vertex) const;
  Place cheapest_place(int vertex, Span layers);
  Cost standing_cost(int vertex, Place place);
  void remove(int vertex);
  void insert(int vertex, Place place, double x);
  double x_among_neighbours() const;

  ProperGraph& graph_;
  const Freedom& freedom_;
  Random& random_;
  Detours* detours_;
  RouteFinder finder_;
  IncidentLinks links_;  ///< Of the node being moved.
  Cost heat_ = 0;
  std::vector<bool> crossed_;
  std::vector<int> nodes_in_;  ///< By layer.
  std::vector<int> room_;      ///< By layer: for how many of the part's nodes.
  std::vector<int> order_;
  std::vector<IncidentLink> long_links_;
  Route route_;
  std::vector<std::vector<Cost>> totals_;  ///< By open layer and gap.
  std::vector<Cost> cover_;
};

}  // namespace lamina::detail
