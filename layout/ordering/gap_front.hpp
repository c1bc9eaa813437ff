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
  /// The layers may be windows, and `from` may then lie outside.
  void advance(std::vector<Cost>& costs, int beyond, std::vector<int>& came_from, auto arrivals) {
    const int last = count(costs) - 1;
    if (count(kept_) <= last) {
      kept_.resize(costs.size());
      rise_.resize(costs.size());
    }
    int* const kept = kept_.data();
    Cost* const rise = rise_.data();
    // Which gaps are kept cannot be foreseen, so these two loops have no branches.
    Cost least = costs[last];
    rise[last] = 1;
    for (int gap = last - 1; gap >= 0; --gap) {
      rise[gap] = least - costs[gap];
      least = std::min(least, costs[gap]);
    }
    for (int gap = 0, nearest = -1; gap <= last; ++gap)
      kept[gap] = nearest = std::max(nearest, gap | -static_cast<int>(rise[gap] <= 0));
    int first = static_cast<int>(std::lower_bound(kept, kept + last, 0) - kept);

    const auto kept_at_or_before = [kept](int gap) {
      for (gap = kept[gap]; kept[gap] != gap;) gap = kept[gap] = kept[kept[gap]];
      return gap;
    };
    const auto pass = [&](int from, Cost price) {
      least += from < first ? -price : price;
      if (from < first || from >= last) return;
      int gap = kept_at_or_before(from);
      for (rise[gap] -= 2 * price; rise[gap] <= 0;) {
        const Cost fall = rise[gap];
        if (gap == first) {
          least += fall;
          for (first = from + 1; kept[first] != first;) ++first;
          return;
        }
        const int before = kept[gap] = kept_at_or_before(gap - 1);
        rise[gap = before] += fall;
      }
    };

    costs.resize(beyond + 1);
    came_from.resize(came_from.size() + costs.size());
    int* const origins = came_from.data() + came_from.size() - costs.size();
    for (int gap = 0; gap <= beyond; ++gap) {
      if (gap > 0) arrivals(gap - 1, pass);
      costs[gap] = std::min(least, unreachable);
      origins[gap] = first;
    }
  }

 private:
  std::vector<int> kept_;  ///< Leads leftwards to the nearest gap still in the list.
  std::vector<Cost> rise_;
};

}  // namespace lamina::detail
