// Sorts a layer by keys, as far as clusters and constraints allow. O(W log W) for each level of
// nesting.
#pragma once

#include <limits>
#include <vector>

#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

/// A vertex with this key stays where it is among its siblings.
inline constexpr double no_key = std::numeric_limits<double>::lowest();

class LayerSorter {
 public:
  /// `keys` is by position. A cluster moves as one, by the mean of its keys. Those that go on into
  /// the layer on the `settled` side keep the order that they have there, so borders are uncrossed
  /// again once all layers have been sorted in turn. Equal keys keep their order or, with `flip`,
  /// reverse it.
  void sort(ProperGraph& graph, int layer, const std::vector<double>& keys, Way settled, bool flip);

 private:
  /// A vertex or a whole cluster: a stretch of `order_`.
  struct Item {
    int begin = 0;
    int end = 0;
    double key_sum = 0;
    int keys = 0;
    int settled_at = none;  ///< For a cluster, its position in the settled layer.
  };

  void sort_siblings(const ProperGraph& graph, int layer, int first, bool flip);

  void honour_constraints(const ProperGraph& graph, int layer, std::span<Item> items);

  template <class KeyOf>
  void sort_keyed(std::span<Item> items, bool flip, KeyOf key_of);

  std::vector<int> order_;
  std::vector<Item> items_;
  std::vector<int> open_;  ///< The items of the left borders not yet closed.
  std::vector<Item> moving_;
  std::vector<std::uint64_t> ranks_;
  std::vector<int> scratch_;
  std::vector<int> item_at_;  ///< By old position.
};

}  // namespace lamina::detail
