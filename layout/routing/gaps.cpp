#include "layout/routing/gaps.hpp"

#include <algorithm>
#include <cmath>

#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

constexpr double shaft = 6;
constexpr double run_a_point_of_gap = 14;
constexpr double gap_of_a_full_fan = 38;
/// What an edge takes to turn from a port's direction to level.
constexpr double turning_height = 16;

/// An edge that moves aside by less than this between two layers is steep enough as it is.
constexpr double long_run = 60;

/// Slope for long runs may add this share to the height of a tree, whose edges are easy to follow
/// however level they run, and this to a drawing with many more edges than nodes.
constexpr double growth_of_tree = 0.02;
constexpr double growth_of_tangle = 0.12;
/// A small drawing that is no tree may grow by this many points besides.
constexpr double unnoticed_growth = 60;
constexpr int few_nodes = 80;

/// A row of labels halves a gap, and edges pass through it as freely.
double share_of(const Grid& grid, int row) {
  return grid.rows[row].purpose == Row::labels || grid.rows[row + 1].purpose == Row::labels ? 0.45
                                                                                            : 1;
}

/// Calls `visit` with the row above, and the two ends, of each long run of a visible chain.
void for_long_runs(const Graph& graph, const Grid& grid, const Chains& chains,
                   const XCoordinates& x, auto visit) {
  for (int chain = 0; chain < count(chains.all); ++chain) {
    if (!graph.edge(chains[chain].edge).visible) continue;
    const auto& ends = chains[chain].end;
    int row = grid.cells[ends[up].cell].row;
    double from = x[ends[up].cell] + ends[up].exit.x;
    const auto cross_gap = [&](double to) {
      if (std::abs(to - from) > long_run * share_of(grid, row))
        visit(row, std::min(from, to), std::max(from, to));
      from = to;
      ++row;
    };
    for (const int dummy : grid.dummies[chain]) cross_gap(x[dummy]);
    cross_gap(x[ends[down].cell] + ends[down].exit.x);
  }
}

/// Edges that lie over one another get less room the more they are: hundreds are a texture.
double room_for(int edges) { return edges == 0 ? 0 : 4 + 13 * std::sqrt(edges) + 0.3 * edges; }

class GapFinder {
 public:
  GapFinder(const Graph& graph, const RowPlan& plan, const XCoordinates& x, const Options& options)
      : graph_(graph),
        plan_(plan),
        grid_(plan.grid),
        x_(x),
        options_(options),
        gaps_(grid_.rows.size(), 0),
        tallest_(gaps_.size(), 0) {
    for (NodeId node = 0; node < graph.node_count(); ++node) {
      double& tallest = tallest_[grid_.cells[grid_.node_cell[node]].row];
      tallest = std::max(tallest, graph.node(node).size.height / 2);
    }
  }

  std::vector<double> find(std::span<const int> stacked) {
    for (int chain = 0; chain < count(plan_.chains.all); ++chain) {
      if (graph_.edge(plan_.chains[chain].edge).visible) add_ends(chain);
    }
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      for (const Way way : {up, down}) add_fan(node, way);
    }
    add_slopes(stacked);
    return std::move(gaps_);
  }

 private:
  void ask(int row, double gap) {
    // Gates stay at their border, and the room is given beyond them.
    row = grid_.past_seam(row);
    gaps_[row] = std::max(gaps_[row], gap);
  }

  void add_slopes(std::span<const int> stacked) {
    std::vector<double> wanted(gaps_.size(), 0);
    for_long_runs(graph_, grid_, plan_.chains, x_, [&](int row, double left, double right) {
      wanted[row] = std::max(wanted[row],
                             std::min((right - left) / run_a_point_of_gap, 2 * options_.layer_gap));
    });
    const auto plain = [&](int row) {
      return std::max(gaps_[row], options_.layer_gap * share_of(grid_, row));
    };
    double height = 0;
    double growth = 0;
    for (int row = 0; row + 1 < count(wanted); ++row) {
      wanted[row] = std::max(wanted[row], room_for(stacked[row]) * share_of(grid_, row));
      growth += std::max(0.0, wanted[row] - plain(row));
      if (grid_.rows[row].purpose == Row::layer) height += 2 * tallest_[row] + options_.layer_gap;
    }
    const double surplus = 2.0 * graph_.edge_count() / std::max(1, graph_.node_count()) - 2;
    const double few = std::min(1.0, 1.0 * few_nodes / std::max(1, graph_.node_count()));
    const double allowed =
        height * std::lerp(growth_of_tree, growth_of_tangle, std::clamp(surplus, 0.0, 1.0)) +
        (surplus < 0 ? 0 : few * unnoticed_growth);
    const double granted = growth > allowed ? allowed / growth : 1;
    for (int row = 0; row + 1 < count(wanted); ++row)
      ask(row, std::min(wanted[row], std::lerp(plain(row), wanted[row], granted)));
  }

  /// Arrows that crowd a round node come in like rays, and so from higher up.
  void add_fan(NodeId id, Way way) {
    const Node& node = graph_.node(id);
    if (node.outline != Outline::ellipse || options_.routing != Routing::spline) return;
    double arrows = 0;
    for (const int chain : plan_.chains.fan(id, way)) {
      const Edge& edge = graph_.edge(plan_.chains[chain].edge);
      const ChainEnd& end = plan_.chains[chain].end[opposite(way)];
      if (edge.visible && edge.trunk == none && end.stub.empty())
        arrows += (end.head ? edge.head : edge.tail).arrow_length;
    }
    const double crowding = arrows / (node.size.width + node.size.height);
    const int row = grid_.cells[grid_.node_cell[id]].row - (way == up ? 1 : 0);
    if (crowding > 1) ask(row, std::min(crowding, 1.5) * gap_of_a_full_fan * share_of(grid_, row));
  }

  void add_ends(int chain) {
    const auto& ends = plan_.chains[chain].end;
    const Edge& edge = graph_.edge(plan_.chains[chain].edge);
    const bool is_short = grid_.dummies[chain].empty();
    std::array<double, 2> needs{};
    double run = 0;
    bool turns = false;
    for (const Way way : {up, down}) {
      const ChainEnd& end = ends[way];
      if (end.is_gate()) needs[way] = (end.head ? edge.head : edge.tail).arrow_length;
      if (end.node == none || end.flank != 0) continue;
      const int next = grid_.next_cell(chain, way);
      run = std::abs(x_[next] + (is_short ? ends[opposite(way)].exit.x : 0) - x_[end.cell] -
                     end.exit.x);
      const double spare =
          tallest_[grid_.cells[end.cell].row] - graph_.node(end.node).size.height / 2;
      needs[way] = (end.head ? edge.head : edge.tail).arrow_length - spare;
      if (end.stub.empty() || options_.routing != Routing::spline) continue;
      // An S of two arcs of radius r that moves aside by d takes about the root of 4 r d.
      needs[way] += std::min(turning_height, std::sqrt(turning_height * run)) *
                    (end.anchor.directed ? 1 : 0.8);
      turns = true;
    }
    const int first = grid_.cells[ends[up].cell].row;
    const int last = grid_.cells[ends[down].cell].row - 1;
    if (is_short) return ask(first, needs[up] + needs[down] + (turns ? shaft / 2 : shaft));
    if (!turns) return;
    if (grid_.rows[first + 1].purpose == Row::layer) ask(first, needs[up] + turning_height / 2);
    if (grid_.rows[last].purpose == Row::layer) ask(last, needs[down] + turning_height / 2);
  }

  const Graph& graph_;
  const RowPlan& plan_;
  const Grid& grid_;
  const XCoordinates& x_;
  const Options& options_;
  std::vector<double> gaps_;
  std::vector<double> tallest_;  ///< By row: half the height of its tallest node.
};

}  // namespace

std::vector<int> stacked_chains(const Graph& graph, const Grid& grid, const Chains& chains,
                                const XCoordinates& x, int threads) {
  std::vector<std::array<std::vector<double>, 2>> ends(grid.rows.size());  // left and right
  int runs = 0;
  for_long_runs(graph, grid, chains, x, [&](int row, double left, double right) {
    ends[row][0].push_back(left);
    ends[row][1].push_back(right);
    ++runs;
  });
  constexpr int runs_worth_a_thread = 10'000;
  std::vector<int> most(ends.size(), 0);
  run_in_parallel(count(ends), threads_for(runs, runs_worth_a_thread, threads), [&](int row) {
    auto& [lefts, rights] = ends[row];
    std::ranges::sort(lefts);
    std::ranges::sort(rights);
    for (int begun = 1, ended = 0; begun <= count(lefts); ++begun) {
      while (rights[ended] <= lefts[begun - 1]) ++ended;
      most[row] = std::max(most[row], begun - ended);
    }
  });
  return most;
}

bool widen_round_labels(const Stage& stage, std::span<const PinnedText> pinned,
                        std::vector<double>& gaps) {
  constexpr double gap_a_point_of_run = 0.5;
  const Grid& grid = stage.grid;
  bool has_grown = false;
  for (const PinnedText& text : pinned) {
    const Cell& cell = grid.cells[text.cell];
    if (cell.role != Role::dummy || grid.rows[cell.row].purpose != Row::labels) continue;
    // The label's own chain passes it on one side, and the next cell's on the other.
    const int side = text.box.centre().x < stage.x[text.cell] ? -1 : 1;
    for (const int id : {text.cell, text.cell + side}) {
      const Row& row = grid.rows[cell.row];
      if (id < row.begin || id >= row.end || grid.cells[id].role != Role::dummy ||
          grid.cells[id].unseen)
        continue;
      for (const Way way : {up, down}) {
        const int next = grid.cell_in_row(grid.cells[id].owner, cell.row + step_of(way));
        // Only a chain that comes from behind the label has to go round its corner.
        const int behind = id == text.cell ? side : -side;
        const double run =
            behind * (stage.x[next] - stage.x[id]) - grid.cells[next].extent.across(-behind) / 2;
        const double wanted = std::min(gap_a_point_of_run * run, stage.options.layer_gap);
        const int gap = way == up ? cell.row - 1 : cell.row;
        if (wanted <= stage.bands.gap_below(gap) + 1) continue;
        gaps[gap] = std::max(gaps[gap], wanted);
        has_grown = true;
      }
    }
  }
  return has_grown;
}

std::vector<double> gaps_for_curves(const Graph& graph, const RowPlan& plan, const XCoordinates& x,
                                    std::span<const int> stacked, const Options& options) {
  return GapFinder(graph, plan, x, options).find(stacked);
}

}  // namespace lamina::detail
