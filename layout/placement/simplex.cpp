// Two solves of the network: the first for the least sideways length, and the second with what can
// be asked for only once widths are known. A large grid is cut into bands, at other rows each time,
// so that the second solve also mends the seams of the first.
#include <algorithm>
#include <array>
#include <cmath>

#include "layout/placement/network.hpp"

namespace lamina::detail {
namespace {

/// Centring every parent would make a large tree a quarter wider. It may add this share.
constexpr double growth_for_centring = 0.02;
/// Of each border. Both together outweigh one edge, but not two.
constexpr double stack_weight = 0.9;
/// Two clusters are about equally wide if the narrower has this share of the other's width.
constexpr double about_equal = 0.75;

constexpr int few_strips = 6;

/// Terms that put each hub in the middle of its fan, and stacked clusters on one axis, while those
/// stay as wide as they are.
std::vector<AlignmentTerm> centring_terms(const PlacementProblem& problem, const XCoordinates& x) {
  std::vector<AlignmentTerm> terms;
  for (const auto& [hub, first, last, weight] : problem.centrings) {
    const double half = in_units((x[last] - x[first]) / 2) / units_a_point;
    terms.push_back({hub, first, weight, -half});
    terms.push_back({hub, last, weight, half});
  }
  const auto border = [&](ClusterId id, int side) {
    return problem.grid.borders[2 * id + side][0];
  };
  for (const auto& [upper, lower] : problem.stacks) {
    const double above = x[border(upper, 1)] - x[border(upper, 0)];
    const double below = x[border(lower, 1)] - x[border(lower, 0)];
    if (std::min(above, below) < about_equal * std::max(above, below)) continue;
    const double inset = in_units((above - below) / 2) / units_a_point;
    terms.push_back({border(upper, 0), border(lower, 0), stack_weight, inset});
    terms.push_back({border(upper, 1), border(lower, 1), stack_weight, -inset});
  }
  return terms;
}

/// Cuts the rows into strips at multiples of `stretch`. A cluster reaches into two strips at most,
/// unless it is so tall that its borders had better stand still.
std::vector<Span> strips_of(const Columns& columns, int rows, int stretch) {
  constexpr int least_rows = 32;
  constexpr int least_columns = 600;
  constexpr int tallest_to_move = 400;
  std::vector<Span> strips;
  int reached = 0;  // by the columns of the strips before
  for (int first = 0, next = 0; first < rows; first = strips.back().last + 1) {
    const int begin = next;
    const int least_end = std::max(first + least_rows, reached + 1);
    int end = first;
    while (end < rows && (end < least_end || next - begin < least_columns)) {
      for (end += stretch; next < count(columns.all) && columns.all[next].rows.first < end;
           ++next) {
        const Span span = columns.all[next].rows;
        if (span.last - span.first < tallest_to_move) reached = std::max(reached, span.last);
      }
    }
    strips.push_back({first, end - 1});
  }
  return strips;
}

/// Joins each strip of an even or an odd number with the next.
std::vector<Span> in_pairs(const std::vector<Span>& strips, int parity) {
  std::vector<Span> bands;
  for (int index = 0; index < count(strips); ++index) {
    if (index == 0 || index % 2 == parity) bands.emplace_back();
    bands.back().include(strips[index]);
  }
  return bands;
}

double sideways_length(const PlacementProblem& problem, const XCoordinates& x) {
  double sum = 0;
  for (const auto& [a, b, weight, offset] : problem.segments)
    sum += weight * std::abs(x[b] - x[a] - offset);
  return sum;
}

/// Brandes-Köpf spreads a large graph very wide, and the budget would go on pulling it together.
/// Bands also stay within the width that they start with. But a tree needs its width: squeezed, its
/// branches are sheared, and the budget would go on setting them upright.
void pull_together(const PlacementProblem& problem, const Columns& columns, int strips,
                   XCoordinates& x) {
  constexpr double most_lengthening = 3;
  XCoordinates narrow = x;
  squeeze(problem.grid, columns, 0, strips > 1 ? 1.15 : 1.3, narrow);
  if (strips > few_strips ||
      sideways_length(problem, narrow) <= most_lengthening * sideways_length(problem, x))
    x = std::move(narrow);
}

struct Method {
  int stretch = 1;  ///< The most rows through which a straight edge is kept straight unasked.
  bool in_bands = false;
  int steps_an_arc = 0;
};

XCoordinates place(const PlacementProblem& problem, const WorkLimits& limits, Method method) {
  const auto [stretch, in_bands, steps_an_arc] = method;
  XCoordinates x = brandes_koepf_placement(problem, limits);
  if (x.empty() || limits.interrupted()) return x;
  const Columns columns = columns_of(problem, x, stretch);
  const int rows = count(problem.grid.rows);
  std::vector<Span> strips = strips_of(columns, rows, stretch);
  constexpr int few_columns = 50'000;
  if (!in_bands || (count(strips) <= few_strips && count(columns.all) <= few_columns))
    strips.assign(1, {0, rows});
  constexpr int few_cells = 3000;
  if (count(x) > few_cells) pull_together(problem, columns, count(strips), x);

  // In bands as wide as this, the budget would hardly cover setting the solver up.
  constexpr int most_columns_a_strip = 40'000;
  if (in_bands && count(columns.all) > most_columns_a_strip * count(strips) &&
      limits.effort() != Effort::best)
    return x;

  constexpr int steps = 400'000;
  Network network(problem, columns, x);
  network.solve(in_pairs(strips, 0), {}, {steps, steps_an_arc}, limits);
  network.read(x);
  const std::vector<AlignmentTerm> centring = centring_terms(problem, x);
  if (!centring.empty() || strips.size() > 1) {
    network.solve(in_pairs(strips, 1), centring, {steps / 4, steps_an_arc / 2, growth_for_centring},
                  limits);
    network.read(x);
  }
  balance(problem, centring, x);
  return x;
}

}  // namespace

XCoordinates simplex_placement(const PlacementProblem& problem, const WorkLimits& limits) {
  return place(problem, limits, {.steps_an_arc = 1000});
}

XCoordinates automatic_placement(const PlacementProblem& problem, const WorkLimits& limits) {
  constexpr std::array cells_by_effort{3'000, 8'000, 300'000};  // for each row of a stretch
  constexpr int longest_stretch = 16;
  constexpr int steps_for_many_cells = 5'000'000;
  const int cells = std::max(1, count(problem.grid.cells));
  const int stretch = cells / cells_by_effort[static_cast<int>(limits.effort())];
  return place(problem, limits,
               {.stretch = std::clamp(stretch, 1, longest_stretch),
                .in_bands = true,
                .steps_an_arc = std::clamp(steps_for_many_cells / cells, 6, 40)});
}

}  // namespace lamina::detail
