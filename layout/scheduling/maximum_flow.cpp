#include "layout/scheduling/maximum_flow.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <cmath>
#include <cstdint>

namespace lamina::detail {
namespace {

using Rows = boost::compressed_sparse_row_graph<>;

std::vector<std::int64_t> whole_capacities(const Digraph& network) {
  constexpr int total_bits = 58;
  double total = 0;
  for (const Arc& arc : network.arcs()) total += arc.weight == unlimited ? 0 : arc.weight;
  int exponent = 0;
  std::frexp(total, &exponent);
  std::vector<std::int64_t> capacity;
  capacity.reserve(network.arcs().size());
  for (const Arc& arc : network.arcs()) {
    capacity.push_back(arc.weight == unlimited
                           ? std::int64_t{4} << total_bits
                           : std::llround(std::ldexp(arc.weight, total_bits - exponent)));
  }
  return capacity;
}

/// The flow in each arc.
std::vector<std::int64_t> push_relabel(const Digraph& network,
                                       const std::vector<std::int64_t>& arc_capacity, int source,
                                       int sink) {
  // A vertex's row has its own arcs, then the reverses of those that enter it.
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  std::vector<std::size_t> forward(network.arc_count());
  std::vector<std::size_t> backward(network.arc_count());
  for (int vertex = 0; vertex < network.vertex_count(); ++vertex) {
    for (const int arc : network.out(vertex)) {
      forward[arc] = ends.size();
      ends.emplace_back(vertex, network.arc(arc).head);
    }
    for (const int arc : network.in(vertex)) {
      backward[arc] = ends.size();
      ends.emplace_back(vertex, network.arc(arc).tail);
    }
  }
  std::vector<std::int64_t> capacity(ends.size(), 0);
  std::vector<std::int64_t> residual(ends.size(), 0);
  std::vector<Rows::edge_descriptor> reverse(ends.size());
  for (int arc = 0; arc < network.arc_count(); ++arc) {
    capacity[forward[arc]] = arc_capacity[arc];
    reverse[forward[arc]] = {ends[backward[arc]].first, backward[arc]};
    reverse[backward[arc]] = {ends[forward[arc]].first, forward[arc]};
  }

  Rows rows(boost::edges_are_sorted, ends.begin(), ends.end(), network.vertex_count());
  const auto by_edge = [&](auto& values) {
    return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, rows));
  };
  boost::push_relabel_max_flow(rows, source, sink, by_edge(capacity), by_edge(residual),
                               by_edge(reverse), get(boost::vertex_index, rows));
  std::vector<std::int64_t> flow(network.arc_count());
  for (int arc = 0; arc < network.arc_count(); ++arc) flow[arc] = residual[backward[arc]];
  return flow;
}

}  // namespace

Flow maximum_flow(const Digraph& network, int source, int sink) {
  const std::vector<std::int64_t> capacity = whole_capacities(network);
  const std::vector<std::int64_t> flow = push_relabel(network, capacity, source, sink);

  Flow result{.with_source = std::vector<bool>(network.vertex_count(), false)};
  for (const std::int64_t amount : flow) result.carries.push_back(amount > 0);
  std::vector<int> open;
  const auto reach = [&](int vertex) {
    if (!result.with_source[vertex]) open.push_back(vertex);
    result.with_source[vertex] = true;
  };
  for (reach(source); !open.empty();) {
    const int vertex = open.back();
    open.pop_back();
    for (const int arc : network.out(vertex)) {
      if (flow[arc] < capacity[arc]) reach(network.arc(arc).head);
    }
    for (const int arc : network.in(vertex)) {
      if (flow[arc] > 0) reach(network.arc(arc).tail);
    }
  }
  return result;
}

std::vector<int> minimum_cut(const Digraph& network, std::vector<int> side) {
  constexpr int source = 0;
  constexpr int sink = 1;
  int vertices = 2;
  std::vector<int> contracted;
  contracted.reserve(side.size());
  for (const int given : side) {
    contracted.push_back(given == front ? source : given == back ? sink : vertices++);
  }
  if (vertices == 2) return side;

  std::vector<Arc> arcs;
  for (const Arc& arc : network.arcs()) {
    const int tail = contracted[arc.tail];
    const int head = contracted[arc.head];
    if (tail != sink && head != source && (tail != source || head != sink)) {
      arcs.push_back({tail, head, arc.weight});
    }
  }
  const Flow flow = maximum_flow(Digraph(vertices, std::move(arcs)), source, sink);
  for (int vertex = 0; vertex < count(side); ++vertex) {
    side[vertex] = flow.with_source[contracted[vertex]] ? front : back;
  }
  return side;
}

}  // namespace lamina::detail
