// Reinsertion of whole clusters. One is taken out with the links that leave it, and threaded
// through the gaps of its layers like one thick link, as it was or as its mirror image. No move of
// a single node can do that, since a cluster's borders never cross those of another.
#pragma once

#include <vector>

#include "layout/ordering/incident_links.hpp"
#include "layout/ordering/proper_graph.hpp"
#include "layout/ordering/route_finder.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/random.hpp"

namespace lamina::detail {

class ClusterMover {
 public:
  ClusterMover(ProperGraph& graph, Random& random);

  /// One round in random order. Returns the fall in cost.
  Cost reinsert_clusters(Budget& budget);

 private:
  /// By layer of the cluster, and gap.
  using Penalties = std::vector<std::vector<Cost>>;

  Cost reinsert(int corner, std::int64_t affordable);
  void read_rows(int corner);
  bool gather_links();
  bool is_symmetric() const;
  void mirror_rows();
  Route take_out_rows();
  void put_in_rows(const Route& gaps);
  Penalties penalties_at(const Route* only);
  void add_link_penalties(Penalties& penalties);
  Cost thread(const Penalties& penalties, Route& gaps);

  ProperGraph& graph_;
  Random& random_;
  RouteFinder finder_;
  IncidentLinks links_;       ///< Those with one end in the cluster.
  std::vector<int> corners_;  ///< Each cluster's first left border.

  ClusterId cluster_ = none;
  int first_layer_ = 0;
  std::vector<std::vector<int>> rows_;  ///< The cluster's part of each layer, with its borders.
};

}  // namespace lamina::detail
