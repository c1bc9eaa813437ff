// A loop reads best from its entry down. An arc returns to the only entry of its loop exactly when
// its head dominates its tail. Dominators are found as in Cooper, Harvey and Kennedy, "A simple,
// fast dominance algorithm" (2001), since Boost.Graph's version recurses as deep as the graph.
#include "lamina/graph.hpp"
#include "layout/cycles/cycles.hpp"

namespace lamina::detail {
namespace {

/// Vertices are named by their place in reverse postorder, from 1; 0 stands above all entries.
class Dominators {
 public:
  Dominators(const Digraph& graph, const std::vector<int>& entries, const Sequence& order,
             Budget& budget)
      : place_(order.size()), above_(order.size() + 1, none) {
    for (int index = 0; index < count(order); ++index) place_[order[index]] = index + 1;
    above_[0] = 0;
    for (const int entry : entries) above_[place_[entry]] = 0;
    for (bool changed = true; changed;) {
      changed = false;
      for (const int vertex : order) {
        if (budget.exhausted()) return;
        int& known = above_[place_[vertex]];
        int shared = known;
        for (const int arc : graph.in(vertex)) {
          const int tail = place_[graph.arc(arc).tail];
          if (above_[tail] != none) shared = shared == none ? tail : meet(shared, tail, budget);
        }
        changed |= shared != known;
        known = shared;
      }
    }
    number_subtrees();
  }

  /// False for all pairs if the budget ran out.
  bool dominates(int a, int b) const {
    if (first_.empty()) return false;
    const int offset = first_[place_[b]] - first_[place_[a]];
    return offset >= 0 && offset < size_[place_[a]];
  }

 private:
  int meet(int a, int b, Budget& budget) const {
    for (; a != b; budget.spend(1)) {
      int& later = a > b ? a : b;
      later = above_[later];
    }
    return a;
  }

  void number_subtrees() {
    size_.assign(above_.size(), 1);
    first_.assign(above_.size(), 0);
    for (int place = count(above_) - 1; place > 0; --place) {
      first_[place] = size_[above_[place]];
      size_[above_[place]] += size_[place];
    }
    for (int place = 1; place < count(above_); ++place) first_[place] += first_[above_[place]];
  }

  std::vector<int> place_;
  std::vector<int> above_;  ///< The immediate dominator.
  std::vector<int> first_;  ///< The place in a preorder of the dominator tree.
  std::vector<int> size_;
};

}  // namespace

Sequence entries_first_sequence(const Digraph& graph, const WorkLimits& limits,
                                std::uint64_t seed) {
  if (Sequence order = topological_order(graph); count(order) == graph.vertex_count()) return order;

  const std::vector<int> entries = entries_of(graph);
  const Sequence order = reverse_postorder(graph, entries);
  Budget budget(limits, 10'000'000 + 200LL * graph.arc_count());
  const Dominators dominators(graph, entries, order, budget);

  std::vector<Arc> arcs = graph.arcs();
  for (Arc& arc : arcs) {
    if (dominators.dominates(arc.head, arc.tail)) std::swap(arc.tail, arc.head);
  }
  constexpr int sweeps = 60;
  return improve_sequence(Digraph(graph.vertex_count(), std::move(arcs)), order, sweeps,
                          Budget(limits, 200'000 + 20LL * graph.arc_count()), seed);
}

}  // namespace lamina::detail
