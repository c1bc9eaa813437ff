#include "layout/routing/neighbours.hpp"

#include <algorithm>

namespace lamina::detail {

Neighbours::Neighbours(const Stage& stage) : stage_(stage) {
  int segments = 0;
  for (int chain = 0; chain < count(stage.chains.all); ++chain) {
    const EdgePlan& plan = stage.chains.of_edge[stage.chains[chain].edge];
    passages_.push_back({segments - stage.row_of(chain, up),
                         {stage.row_of(chain, up), stage.row_of(chain, down)},
                         {plan.index, plan.index + (plan.kind == EdgeKind::arc ? 1 : 0)}});
    segments += 1 + count(stage.grid.dummies[chain]);
  }
  slots_.resize(segments);
  for (int gap = 0; gap + 1 < count(stage.grid.rows); ++gap) {
    add_row(gap, down);
    add_row(gap + 1, up);
    starts_.push_back(count(order_[up]));
  }
}

/// Lists all that leaves the row one way.
void Neighbours::add_row(int row, Way way) {
  const Grid& grid = stage_.grid;
  const Way end = opposite(way);
  const auto add = [&](int chain) {
    slots_[passages_[chain].offset + (way == down ? row : row - 1)][end] = count(order_[end]);
    order_[end].push_back(chain);
  };
  for (int id = grid.rows[row].begin; id < grid.rows[row].end; ++id) {
    const Cell& cell = grid.cells[id];
    if (cell.role == Role::dummy) add(cell.owner);
    if (cell.role == Role::gate && grid.ends[cell.owner][end] == id) add(cell.owner);
    if (cell.role == Role::node) std::ranges::for_each(stage_.chains.fan(cell.owner, way), add);
    if (cell.role != Role::apex) continue;
    const int first = stage_.chains.of_edge[cell.owner].index;
    if (grid.ends[first][end] != id) continue;
    std::array legs{first, first + 1};
    std::ranges::sort(legs, {}, [&](int leg) { return grid.next_cell(leg, end); });
    std::ranges::for_each(legs, add);
  }
}

int Neighbours::further_out(int chain, Way end, int side) const {
  const NodeId node = stage_.chains[chain].end[end].node;
  if (node == none) return 0;
  const auto fan = stage_.chains.fan(node, opposite(end));
  const int gap = stage_.row_of(chain, end) - (end == up ? 0 : 1);
  return std::abs(slot_of(side < 0 ? fan.front() : fan.back(), gap, end) -
                  slot_of(chain, gap, end));
}

Span Neighbours::crossings(int a, int b) const {
  const int first = std::max(passages_[a].rows.first, passages_[b].rows.first);
  const int end = std::min(passages_[a].rows.last, passages_[b].rows.last);
  const Span ones = passages_[a].chains_of_edge;
  const Span others = passages_[b].chains_of_edge;
  Span found;
  for (int one = ones.first; one <= ones.last; ++one) {
    for (int other = others.first; other <= others.last; ++other) {
      for (int gap = first; gap < end; ++gap) {
        if ((slot_of(one, gap, up) < slot_of(other, gap, up)) !=
            (slot_of(one, gap, down) < slot_of(other, gap, down)))
          found.include(gap);
      }
    }
  }
  return found;
}

}  // namespace lamina::detail
