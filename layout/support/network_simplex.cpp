#include "layout/support/network_simplex.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <functional>
#include <queue>
#include <utility>

namespace lamina::detail {
namespace {

/// The absence of a vertex or an arc.
constexpr int absent = -1;

/// Weights are rounded to whole numbers, so that cut values are exact.
std::int64_t whole_weight(double weight) { return std::llround(std::min(weight, 1e8) * 1024); }

/// The arcs from `first_wish` on come in opposite pairs, one pair for a wish. Of each, only one
/// that is not too short is awake. It counts as any other arc, until it is tight and gives way to
/// its twin.
class Simplex {
 public:
  Simplex(const Digraph& graph, int first_wish, Coordinates& at)
      : graph_(graph),
        first_wish_(first_wish),
        at_(at),
        tree_(graph.vertex_count()),
        mark_(graph.vertex_count(), 0),
        asleep_(graph.arc_count(), 0) {
    for (int id = first_wish; id < graph.arc_count(); id += 2)
      asleep_[slack(graph.arc(id)) < 0 ? id : id + 1] = 1;
    for (int id = 0; id < graph.arc_count(); ++id) {
      if (!is_awake(id)) continue;
      const Arc& arc = graph.arc(id);
      tree_[arc.tail].gain += whole_weight(arc.weight);
      tree_[arc.head].gain -= whole_weight(arc.weight);
    }
    for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (tree_[vertex].root == absent) grow_tight_tree(vertex);
    }
  }

  bool solve(Budget& budget) {
    while (!budget.exhausted()) {
      const int leaving = choose_leaving();
      if (leaving == absent) return true;
      pivot(leaving);
      budget.spend(std::exchange(steps_, 0));
    }
    return false;
  }

 private:
  /// A vertex in a spanning forest of tight arcs. `size` and `gain` are sums over its subtree.
  struct TreeVertex {
    int root = absent;
    int parent = absent;
    int arc = absent;  ///< To the parent.
    int first_child = absent;
    int next = absent;
    int previous = absent;
    int size = 1;
    bool queued = false;
    std::int64_t gain = 0;  ///< What is gained by raising the coordinates by one.
  };

  std::int64_t slack(const Arc& arc) const {
    return at_[arc.head] - at_[arc.tail] - arc.min_length;
  }

  bool is_awake(int arc) const { return asleep_[arc] == 0; }
  bool is_wish(int arc) const { return arc >= first_wish_; }
  int twin(int wish) const { return first_wish_ + ((wish - first_wish_) ^ 1); }
  /// By how much the gains at its ends change when a wish turns round.
  std::int64_t swing(int wish) const { return 2 * whole_weight(graph_.arc(wish).weight); }

  /// Prim's algorithm by slack. The tree so far moves as one, and only in the way that gains.
  void grow_tight_tree(int root) {
    using Waiting = std::pair<std::int64_t, int>;  // slack before any shift, and arc
    using Heap = std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>>;
    Heap leaving;
    Heap entering;
    std::int64_t shift = 0;
    std::int64_t gain = 0;
    std::vector<int> members;
    const auto outside = [&](int vertex) { return tree_[vertex].root == absent; };
    const auto join = [&](int vertex) {
      tree_[vertex].root = root;
      at_[vertex] -= shift;
      gain += tree_[vertex].gain;
      members.push_back(vertex);
      for (const int id : graph_.out(vertex)) {
        if (is_awake(id) && outside(graph_.arc(id).head))
          leaving.emplace(slack(graph_.arc(id)), id);
      }
      for (const int id : graph_.in(vertex)) {
        if (is_awake(id) && outside(graph_.arc(id).tail))
          entering.emplace(slack(graph_.arc(id)), id);
      }
      while (!leaving.empty() && !outside(graph_.arc(leaving.top().second).head)) leaving.pop();
      while (!entering.empty() && !outside(graph_.arc(entering.top().second).tail)) entering.pop();
    };

    for (join(root); !leaving.empty() || !entering.empty();) {
      bool rise = entering.empty();
      if (!leaving.empty() && !entering.empty()) {
        const std::int64_t up = leaving.top().first - shift;
        const std::int64_t down = entering.top().first + shift;
        rise = up == 0 || down == 0 || gain == 0 ? up <= down : gain > 0;
      }
      const auto [stored_slack, id] = (rise ? leaving : entering).top();
      shift = rise ? stored_slack : -stored_slack;
      const Arc& arc = graph_.arc(id);
      attach(rise ? arc.head : arc.tail, rise ? arc.tail : arc.head, id);
      join(rise ? arc.head : arc.tail);
    }

    for (int index = count(members) - 1; index >= 0; --index) {
      const int vertex = members[index];
      at_[vertex] += shift;
      if (vertex != root) add_to(tree_[vertex].parent, tree_[vertex].size, tree_[vertex].gain);
    }
    for (int index = count(members) - 1; index > 0; --index) enqueue(members[index]);
  }

  void attach(int child, int parent, int arc) {
    TreeVertex& vertex = tree_[child];
    vertex.parent = parent;
    vertex.arc = arc;
    vertex.previous = absent;
    vertex.next = std::exchange(tree_[parent].first_child, child);
    if (vertex.next != absent) tree_[vertex.next].previous = child;
  }

  void detach(int child) {
    const TreeVertex& vertex = tree_[child];
    (vertex.previous == absent ? tree_[vertex.parent].first_child : tree_[vertex.previous].next) =
        vertex.next;
    if (vertex.next != absent) tree_[vertex.next].previous = vertex.previous;
  }

  void add_to(int vertex, int size, std::int64_t gain) {
    tree_[vertex].size += size;
    tree_[vertex].gain += gain;
  }

  /// The gain from lengthening the arc to the parent by one: minus its cut value.
  std::int64_t gain_of_lengthening(int vertex) const {
    const TreeVertex& below = tree_[vertex];
    return graph_.arc(below.arc).head == vertex ? below.gain : -below.gain;
  }

  /// The same, or from shortening that arc if it is a wish and that gains.
  std::int64_t gain(int vertex) const {
    if (tree_[vertex].parent == absent) return 0;
    const std::int64_t gain = gain_of_lengthening(vertex);
    return gain < 0 && is_wish(tree_[vertex].arc) ? -gain - swing(tree_[vertex].arc) : gain;
  }

  void enqueue(int vertex) {
    if (tree_[vertex].queued || gain(vertex) <= 0) return;
    tree_[vertex].queued = true;
    candidates_.push_back(vertex);
  }

  int smaller_side(int vertex) const {
    return std::min(tree_[vertex].size, tree_[tree_[vertex].root].size - tree_[vertex].size);
  }

  /// The best of the next few candidates.
  int choose_leaving() {
    constexpr int few = 24;
    int best = absent;
    double best_score = 0;
    for (int seen = 0; seen < few && !candidates_.empty();) {
      int vertex = candidates_.front();
      candidates_.pop_front();
      if (gain(vertex) <= 0) {
        tree_[vertex].queued = false;
        continue;
      }
      ++seen;
      const double score = static_cast<double>(gain(vertex)) / std::sqrt(smaller_side(vertex));
      if (score > best_score) {
        best_score = score;
        std::swap(best, vertex);
      }
      if (vertex != absent) candidates_.push_back(vertex);
    }
    if (best != absent) tree_[best].queued = false;
    return best;
  }

  /// Lists and marks the subtree of `top`, less that of `without`.
  void collect_side(int top, int without) {
    ++stamp_;
    side_.assign(1, top);
    for (int next = 0; next < count(side_); ++next) {
      mark_[side_[next]] = stamp_;
      for (int child = tree_[side_[next]].first_child; child != absent; child = tree_[child].next) {
        if (child != without) side_.push_back(child);
      }
    }
  }

  /// The arc, other than a wish, that becomes tight first as the marked side moves. The wishes that
  /// do so earlier are among `shrinking_`.
  int first_to_tighten(bool rising) {
    int best = absent;
    std::int64_t least = INT64_MAX;
    shrinking_.clear();
    for (const int vertex : side_) {
      for (const int id : rising ? graph_.out(vertex) : graph_.in(vertex)) {
        const Arc& arc = graph_.arc(id);
        if (mark_[rising ? arc.head : arc.tail] == stamp_ || slack(arc) >= least) continue;
        if (is_wish(id)) {
          if (is_awake(id)) shrinking_.emplace_back(slack(arc), id);
          continue;
        }
        least = slack(arc);
        best = id;
        if (least == 0) return best;
      }
    }
    return best;
  }

  /// The arc at which the marked side stops. It moves past wishes for as long as it still gains.
  int choose_entering(int top, bool rising) {
    const int firm = first_to_tighten(rising);
    const std::int64_t room = firm == absent ? INT64_MAX : slack(graph_.arc(firm));
    std::erase_if(shrinking_, [&](const auto& wish) { return wish.first >= room; });
    std::ranges::make_heap(shrinking_, std::greater());
    for (; !shrinking_.empty(); shrinking_.pop_back()) {
      std::ranges::pop_heap(shrinking_, std::greater());
      const int wish = shrinking_.back().second;
      if (gain(top) <= swing(wish)) return wish;
      turn_round(wish);
    }
    return firm;
  }

  void turn_round(int wish) {
    std::swap(asleep_[wish], asleep_[twin(wish)]);
    carry(graph_.arc(wish).tail, graph_.arc(wish).head, 0, swing(wish));
  }

  /// Moves a size and a gain from the subtrees that hold one vertex to those that hold another.
  void carry(int from, int to, int size, std::int64_t gain) {
    // Of two vertices, the one with the smaller subtree cannot be the other's ancestor.
    for (gaining_.clear(); from != to; ++steps_) {
      if (tree_[from].size < tree_[to].size) {
        add_to(from, -size, -gain);
        enqueue(std::exchange(from, tree_[from].parent));
      } else {
        gaining_.push_back(std::exchange(to, tree_[to].parent));
      }
    }
    for (const int vertex : gaining_) {
      add_to(vertex, size, gain);
      enqueue(vertex);
    }
  }

  /// Lengthens the arc above `top` until another is tight.
  void pivot(int top) {
    if (gain_of_lengthening(top) < 0)
      turn_round(std::exchange(tree_[top].arc, twin(tree_[top].arc)));
    const bool subtree_rises = tree_[top].gain > 0;
    const bool move_subtree = smaller_side(top) == tree_[top].size;
    collect_side(move_subtree ? top : tree_[top].root, top);
    steps_ += count(side_);
    const bool rising = subtree_rises == move_subtree;
    const int entering = choose_entering(top, rising);
    const Arc& arc = graph_.arc(entering);
    if (const std::int64_t step = slack(arc); step > 0) {
      for (const int vertex : side_) at_[vertex] += rising ? step : -step;
    }
    rehang(top, subtree_rises ? arc.tail : arc.head, subtree_rises ? arc.head : arc.tail, entering);
  }

  /// Hangs the subtree of `top` by its vertex `inside` from `outside`.
  void rehang(int top, int inside, int outside, int arc) {
    const int size = tree_[top].size;
    const std::int64_t gain = tree_[top].gain;
    carry(tree_[top].parent, outside, size, gain);

    int size_below = 0;
    std::int64_t pull_below = 0;
    for (int vertex = inside, parent = outside; parent != top; ++steps_) {
      const TreeVertex old = tree_[vertex];
      detach(vertex);
      attach(vertex, parent, std::exchange(arc, old.arc));
      tree_[vertex].size = size - std::exchange(size_below, old.size);
      tree_[vertex].gain = gain - std::exchange(pull_below, old.gain);
      enqueue(vertex);
      parent = std::exchange(vertex, old.parent);
    }
  }

  const Digraph& graph_;
  int first_wish_;
  Coordinates& at_;
  std::vector<TreeVertex> tree_;
  std::deque<int> candidates_;  ///< Holds every vertex with a gain.
  std::vector<int> side_;
  std::vector<int> mark_;
  int stamp_ = 0;
  std::int64_t steps_ = 0;
  std::vector<std::uint8_t> asleep_;
  std::vector<std::pair<std::int64_t, int>> shrinking_;  ///< Slack and wish.
  std::vector<int> gaining_;
};

}  // namespace

void make_feasible(const Digraph& dag, Coordinates& at) {
  for (const int vertex : topological_order(dag)) {
    for (const int id : dag.out(vertex)) {
      const Arc& arc = dag.arc(id);
      at[arc.head] = std::max(at[arc.head], at[vertex] + arc.min_length);
    }
  }
}

bool minimise_lengths(const Digraph& graph, Coordinates& at, Budget& budget) {
  return Simplex(graph, graph.arc_count(), at).solve(budget);
}

bool minimise_misses(std::vector<Arc> arcs, std::span<const Arc> wishes, Coordinates& at,
                     Budget& budget) {
  const int first_wish = count(arcs);
  arcs.reserve(arcs.size() + 2 * wishes.size());
  for (const Arc& wish : wishes) {
    arcs.push_back(wish);
    arcs.push_back({wish.head, wish.tail, wish.weight, -wish.min_length});
  }
  const Digraph graph(count(at), std::move(arcs));
  return Simplex(graph, first_wish, at).solve(budget);
}

}  // namespace lamina::detail
