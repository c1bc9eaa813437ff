// A least sum of distances leaves ties: a parent costs the same anywhere between two children, and
// the simplex method puts it at one end.
#include <algorithm>
#include <cmath>

#include "layout/placement/placement.hpp"

namespace lamina::detail {
namespace {

/// Groups the cells that move as one: those of a border, and those in a vertical line that should
/// stay one. With `crowds`, also neighbours that are as close as they may be.
DisjointSets::Numbering rigid_groups(const PlacementProblem& problem, const XCoordinates& x,
                                     bool crowds) {
  DisjointSets groups = joined_borders(problem.grid);
  for (int cell = 0; crowds && cell < count(x); ++cell) {
    if (!problem.starts_row(cell) && x[cell] - x[cell - 1] < problem.distance[cell] + 0.3)
      groups.unite(cell - 1, cell);
  }
  // For each cell and way: how many more segments lean right than left.
  std::vector<std::array<int, 2>> lean(x.size(), {0, 0});
  const auto slope = [&](const AlignmentTerm& term) {
    const double miss = x[term.b] - x[term.a] - term.offset;
    return std::abs(miss) < 0.3 ? 0 : (miss > 0 ? 1 : -1);
  };
  for (const AlignmentTerm& segment : problem.segments) {
    lean[segment.a][down] += slope(segment);
    lean[segment.b][up] -= slope(segment);
  }
  for (const AlignmentTerm& segment : problem.segments) {
    if (slope(segment) == 0 && lean[segment.a][down] == 0 && lean[segment.b][up] == 0) {
      groups.unite(segment.a, segment.b);
    }
  }
  return groups.numbered();
}

class Balancer {
 public:
  Balancer(const PlacementProblem& problem, const std::vector<AlignmentTerm>& further, bool crowds,
           XCoordinates& x)
      : problem_(problem),
        x_(x),
        flanks_(flanks_of(problem.grid, x)),
        groups_(rigid_groups(problem, x, crowds)) {
    for (const auto* terms : {&problem.segments, &problem.others, &further}) {
      for (const AlignmentTerm& term : *terms) {
        if (group_of(term.a) == group_of(term.b)) continue;
        terms_.push_back(term);
        terms_.push_back({term.b, term.a, term.weight, -term.offset});
      }
    }
    members_ = Buckets(groups_.sets, count(x), [&](int cell) { return group_of(cell); });
    terms_of_ =
        Buckets(groups_.sets, count(terms_), [&](int id) { return group_of(terms_[id].a); });
  }

  void run(int rounds) {
    bool moved = true;
    for (int round = 0; round < rounds && moved; ++round) {
      moved = false;
      for (int done = 0; done < groups_.sets; ++done) {
        moved |= settle(round % 2 == 0 ? groups_.sets - 1 - done : done);
      }
    }
  }

 private:
  int group_of(int cell) const { return groups_.set_of[cell]; }

  /// The middle of the shifts that cost least. A node between one neighbour above and one below
  /// has no symmetry to keep, and lines up with the nearer.
  double best_shift(int group) {
    wishes_.clear();
    double total = 0;
    for (const int id : terms_of_[group]) {
      const AlignmentTerm& term = terms_[id];
      wishes_.emplace_back(x_[term.b] - term.offset - x_[term.a], id);
      total += term.weight;
    }
    std::ranges::sort(wishes_);
    double passed = 0;
    for (int index = 0; index + 1 < count(wishes_); ++index) {
      const auto [left, left_term] = wishes_[index];
      const auto [right, right_term] = wishes_[index + 1];
      passed += terms_[left_term].weight;
      if (std::abs(2 * passed - total) < 1e-9 * total) {
        if (way_to_node(left_term) * way_to_node(right_term) >= 0) return (left + right) / 2;
        return std::abs(left) <= std::abs(right) ? left : right;
      }
      if (2 * passed > total) return left;
    }
    return wishes_.back().first;
  }

  /// For a term of a node: -1 if it leads up, and 1 if down. Otherwise 0.
  int way_to_node(int term) const {
    const Cell& from = problem_.grid.cells[terms_[term].a];
    const int rows = problem_.grid.cells[terms_[term].b].row - from.row;
    return from.role == Role::node ? std::clamp(rows, -1, 1) : 0;
  }

  bool settle(int group) {
    double least = -1e18;
    double most = 1e18;
    bool enclosed = true;
    for (const int cell : members_[group]) {
      const Extent& extent = problem_.grid.cells[cell].extent;
      least = std::max(least, flanks_.first + extent.left - x_[cell]);
      most = std::min(most, flanks_.second - extent.right - x_[cell]);
      enclosed = enclosed && !problem_.starts_row(cell) && !problem_.ends_row(cell);
      if (!problem_.starts_row(cell) && group_of(cell - 1) != group) {
        least = std::max(least, x_[cell - 1] + problem_.distance[cell] - x_[cell]);
      }
      if (!problem_.ends_row(cell) && group_of(cell + 1) != group) {
        most = std::min(most, x_[cell + 1] - problem_.distance[cell + 1] - x_[cell]);
      }
    }
    if (least >= most) return false;
    double shift = enclosed ? (least + most) / 2 : 0;
    if (!terms_of_[group].empty()) shift = std::clamp(best_shift(group), least, most);
    if (std::abs(shift) < 0.01) return false;
    for (const int cell : members_[group]) x_[cell] += shift;
    return true;
  }

  const PlacementProblem& problem_;
  XCoordinates& x_;
  std::pair<double, double> flanks_;
  DisjointSets::Numbering groups_;
  std::vector<AlignmentTerm> terms_;  ///< Each twice, once from each end.
  Buckets members_;
  Buckets terms_of_;
  std::vector<std::pair<double, int>> wishes_;  ///< Shift and term.
};

}  // namespace

void balance(const PlacementProblem& problem, const std::vector<AlignmentTerm>& further,
             XCoordinates& x) {
  // Most ties are settled in the first round, which is all that a huge grid has time for.
  constexpr int visits = 1'200'000;
  const int rounds = std::min(6, visits / std::max(1, 2 * count(x)));
  if (rounds > 0) Balancer(problem, further, true, x).run(rounds);
  Balancer(problem, further, false, x).run(std::max(1, rounds));
}

}  // namespace lamina::detail
