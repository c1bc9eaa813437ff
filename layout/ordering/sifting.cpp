#include "layout/ordering/sifting.hpp"

#include <algorithm>

#include "layout/ordering/cost.hpp"
#include "layout/ordering/layer_sorter.hpp"

namespace lamina::detail {
namespace {

/// Sifts the vertices of one layer, whose neighbours are copied out since they do not move.
/// A vertex goes by its position at the start, its "seat".
class LayerSifter {
 public:
  /// Breaks ties by `random` or else by `keys`.
  LayerSifter(ProperGraph& graph, int reach, Random* random, const std::vector<double>* keys,
              const Detours* detours)
      : graph_(graph), reach_(reach), random_(random), keys_(keys), detours_(detours) {}

  Cost gain() const { return gain_; }
  bool moved() const { return moved_; }

  void sift_layer(int layer, Budget& budget) {
    load(layer);
    for (int seat = 0; seat < count(seats_) && !budget.exhausted(); ++seat) {
      const VertexKind kind = graph_.vertex(seats_[seat].vertex).kind;
      if (kind == VertexKind::node || kind == VertexKind::dummy) budget.spend(sift_vertex(seat));
    }
    for (int& entry : order_) entry = seats_[entry].vertex;
    graph_.reorder(layer, order_);
  }

 private:
  struct End {
    int key;
    int weight;
  };
  struct Seat {
    int vertex = none;
    int position = 0;
    int ends[3] = {};  ///< In `ends_`: where those above begin, those below begin, and all end.
    bool border = false;
    bool constrained = false;
  };

  void load(int layer) {
    seats_.clear();
    ends_.clear();
    for (const int vertex : graph_.layer(layer)) {
      const VertexKind kind = graph_.vertex(vertex).kind;
      Seat seat{.vertex = vertex,
                .position = count(seats_),
                .border = kind == VertexKind::left_border || kind == VertexKind::right_border,
                .constrained = graph_.vertex(vertex).constrained};
      for (const Way way : {up, down}) {
        seat.ends[way] = count(ends_);
        graph_.for_segments(vertex, way, [&](const Segment& segment) {
          ends_.push_back({graph_.key(segment, way), segment.weight});
        });
        std::ranges::sort(ends_.begin() + seat.ends[way], ends_.end(), {}, &End::key);
      }
      seat.ends[2] = count(ends_);
      seats_.push_back(seat);
    }
    order_.resize(seats_.size());
    std::iota(order_.begin(), order_.end(), 0);

    // Each constraint is listed under both its ends: 2i for the left, 2i + 1 for the right.
    constraints_ = graph_.constraints_in(layer);
    if (constraints_.empty()) return;
    constraints_of_ =
        Buckets(count(seats_), 2 * count(constraints_), [&](int end) { return seat_of(end); });
  }

  int seat_of(int constraint_end) const {
    const FlatConstraint& constraint = graph_.constraints()[constraints_[constraint_end / 2]];
    return graph_.vertex(constraint_end % 2 == 0 ? constraint.left : constraint.right).position;
  }

  /// The change in crossings on one side when `a`, just left of `b`, passes it.
  Cost passing_on_side(const Seat& a, const Seat& b, Way way) const {
    const End* mine = ends_.data() + a.ends[way];
    const End* const mine_end = ends_.data() + a.ends[way + 1];
    const End* theirs = ends_.data() + b.ends[way];
    const End* const theirs_end = ends_.data() + b.ends[way + 1];
    Cost change = 0;
    if (mine_end - mine <= 2) {
      for (; mine != mine_end; ++mine) {
        for (const End* other = theirs; other != theirs_end; ++other) {
          const int sign = (mine->key < other->key ? 1 : 0) - (mine->key > other->key ? 1 : 0);
          change += sign * mine->weight * other->weight;
        }
      }
      return change;
    }
    Cost total = 0;
    for (const End* end = mine; end != mine_end; ++end) total += end->weight;
    Cost before = 0;
    Cost through = 0;
    for (const End* reached = mine; theirs != theirs_end; ++theirs) {
      for (; mine != mine_end && mine->key < theirs->key; ++mine) before += mine->weight;
      for (; reached != mine_end && reached->key <= theirs->key; ++reached)
        through += reached->weight;
      change += theirs->weight * (before - (total - through));
    }
    return change;
  }

  /// The change in trespass when `mover`, just left of a border, passes it.
  Cost passing_border(const Seat& mover, const Seat& border) const {
    Cost change = 0;
    for (const Way way : {up, down}) {
      if (border.ends[way] == border.ends[way + 1]) continue;
      graph_.for_segments(mover.vertex, way, [&](const Segment& segment) {
        const int sign = graph_.key(segment, way) < ends_[border.ends[way]].key ? 1 : -1;
        change += sign * segment.weight * trespass_penalty(graph_, segment.link, border.vertex);
      });
    }
    return change;
  }

  /// The change in the cost of constraints when `mover`, just left of `other`, passes it.
  Cost passing_constraints(int mover, int other) const {
    Cost change = 0;
    for (const int holder : {mover, other}) {
      const int passed = holder == mover ? other : mover;
      for (const int end : constraints_of_[holder]) {
        const FlatConstraint& constraint = graph_.constraints()[constraints_[end / 2]];
        const int partner = seat_of(end ^ 1);
        if (partner != passed) {
          const bool partner_right = seats_[partner].position > seats_[other].position;
          const Cost price = constraint.weight * penalty(graph_, seats_[passed].vertex);
          change += partner_right == (holder == mover) ? -price : price;
        } else if (constraint.ordered && holder == mover) {
          change += end % 2 == 0 ? disorder_cost : -disorder_cost;
        }
      }
    }
    return change;
  }

  bool may_lie_in(ClusterId cluster, const Vertex& vertex) const {
    return vertex.kind == VertexKind::node ? cluster == vertex.cluster
                                           : graph_.admits(cluster, vertex.owner);
  }

  /// Whether a vertex may lie just beyond a border that it passes in the given direction.
  bool may_lie_beyond(const Vertex& border, int step, const Vertex& vertex) const {
    const bool enters = (border.kind == VertexKind::left_border) == (step > 0);
    return may_lie_in(enters ? border.owner : graph_.whole().clusters.parent(border.owner), vertex);
  }

  /// What the vertex at `start` would pay for its detour if it moved to `position`.
  Cost detour_at(const Lane& lane, int start, int position) const {
    if (lane.price == 0) return 0;
    const auto vertex_at = [&](int at) {
      return at >= 0 && at < count(order_) ? seats_[order_[at]].vertex : none;
    };
    return lane.cost_of(detours_->between(vertex_at(position > start ? position : position - 1),
                                          vertex_at(position < start ? position : position + 1)));
  }

  /// Returns the steps taken.
  int sift_vertex(int seat) {
    const Seat& mover = seats_[seat];
    const int start = mover.position;
    const bool pays = detours_ != nullptr && graph_.vertex(mover.vertex).kind == VertexKind::dummy;
    const Lane lane = pays ? detours_->lane_of(mover.vertex) : Lane{};
    const Cost detour = detour_at(lane, start, start);
    std::pair<Cost, int> least{0, 0};  // the change in cost, and in disorder by the keys
    int best = start;
    int equals = 1;
    int steps = 0;
    for (const int step : {-1, 1}) {
      std::pair<Cost, int> change{0, 0};
      bool allowed = true;
      const int stop = std::clamp(start + step * (reach_ + 1), -1, count(order_));
      for (int position = start + step; position != stop; position += step, ++steps) {
        const Seat& other = seats_[order_[position]];
        change.first +=
            step * (passing_on_side(mover, other, up) + passing_on_side(mover, other, down));
        if (!constraints_.empty() && (mover.constrained || other.constrained)) {
          change.first += step * passing_constraints(seat, order_[position]);
        }
        if (other.border) {
          change.first += step * passing_border(mover, other);
          allowed = may_lie_beyond(graph_.vertex(other.vertex), step, graph_.vertex(mover.vertex));
        } else if (keys_ != nullptr &&
                   std::min((*keys_)[other.vertex], (*keys_)[mover.vertex]) != no_key) {
          const double difference = (*keys_)[other.vertex] - (*keys_)[mover.vertex];
          change.second += step * ((difference > 0 ? 1 : 0) - (difference < 0 ? 1 : 0));
        }
        if (!allowed || change.first - detour > least.first) continue;
        const std::pair total(change.first + detour_at(lane, start, position) - detour,
                              change.second);
        if (total > least) continue;
        equals = total < least ? 1 : equals + 1;
        if (equals == 1 || (random_ != nullptr && random_->below(equals) == 0)) best = position;
        least = total;
      }
    }
    move(seat, best);
    gain_ -= least.first;
    return 1 + steps * (2 + mover.ends[2] - mover.ends[0]) / 4;
  }

  void move(int seat, int to) {
    const int step = to > seats_[seat].position ? 1 : -1;
    for (int position = seats_[seat].position; position != to; position += step) {
      order_[position] = order_[position + step];
      seats_[order_[position]].position = position;
      moved_ = true;
    }
    order_[to] = seat;
    seats_[seat].position = to;
  }

  ProperGraph& graph_;
  int reach_;
  Random* random_;
  const std::vector<double>* keys_;
  const Detours* detours_;
  std::vector<Seat> seats_;
  std::vector<End> ends_;
  std::vector<int> order_;  ///< Seats by present position.
  std::span<const int> constraints_;
  Buckets constraints_of_;
  Cost gain_ = 0;
  bool moved_ = false;
};

}  // namespace

Cost sift(ProperGraph& graph, int reach, Random& random, Budget& budget, const Detours* detours) {
  LayerSifter sifter(graph, reach, &random, nullptr, detours);
  const bool downwards = random.chance(0.5);
  for (int done = 0; done < graph.layer_count() && !budget.exhausted(); ++done) {
    sifter.sift_layer(downwards ? done : graph.layer_count() - 1 - done, budget);
  }
  return sifter.gain();
}

bool sift_towards(ProperGraph& graph, const std::vector<double>& keys, int reach, Budget& budget,
                  const Detours* detours) {
  LayerSifter sifter(graph, reach, nullptr, &keys, detours);
  for (int layer = 0; layer < graph.layer_count() && !budget.exhausted(); ++layer) {
    sifter.sift_layer(layer, budget);
  }
  return sifter.moved();
}

void comb(ProperGraph& graph) {
  const auto is_loose = [&](int id) {
    return graph.vertex(id).kind == VertexKind::dummy && !graph.vertex(id).constrained;
  };
  const auto key_above = [&](int id) {
    return graph.key(graph.segment(graph.vertex(id).first[up]), up);
  };
  for (int layer = 1; layer < graph.layer_count(); ++layer) {
    std::vector<int> order = graph.layer(layer);
    for (auto first = order.begin(); first != order.end();) {
      const auto last = std::find_if_not(first, order.end(), is_loose);
      if (!std::ranges::is_sorted(first, last, {}, key_above))
        std::ranges::stable_sort(first, last, {}, key_above);
      first = std::find_if(last, order.end(), is_loose);
    }
    graph.reorder(layer, order);
  }
}

}  // namespace lamina::detail
