// Placement as a problem for network simplex (Gansner et al. 1993). Neighbours in a row are joined
// by arcs of their least distance. A pull becomes a vertex with an arc to each of its two cells.
#include <algorithm>
#include <cmath>

#include "layout/placement/placement.hpp"
#include "layout/support/disjoint_sets.hpp"
#include "layout/support/network_simplex.hpp"

namespace lamina::detail {
namespace {

constexpr double units_a_point = 4;
/// A point more of the drawing's width costs as much as a point more of this many edges.
constexpr double width_weight = 1;
/// Up to this many cells, every dummy is placed on its own.
constexpr int few_cells = 2'000;

int in_units(double points) {
  return static_cast<int>(std::ceil(std::clamp(points * units_a_point - 1e-6, -1e9, 1e9)));
}

class Network {
 public:
  /// The cells of a block move as one, and must have the same coordinate in `x`.
  Network(const PlacementProblem& problem, DisjointSets::Numbering blocks, const Abscissae& x)
      : block_(std::move(blocks.set_of)), at_(blocks.sets + 2) {
    const int left_edge = blocks.sets;
    const int right_edge = blocks.sets + 1;
    last_arc_.assign(at_.size(), none);
    for (int cell = 0; cell < count(x); ++cell) {
      const Extent& extent = problem.grid.cells[cell].extent;
      at_[block_[cell]] = std::llround(x[cell] * units_a_point);
      if (problem.starts_row(cell)) {
        keep_apart(left_edge, block_[cell], extent.left);
      } else {
        keep_apart(block_[cell - 1], block_[cell], problem.distance[cell]);
      }
      if (problem.ends_row(cell)) keep_apart(block_[cell], right_edge, extent.right);
    }
    arcs_.push_back({left_edge, right_edge, width_weight, 0});
    at_[left_edge] = at_[right_edge] = std::ranges::min(at_) - in_units(1e6);
    make_feasible(Digraph(count(at_), arcs_), at_);
  }

  void add(const std::vector<Pull>& pulls) {
    for (const Pull& pull : pulls) {
      const int a = block_[pull.a];
      const int b = block_[pull.b];
      if (a == b) continue;
      const int offset =
          static_cast<int>(std::lround(std::clamp(pull.offset * units_a_point, -1e9, 1e9)));
      arcs_.push_back({count(at_), a, pull.weight, 0});
      arcs_.push_back({count(at_), b, pull.weight, offset});
      at_.push_back(std::min(at_[a], at_[b] - offset));
    }
  }

  void solve(Budget budget, Abscissae& x) {
    minimise_lengths(Digraph(count(at_), arcs_), at_, budget);
    for (int cell = 0; cell < count(x); ++cell)
      x[cell] = static_cast<double>(at_[block_[cell]]) / units_a_point;
  }

  std::int64_t size() const { return count(arcs_); }

 private:
  void keep_apart(int left, int right, double distance) {
    if (left == right) return;
    int& last = last_arc_[right];
    if (last == none || arcs_[last].tail != left) {
      last = count(arcs_);
      arcs_.push_back({left, right, 0, 0});
    }
    arcs_[last].min_length = std::max(arcs_[last].min_length, in_units(distance));
  }

  std::vector<int> block_;
  Coordinates at_;
  std::vector<Arc> arcs_;
  std::vector<int> last_arc_;
};

/// Holds each fan as wide as it is, with its hub in the middle.
std::vector<Pull> centring_pulls(const PlacementProblem& problem, const Abscissae& x) {
  std::vector<Pull> pulls;
  for (const auto& [hub, first, last, weight] : problem.centrings) {
    const double half = std::ceil((x[last] - x[first]) / 2 * units_a_point) / units_a_point;
    pulls.push_back({hub, first, weight, -half});
    pulls.push_back({hub, last, weight, half});
  }
  return pulls;
}

Abscissae place(const PlacementProblem& problem, const Limits& limits, bool keep_runs) {
  const Grid& grid = problem.grid;
  Abscissae x = brandes_koepf_placement(problem, limits);
  if (x.empty() || limits.interrupted()) return x;

  DisjointSets blocks(count(x));
  for (int border = 0; border < grid.borders.size(); ++border) {
    for (const int cell : grid.borders[border]) blocks.unite(cell, grid.borders[border].front());
  }
  for (const Pull& segment : problem.segments) {
    // Dummies that may share a place could swap over within a block.
    const auto is_solid = [&](int cell) {
      return grid.cells[cell].role == Role::dummy &&
             (problem.starts_row(cell) || problem.distance[cell] > 0);
    };
    if (keep_runs && is_solid(segment.a) && is_solid(segment.b) && x[segment.a] == x[segment.b]) {
      blocks.unite(segment.a, segment.b);
    }
  }

  Network network(problem, blocks.numbered(), x);
  network.add(problem.segments);
  network.add(problem.others);
  const std::int64_t steps = 4'000'000 + 60 * network.size();
  network.solve(Budget(limits, steps), x);
  const std::vector<Pull> centring = centring_pulls(problem, x);
  if (!centring.empty()) {
    network.add(centring);
    network.solve(Budget(limits, steps / 2), x);
  }
  balance(problem, centring, x);
  return x;
}

}  // namespace

Abscissae simplex_placement(const PlacementProblem& problem, const Limits& limits) {
  return place(problem, limits, false);
}

Abscissae automatic_placement(const PlacementProblem& problem, const Limits& limits) {
  return place(problem, limits, count(problem.grid.cells) > few_cells);
}

}  // namespace lamina::detail
