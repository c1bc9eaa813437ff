// Union-find, by size with path halving: O(α(n)) an operation.
#pragma once

#include <utility>
#include <vector>

#include "layout/support/buckets.hpp"

namespace lamina::detail {

class DisjointSets {
 public:
  explicit DisjointSets(int size) : parent_(identity(size)), size_(size, 1) {}

  int find(int item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }

  /// Returns the representative of the union.
  int unite(int a, int b) {
    a = find(a);
    b = find(b);
    if (a == b) return a;
    if (size_[a] < size_[b]) std::swap(a, b);
    size_[a] += size_[b];
    return parent_[b] = a;
  }

  struct Numbering {
    std::vector<int> set_of;
    int sets = 0;
  };

  /// Numbers the sets from 0, in the order of their smallest members.
  Numbering numbered() {
    Numbering result{.set_of = std::vector<int>(parent_.size(), -1)};
    for (int item = 0; item < count(parent_); ++item) {
      int& number = result.set_of[find(item)];
      if (number < 0) number = result.sets++;
      result.set_of[item] = number;
    }
    return result;
  }

 private:
  std::vector<int> parent_;
  std::vector<int> size_;
};

}  // namespace lamina::detail
