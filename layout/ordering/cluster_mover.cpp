#include "layout/ordering/cluster_mover.hpp"

#include <algorithm>

#include "layout/ordering/cost.hpp"

namespace lamina::detail {

ClusterMover::ClusterMover(ProperGraph& graph, Random& random)
    : graph_(graph), random_(random), finder_(graph) {
  for (int layer = 0; layer < graph.layer_count() && graph.has_clusters(); ++layer) {
    for (const int id : graph.layer(layer)) {
      const Vertex& vertex = graph.vertex(id);
      if (vertex.kind == Kind::left_border && vertex.first[up] == none) corners_.push_back(id);
    }
  }
}

Cost ClusterMover::reinsert_clusters(Budget& budget) {
  Cost gain = 0;
  random_.shuffle(corners_);
  for (const int corner : corners_) {
    if (budget.exhausted()) break;
    gain += reinsert(corner, budget.left());
    budget.spend(finder_.take_steps());
    for (const std::vector<int>& row : rows_) budget.spend(count(row));
  }
  return gain;
}

Cost ClusterMover::reinsert(int corner, std::int64_t affordable) {
  read_rows(corner);
  if (!gather_spokes()) return 0;
  for (const Spoke& spoke : spokes_) affordable -= finder_.steps_between(spoke.inner, spoke.outer);
  if (affordable < 0) return 0;

  std::vector<Route> old_routes;
  Cost before = take_out_spokes(old_routes);
  read_rows(corner);
  Route old_gaps = take_out_rows();
  before += thread(tolls_at(&old_gaps), old_gaps);

  Route gaps;
  Tolls tolls = tolls_at(nullptr);
  add_spoke_tolls(tolls);
  thread(tolls, gaps);
  Cost after = thread(tolls_at(&gaps), gaps);
  const bool mirrored = random_.chance(0.5) && is_symmetric();
  if (mirrored) mirror_rows();
  put_in_rows(gaps);
  for (Route route; const Spoke& spoke : spokes_) {
    after += finder_.find(spoke.link, spoke.upper(), spoke.lower(), route);
    graph_.insert_link(spoke.link, spoke.upper(), spoke.lower(), route);
  }
  if (after <= before) return before - after;

  for (Route route; const Spoke& spoke : spokes_)
    graph_.remove_link(spoke.link, spoke.upper(), route);
  take_out_rows();
  if (mirrored) mirror_rows();
  put_in_rows(old_gaps);
  for (int index = count(spokes_) - 1; index >= 0; --index) {
    const Spoke& spoke = spokes_[index];
    graph_.insert_link(spoke.link, spoke.upper(), spoke.lower(), old_routes[index]);
  }
  return 0;
}

void ClusterMover::read_rows(int corner) {
  cluster_ = graph_.vertex(corner).owner;
  first_layer_ = graph_.vertex(corner).layer;
  const auto closes = [&](int id) {
    return graph_.vertex(id).kind == Kind::right_border && graph_.vertex(id).owner == cluster_;
  };
  rows_.clear();
  for (int border = corner; border != none;) {
    const Vertex& left = graph_.vertex(border);
    const auto first = graph_.layer(left.layer).begin() + left.position;
    rows_.emplace_back(first, std::find_if(first, graph_.layer(left.layer).end(), closes) + 1);
    border = left.first[down] == none ? none : graph_.segment(left.first[down]).end[down];
  }
}

/// Returns false if the cluster has to stay.
bool ClusterMover::gather_spokes() {
  const auto is_inside = [&](int vertex) {
    return graph_.whole().clusters.holds(cluster_, graph_.vertex(vertex).cluster);
  };
  bool movable = true;
  spokes_.clear();
  for (int row = 0; row < count(rows_); ++row) {
    for (const int id : graph_.ties_in(first_layer_ + row)) {
      if (is_inside(graph_.ties()[id].left) != is_inside(graph_.ties()[id].right)) return false;
    }
    for (const int id : rows_[row]) {
      if (graph_.vertex(id).kind != Kind::node) continue;
      for (const Way way : {up, down}) {
        graph_.for_segments(id, way, [&](const Segment& segment) {
          const int far = graph_.far_node(segment, way);
          if (is_inside(far)) return;
          spokes_.push_back({segment.link, id, far, way});
          movable = movable && !graph_.is_frozen(segment, way);
        });
      }
    }
  }
  return movable && !spokes_.empty();
}

/// Whether the mirror image has the same cost within.
bool ClusterMover::is_symmetric() const {
  bool symmetric = true;
  for (const std::vector<int>& row : rows_) {
    for (const int id : row) {
      symmetric = symmetric && !graph_.vertex(id).tied;
      graph_.for_segments(id, down, [&](const Segment& segment) {
        symmetric = symmetric && segment.port[up] == 0 && segment.port[down] == 0;
      });
    }
  }
  return symmetric;
}

void ClusterMover::mirror_rows() {
  for (std::vector<int>& row : rows_) row = graph_.mirrored(row);
}

Cost ClusterMover::take_out_spokes(std::vector<Route>& routes) {
  Cost cost = 0;
  for (const Spoke& spoke : spokes_) {
    graph_.remove_link(spoke.link, spoke.upper(), routes.emplace_back());
    cost += finder_.price(spoke.link, spoke.upper(), spoke.lower(), routes.back());
  }
  return cost;
}

Route ClusterMover::take_out_rows() {
  Route gaps;
  for (const std::vector<int>& row : rows_) {
    const Vertex& left = graph_.vertex(row.front());
    gaps.push_back(left.position);
    graph_.remove_run(left.layer, left.position, count(row));
  }
  return gaps;
}

void ClusterMover::put_in_rows(const Route& gaps) {
  for (int row = 0; row < count(rows_); ++row)
    graph_.insert_run(first_layer_ + row, gaps[row], rows_[row]);
}

/// What flat edges pay to pass over the cluster, in the gaps of its parent or `only` in those
/// given.
ClusterMover::Tolls ClusterMover::tolls_at(const Route* only) {
  const ClusterId parent = graph_.whole().clusters.parent(cluster_);
  Tolls tolls(rows_.size());
  for (int row = 0; row < count(rows_); ++row) {
    Cost own = 0;
    for (const int id : rows_[row]) own += toll(graph_, id);
    flat_cover(graph_, first_layer_ + row, tolls[row]);
    for (int gap = 0; gap < count(tolls[row]); ++gap) {
      const bool open = only != nullptr ? gap == (*only)[row]
                                        : graph_.cluster_at(first_layer_ + row, gap) == parent;
      tolls[row][gap] = open ? own * tolls[row][gap] : unreachable;
    }
  }
  return tolls;
}

void ClusterMover::add_spoke_tolls(Tolls& tolls) {
  for (const Spoke& spoke : spokes_) {
    const int layer = graph_.vertex(spoke.inner).layer;
    for (finder_.start(spoke.link, spoke.outer, opposite(spoke.way)); finder_.layer() != layer;)
      finder_.advance();
    finder_.add_costs_to(tolls[layer - first_layer_]);
  }
}

Cost ClusterMover::thread(const Tolls& tolls, Route& gaps) {
  std::vector<Cost> weights(rows_.size(), 0);
  for (int row = 0; row < count(rows_); ++row) {
    for (const int id : rows_[row]) {
      graph_.for_segments(id, down,
                          [&](const Segment& segment) { weights[row] += segment.weight; });
    }
  }
  return finder_.thread(first_layer_, tolls, weights, gaps);
}

}  // namespace lamina::detail
