// Lists of values grouped by a small integer key, in two flat arrays.
#pragma once

#include <numeric>
#include <span>
#include <vector>

namespace lamina::detail {

/// The size of a container, as the type that all ids have.
template <class Container>
int count(const Container& container) {
  return static_cast<int>(container.size());
}

/// 0, 1, ... up to but excluding `size`.
inline std::vector<int> identity(int size) {
  std::vector<int> ids(size);
  std::iota(ids.begin(), ids.end(), 0);
  return ids;
}

/// The items 0 to `items - 1` by key, each bucket in rising order. Adjacency lists are edges
/// bucketed by an end. An item whose key is negative is left out.
class Buckets {
 public:
  Buckets() = default;

  template <class KeyOf>
  Buckets(int keys, int items, KeyOf key_of) : starts_(keys + 2, 0) {
    for (int item = 0; item < items; ++item) {
      if (const int key = key_of(item); key >= 0) ++starts_[key + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    for (int item = 0; item < items; ++item) {
      if (const int key = key_of(item); key >= 0) items_[starts_[key + 1]++] = item;
    }
    starts_.pop_back();
  }

  int size() const { return count(starts_) - 1; }
  std::span<const int> operator[](int key) const {
    return {items_.data() + starts_[key], items_.data() + starts_[key + 1]};
  }
  std::span<int> operator[](int key) {
    return {items_.data() + starts_[key], items_.data() + starts_[key + 1]};
  }

 private:
  std::vector<int> starts_{0};
  std::vector<int> items_;
};

}  // namespace lamina::detail
