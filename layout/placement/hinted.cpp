// Placement that keeps nodes where an earlier drawing had them.
//
// First the nodes get their places, and then all other cells theirs, from the nodes' alone. So a
// drawing that is its own hint comes out the same again.
#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "layout/placement/network.hpp"
#include "layout/support/digraph.hpp"

namespace lamina::detail {
namespace {

/// A known node leaves its place only if more than this many edges pull it, or it is pushed.
/// A cluster that would be narrower pulls less.
constexpr double hint_weight = 10;
constexpr double pin_weight = 1e6;
constexpr double far_off = 1e15;

double on_grid(double x) { return std::round(x * units_a_point) / units_a_point; }

/// The least distances between cells, with each border as one.
class Clearances {
 public:
  explicit Clearances(const PlacementProblem& problem) : problem_(problem) {
    auto [block, blocks] = joined_borders(problem.grid).numbered();
    block_ = std::move(block);
    std::vector<Arc> arcs;
    for (int cell = 0; cell < count(block_); ++cell) {
      if (problem.starts_row(cell)) continue;
      const double distance = in_units(problem.distance[cell]) / units_a_point;
      arcs.push_back({block_[cell - 1], block_[cell], distance});
    }
    dag_ = Digraph(blocks, std::move(arcs));
    order_ = topological_order(dag_);
  }

  /// Moves pins that leave each other no room, by half of what is lacking each. Returns whether any
  /// had to. One that stayed, if there is one, is then the first.
  bool make_room(std::vector<Pin>& pins) const {
    const std::vector<double> right = pushed(1, by_block(pins, -far_off));
    const std::vector<double> left = pushed(-1, by_block(pins, far_off));
    const auto stays = [&](const Pin& pin) {
      return left[block_[pin.cell]] == right[block_[pin.cell]];
    };
    const auto moved = std::stable_partition(pins.begin(), pins.end(), stays);
    for (auto pin = moved; pin != pins.end(); ++pin)
      pin->x = on_grid((left[block_[pin->cell]] + right[block_[pin->cell]]) / 2 - 0.01);
    return moved != pins.end();
  }

  /// A valid placement round pins that have room. Other cells hang straight down if they can.
  XCoordinates around(const std::vector<Pin>& pins) const {
    std::vector<double> x = by_block(pins, far_off);
    const std::vector<double> most = pushed(-1, x);
    const auto copy = [&](int from, int to) {
      if (x[block_[to]] == far_off) x[block_[to]] = x[block_[from]];
    };
    for (const AlignmentTerm& segment : problem_.segments) copy(segment.a, segment.b);
    for (int cell = 0; cell < count(block_); ++cell) {
      if (!problem_.starts_row(cell)) copy(cell - 1, cell);
    }
    const double rightmost = std::ranges::max(pins, {}, &Pin::x).x;
    for (int id = 0; id < count(x); ++id) x[id] = std::min({x[id], most[id], rightmost});
    x = pushed(1, std::move(x));
    XCoordinates by_cell;
    by_cell.reserve(block_.size());
    for (const int id : block_) by_cell.push_back(x[id]);
    return by_cell;
  }

 private:
  std::vector<double> by_block(const std::vector<Pin>& pins, double otherwise) const {
    std::vector<double> x(order_.size(), otherwise);
    for (const Pin& pin : pins) x[block_[pin.cell]] = pin.x;
    return x;
  }

  /// As little as keeps all distances: to the right for a `sign` of 1, and to the left for -1.
  std::vector<double> pushed(int sign, std::vector<double> x) const {
    for (int done = 0; done < count(order_); ++done) {
      for (const int id : dag_.out(order_[sign > 0 ? done : count(order_) - 1 - done])) {
        const Arc& arc = dag_.arc(id);
        if (sign > 0) x[arc.head] = std::max(x[arc.head], x[arc.tail] + arc.weight);
        if (sign < 0) x[arc.tail] = std::min(x[arc.tail], x[arc.head] - arc.weight);
      }
    }
    return x;
  }

  const PlacementProblem& problem_;
  std::vector<int> block_;
  Digraph dag_;
  std::vector<int> order_;
};

/// Terms that hold each pin at its distance from that of `cell`.
std::vector<AlignmentTerm> terms_of(const std::vector<Pin>& pins, int cell, double weight) {
  const double origin = std::ranges::find(pins, cell, &Pin::cell)->x;
  std::vector<AlignmentTerm> terms;
  for (const Pin& pin : pins) {
    if (pin.cell != cell) terms.push_back({cell, pin.cell, weight, pin.x - origin});
  }
  return terms;
}

/// One run of the solver. A huge grid is left alone.
void improve_placement(const PlacementProblem& problem, const std::vector<AlignmentTerm>& further,
                       const WorkLimits& limits, XCoordinates& x) {
  if (is_huge(problem.grid, limits)) return;
  const Columns columns = columns_of(problem, x, 1);
  Network network(problem, columns, x);
  network.solve(std::array{Span{0, count(problem.grid.rows)}}, further, {4'000'000, 10}, limits);
  network.read(x);
}

/// From the first, and on the solver's grid. Files round coordinates far more finely than that.
std::vector<Pin> normal_pins(std::vector<Pin> pins) {
  const double origin = pins.front().x;
  for (Pin& pin : pins) pin.x = on_grid(pin.x - origin);
  return pins;
}

bool meets(const XCoordinates& x, const std::vector<Pin>& pins) {
  constexpr double rounding = 0.03;
  const double shift = x[pins.front().cell] - pins.front().x;
  return std::ranges::all_of(
      pins, [&](const Pin& pin) { return std::abs(x[pin.cell] - shift - pin.x) < rounding; });
}

/// A pin for every node.
std::vector<Pin> place_nodes(const PlacementProblem& problem, const Clearances& clearances,
                             const WorkLimits& limits) {
  std::vector<Pin> wanted = normal_pins(problem.hints);
  std::vector<Pin> pins = wanted;
  const bool is_crowded = clearances.make_room(pins);
  XCoordinates x = clearances.around(pins);
  const auto [left, right] = flanks_of(problem.grid, x);
  if (problem.is_all_known && !is_crowded && right - left <= problem.width) return wanted;

  squeeze(problem, problem.width, 1, x);
  improve_placement(problem, terms_of(wanted, pins.front().cell, hint_weight), limits, x);
  pins.clear();
  for (const int cell : problem.grid.node_cell) pins.push_back({cell, x[cell]});
  return normal_pins(std::move(pins));
}

}  // namespace

XCoordinates hinted_placement(const PlacementProblem& problem, const WorkLimits& limits) {
  // A small drawing is worth the look in any case, since the next run will take it.
  constexpr int few_cells = 1000;
  XCoordinates afresh;
  if (problem.is_all_known || count(problem.grid.cells) < few_cells)
    afresh = automatic_placement(problem, limits);
  if (problem.is_all_known && meets(afresh, problem.hints)) return afresh;
  const Clearances clearances(problem);
  std::vector<Pin> pins = place_nodes(problem, clearances, limits);
  if (!afresh.empty() && meets(afresh, pins)) return afresh;
  const int first = pins.front().cell;
  clearances.make_room(pins);
  XCoordinates x = clearances.around(pins);
  const std::vector<AlignmentTerm> terms = terms_of(pins, first, pin_weight);
  improve_placement(problem, terms, limits, x);
  return x;
}

}  // namespace lamina::detail
