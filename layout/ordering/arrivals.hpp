// Counts the crossings between two layers, as in Barth, Mutzel and Jünger (2004).
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

/// A complete binary tree whose leaves are keys. Each vertex sums the weight that has arrived below
/// it.
class Arrivals {
 public:
  void reset(int keys) {
    leaves_ = std::bit_ceil(static_cast<unsigned>(std::max(2, keys)));
    tree_.assign(2 * std::size_t{leaves_}, 0);
  }

  /// Returns the weight that has arrived to the right of `key`.
  Cost add(int key, Cost weight) {
    Cost right = 0;
    for (unsigned index = leaves_ + key; index > 1; index /= 2) {
      right += tree_[index ^ 1] * (~index & 1);
      tree_[index] += weight;
    }
    return right;
  }

  Cost at(int key) const { return tree_[leaves_ + key]; }

 private:
  unsigned leaves_ = 0;
  std::vector<Cost> tree_;
};

}  // namespace lamina::detail
