#include "layout/scheduling/transitive_reduction.hpp"

#include <algorithm>
#include <bitset>

#include "lamina/graph.hpp"
#include "layout/scheduling/dag.hpp"

namespace lamina::detail {
namespace {

constexpr int batch_size = 512;  // One cache line of bits.

/// Finds the implied arcs of a graph whose arcs all lead from lower ids to higher.
class ImpliedArcs {
 public:
  explicit ImpliedArcs(const Digraph& sorted)
      : dag_(sorted),
        implied_(sorted.arc_count(), false),
        bit_(sorted.vertex_count(), none),
        reaches_batch_(sorted.vertex_count(), 0),
        beyond_(sorted.vertex_count()) {}

  /// Settles the arcs into `heads`, which are in rising order.
  void settle(std::span<const int> heads) {
    int first = heads.front();
    for (int bit = 0; bit < count(heads); ++bit) {
      bit_[heads[bit]] = bit;
      for (const int arc : dag_.in(heads[bit])) {
        reaches_batch_[dag_.arc(arc).tail] = 1;
        first = std::min(first, dag_.arc(arc).tail);
      }
    }
    for (int vertex = heads.back(); vertex >= first; --vertex) {
      if (reaches_batch_[vertex] != 0) visit(vertex, first);
    }
    for (const int head : heads) bit_[head] = none;
  }

  bool contains(int arc) const { return implied_[arc]; }

 private:
  void visit(int vertex, int first) {
    auto& reached = beyond_[vertex];
    for (const int arc : dag_.out(vertex)) {
      const int bit = bit_[dag_.arc(arc).head];
      if (bit == none) continue;
      implied_[arc] = reached[bit];
      reached[bit] = true;
    }
    for (const int arc : dag_.in(vertex)) {
      const int tail = dag_.arc(arc).tail;
      if (tail < first) continue;
      beyond_[tail] |= reached;
      reaches_batch_[tail] = 1;
    }
    reached.reset();
    reaches_batch_[vertex] = 0;
  }

  const Digraph& dag_;
  std::vector<bool> implied_;
  std::vector<int> bit_;
  std::vector<char> reaches_batch_;
  std::vector<std::bitset<batch_size>> beyond_;  ///< The heads reached by two arcs or more.
};

}  // namespace

Digraph transitive_reduction(const Digraph& dag, const WorkLimits& limits) {
  const std::vector<int> depth = depths(dag);
  const std::vector<int> position = positions(in_slot_order(depth));

  // An arc that descends by one level has no room for a detour.
  std::vector<int> doubtful_heads;
  std::vector<Arc> renumbered;
  renumbered.reserve(dag.arcs().size());
  for (const Arc& arc : dag.arcs()) {
    renumbered.push_back({.tail = position[arc.tail], .head = position[arc.head]});
    if (depth[arc.head] > depth[arc.tail] + 1) doubtful_heads.push_back(position[arc.head]);
  }
  std::ranges::sort(doubtful_heads);
  doubtful_heads.erase(std::unique(doubtful_heads.begin(), doubtful_heads.end()),
                       doubtful_heads.end());

  const Digraph sorted(dag.vertex_count(), std::move(renumbered));
  ImpliedArcs implied(sorted);
  for (std::span<const int> left = doubtful_heads; !left.empty() && !limits.interrupted();) {
    const int taken = std::min(batch_size, count(left));
    implied.settle(left.first(taken));
    left = left.subspan(taken);
  }

  std::vector<Arc> kept;
  for (int arc = 0; arc < dag.arc_count(); ++arc) {
    if (!implied.contains(arc)) kept.push_back({dag.arc(arc).tail, dag.arc(arc).head});
  }
  return {dag.vertex_count(), std::move(kept)};
}

}  // namespace lamina::detail
