#include "layout/placement/network.hpp"

#include <algorithm>
#include <cmath>

#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// A point more of width costs as much as a point more of this many edges: at least, and for each
/// layer.
constexpr double least_width_weight = 0.9;
constexpr double width_weight_a_layer = 0.06;
constexpr double unnoticed_width = 300;

int as_length(std::int64_t units) {
  constexpr std::int64_t longest = 2'000'000'000;
  return static_cast<int>(std::clamp(units, -longest, longest));
}

}  // namespace

int in_units(double points) {
  return static_cast<int>(std::ceil(std::clamp(points * units_a_point - 1e-6, -2e9, 2e9)));
}

/// The network of the columns that lie wholly in some rows. One vertex stands for all the others.
class Network::Band {
 public:
  Band(const Network& whole, const Digraph& wishes, Span rows) : whole_(whole) {
    const std::vector<Column>& all = whole.columns_.all;
    const auto first_row = [](const Column& column) { return column.rows.first; };
    first_ =
        static_cast<int>(std::ranges::lower_bound(all, rows.first, {}, first_row) - all.begin());
    for (int id = first_; id < count(all) && all[id].rows.first <= rows.last; ++id) {
      vertex_.push_back(all[id].rows.last <= rows.last ? count(at_) : none);
      if (vertex_.back() != none) at_.push_back(whole.at_[id]);
    }
    left_edge_ = count(at_);
    at_.insert(at_.end(), {whole.right_, whole.left_, 0});
    for (int id = first_; id < first_ + count(vertex_); ++id) {
      if (is_free(id)) add_column(id, wishes);
    }
    at_[right_edge()] = std::max(at_[right_edge()], at_[left_edge_]);
    const auto& grid_rows = whole.problem_.grid.rows;
    const auto layers = std::ranges::count(
        grid_rows.begin() + rows.first,
        grid_rows.begin() + std::min(rows.last + 1, count(grid_rows)), Row::layer, &Row::purpose);
    arcs_.push_back(
        {left_edge_, right_edge(),
         std::max(least_width_weight, width_weight_a_layer * static_cast<double>(layers)), 0});
  }

  int size() const { return count(arcs_) + 2 * count(wishes_); }
  double width() const {
    return static_cast<double>(at_[right_edge()] - at_[left_edge_]) / units_a_point;
  }

  /// Or else to the present width, if that is more.
  void limit_width(double points) {
    const int units = in_units(std::max(points, width()));
    if (units < in_units(1e9)) arcs_.push_back({right_edge(), left_edge_, 0, -units});
  }

  void keep_within_flanks() {
    arcs_.push_back({still(), left_edge_, 0, as_length(std::min(whole_.left_, at_[left_edge_]))});
    arcs_.push_back(
        {right_edge(), still(), 0, as_length(-std::max(whole_.right_, at_[right_edge()]))});
  }

  void solve(Budget budget, Coordinates& by_column) {
    minimise_misses(std::move(arcs_), wishes_, at_, budget);
    for (int id = first_; id < first_ + count(vertex_); ++id) {
      if (is_free(id)) by_column[id] = at_[vertex_of(id)] - at_[still()];
    }
  }

 private:
  int right_edge() const { return left_edge_ + 1; }
  int still() const { return left_edge_ + 2; }

  bool is_free(int column) const {
    return column >= first_ && column < first_ + count(vertex_) && vertex_[column - first_] != none;
  }
  int vertex_of(int column) const { return is_free(column) ? vertex_[column - first_] : still(); }

  /// The arc of the band that stands for one between columns.
  Arc between(const Arc& arc, double weight, int length) const {
    const auto offset = [&](int column) { return is_free(column) ? 0 : whole_.at_[column]; };
    return {vertex_of(arc.tail), vertex_of(arc.head), weight,
            as_length(length + offset(arc.tail) - offset(arc.head))};
  }

  void for_arcs(const Digraph& graph, int column, auto visit) const {
    for (const int id : graph.in(column)) visit(graph.arc(id));
    for (const int id : graph.out(column)) {
      if (!is_free(graph.arc(id).head)) visit(graph.arc(id));
    }
  }

  void add_column(int id, const Digraph& wishes) {
    const Column& column = whole_.columns_.all[id];
    const int vertex = vertex_of(id);
    if (column.starts_a_row) {
      arcs_.push_back({left_edge_, vertex, 0, in_units(column.left)});
      at_[left_edge_] = std::min(at_[left_edge_], at_[vertex] - in_units(column.left));
    }
    for_arcs(whole_.columns_.apart, id,
             [&](const Arc& arc) { arcs_.push_back(between(arc, 0, in_units(arc.weight))); });
    if (column.ends_a_row) {
      arcs_.push_back({vertex, right_edge(), 0, in_units(column.right)});
      at_[right_edge()] = std::max(at_[right_edge()], at_[vertex] + in_units(column.right));
    }
    for_arcs(wishes, id,
             [&](const Arc& arc) { wishes_.push_back(between(arc, arc.weight, arc.min_length)); });
  }

  const Network& whole_;
  int first_ = 0;            ///< The first column that begins in the band.
  std::vector<int> vertex_;  ///< By column from that one on.
  int left_edge_ = 0;
  Coordinates at_;
  std::vector<Arc> arcs_;
  std::vector<Arc> wishes_;
};

Network::Network(const PlacementProblem& problem, const Columns& columns, const XCoordinates& x)
    : problem_(problem), columns_(columns), at_(columns.all.size()) {
  const double left = flanks_of(problem.grid, x).first;
  for (int cell = 0; cell < count(x); ++cell)
    at_[columns.of_cell[cell]] = std::llround((x[cell] - left) * units_a_point);
  for (const int id : topological_order(columns.apart)) {
    for (const int in : columns.apart.in(id)) {
      const Arc& arc = columns.apart.arc(in);
      at_[id] = std::max(at_[id], at_[arc.tail] + in_units(arc.weight));
    }
    right_ = std::max(right_, at_[id] + in_units(columns.all[id].right));
  }
}

void Network::solve(std::span<const Span> bands, const std::vector<AlignmentTerm>& further,
                    const Allowance& allowance, const WorkLimits& limits) {
  std::vector<Arc> arcs;
  for (const auto* terms : {&problem_.segments, &problem_.others, &further}) {
    for (const AlignmentTerm& term : *terms) {
      const int a = columns_.of_cell[term.a];
      const int b = columns_.of_cell[term.b];
      if (a != b) arcs.push_back({a, b, term.weight, in_units(term.offset)});
    }
  }
  const Digraph wishes(count(at_), std::move(arcs));
  Coordinates solved = at_;
  run_in_parallel(count(bands), problem_.threads, [&](int index) {
    if (limits.interrupted()) return;
    Band band(*this, wishes, bands[index]);
    band.limit_width(
        std::min(problem_.width, (1 + allowance.growth) * band.width() + unnoticed_width));
    if (bands.size() > 1) band.keep_within_flanks();
    const std::int64_t steps =
        allowance.steps / count(bands) + std::int64_t{allowance.steps_an_arc} * band.size();
    band.solve(Budget(limits, steps), solved);
  });
  at_ = std::move(solved);
}

void Network::read(XCoordinates& x) const {
  for (int cell = 0; cell < count(x); ++cell)
    x[cell] = static_cast<double>(at_[columns_.of_cell[cell]]) / units_a_point;
}

}  // namespace lamina::detail
