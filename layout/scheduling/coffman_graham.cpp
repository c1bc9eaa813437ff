#include "layout/scheduling/coffman_graham.hpp"

#include <algorithm>

#include "lamina/graph.hpp"
#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/list_scheduling.hpp"
#include "layout/scheduling/transitive_reduction.hpp"

namespace lamina::detail {
namespace {

/// An ordered partition of some vertices. A class knows only the positions that it will fill.
class Partition {
 public:
  explicit Partition(int vertices) : class_of_(vertices, 0) {}

  /// Starts again with one class, of `size` vertices that were in no earlier partition.
  void reset(int begin, int size) { classes_.assign(1, {.begin = begin, .end = begin + size}); }

  /// Moves a successor of `pivot` behind those of its class that are not. All calls with one pivot
  /// must come together.
  void split_off(int vertex, int pivot) {
    const int old = class_of_[vertex];
    if (classes_[old].pivot != pivot) {
      classes_[old].pivot = pivot;
      classes_[old].offshoot = count(classes_);
      classes_.push_back({.begin = classes_[old].end, .end = classes_[old].end});
    }
    class_of_[vertex] = classes_[old].offshoot;
    --classes_[old].end;
    --classes_[class_of_[vertex]].begin;
  }

  int take_first_position(int vertex) { return classes_[class_of_[vertex]].begin++; }
  int take_last_position(int vertex) { return --classes_[class_of_[vertex]].end; }

 private:
  struct Class {
    int begin = 0;
    int end = 0;
    int pivot = none;     ///< The last that split this class.
    int offshoot = none;  ///< The class that it split off.
  };

  std::vector<Class> classes_;
  std::vector<int> class_of_;
};

/// The slots of the jobs, counted back from the end.
std::vector<int> slots_from_end(const Digraph& dag, int machines, Ties ties,
                                const WorkLimits& limits) {
  const Digraph covers = transitive_reduction(dag, limits);
  std::vector<int> order = lexicographic_order(covers, ties);
  std::ranges::reverse(order);
  return list_schedule(transposed(covers), order, machines);
}

}  // namespace

// The order goes depth by depth, since a vertex's latest predecessor lies one level above it. So a
// level can be sorted once those above it are, with their vertices as pivots, latest first.
std::vector<int> lexicographic_order(const Digraph& dag, Ties ties) {
  const std::vector<int> depth = depths(dag);
  const Buckets levels(makespan(depth), count(depth), [&](int vertex) { return depth[vertex]; });

  // For each level, a stack of the arcs into it whose tails have been placed.
  struct Pending {
    int tail = 0;
    int head = 0;
  };
  std::vector<Pending> pending(dag.arc_count());
  std::vector<int> bottom(levels.size() + 1, 0);
  for (const Arc& arc : dag.arcs()) ++bottom[depth[arc.head] + 1];
  std::partial_sum(bottom.begin(), bottom.end(), bottom.begin());
  std::vector<int> top = bottom;

  std::vector<int> order(depth.size());
  Partition partition(count(depth));
  for (int level = 0, placed = 0; level < levels.size(); ++level) {
    partition.reset(placed, count(levels[level]));
    for (int index = top[level] - 1; index >= bottom[level]; --index) {
      partition.split_off(pending[index].head, pending[index].tail);
    }
    for (const int vertex : levels[level]) {
      order[ties == Ties::lower_id_first ? partition.take_first_position(vertex)
                                         : partition.take_last_position(vertex)] = vertex;
    }
    for (const int end = placed + count(levels[level]); placed < end; ++placed) {
      for (const int arc : dag.out(order[placed])) {
        const int head = dag.arc(arc).head;
        pending[top[depth[head]]++] = {.tail = order[placed], .head = head};
      }
    }
  }
  return order;
}

std::vector<int> coffman_graham(const Digraph& dag, int machines, const WorkLimits& limits) {
  return mirrored(slots_from_end(dag, machines, Ties::lower_id_first, limits));
}

std::vector<int> coffman_graham_early(const Digraph& dag, int machines, const WorkLimits& limits) {
  return slots_from_end(transposed(dag), machines, Ties::higher_id_first, limits);
}

}  // namespace lamina::detail
