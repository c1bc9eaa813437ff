// A least sum of distances leaves ties: a parent costs the same anywhere between two children, and
// the simplex method puts it at one end.
#include <algorithm>
#include <cmath>

#include "layout/placement/placement.hpp"

namespace lamina::detail {
namespace {

/// Cells that move as one: borders, what is in line and should stay so, and with `crowds`, those
/// that press against each other.
DisjointSets::Numbering rigid_groups(const PlacementProblem& problem, const Abscissae& x,
                                     bool crowds) {
  DisjointSets groups = joined_borders(problem.grid);
  for (int cell = 0; crowds && cell < count(x); ++cell) {
    if (!problem.starts_row(cell) && x[cell] - x[cell - 1] < problem.distance[cell] + 0.3)
      groups.unite(cell - 1, cell);
  }
  // For each cell and way: how many more segments lean right than left.
  std::vector<std::array<int, 2>> lean(x.size(), {0, 0});
  const auto slope = [&](const Pull& pull) {
    const double miss = x[pull.b] - x[pull.a] - pull.offset;
    return std::abs(miss) < 0.3 ? 0 : (miss > 0 ? 1 : -1);
  };
  for (const Pull& segment : problem.segments) {
    lean[segment.a][down] += slope(segment);
    lean[segment.b][up] -= slope(segment);
  }
  for (const Pull& segment : problem.segments) {
    if (slope(segment) == 0 && lean[segment.a][down] == 0 && lean[segment.b][up] == 0) {
      groups.unite(segment.a, segment.b);
    }
  }
  return groups.numbered();
}

class Balancer {
 public:
  Balancer(const PlacementProblem& problem, const std::vector<Pull>& further, bool crowds,
           Abscissae& x)
      : problem_(problem),
        x_(x),
        flanks_(flanks_of(problem.grid, x)),
        groups_(rigid_groups(problem, x, crowds)) {
    for (const auto* pulls : {&problem.segments, &problem.others, &further}) {
      for (const Pull& pull : *pulls) {
        if (group_of(pull.a) == group_of(pull.b)) continue;
        pulls_.push_back(pull);
        pulls_.push_back({pull.b, pull.a, pull.weight, -pull.offset});
      }
    }
    members_ = Buckets(groups_.sets, count(x), [&](int cell) { return group_of(cell); });
    pulls_of_ =
        Buckets(groups_.sets, count(pulls_), [&](int id) { return group_of(pulls_[id].a); });
  }

  void run() {
    constexpr int rounds = 6;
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

  /// The middle of the shifts that cost least.
  double best_shift(int group) {
    wishes_.clear();
    double total = 0;
    for (const int id : pulls_of_[group]) {
      const Pull& pull = pulls_[id];
      wishes_.emplace_back(x_[pull.b] - pull.offset - x_[pull.a], pull.weight);
      total += pull.weight;
    }
    std::ranges::sort(wishes_);
    double passed = 0;
    for (int index = 0; index + 1 < count(wishes_); ++index) {
      passed += wishes_[index].second;
      if (std::abs(2 * passed - total) < 1e-9 * total)
        return (wishes_[index].first + wishes_[index + 1].first) / 2;
      if (2 * passed > total) return wishes_[index].first;
    }
    return wishes_.back().first;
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
    if (!pulls_of_[group].empty()) shift = std::clamp(best_shift(group), least, most);
    if (std::abs(shift) < 0.01) return false;
    for (const int cell : members_[group]) x_[cell] += shift;
    return true;
  }

  const PlacementProblem& problem_;
  Abscissae& x_;
  std::pair<double, double> flanks_;
  DisjointSets::Numbering groups_;
  std::vector<Pull> pulls_;  ///< Each twice, once from each end.
  Buckets members_;
  Buckets pulls_of_;
  std::vector<std::pair<double, double>> wishes_;  ///< Shift and weight.
};

}  // namespace

void balance(const PlacementProblem& problem, const std::vector<Pull>& further, Abscissae& x) {
  for (const bool crowds : {true, false}) Balancer(problem, further, crowds, x).run();
}

}  // namespace lamina::detail
