#include <queue>

#include "layout/cycles/cycles.hpp"

namespace lamina::detail {
namespace {

/// Peels sinks off the back, and off the front sources or else the vertex with most surplus of
/// outgoing weight.
Sequence eades_lin_smyth(const Digraph& graph) {
  struct Left {
    int in = 0;
    int out = 0;
    double surplus = 0;
    bool gone = false;
  };
  std::vector<Left> left(graph.vertex_count());
  const auto tally = [&](const Arc& arc, int sign) {
    left[arc.tail].out += sign;
    left[arc.head].in += sign;
    left[arc.tail].surplus += sign * arc.weight;
    left[arc.head].surplus -= sign * arc.weight;
  };
  for (const Arc& arc : graph.arcs()) tally(arc, 1);

  // Ids are negated so that the first written wins a tie.
  const auto entry = [&](int vertex) {
    const bool at_an_end = left[vertex].in == 0 || left[vertex].out == 0;
    return std::tuple(at_an_end, left[vertex].surplus, -vertex);
  };
  std::priority_queue<std::tuple<bool, double, int>> queue;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) queue.push(entry(vertex));

  Sequence front;
  Sequence back;
  while (!queue.empty()) {
    const auto top = queue.top();
    queue.pop();
    const int vertex = -std::get<2>(top);
    if (left[vertex].gone || top != entry(vertex)) continue;
    (left[vertex].out == 0 ? back : front).push_back(vertex);
    left[vertex].gone = true;
    for (const auto arcs : {graph.in(vertex), graph.out(vertex)}) {
      for (const int id : arcs) {
        const Arc& arc = graph.arc(id);
        const int other = arc.tail == vertex ? arc.head : arc.tail;
        if (left[other].gone) continue;
        tally(arc, -1);
        queue.push(entry(other));
      }
    }
  }
  front.insert(front.end(), back.rbegin(), back.rend());
  return front;
}

}  // namespace

Sequence fewest_sequence(const Digraph& graph, const WorkLimits& limits, std::uint64_t seed) {
  constexpr int sweeps = 4000;
  return improve_sequence(graph, eades_lin_smyth(graph), sweeps,
                          Budget(limits, 5'000'000 + 50LL * graph.arc_count()), seed);
}

}  // namespace lamina::detail
