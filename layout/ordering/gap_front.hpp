// One step of the search for a cheapest line through the gaps of the layers: from the cost of
// reaching each gap of one layer to that for the next. Gap g is the place before position g.
#pragma once

#include <algorithm>
#include <vector>

#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

inline constexpr Cost unreachable = Cost{1} << 50;

/// As the gap aimed at moves right, every gap set out from gains on those to its left. So one that
/// is no cheaper than another on its right is out for good. The rest are kept in a list, with the
/// rise in cost from each to the next, and the leftmost is the cheapest. A step is linear.
class GapFront {
 public:
  /// `costs` are those of going by each gap to the first gap of a layer of `beyond` vertices, and
  /// become those of all its gaps. The gap that each is reached from is appended to `came_from`.
  /// `arrivals(position, pass)` calls `pass(from, price)` for each segment that ends there.
  void advance(std::vector<Cost>& costs, int beyond, std::vector<int>& came_from, auto arrivals) {
    kept_.resize(costs.size());
    rise_.resize(costs.size());
    int first = count(costs) - 1;
    Cost least = costs[first];
    kept_[first] = first;
    for (int gap = first - 1; gap >= 0; --gap) {
      kept_[gap] = costs[gap] < least ? gap : gap - 1;
      if (kept_[gap] != gap) continue;
      rise_[gap] = least - costs[gap];
      least = costs[first = gap];
    }
    const auto pass = [&](int from, Cost price) {
      least += from < first ? -price : price;
      if (from < first) return;
      int gap = kept_at_or_before(from);
      for (rise_[gap] -= 2 * price; rise_[gap] <= 0;) {
        const Cost fall = rise_[gap];
        if (gap == first) {
          least += fall;
          for (first = from + 1; kept_[first] != first;) ++first;
          return;
        }
        kept_[gap] = gap - 1;
        rise_[gap = kept_at_or_before(gap - 1)] += fall;
      }
    };

    costs.resize(beyond + 1);
    for (int gap = 0; gap <= beyond; ++gap) {
      if (gap > 0) arrivals(gap - 1, pass);
      costs[gap] = std::min(least, unreachable);
      came_from.push_back(first);
    }
  }

 private:
  int kept_at_or_before(int gap) {
    while (kept_[gap] != gap) gap = kept_[gap] = kept_[kept_[gap]];
    return gap;
  }

  std::vector<int> kept_;  ///< Leads leftwards to the nearest gap still in the list.
  std::vector<Cost> rise_;
};

}  // namespace lamina::detail
