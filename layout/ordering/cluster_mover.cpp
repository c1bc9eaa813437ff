#include "layout/ordering/cluster_mover.hpp"

#include <algorithm>
#include <functional>

#include "layout/ordering/cost.hpp"

namespace lamina::detail {

ClusterMover::ClusterMover(ProperGraph& graph, Random& random)
    : graph_(graph), random_(random), finder_(graph), links_(graph, finder_) {
  for (int layer = 0; layer < graph.layer_count() && graph.has_clusters(); ++layer) {
    for (const int id : graph.layer(layer)) {
      const Vertex& vertex = graph.vertex(id);
      if (vertex.kind == VertexKind::left_border && vertex.first[up] == none)
        corners_.push_back(id);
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
  if (!gather_links() || !links_.can_move_within(affordable)) return 0;

  Cost before = links_.take_out();
  read_rows(corner);
  Route old_gaps = take_out_rows();
  before += thread(penalties_at(&old_gaps), old_gaps);

  Route gaps;
  Penalties penalties = penalties_at(nullptr);
  add_link_penalties(penalties);
  thread(penalties, gaps);
  Cost after = thread(penalties_at(&gaps), gaps);
  const bool mirrored = random_.chance(0.5) && is_symmetric();
  if (mirrored) mirror_rows();
  put_in_rows(gaps);
  after += links_.lead_anew();
  if (after <= before) return before - after;

  links_.withdraw();
  take_out_rows();
  if (mirrored) mirror_rows();
  put_in_rows(old_gaps);
  links_.put_back();
  return 0;
}

void ClusterMover::read_rows(int corner) {
  cluster_ = graph_.vertex(corner).owner;
  first_layer_ = graph_.vertex(corner).layer;
  const auto closes = [&](int id) {
    return graph_.vertex(id).kind == VertexKind::right_border &&
           graph_.vertex(id).owner == cluster_;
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
bool ClusterMover::gather_links() {
  const auto is_inside = [&](int vertex) {
    return graph_.whole().clusters.holds(cluster_, graph_.vertex(vertex).cluster);
  };
  links_.clear();
  for (int row = 0; row < count(rows_); ++row) {
    for (const int id : graph_.constraints_in(first_layer_ + row)) {
      if (is_inside(graph_.constraints()[id].left) != is_inside(graph_.constraints()[id].right))
        return false;
    }
    for (const int id : rows_[row]) {
      if (graph_.vertex(id).kind == VertexKind::node) links_.add_from(id, std::not_fn(is_inside));
    }
  }
  return true;
}

/// Whether the mirror image has the same cost within.
bool ClusterMover::is_symmetric() const {
  bool symmetric = true;
  for (const std::vector<int>& row : rows_) {
    for (const int id : row) {
      symmetric = symmetric && !graph_.vertex(id).constrained;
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
ClusterMover::Penalties ClusterMover::penalties_at(const Route* only) {
  const ClusterId parent = graph_.whole().clusters.parent(cluster_);
  Penalties penalties(rows_.size());
  for (int row = 0; row < count(rows_); ++row) {
    Cost own = 0;
    for (const int id : rows_[row]) own += penalty(graph_, id);
    flat_cover(graph_, first_layer_ + row, penalties[row]);
    for (int gap = 0; gap < count(penalties[row]); ++gap) {
      const bool open = only != nullptr ? gap == (*only)[row]
                                        : graph_.cluster_at(first_layer_ + row, gap) == parent;
      penalties[row][gap] = open ? own * penalties[row][gap] : unreachable;
    }
  }
  return penalties;
}

void ClusterMover::add_link_penalties(Penalties& penalties) {
  for (const IncidentLink& link : links_) {
    const int layer = graph_.vertex(link.inner).layer;
    for (finder_.start(link.link, link.outer, opposite(link.way)); finder_.layer() != layer;)
      finder_.advance();
    finder_.add_costs_to(penalties[layer - first_layer_]);
  }
}

Cost ClusterMover::thread(const Penalties& penalties, Route& gaps) {
  std::vector<Cost> weights(rows_.size(), 0);
  for (int row = 0; row < count(rows_); ++row) {
    for (const int id : rows_[row]) {
      graph_.for_segments(id, down, [&](const Segment& segment) {
        weights[row] += segment.weight + (segment.link == none ? foreign_border_penalty : 0);
      });
    }
  }
  return finder_.thread(first_layer_, penalties, weights, gaps);
}

}  // namespace lamina::detail
