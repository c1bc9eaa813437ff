// Phase 4: give every cell an x coordinate.
//
// Contract: neighbours in a row are at least their `distance` apart, and all cells of one border
// have the same coordinate.
#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "layout/model/spacing.hpp"
#include "layout/rows/rows.hpp"
#include "layout/support/budget.hpp"
#include "layout/support/disjoint_sets.hpp"

namespace lamina::detail {

/// The wish that cell `b` lie `offset` to the right of cell `a`. Missing it costs `weight` a point.
struct AlignmentTerm {
  int a = none;
  int b = none;
  double weight = 1;
  double offset = 0;
};

/// A fan whose hub looks best halfway between two cells.
struct Centring {
  int hub = none;
  int first = none;
  int last = none;
  double weight = 1;
};

/// Where a cell should lie. Only the distances between pins count.
struct Pin {
  int cell = none;
  double x = 0;
};

struct PlacementProblem {
  const Grid& grid;
  std::vector<double> distance{};  ///< By cell: the least from the cell before it in its row.
  std::vector<AlignmentTerm> segments{};  ///< Pieces of chains; `a` is in the row above `b`.
  std::vector<AlignmentTerm> others{};
  std::vector<Centring> centrings{};
  /// Clusters that follow one another, and look best on one axis if they are about equally wide.
  std::vector<std::array<ClusterId, 2>> stacks{};
  double width = 1e18;  ///< Not to be exceeded, unless the distances need more.
  int threads = 1;
  std::vector<Pin> hints{};
  bool is_all_known = true;  ///< Every node has a hint, and every edge is known.

  bool starts_row(int cell) const { return grid.rows[grid.cells[cell].row].begin == cell; }
  bool ends_row(int cell) const { return grid.rows[grid.cells[cell].row].end == cell + 1; }
};

/// With `close`, all edges run close together; else only those of one fan, and only under a bound.
enum class EdgeSpacing { usual, close };

PlacementProblem pose_placement(const Graph& graph, const RowPlan& plan, const Options& options,
                                EdgeSpacing spacing);

using XCoordinates = std::vector<double>;

struct PlacementStrategy {
  std::string_view name;
  std::string_view summary;
  XCoordinates (*run)(const PlacementProblem& problem, const WorkLimits& limits);
};

std::span<const PlacementStrategy> placement_strategies();

/// Brandes and Köpf, "Fast and simple horizontal coordinate assignment" (2002), with the shifts of
/// the 2020 erratum. Linear.
XCoordinates brandes_koepf_placement(const PlacementProblem& problem, const WorkLimits& limits);

/// The least weighted sum of missed terms by network simplex, then with fans centred.
XCoordinates simplex_placement(const PlacementProblem& problem, const WorkLimits& limits);

/// The same with less work. A large grid has its straight stretches kept, and is solved in bands.
XCoordinates automatic_placement(const PlacementProblem& problem, const WorkLimits& limits);

/// Keeps nodes at their hints, of which there must be one, as far as there is room. If the
/// automatic placement meets them all, it is that.
XCoordinates hinted_placement(const PlacementProblem& problem, const WorkLimits& limits);

/// The simplex solver's coordinates are whole numbers of these units. Distances are rounded up.
inline constexpr double units_a_point = 16;
int in_units(double points);

/// Moves whatever is free to move at no cost to the middle of its freedom.
void balance(const PlacementProblem& problem, const std::vector<AlignmentTerm>& further,
             XCoordinates& x);

/// Whether a grid has so many cells that only the fastest methods are worth their time.
bool is_huge(const Grid& grid, const WorkLimits& limits);

/// Narrows a placement to `width` or, if that is more, to `slack` times the least possible. Linear.
void squeeze(const PlacementProblem& problem, double width, double slack, XCoordinates& x);

/// The left and right edges of all cells.
std::pair<double, double> flanks_of(const Grid& grid, const XCoordinates& x);

/// The cells, with those of each border in one set.
DisjointSets joined_borders(const Grid& grid);

}  // namespace lamina::detail
