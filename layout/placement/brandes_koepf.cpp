#include <algorithm>
#include <array>
#include <climits>

#include "layout/placement/placement.hpp"
#include "layout/support/digraph.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// A segment gives way to those of higher standing that it crosses.
enum Standing : std::uint8_t { outer, inner, border };

/// The segments of chains and of borders. Cells are numbered from the left, so ids compare as
/// positions do.
class Segments {
 public:
  struct Segment {
    std::array<int, 2> end{};  ///< By Way.
    Standing standing = outer;
    bool in_conflict = false;
  };

  Segments(const PlacementProblem& problem, int threads) {
    const Grid& grid = problem.grid;
    all_.reserve(problem.segments.size());
    for (const AlignmentTerm& term : problem.segments) {
      const bool is_inner =
          grid.cells[term.a].role == Role::dummy && grid.cells[term.b].role == Role::dummy;
      all_.push_back({{term.a, term.b}, is_inner ? inner : outer});
    }
    for (int id = 0; id < grid.borders.size(); ++id) {
      const auto cells = grid.borders[id];
      for (int index = 1; index < count(cells); ++index)
        all_.push_back({{cells[index - 1], cells[index]}, border});
    }
    run_in_parallel(2, threads, [&](int index) {
      const Way way = index == 0 ? up : down;
      at_[way] = Buckets(count(grid.cells), count(all_),
                         [&](int id) { return all_[id].end[opposite(way)]; });
      for (int cell = 0; cell < count(grid.cells); ++cell) {
        if (at_[way][cell].size() > 1)
          std::ranges::sort(at_[way][cell], {}, [&](int id) { return all_[id].end[way]; });
      }
    });
    run_in_parallel(count(grid.rows), threads, [&](int row) {
      if (grid.borders.size() > 0) mark_conflicts(grid.rows[row], border);
      mark_conflicts(grid.rows[row], inner);
    });
  }

  const Segment& operator[](int id) const { return all_[id]; }
  /// Those that leave a cell one way, from the left.
  std::span<const int> from(int cell, Way way) const { return at_[way][cell]; }

 private:
  void mark_conflicts(const Row& row, Standing standing) {
    for (const int step : {1, -1}) {
      int furthest = INT_MIN;
      for (int done = 0; done < row.end - row.begin; ++done) {
        for (const int id : at_[up][step > 0 ? row.begin + done : row.end - 1 - done]) {
          Segment& segment = all_[id];
          const int upper = step * segment.end[up];
          if (segment.standing < standing) segment.in_conflict |= upper < furthest;
          if (segment.standing == standing && !segment.in_conflict)
            furthest = std::max(furthest, upper);
        }
      }
    }
  }

  std::vector<Segment> all_;
  std::array<Buckets, 2> at_;
};

/// One of the four layouts: aligned with the neighbours one way, and pushed to one side.
class Extreme {
 public:
  /// `step` is 1 to push left, and -1 to push right.
  Extreme(const PlacementProblem& problem, const Segments& segments, Way way, int step)
      : problem_(problem), step_(step), block_(problem.grid.cells.size(), none) {
    const std::vector<Row>& rows = problem.grid.rows;
    for (int done = 0; done < count(rows); ++done) {
      align_row(rows[way == up ? done : count(rows) - 1 - done], segments, way);
    }
  }

  XCoordinates compact() && {
    last_arc_ = std::vector<int>();
    const Digraph blocks(blocks_, std::move(neighbours_));
    std::vector<int> sink = identity(blocks_);
    std::vector<double> x(blocks_, 0);
    std::vector<Arc> between_classes;
    for (const int block : topological_order(blocks)) {
      const auto before = blocks.in(block);
      if (!before.empty()) sink[block] = sink[blocks.arc(before.front()).tail];
      for (const int id : before) {
        const Arc& arc = blocks.arc(id);
        if (sink[arc.tail] == sink[block]) x[block] = std::max(x[block], x[arc.tail] + arc.weight);
      }
    }
    for (const Arc& arc : blocks.arcs()) {
      if (sink[arc.tail] == sink[arc.head]) continue;
      between_classes.push_back(
          {sink[arc.head], sink[arc.tail], x[arc.head] - x[arc.tail] - arc.weight});
    }

    const Digraph classes(blocks_, std::move(between_classes));
    std::vector<double> shift(blocks_, 0);
    for (const int id : topological_order(classes)) {
      if (!classes.in(id).empty()) shift[id] = 1e300;
      for (const int arc : classes.in(id)) {
        shift[id] = std::min(shift[id], shift[classes.arc(arc).tail] + classes.arc(arc).weight);
      }
    }
    XCoordinates result;
    result.reserve(block_.size());
    for (const int block : block_) result.push_back(step_ * (x[block] + shift[sink[block]]));
    return result;
  }

 private:
  void align_row(const Row& row, const Segments& segments, Way way) {
    int reached = INT_MIN;
    for (int done = 0; done < row.end - row.begin; ++done) {
      const int cell = step_ > 0 ? row.begin + done : row.end - 1 - done;
      const auto fan = segments.from(cell, way);
      const std::array medians{(count(fan) - 1) / 2, count(fan) / 2};
      for (int tried = 0; tried < 2 && !fan.empty() && block_[cell] == none; ++tried) {
        const auto& segment = segments[fan[medians[step_ > 0 ? tried : 1 - tried]]];
        if (segment.in_conflict || step_ * segment.end[way] <= reached) continue;
        reached = step_ * segment.end[way];
        block_[cell] = block_[segment.end[way]];
      }
      if (block_[cell] == none) {
        block_[cell] = blocks_++;
        last_arc_.push_back(none);
      }
      if (done > 0)
        keep_apart(block_[cell - step_], block_[cell],
                   problem_.distance[step_ > 0 ? cell : cell + 1]);
    }
  }

  /// Long edges that run side by side need only one arc.
  void keep_apart(int before, int block, double distance) {
    int& last = last_arc_[block];
    if (last != none && neighbours_[last].tail == before) {
      neighbours_[last].weight = std::max(neighbours_[last].weight, distance);
    } else {
      last = count(neighbours_);
      neighbours_.push_back({before, block, distance});
    }
  }

  const PlacementProblem& problem_;
  int step_;
  int blocks_ = 0;
  std::vector<int> block_;
  std::vector<Arc> neighbours_;  ///< An arc's weight is the distance to keep.
  std::vector<int> last_arc_;
};

}  // namespace

XCoordinates brandes_koepf_placement(const PlacementProblem& problem,
                                     const WorkLimits& /*limits*/) {
  if (problem.grid.cells.empty()) return {};
  std::array<XCoordinates, 4> extremes;
  std::array<std::ranges::minmax_result<double>, 4> ends{};
  constexpr int cells_worth_a_thread = 10'000;
  const int threads = threads_for(count(problem.grid.cells), cells_worth_a_thread, problem.threads);
  const Segments segments(problem, threads);
  run_in_parallel(4, threads, [&](int index) {
    extremes[index] =
        Extreme(problem, segments, index < 2 ? up : down, index % 2 == 0 ? 1 : -1).compact();
    ends[index] = std::ranges::minmax(extremes[index]);
  });
  const auto narrowest =
      std::ranges::min(ends, {}, [](const auto& end) { return end.max - end.min; });

  XCoordinates& x = extremes[0];
  for_each_index(count(x), threads, [&](int cell) {
    std::array<double, 4> candidates{};
    for (int index = 0; index < 4; ++index) {
      candidates[index] =
          extremes[index][cell] +
          (index % 2 == 0 ? narrowest.min - ends[index].min : narrowest.max - ends[index].max);
    }
    std::ranges::sort(candidates);
    x[cell] = (candidates[1] + candidates[2]) / 2;
  });
  squeeze(problem, problem.width, 1, x);
  return std::move(x);
}

}  // namespace lamina::detail
