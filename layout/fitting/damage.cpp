#include "layout/fitting/damage.hpp"

#include <algorithm>
#include <cmath>

#include "layout/model/bezier.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::detail {
namespace {

/// How many bends, left and right in turn, a line has beyond the two of an S.
int meanders_of(const std::vector<Point>& line) {
  constexpr double least_bend = 0.2;  // As the sum of the sines of its steps.
  int bends = 0;
  int side = 0;
  double turned_back = 0;  // Against `side`, since the last bend was at its furthest.
  for (int index = 2; index < count(line); ++index) {
    const Point a = line[index - 1] - line[index - 2];
    const Point b = line[index] - line[index - 1];
    const double sine = (a.x * b.y - a.y * b.x) / std::max(length(a) * length(b), 1e-9);
    turned_back += sine;
    if (turned_back * side > 0) turned_back = 0;
    if (std::abs(turned_back) < least_bend) continue;
    side = turned_back > 0 ? 1 : -1;
    turned_back = 0;
    ++bends;
  }
  return std::max(0, bends - 2);
}

}  // namespace

Clutter::Clutter(const Graph& graph, const Layout& layout)
    : edges(graph.edge_count()),
      crossings(static_cast<double>(layout.figures.crossings)),
      dummies(static_cast<double>(layout.figures.dummies)) {
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (graph.edge(edge).visible) meanders += meanders_of(flatten(layout.edges[edge].curve));
  }
}

double damage_between(const Clutter& plain, const Clutter& changed) {
  // Below `noise`, more of a thing is hardly seen.
  const auto growth = [&](double Clutter::*figure, double noise) {
    return std::max(0.0, std::log((changed.*figure + noise) / (plain.*figure + noise)));
  };
  return 0.25 * growth(&Clutter::crossings, 4) + 0.15 * growth(&Clutter::dummies, plain.edges + 1) +
         0.2 * growth(&Clutter::meanders, 2 + plain.edges / 20);
}

double damage_of(const Fold& fold, const Graph& graph) {
  // Where most edges go round, the columns no longer read as stages of one flow.
  const double share = fold.cut_edges / (graph.edge_count() + 1.0);
  return 0.1 + 0.05 * std::log(count(fold.columns)) + 0.08 * std::log(1 + fold.cut_edges) +
         1.5 * std::max(0.0, share - 0.2);
}

}  // namespace lamina::detail
