// Induced subgraphs, for algorithms that divide and conquer.
#pragma once

#include <numeric>
#include <vector>

#include "layout/support/digraph.hpp"

namespace lamina::detail {

struct Piece {
  Digraph graph{};
  std::vector<int> vertex{};  ///< The id that each of its vertices has in the whole graph.
};

Piece whole(Digraph graph);

/// The whole graph, with its vertices numbered in this order.
Piece renumbered(const Digraph& graph, std::vector<int> order);

/// One piece for each number from 0 to the highest `part`, with its vertices in their old order.
/// A vertex whose part is negative is dropped. O(V + E).
std::vector<Piece> split(const Piece& piece, const std::vector<int>& part);

/// In the order of their first vertices.
std::vector<Piece> connected_parts(const Piece& piece);

/// The values of these items, in their order.
template <class Value>
std::vector<Value> gathered(const std::vector<Value>& values, const std::vector<int>& items) {
  std::vector<Value> result;
  result.reserve(items.size());
  for (const int item : items) result.push_back(values[item]);
  return result;
}

inline double total_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

/// Pieces that wait for their turn, so that dividing needs no recursion.
class Agenda {
 public:
  explicit Agenda(std::vector<Piece> pieces) { put_first(std::move(pieces)); }

  bool empty() const { return waiting_.empty(); }

  Piece take() {
    Piece piece = std::move(waiting_.back());
    waiting_.pop_back();
    return piece;
  }

  /// They will be taken next, in this order.
  void put_first(std::vector<Piece> pieces) {
    waiting_.insert(waiting_.end(), std::move_iterator(pieces.rbegin()),
                    std::move_iterator(pieces.rend()));
  }

 private:
  std::vector<Piece> waiting_;
};

}  // namespace lamina::detail
