#include "layout/scheduling/dag.hpp"

#include <algorithm>
#include <cmath>
#include <queue>

namespace lamina::detail {

Digraph transposed(const Digraph& dag) {
  std::vector<Arc> arcs = dag.arcs();
  for (Arc& arc : arcs) std::swap(arc.tail, arc.head);
  return {dag.vertex_count(), std::move(arcs)};
}

Digraph with_unit_lengths(const Digraph& dag) {
  std::vector<Arc> arcs = dag.arcs();
  for (Arc& arc : arcs) arc.min_length = 1;
  return {dag.vertex_count(), std::move(arcs)};
}

std::vector<int> depths(const Digraph& dag) {
  std::vector<int> depth(dag.vertex_count(), 0);
  for (const int vertex : topological_order(dag)) {
    for (const int arc : dag.out(vertex)) {
      int& below = depth[dag.arc(arc).head];
      below = std::max(below, depth[vertex] + 1);
    }
  }
  return depth;
}

std::vector<int> heights(const Digraph& dag) {
  std::vector<int> height(dag.vertex_count(), 0);
  std::vector<int> order = topological_order(dag);
  std::ranges::reverse(order);
  for (const int vertex : order) {
    for (const int arc : dag.out(vertex)) {
      height[vertex] = std::max(height[vertex], height[dag.arc(arc).head] + 1);
    }
  }
  return height;
}

int makespan(const std::vector<int>& slot) { return slot.empty() ? 0 : std::ranges::max(slot) + 1; }

std::vector<int> mirrored(std::vector<int> slot) {
  const int last = makespan(slot) - 1;
  for (int& time : slot) time = last - time;
  return slot;
}

std::vector<int> in_slot_order(const std::vector<int>& slot) {
  const Buckets by_slot(makespan(slot), count(slot), [&](int job) { return slot[job]; });
  std::vector<int> sequence;
  sequence.reserve(slot.size());
  for (int time = 0; time < by_slot.size(); ++time) {
    for (const int job : by_slot[time]) sequence.push_back(job);
  }
  return sequence;
}

std::vector<int> positions(const std::vector<int>& sequence) {
  std::vector<int> position(sequence.size());
  for (int index = 0; index < count(sequence); ++index) position[sequence[index]] = index;
  return position;
}

std::vector<int> greedy_order(const Digraph& dag, const std::vector<double>& key) {
  using Entry = std::pair<double, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
  std::vector<int> waiting(dag.vertex_count());
  for (int vertex = 0; vertex < dag.vertex_count(); ++vertex) {
    waiting[vertex] = count(dag.in(vertex));
    if (waiting[vertex] == 0) ready.emplace(key[vertex], vertex);
  }
  std::vector<int> order;
  while (!ready.empty()) {
    order.push_back(ready.top().second);
    ready.pop();
    for (const int arc : dag.out(order.back())) {
      if (const int head = dag.arc(arc).head; --waiting[head] == 0) ready.emplace(key[head], head);
    }
  }
  return order;
}

std::vector<double> normalised(std::vector<double> values) {
  if (values.empty()) return values;
  int exponent = 0;
  std::frexp(std::ranges::max(values), &exponent);
  for (double& value : values) {
    if (value > 0) value = std::max(std::ldexp(value, -exponent), 0x1p-100);
  }
  return values;
}

}  // namespace lamina::detail
