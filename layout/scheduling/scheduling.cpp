// The public face of this folder: checks the caller's input and hands it on.
#include "lamina/scheduling.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

#include "layout/scheduling/coffman_graham.hpp"
#include "layout/scheduling/dag.hpp"

namespace lamina::scheduling {
namespace {

using detail::Arc;
using detail::count;
using detail::Digraph;

[[noreturn]] void reject(const std::string& cause) { throw std::invalid_argument(cause); }

int checked_machines(int machines) {
  if (machines < 1) reject("there must be at least one machine, not " + std::to_string(machines));
  return machines;
}

/// Parallel arcs become one, which holds all their storage.
std::vector<Arc> merged(const Digraph& graph) {
  std::vector<Arc> arcs;
  std::vector<int> latest_into(graph.vertex_count(), -1);
  for (int tail = 0; tail < graph.vertex_count(); ++tail) {
    const int first = count(arcs);
    for (const int id : graph.out(tail)) {
      const Arc& arc = graph.arc(id);
      if (int& latest = latest_into[arc.head]; latest >= first) {
        arcs[latest].weight += arc.weight;
      } else {
        latest = count(arcs);
        arcs.push_back(arc);
      }
    }
  }
  return arcs;
}

Digraph checked_graph(const Dag& dag) {
  const int jobs = count(dag.jobs);
  std::vector<Arc> arcs;
  arcs.reserve(dag.precedences.size());
  for (const Precedence& precedence : dag.precedences) {
    const auto name = [&] { return "precedence " + std::to_string(arcs.size()); };
    for (const int job : {precedence.before, precedence.after}) {
      if (job < 0 || job >= jobs) reject(name() + " names the unknown job " + std::to_string(job));
    }
    if (!std::isfinite(precedence.storage) || precedence.storage < 0) {
      reject(name() + " has a storage that is negative or not finite");
    }
    arcs.push_back({precedence.before, precedence.after, precedence.storage});
  }
  Digraph graph(jobs, merged(Digraph(jobs, std::move(arcs))));
  if (count(topological_order(graph)) < jobs) reject("the precedences form a cycle");
  return graph;
}

Schedule schedule_of(std::vector<int> slot) {
  const int makespan = detail::makespan(slot);
  return {.slot = std::move(slot), .makespan = makespan};
}

}  // namespace

Schedule coffman_graham(const Dag& dag, int machines) {
  return schedule_of(detail::coffman_graham(checked_graph(dag), checked_machines(machines), {}));
}

Schedule coffman_graham_early(const Dag& dag, int machines) {
  return schedule_of(
      detail::coffman_graham_early(checked_graph(dag), checked_machines(machines), {}));
}

}  // namespace lamina::scheduling
