#include "layout/ordering/path_finder.hpp"

#include <algorithm>
#include <climits>

namespace lamina::detail {

/// The path stays in its layers meanwhile, but the wires at its vertices do not count.
void PathFinder::descend(const Waypoint& from, const Waypoint& to, auto price_of) {
  // Copies, since the compiler cannot know that writing costs leaves them alone.
  const int* const position = graph_.position.data();
  const int* const upper = graph_.layers[graph_.layer[from.vertex]].data() + from.first;
  const int* const lower = graph_.layers[graph_.layer[to.vertex]].data() + to.first;
  const Waypoint above = from;
  const Waypoint below = to;
  Cost passed = 0;
  for (int place = 0; place < above.last - above.first; ++place) {
    if (const int vertex = upper[place]; vertex != above.vertex) {
      for (const WireEnd end : graph_.wires_of(vertex, down)) {
        const Cost price = end.vertex == below.vertex ? 0 : price_of(vertex, down, end);
        passed += position[end.vertex] < below.first ? -price : price;
      }
    }
    costs_[place + 1] += passed;
  }
  front_.advance(costs_, below.last - below.first, came_from_, [&](int place, const auto& pass) {
    if (lower[place] == below.vertex) return;
    for (const WireEnd end : graph_.wires_of(lower[place], up)) {
      if (end.vertex != above.vertex)
        pass(position[end.vertex] - above.first, price_of(lower[place], up, end));
    }
  });
}

void PathFinder::find(std::span<Waypoint> path, bool wanders) {
  // More than any way round, yet sums of thousands stay far below `unreachable`.
  constexpr Cost prohibitive = Cost{1} << 34;
  came_from_.clear();
  costs_.assign(path.front().last - path.front().first + 1, 0);
  for (int index = 0; index < count(path); ++index) {
    const Waypoint& point = path[index];
    const Cost weight = point.weight;
    if (index > 0 && graph_.is_solid(point.vertex)) {
      descend(path[index - 1], point, [&](int vertex, Way way, WireEnd end) {
        return graph_.continuation(vertex, way) == end.vertex ? prohibitive : weight * end.weight;
      });
    } else if (index > 0) {
      descend(path[index - 1], point, [=](int, Way, WireEnd end) { return weight * end.weight; });
    }
    add_side_wires(point, up, index > 0 ? path[index - 1].vertex : none);
    add_side_wires(point, down, index + 1 < count(path) ? path[index + 1].vertex : none);
    if (!wanders) --costs_[graph_.position[point.vertex] - point.first];
    if (!graph_.confinement.empty()) bar_foreign_gaps(point);
  }

  int gap = static_cast<int>(std::ranges::min_element(costs_) - costs_.begin());
  for (int index = count(path) - 1, end = count(came_from_); index >= 0; --index) {
    Waypoint& point = path[index];
    point.gap = point.first + gap;
    end -= point.last - point.first + 1;
    if (index > 0) gap = came_from_[end + gap];
  }
}

/// Costs are also counted from that of staying, so that they cannot drift towards `unreachable`.
void PathFinder::bar_foreign_gaps(const Waypoint& point) {
  const Confinement& own = graph_.confinement[point.vertex];
  const std::vector<int>& order = graph_.layers[graph_.layer[point.vertex]];
  const Cost staying = costs_[graph_.position[point.vertex] - point.first];
  ClusterId cluster = own.cluster;
  bool is_open = true;
  for (int gap = point.first; gap <= point.last; ++gap) {
    const ClusterId here = gap == 0 ? none : graph_.confinement[order[gap - 1]].cluster;
    if (here != std::exchange(cluster, here)) {
      is_open = here == own.cluster || (graph_.kind[point.vertex] == CoarseKind::line &&
                                        graph_.fine().admits(here, own.owner));
    }
    Cost& cost = costs_[gap - point.first];
    cost = is_open ? cost - staying : unreachable;
  }
}

/// What the wires at the side of the path cost in each gap of a window, less a constant.
void PathFinder::add_side_wires(const Waypoint& point, Way way, int own_beyond) {
  const auto fan = graph_.wires_of(point.vertex, way);
  if (count(fan) == (own_beyond == none ? 0 : 1)) return;
  const int* const position = graph_.position.data();
  const int* const order = graph_.layers[graph_.layer[point.vertex]].data() + point.first;
  // `surplus` gives, for a place beyond, the fan's weight on its left less that on its right.
  const auto add = [&, gaps = count(costs_), self = point.vertex](auto surplus) {
    Cost sum = 0;
    for (int gap = 1; gap < gaps; ++gap) {
      if (order[gap - 1] != self) {
        for (const auto [other, own] : graph_.wires_of(order[gap - 1], way))
          sum += other == own_beyond ? 0 : Cost{own} * surplus(position[other]);
      }
      costs_[gap] += sum;
    }
  };
  if (count(fan) == (own_beyond == none ? 1 : 2)) {
    const WireEnd only = fan[fan[0].vertex == own_beyond ? 1 : 0];
    return add([at = position[only.vertex], weight = only.weight](int place) {
      return weight * ((place > at ? 1 : 0) - (place < at ? 1 : 0));
    });
  }
  int first = INT_MAX;
  int last = 0;
  for (const WireEnd end : fan) {
    if (end.vertex == own_beyond) continue;
    first = std::min(first, position[end.vertex] - 1);
    last = std::max(last, position[end.vertex] + 1);
  }
  surplus_.assign(last - first + 1, 0);
  for (const auto [other, own] : fan) {
    if (other == own_beyond) continue;
    surplus_[0] -= own;
    surplus_[position[other] - first] += own;
    surplus_[position[other] - first + 1] += own;
  }
  std::partial_sum(surplus_.begin(), surplus_.end(), surplus_.begin());
  add([&, table = surplus_.data()](int place) {
    return table[std::clamp(place, first, last) - first];
  });
}

}  // namespace lamina::detail
