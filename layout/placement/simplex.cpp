// Placement as a problem for network simplex (Gansner et al. 1993). Neighbours in a row are joined
// by arcs of their least distance. A pull becomes a vertex with an arc to each of its two cells.
#include <algorithm>
#include <cmath>

#include "layout/placement/placement.hpp"
#include "layout/support/network_simplex.hpp"

namespace lamina::detail {
namespace {

constexpr double units_a_point = 16;
/// A point more of the drawing's width costs as much as a point more of this many edges.
constexpr double width_weight = 0.9;

int in_units(double points) {
  return static_cast<int>(std::ceil(std::clamp(points * units_a_point - 1e-6, -2e9, 2e9)));
}

class Network {
 public:
  Network(const PlacementProblem& problem, const Abscissae& x) {
    auto [block, blocks] = joined_borders(problem.grid).numbered();
    block_ = std::move(block);
    const int left_edge = blocks;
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
    if (const auto width =
            std::max<std::int64_t>(at_[right_edge] - at_[left_edge], in_units(problem.width));
        width < in_units(1e9)) {
      arcs_.push_back({right_edge, left_edge, 0, -static_cast<int>(width)});
    }
  }

  void add(const std::vector<Pull>& pulls) {
    for (const Pull& pull : pulls) {
      const int a = block_[pull.a];
      const int b = block_[pull.b];
      const int offset = in_units(pull.offset);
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
  std::vector<int> block_;  ///< By cell: its vertex, which all of a border share.
  Coordinates at_;
  std::vector<Arc> arcs_;
};

/// Holds each fan as wide as it is, with its hub in the middle.
std::vector<Pull> centring_pulls(const PlacementProblem& problem, const Abscissae& x) {
  std::vector<Pull> pulls;
  for (const auto& [hub, first, last, weight] : problem.centrings) {
    const double half = in_units((x[last] - x[first]) / 2) / units_a_point;
    pulls.push_back({hub, first, weight, -half});
    pulls.push_back({hub, last, weight, half});
  }
  return pulls;
}

Abscissae place(const PlacementProblem& problem, const Limits& limits, int steps_an_arc,
                std::int64_t most_steps) {
  Abscissae x = brandes_koepf_placement(problem, limits);
  if (x.empty() || limits.interrupted()) return x;
  // Brandes-Köpf spreads a large graph very wide, and the budget would go on pulling it together.
  constexpr int few_cells = 3000;
  if (count(x) > few_cells) squeeze(problem, 0, 1.3, x);

  Network network(problem, x);
  network.add(problem.segments);
  network.add(problem.others);
  const std::int64_t steps = std::min(most_steps, 4'000'000 + steps_an_arc * network.size());
  network.solve(Budget(limits, steps), x);
  const std::vector<Pull> centring = centring_pulls(problem, x);
  if (!centring.empty()) {
    network.add(centring);
    network.solve(Budget(limits, steps / 4), x);
  }
  balance(problem, centring, x);
  return x;
}

}  // namespace

Abscissae simplex_placement(const PlacementProblem& problem, const Limits& limits) {
  return place(problem, limits, 1000, 1'000'000'000);
}

Abscissae automatic_placement(const PlacementProblem& problem, const Limits& limits) {
  return is_huge(problem.grid, limits) ? brandes_koepf_placement(problem, limits)
                                       : place(problem, limits, 40, 12'000'000);
}

}  // namespace lamina::detail
