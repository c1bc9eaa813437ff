// Transitive reduction. Between strong components it is the exact one. Inside a component the
// fewest edges are NP-hard to find, so edges go until none that is left is implied.
#include <algorithm>
#include <bitset>
#include <cstdint>
#include <utility>

#include "engine/abridge/abridge.hpp"
#include "engine/abridge/editor.hpp"
#include "lamina/graph.hpp"
#include "layout/support/digraph.hpp"
#include "layout/support/strong_components.hpp"

namespace lamina::engine {
namespace {

using detail::Arc;
using detail::Digraph;

/// Some of the document's edges, as a Digraph.
struct EdgeSubset {
  std::vector<Arc> arcs{};
  std::vector<int> edges{};

  void add(int edge, int tail, int head) {
    arcs.push_back({tail, head});
    edges.push_back(edge);
  }
};

/// The arcs that no longer path implies, in a DAG whose arcs lead from higher numbers to lower.
/// Heads are taken a block at a time, which bounds the memory. O(V E / 64).
std::vector<bool> needed_in_dag(const Digraph& dag) {
  constexpr int block = 1024;
  std::vector<bool> needed(dag.arc_count(), true);
  std::vector<std::bitset<block>> below(dag.vertex_count());
  std::vector<bool> reaches_block(dag.vertex_count());
  for (int first = 0; first < dag.vertex_count(); first += block) {
    for (int vertex = first; vertex < dag.vertex_count(); ++vertex) {
      if (reaches_block[vertex]) below[vertex].reset();
      reaches_block[vertex] = false;
      for (const int arc : dag.out(vertex)) {
        const int head = dag.arc(arc).head;
        if (head < first || !reaches_block[head]) continue;
        below[vertex] |= below[head];
        reaches_block[vertex] = true;
      }
      for (const int arc : dag.out(vertex)) {
        const int bit = dag.arc(arc).head - first;
        if (bit < 0 || bit >= block) continue;
        needed[arc] = !below[vertex][bit];
        below[vertex].set(bit);
        reaches_block[vertex] = true;
      }
    }
  }
  return needed;
}

/// Searches a graph whose every arc lies on a cycle.
class CycleThinner {
 public:
  explicit CycleThinner(const Digraph& graph)
      : graph_(graph), needed_(graph.arc_count()), seen_(graph.vertex_count(), none) {}

  std::vector<bool> needed() && {
    // A tree out of each component's first vertex and a tree into it keep the component strong.
    for (const bool forwards : {true, false}) {
      ++search_;
      for (int root = 0; root < graph_.vertex_count(); ++root) keep_tree(root, forwards);
    }
    // Trying each arc takes quadratic time, so a huge component may keep some that are implied.
    constexpr std::int64_t most_steps = 100'000'000;
    for (int arc = graph_.arc_count() - 1; arc >= 0 && steps_ < most_steps; --arc) {
      if (!needed_[arc]) continue;
      needed_[arc] = false;
      needed_[arc] = !leads(graph_.arc(arc).tail, graph_.arc(arc).head);
    }
    return std::move(needed_);
  }

 private:
  bool visit(int vertex) {
    if (std::exchange(seen_[vertex], search_) == search_) return false;
    queue_.push_back(vertex);
    return true;
  }

  void keep_tree(int root, bool forwards) {
    queue_.clear();
    visit(root);
    for (std::size_t next = 0; next < queue_.size();) {
      const int vertex = queue_[next++];
      for (const int arc : forwards ? graph_.out(vertex) : graph_.in(vertex)) {
        if (visit(forwards ? graph_.arc(arc).head : graph_.arc(arc).tail)) needed_[arc] = true;
      }
    }
  }

  bool leads(int from, int to) {
    ++search_;
    queue_.clear();
    visit(from);
    for (std::size_t next = 0; next < queue_.size() && seen_[to] != search_; ++next) {
      for (const int arc : graph_.out(queue_[next])) {
        ++steps_;
        if (needed_[arc]) visit(graph_.arc(arc).head);
      }
    }
    return seen_[to] == search_;
  }

  const Digraph& graph_;
  std::vector<bool> needed_;
  std::vector<int> seen_;  ///< The last search that came to each vertex.
  std::vector<int> queue_;
  int search_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace

void reduce(dot::Document& document, Warnings& warnings) {
  if (!document.directed) return warnings.add("an undirected graph is not reduced");
  Editor editor(document, warnings);
  const int nodes = static_cast<int>(document.nodes.size());
  std::vector<bool> kept(document.edges.size(), true);
  EdgeSubset visible;
  for (int id = 0; const dot::Edge& edge : document.edges) {
    if (editor.is_visible(edge)) visible.add(id, edge.tail, edge.head);
    ++id;
  }
  const std::vector<int> component = strong_components(Digraph(nodes, visible.arcs));

  EdgeSubset between;
  EdgeSubset within;
  std::vector<bool> has_loop(nodes);
  for (const int id : visible.edges) {
    const int tail = document.edges[id].tail;
    const int head = document.edges[id].head;
    if (tail == head) {
      kept[id] = !has_loop[tail];
      has_loop[tail] = true;
    } else if (component[tail] == component[head]) {
      within.add(id, tail, head);
    } else {
      between.add(id, component[tail], component[head]);
    }
  }
  const auto apply = [&](const EdgeSubset& subset, const std::vector<bool>& needed) {
    for (std::size_t arc = 0; arc < needed.size(); ++arc) kept[subset.edges[arc]] = needed[arc];
  };
  apply(between, needed_in_dag(Digraph(nodes, between.arcs)));
  const Digraph cycles(nodes, within.arcs);
  apply(within, CycleThinner(cycles).needed());
  editor.keep(std::vector<bool>(nodes, true), std::move(kept));
}

}  // namespace lamina::engine
