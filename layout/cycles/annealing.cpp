// Vertices stand at real-valued keys, so that moving one costs only a sort of its neighbours.
#include <algorithm>

#include "layout/cycles/cycles.hpp"
#include "layout/support/random.hpp"
#include "layout/support/strong_components.hpp"

namespace lamina::detail {
namespace {

class Annealer {
 public:
  /// `graph` has only the arcs within strong components.
  Annealer(const Digraph& graph, std::uint64_t seed)
      : graph_(graph), random_(seed), key_(graph.vertex_count()) {}

  /// Reorders the vertices of one component.
  void improve(std::span<int> best, int sweeps, Budget& budget) {
    std::vector<int> order(best.begin(), best.end());
    double least = renumber(order);
    for (int sweep = 0; sweep < sweeps && least > 1 && !budget.exhausted(); ++sweep) {
      // The last fifth of the sweeps is cold.
      const double heat = hottest * std::max(0.0, 1 - 1.25 * (sweep + 1) / sweeps);
      for (const int vertex : order) budget.spend(move(vertex, heat, count(order)));
      std::ranges::stable_sort(order, {}, [&](int vertex) { return key_[vertex]; });
      if (const double against = renumber(order); against < least) {
        least = against;
        std::ranges::copy(order, best.begin());
      }
    }
  }

 private:
  static constexpr double hottest = 0.45;

  /// Spreads the keys evenly. Returns the weight against the order.
  double renumber(const std::vector<int>& order) {
    for (int index = 0; index < count(order); ++index) key_[order[index]] = index + 1;
    double against = 0;
    for (const int vertex : order) {
      for (const int id : graph_.out(vertex)) {
        if (key_[graph_.arc(id).head] < key_[vertex]) against += graph_.arc(id).weight;
      }
    }
    return against;
  }

  /// Moves a vertex to the gap among its neighbours that is cheapest once noise is added.
  int move(int vertex, double heat, int size) {
    passes_.clear();
    for (const int id : graph_.out(vertex)) {
      passes_.emplace_back(key_[graph_.arc(id).head], graph_.arc(id).weight);
    }
    for (const int id : graph_.in(vertex)) {
      passes_.emplace_back(key_[graph_.arc(id).tail], -graph_.arc(id).weight);
    }
    passes_.emplace_back(size + 1, 0);
    std::ranges::sort(passes_);

    double cost = 0;
    double least = 1e300;
    double from = 0;
    for (const auto& [to, change] : passes_) {
      // The product of uniform numbers has the long tail that lets a costly move through.
      const double noise = random_.unit() * random_.unit() * random_.unit();
      if (const double noisy = cost - (8 * heat + 1e-6) * noise; noisy < least && from < to) {
        least = noisy;
        key_[vertex] = from + (to - from) * (0.01 + 0.98 * random_.unit());
      }
      cost += change;
      from = to;
    }
    return count(passes_);
  }

  const Digraph& graph_;
  Random random_;
  std::vector<double> key_;
  std::vector<std::pair<double, double>> passes_;  ///< A neighbour's key; the cost of passing it.
};

}  // namespace

Sequence improve_sequence(const Digraph& graph, const Sequence& start, int sweeps, Budget budget,
                          std::uint64_t seed) {
  const std::vector<int> component = strong_components(graph);
  std::vector<Arc> arcs = graph.arcs();
  std::erase_if(arcs, [&](const Arc& arc) { return component[arc.tail] != component[arc.head]; });
  const Digraph cyclic(graph.vertex_count(), std::move(arcs));
  const std::int64_t affordable = budget.left() / (3LL * cyclic.arc_count() + 1);
  sweeps = static_cast<int>(std::min<std::int64_t>(sweeps, affordable));

  Annealer annealer(cyclic, seed);
  Buckets members(count(start), count(start), [&](int index) { return component[start[index]]; });
  Sequence improved;
  for (int id = members.size() - 1; id >= 0; --id) {
    const std::span<int> vertices = members[id];
    for (int& index : vertices) index = start[index];
    if (vertices.size() > 1) annealer.improve(vertices, sweeps, budget);
    improved.insert(improved.end(), vertices.begin(), vertices.end());
  }
  return improved;
}

}  // namespace lamina::detail
