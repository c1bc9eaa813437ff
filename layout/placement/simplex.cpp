// Placement as a problem for network simplex (Gansner et al. 1993). Neighbours in a row are joined
// by arcs of their least distance. An alignment term becomes a vertex with an arc to each of its
// two cells.
#include <algorithm>
#include <cmath>

#include "layout/placement/placement.hpp"
#include "layout/support/network_simplex.hpp"

namespace lamina::detail {
namespace {

constexpr double units_a_point = 16;
/// A point more of the drawing's width costs as much as a point more of this many edges.
constexpr double width_weight = 0.9;

/// Centring every parent would make a large tree a quarter wider. It may add this share, and then
/// this many points.
constexpr double growth_for_centring = 0.02;
constexpr double unnoticed_width = 300;

int in_units(double points) {
  return static_cast<int>(std::ceil(std::clamp(points * units_a_point - 1e-6, -2e9, 2e9)));
}

class Network {
 public:
  Network(const PlacementProblem& problem, const XCoordinates& x) {
    auto [block, blocks] = joined_borders(problem.grid).numbered();
    block_ = std::move(block);
    const int left_edge = left_edge_ = blocks;
    const int right_edge = blocks + 1;
    at_.resize(blocks + 2);
    for (int cell = 0; cell < count(x); ++cell) {
      const Extent& extent = problem.grid.cells[cell].extent;
      const int id = block_[cell];
      at_[id] = std::llround(x[cell] * units_a_point);
      arcs_.push_back(problem.starts_row(cell)
                          ? Arc{left_edge, id, 0, in_units(extent.left)}
                          : Arc{block_[cell - 1], id, 0, in_units(problem.distance[cell])});
      if (problem.ends_row(cell)) arcs_.push_back({id, right_edge, 0, in_units(extent.right)});
    }
    arcs_.push_back({left_edge, right_edge, width_weight, 0});
    at_[left_edge] = at_[right_edge] =
        std::llround(flanks_of(problem.grid, x).first * units_a_point);
    make_feasible(Digraph(count(at_), arcs_), at_);
    limit_width(problem.width);
  }

  double width() const {
    return static_cast<double>(at_[left_edge_ + 1] - at_[left_edge_]) / units_a_point;
  }

  /// Or else to the present width, if that is more.
  void limit_width(double points) {
    const int units = in_units(std::max(points, width()));
    if (units < in_units(1e9)) arcs_.push_back({left_edge_ + 1, left_edge_, 0, -units});
  }

  void add(const std::vector<AlignmentTerm>& terms) {
    for (const AlignmentTerm& term : terms) {
      const int a = block_[term.a];
      const int b = block_[term.b];
      const int offset = in_units(term.offset);
      arcs_.push_back({count(at_), a, term.weight, 0});
      arcs_.push_back({count(at_), b, term.weight, offset});
      at_.push_back(std::min(at_[a], at_[b] - offset));
    }
  }

  void solve(Budget budget, XCoordinates& x) {
    minimise_lengths(Digraph(count(at_), arcs_), at_, budget);
    for (int cell = 0; cell < count(x); ++cell)
      x[cell] = static_cast<double>(at_[block_[cell]]) / units_a_point;
  }

  std::int64_t size() const { return count(arcs_); }

 private:
  std::vector<int> block_;  ///< By cell: its vertex, which all of a border share.
  int left_edge_ = 0;       ///< The vertex of the drawing's left edge. The next is its right edge.
  Coordinates at_;
  std::vector<Arc> arcs_;
};

/// Terms that keep each fan as wide as it is, and put its hub in the middle.
std::vector<AlignmentTerm> centring_terms(const PlacementProblem& problem, const XCoordinates& x) {
  std::vector<AlignmentTerm> terms;
  for (const auto& [hub, first, last, weight] : problem.centrings) {
    const double half = in_units((x[last] - x[first]) / 2) / units_a_point;
    terms.push_back({hub, first, weight, -half});
    terms.push_back({hub, last, weight, half});
  }
  return terms;
}

XCoordinates place(const PlacementProblem& problem, const WorkLimits& limits, int steps_an_arc,
                   std::int64_t most_steps) {
  XCoordinates x = brandes_koepf_placement(problem, limits);
  if (x.empty() || limits.interrupted()) return x;
  // Brandes-Köpf spreads a large graph very wide, and the budget would go on pulling it together.
  constexpr int few_cells = 3000;
  if (count(x) > few_cells) squeeze(problem, 0, 1.3, x);

  Network network(problem, x);
  network.add(problem.segments);
  network.add(problem.others);
  const std::int64_t steps = std::min(most_steps, 4'000'000 + steps_an_arc * network.size());
  network.solve(Budget(limits, steps), x);
  const std::vector<AlignmentTerm> centring = centring_terms(problem, x);
  if (!centring.empty()) {
    network.limit_width((1 + growth_for_centring) * network.width() + unnoticed_width);
    network.add(centring);
    network.solve(Budget(limits, steps / 4), x);
  }
  balance(problem, centring, x);
  return x;
}

}  // namespace

XCoordinates simplex_placement(const PlacementProblem& problem, const WorkLimits& limits) {
  return place(problem, limits, 1000, 1'000'000'000);
}

XCoordinates automatic_placement(const PlacementProblem& problem, const WorkLimits& limits) {
  return is_huge(problem.grid, limits) ? brandes_koepf_placement(problem, limits)
                                       : place(problem, limits, 40, 12'000'000);
}

}  // namespace lamina::detail
