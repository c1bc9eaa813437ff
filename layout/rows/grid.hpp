// Phase 4, first half: give room to everything that needs it, as cells in rows.
//
// Each layer is a row. Between two layers come further rows, only where they are needed:
//
//     layer          nodes, dummies, cluster borders
//     inset rows     labels at the ends of edges, arcs of flat edges, titles
//     label row      labels of edges that have no dummy to carry them
//     inset rows
//     layer
//
// Rows are made after ordering, which so never pays for them, and they add no crossing. Whatever
// has a cell cannot be overlapped, since placement keeps cells apart and routing keeps out of them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "lamina/options.hpp"
#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

enum class Role : std::uint8_t {
  node,
  dummy,        ///< Owned by a strand. May carry a label on one side.
  left_border,  ///< Owned by a cluster, as are the next two.
  right_border,
  title,
  apex,    ///< Where the two strands of an arc meet. Owned by the edge, as is the next.
  spacer,  ///< Between the two nodes of a straight flat edge.
};

/// How far something reaches from its reference point. None is negative.
struct Extent {
  double left = 0;
  double right = 0;
  double above = 0;
  double below = 0;

  double& across(double sign) { return sign < 0 ? left : right; }
  double across(double sign) const { return sign < 0 ? left : right; }
  double& along(Way way) { return way == up ? above : below; }
  double along(Way way) const { return way == up ? above : below; }
};

struct Cell {
  Role role = Role::node;
  int owner = none;
  int row = 0;
  Extent extent{};

  bool is_border() const { return role == Role::left_border || role == Role::right_border; }
  /// A border has a width only to hold the title on its flank.
  bool is_titled_border() const { return is_border() && extent.left + extent.right > 0; }
};

struct Row {
  enum Purpose { layer, inset_below, labels, inset_above };
  Purpose purpose = layer;
  int begin = 0;  ///< Its cells, from left to right.
  int end = 0;
};

/// One end of a strand.
struct Terminal {
  NodeId node = none;  ///< `none` at an apex.
  int cell = none;
  bool head = false;   ///< Whether it is the edge's head.
  double towards = 0;  ///< Roughly how far to the right the strand goes next.
  /// From the port to the anchor, which is not included. Relative to the node's centre.
  std::vector<Point> lead{};
  Point anchor{};  ///< From here on the strand runs only up or only down.
  int flank = 0;   ///< -1 or 1 if it has to pass the node on the left or the right.
};

/// A stretch of an edge that passes each row once.
struct Strand {
  EdgeId edge = none;
  std::array<Terminal, 2> end{};  ///< By Way.
  int trunk = none;               ///< Strands with the same number may run as one line.
  bool unseen = false;            ///< Invisible and unlabelled, so it must be in nothing's way.
};

inline bool share_trunk(const Strand& a, const Strand& b) {
  return a.trunk != none && a.trunk == b.trunk;
}

/// How an edge runs.
struct Course {
  enum Form { plain, arc, straight, loop };
  Form form = plain;
  /// The strand; the strand at the tail, which that at the head follows; the place among the
  /// straight edges of the same two nodes; or the loop.
  int index = none;
  int siblings = 1;  ///< How many straight edges join the same two nodes.
};

enum class Caption { middle, tail, head };

inline const std::optional<Size>& label_of(const Edge& edge, Caption caption) {
  if (caption == Caption::middle) return edge.label;
  return caption == Caption::tail ? edge.tail.label : edge.head.label;
}

inline bool has_end_label(const Edge& edge) { return edge.tail.label || edge.head.label; }
inline bool is_unseen(const Edge& edge) {
  return !edge.visible && !edge.label && !has_end_label(edge);
}

/// A label and the cell that carries it.
struct Tag {
  EdgeId edge = none;
  Caption caption = Caption::middle;
  int cell = none;
  int side = 0;  ///< -1 or 1 beside a dummy, or for an end label at that end of a spacer.
};

/// Between a line and its label.
inline constexpr double label_gap = 4;
/// Between straight edges that join the same two nodes.
inline constexpr double straight_pitch = 9;
/// Between a title and its cluster's border.
inline constexpr double title_gap = 4;
/// Beside a title, along its row.
inline constexpr double title_to_edge = 1.5 * title_gap;
inline constexpr double title_to_border = 2 * title_gap;

/// A self-loop, relative to its node's centre.
struct Loop {
  std::vector<Point> corners{};                ///< From tail to head.
  std::array<std::optional<Box>, 3> labels{};  ///< By Caption.
};

/// What a node keeps around itself, relative to its centre.
struct Surroundings {
  Extent extent{};
  /// Its own strands stay within these, left and right, to keep off its loops and its label.
  std::array<double, 2> fence{-1e18, 1e18};
  std::optional<Box> outside_label{};
};

struct Grid {
  std::vector<Row> rows{};
  std::vector<Cell> cells{};  ///< Row after row.
  std::vector<Strand> strands{};
  std::vector<Course> courses{};  ///< By edge.
  std::vector<Loop> loops{};
  std::vector<Tag> tags{};
  std::vector<Surroundings> surroundings{};  ///< By node.
  std::vector<int> node_cell{};
  Buckets dummies{};  ///< By strand, from the top.
  Buckets borders{};  ///< By twice the cluster, plus 1 for the right; from the top.
  Buckets fans{};     ///< By fan_of(): the strands that leave a node one way, from the left.

  static int fan_of(NodeId node, Way way) { return 2 * node + way; }

  bool is_unseen_dummy(int cell) const {
    return cells[cell].role == Role::dummy && strands[cells[cell].owner].unseen;
  }

  /// `none` if the strand does not reach the row.
  int cell_in_row(int strand, int row) const {
    for (const Terminal& end : strands[strand].end) {
      if (cells[end.cell].row == row) return end.cell;
    }
    const int index = row - cells[strands[strand].end[up].cell].row - 1;
    return index >= 0 && index < count(dummies[strand]) ? dummies[strand][index] : none;
  }

  /// The cell that follows a strand's end, or precedes it.
  int next_cell(int strand, Way end) const {
    const auto cells_between = dummies[strand];
    if (cells_between.empty()) return strands[strand].end[opposite(end)].cell;
    return end == up ? cells_between.front() : cells_between.back();
  }
};

Grid build_grid(const Graph& graph, const Ordering& ordering, const Options& options);

}  // namespace lamina::detail
