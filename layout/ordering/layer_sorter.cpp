#include "layout/ordering/layer_sorter.hpp"

#include <algorithm>
#include <bit>

#include "layout/support/digraph.hpp"

namespace lamina::detail {

void LayerSorter::sort(ProperGraph& graph, int layer, const std::vector<double>& keys, Way settled,
                       bool flip) {
  order_ = graph.layer(layer);
  items_.clear();
  for (int position = 0; position < count(order_); ++position) {
    const bool keyed = keys[position] != no_key;
    Item item{position, position + 1, keyed ? keys[position] : 0, keyed ? 1 : 0};
    const Vertex& vertex = graph.vertex(order_[position]);
    if (vertex.kind == VertexKind::left_border) open_.push_back(count(items_));
    if (vertex.kind == VertexKind::right_border) {
      const int first = open_.back();
      open_.pop_back();
      item.begin = items_[first].begin;
      sort_siblings(graph, layer, first + 1, flip);
      for (; count(items_) > first; items_.pop_back()) {
        item.key_sum += items_.back().key_sum;
        item.keys += items_.back().keys;
      }
      graph.for_segments(order_[position], settled, [&](const Segment& border) {
        item.settled_at = graph.vertex(border.end[settled]).position;
      });
    }
    items_.push_back(item);
  }
  sort_siblings(graph, layer, 0, flip);
  graph.reorder(layer, order_);
}

/// Sorts the items from `first` on, and their stretch of the order with them.
void LayerSorter::sort_siblings(const ProperGraph& graph, int layer, int first, bool flip) {
  const std::span<Item> items = std::span(items_).subspan(first);
  if (items.size() < 2) return;
  const int begin = items.front().begin;

  sort_keyed(items, flip,
             [](const Item& item) { return item.keys > 0 ? item.key_sum / item.keys : no_key; });
  if (!graph.constraints_in(layer).empty()) honour_constraints(graph, layer, items);
  if (graph.has_clusters()) {
    sort_keyed(items, false,
               [](const Item& item) { return item.settled_at != none ? item.settled_at : no_key; });
  }

  scratch_.clear();
  for (const Item& item : items) {
    for (int index = item.begin; index < item.end; ++index) scratch_.push_back(order_[index]);
  }
  std::ranges::copy(scratch_, order_.begin() + begin);
}

/// Sorts the items that have a key among the places that they hold. Keys are not negative.
template <class KeyOf>
void LayerSorter::sort_keyed(std::span<Item> items, bool flip, KeyOf key_of) {
  // Such floats order as their bits do, so key and index can be sorted as one number.
  const std::uint32_t mask = flip ? ~0U : 0U;
  ranks_.clear();
  for (std::uint32_t index = 0; index < items.size(); ++index) {
    const double key = key_of(items[index]);
    if (key == no_key) continue;
    ranks_.push_back(std::uint64_t{std::bit_cast<std::uint32_t>(static_cast<float>(key))} << 32 |
                     (index ^ mask));
  }
  if (std::ranges::is_sorted(ranks_)) return;
  std::ranges::sort(ranks_);
  moving_.assign(items.begin(), items.end());
  auto next = ranks_.begin();
  for (Item& item : items) {
    if (key_of(item) != no_key) item = moving_[static_cast<std::uint32_t>(*next++) ^ mask];
  }
}

/// Brings forward whatever is constrained to lie left of an item. Of constraints that form
/// a cycle, one is broken.
void LayerSorter::honour_constraints(const ProperGraph& graph, int layer, std::span<Item> items) {
  item_at_.assign(order_.size(), none);
  for (int index = 0; index < count(items); ++index) {
    std::fill(item_at_.begin() + items[index].begin, item_at_.begin() + items[index].end, index);
  }
  std::vector<Arc> needs;
  for (const int id : graph.constraints_in(layer)) {
    const FlatConstraint& constraint = graph.constraints()[id];
    const int left = item_at_[graph.vertex(constraint.left).position];
    const int right = item_at_[graph.vertex(constraint.right).position];
    if (constraint.ordered && left != none && right != none && left != right)
      needs.push_back({right, left});
  }
  if (std::ranges::all_of(needs, [](const Arc& need) { return need.head < need.tail; })) return;

  const std::vector<int> backwards =
      reverse_postorder(Digraph(count(items), std::move(needs)), identity(count(items)));
  moving_.assign(items.begin(), items.end());
  for (int index = 0; index < count(items); ++index) {
    items[count(items) - 1 - index] = moving_[backwards[index]];
  }
}

}  // namespace lamina::detail
