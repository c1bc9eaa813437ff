#include "layout/scheduling/interval_completion.hpp"

#include <algorithm>

#include "layout/scheduling/dag.hpp"
#include "layout/scheduling/piece.hpp"

namespace lamina::detail {
namespace {

template <class Visit>
void visit_neighbours(const Digraph& graph, int vertex, Visit visit) {
  for (const int arc : graph.in(vertex)) visit(graph.arc(arc).tail);
  for (const int arc : graph.out(vertex)) visit(graph.arc(arc).head);
}

std::vector<int> breadth_first_order(const Digraph& graph, int root) {
  std::vector<bool> seen(graph.vertex_count(), false);
  std::vector<int> order{root};
  seen[root] = true;
  for (int next = 0; next < count(order); ++next) {
    visit_neighbours(graph, order[next], [&](int neighbour) {
      if (!seen[neighbour]) order.push_back(neighbour);
      seen[neighbour] = true;
    });
  }
  return order;
}

int entrance(int vertex) { return 2 * vertex; }
int exit_of(int vertex) { return 2 * vertex + 1; }

/// Each vertex becomes an arc of capacity 1, and nothing else can be cut.
Digraph vertex_network(const Digraph& graph) {
  std::vector<Arc> arcs;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    arcs.push_back({entrance(vertex), exit_of(vertex), 1});
    arcs.push_back({exit_of(vertex), entrance(vertex), unlimited});
    visit_neighbours(graph, vertex, [&](int neighbour) {
      arcs.push_back({exit_of(vertex), entrance(neighbour), unlimited});
    });
  }
  return {2 * graph.vertex_count(), std::move(arcs)};
}

std::vector<bool> cut_vertices(const std::vector<int>& side) {
  std::vector<bool> cut(side.size() / 2);
  for (int vertex = 0; vertex < count(cut); ++vertex) {
    cut[vertex] = side[entrance(vertex)] != side[exit_of(vertex)];
  }
  return cut;
}

/// Slides each vertex to the best place near its own. The recursion leaves much to gain here, since
/// it puts a separator after all of its pieces.
class Slider {
 public:
  Slider(const Digraph& graph, std::vector<int>& order)
      : graph_(graph),
        order_(order),
        opener_(gathered(order, interval_starts(graph, order))),
        opened_(order.size(), 0) {
    for (const int opener : opener_) ++opened_[opener];
  }

  void run(Budget& budget) {
    for (bool moved = true; moved;) {
      moved = false;
      for (int from = 0; from < count(order_) && !budget.exhausted(); ++from) {
        moved = slide(from, -1, budget) || slide(from, 1, budget) || moved;
      }
    }
  }

 private:
  static constexpr int farthest_move = 32;

  bool slide(int from, int step, Budget& budget) {
    const int end = std::clamp(from + step * farthest_move, 0, count(order_) - 1);
    int change = 0;
    int least = 0;
    int best = from;
    for (int place = from; place != end; place += step) {
      change += exchange(std::min(place, place + step), budget);
      if (change >= least) continue;
      least = change;
      best = place + step;
    }
    for (int place = end; place != best; place -= step) {
      exchange(std::min(place, place - step), budget);
    }
    return best != from;
  }

  /// Swaps the vertices at `place` and after it. Returns the change in the number of edges.
  int exchange(int place, Budget& budget) {
    const int first = order_[place];
    const int second = order_[place + 1];
    std::swap(order_[place], order_[place + 1]);
    const int lengthened = opened_[second];
    const auto take_over = [&](int vertex) {
      if (opener_[vertex] != first) return;
      opener_[vertex] = second;
      --opened_[first];
      ++opened_[second];
    };
    budget.spend(1);
    if (opened_[first] > 0) {
      take_over(second);
      visit_neighbours(graph_, second, take_over);
      budget.spend(count(graph_.in(second)) + count(graph_.out(second)));
    }
    return lengthened - opened_[first];
  }

  const Digraph& graph_;
  std::vector<int>& order_;
  std::vector<int> opener_;  ///< The vertex at which each interval starts.
  std::vector<int> opened_;  ///< How many intervals start at each vertex.
};

}  // namespace

std::vector<bool> node_separator(const Digraph& graph, Separators& separators) {
  const int vertices = graph.vertex_count();
  const Digraph network = vertex_network(graph);
  if (const auto side = separators.find(network, std::vector<double>(network.vertex_count(), 1))) {
    return cut_vertices(*side);
  }
  const std::vector<int> across = breadth_first_order(graph, breadth_first_order(graph, 0).back());
  std::vector<int> side(network.vertex_count(), middle);
  for (int index = 0; index < (vertices + 2) / 3; ++index) {
    side[entrance(across[index])] = front;
    side[exit_of(across[vertices - 1 - index])] = back;
  }
  return cut_vertices(minimum_cut(network, std::move(side)));
}

std::vector<int> separated_order(const Digraph& graph, Separators& separators,
                                 const WorkLimits& limits) {
  std::vector<int> order;
  for (Agenda agenda(connected_parts(whole(graph))); !agenda.empty();) {
    const Piece piece = agenda.take();
    if (piece.vertex.size() <= 2 || piece.graph.arc_count() == 0 || limits.interrupted()) {
      order.insert(order.end(), piece.vertex.begin(), piece.vertex.end());
      continue;
    }
    const std::vector<bool> separator = node_separator(piece.graph, separators);
    std::vector<Piece> parts = split(piece, {separator.begin(), separator.end()});
    parts[1].graph = Digraph(count(parts[1].vertex), {});  // Any order will do for these.
    agenda.put_first({std::move(parts[1])});
    agenda.put_first(connected_parts(parts[0]));
  }
  return order;
}

Approximation interval_order(const Digraph& graph, const WorkLimits& limits) {
  const int vertices = graph.vertex_count();
  const auto edges = [&](const Approximation& found) { return interval_edges(graph, found.order); };
  const auto attempt = [&](bool needs_proof) {
    Separators separators(limits, 2 * vertices, needs_proof);
    Approximation found{separated_order(graph, separators, limits)};
    Budget budget(limits, 100'000'000);
    Slider(graph, found.order).run(budget);
    // No completion has fewer edges than the graph itself.
    found.guaranteed =
        (separators.found_all() && !limits.interrupted()) ||
        is_near_bound(static_cast<double>(edges(found)), graph.arc_count(), vertices);
    return found;
  };
  Approximation quick = attempt(false);
  if (quick.guaranteed || !Separators::can_prove(2 * vertices)) return quick;
  Approximation thorough = attempt(true);
  if (edges(quick) < edges(thorough)) thorough.order = std::move(quick.order);
  return thorough;
}

std::vector<int> interval_starts(const Digraph& graph, const std::vector<int>& order) {
  const std::vector<int> position = positions(order);
  std::vector<int> start = position;
  for (const Arc& arc : graph.arcs()) {
    start[arc.tail] = std::min(start[arc.tail], position[arc.head]);
    start[arc.head] = std::min(start[arc.head], position[arc.tail]);
  }
  return start;
}

std::int64_t interval_edges(const Digraph& graph, const std::vector<int>& order) {
  const std::vector<int> start = interval_starts(graph, order);
  std::int64_t edges = 0;
  for (int place = 0; place < count(order); ++place) edges += place - start[order[place]];
  return edges;
}

}  // namespace lamina::detail
