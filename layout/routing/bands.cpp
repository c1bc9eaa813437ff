#include "layout/routing/bands.hpp"

#include <algorithm>

#include "layout/model/ports.hpp"

namespace lamina::detail {
namespace {

/// The least gaps between bands, which matter where clusters, ports or insets fill the layer gap.
constexpr double open_gap = 16;
constexpr double gap_at_gates = 28;
constexpr double beside_end_label = 8;
constexpr double beside_apex = 14;

using Reach = std::array<double, 2>;  ///< From a row's middle, by Way.

class Stacker {
 public:
  Stacker(const Graph& graph, const Grid& grid, const XCoordinates& x,
          const std::vector<double>& needs, const std::vector<double>& headroom,
          const Options& options)
      : graph_(graph),
        grid_(grid),
        x_(x),
        needs_(needs),
        headroom_(headroom),
        options_(options),
        stretch_(graph.cluster_count(), 0),
        cluster_reach_(graph.cluster_count()) {}

  Bands stack() {
    Bands bands = stack_once();
    return stretch_for_titles(bands) ? stack_once() : bands;
  }

 private:
  int end_row(ClusterId id, Way way) const { return grid_.cells[grid_.corner(id, -1, way)].row; }

  double padding(ClusterId id, Way way) const {
    const Cluster& cluster = graph_.cluster(id);
    const bool titled = cluster.title && title_spot(cluster, options_.direction).side ==
                                             (way == up ? Side::top : Side::bottom);
    return (titled ? title_gap : cluster.margin) + stretch_[id] + (way == up ? headroom_[id] : 0);
  }

  Reach measure(int row) {
    std::vector<Reach> open(1, Reach{});
    for (int id = grid_.rows[row].begin; id < grid_.rows[row].end; ++id) {
      const Cell& cell = grid_.cells[id];
      Reach reach{cell.extent.above, cell.extent.below};
      if (cell.role == Role::left_border) open.push_back({});
      if (cell.role == Role::right_border) {
        for (const Way way : {up, down}) {
          reach[way] = std::max(reach[way], open.back()[way]);
          if (end_row(cell.owner, way) == row)
            cluster_reach_[cell.owner][way] = reach[way] += padding(cell.owner, way);
        }
        open.pop_back();
      }
      for (const Way way : {up, down}) open.back()[way] = std::max(open.back()[way], reach[way]);
    }
    return open.back();
  }

  /// Half the height of the tallest node or label, from which the layer gap is measured.
  double core(int row) const {
    double half = 0;
    for (int id = grid_.rows[row].begin; id < grid_.rows[row].end; ++id) {
      const Cell& cell = grid_.cells[id];
      if (cell.role == Role::node) half = std::max(half, graph_.node(cell.owner).size.height / 2);
      if (cell.role == Role::dummy) half = std::max(half, cell.extent.above);
    }
    return half;
  }

  /// Whether the gap below a row is one in which chains cross, and not one next to an inset row.
  bool is_open(int row) const {
    return grid_.rows[row].purpose != Row::inset_above &&
           grid_.rows[row + 1].purpose != Row::inset_below;
  }

  double least_gap(int row) const {
    if (grid_.is_seam(row)) return 0;
    if (is_open(row)) {
      const bool halved =
          grid_.rows[row].purpose == Row::labels || grid_.rows[row + 1].purpose == Row::labels;
      const bool is_at_gates = grid_.rows[row].has_gates || grid_.rows[row + 1].has_gates;
      const double gap = is_at_gates ? std::clamp(options_.layer_gap, 20.0, gap_at_gates)
                                     : std::min(options_.layer_gap, open_gap);
      return gap * (halved ? 0.6 : 1);
    }
    const Row& inset = grid_.rows[grid_.rows[row].purpose == Row::inset_above ? row : row + 1];
    double gap = title_gap;
    for (int id = inset.begin; id < inset.end; ++id) {
      const Cell& cell = grid_.cells[id];
      if (cell.role == Role::apex) gap = std::max(gap, beside_apex);
      if (cell.role == Role::title)
        gap = std::max(gap, title_gap / 2 + graph_.cluster(cell.owner).margin);
      if (cell.role == Role::dummy && cell.extent.above > 0) gap = std::max(gap, beside_end_label);
    }
    return gap;
  }

  /// Widens the open gaps between two layers until their middles are `wanted` apart.
  void spread(int upper, int lower, double wanted, std::vector<double>& pitch) const {
    int open = 0;
    for (int row = upper; row < lower; ++row) {
      wanted -= pitch[row];
      open += is_open(row) ? 1 : 0;
    }
    for (int row = upper; row < lower && wanted > 0; ++row)
      pitch[row] += is_open(row) ? wanted / open : 0;
  }

  /// The distance from each row's middle to the next one's.
  std::vector<double> pitches(const std::vector<Reach>& reach) const {
    std::vector<double> pitch(reach.size(), 0);
    std::vector<int> layers;
    for (int row = 0; row < count(reach); ++row) {
      if (grid_.rows[row].purpose == Row::layer) layers.push_back(row);
      if (row + 1 == count(reach)) break;
      pitch[row] = reach[row][down] + std::max(least_gap(row), needs_[row]) + reach[row + 1][up];
    }
    double widest = 0;
    for (int index = 1; index < count(layers); ++index) {
      const int upper = layers[index - 1];
      const int lower = layers[index];
      double wanted = core(upper) + options_.layer_gap + core(lower);
      for (int row = upper; row < lower; ++row) {
        if (grid_.rows[row].purpose == Row::labels) wanted += 2 * core(row);
      }
      spread(upper, lower, wanted, pitch);
      widest = std::max(widest, std::accumulate(pitch.begin() + upper, pitch.begin() + lower, 0.0));
    }
    for (int index = 1; index < count(layers) && options_.equal_layers; ++index) {
      spread(layers[index - 1], layers[index], widest, pitch);
    }
    return pitch;
  }

  Bands stack_once() {
    std::vector<Reach> reach;
    reach.reserve(grid_.rows.size());
    for (int row = 0; row < count(grid_.rows); ++row) reach.push_back(measure(row));
    Bands bands;
    double y = 0;
    for (const double pitch : pitches(reach)) {
      const auto [above, below] = reach[bands.rows.size()];
      bands.rows.push_back({y - above, y, y + below});
      y += pitch;
    }
    bands.clusters.resize(graph_.cluster_count());
    for (ClusterId id = 0; id < graph_.cluster_count(); ++id) {
      if (grid_.borders[2 * id].empty()) continue;
      bands.clusters[id] = Box{x_[grid_.borders[2 * id].front()],
                               bands.rows[end_row(id, up)].middle - cluster_reach_[id][up],
                               x_[grid_.borders[2 * id + 1].front()],
                               bands.rows[end_row(id, down)].middle + cluster_reach_[id][down]};
    }
    return bands;
  }

  /// Lengthens each cluster that is shorter than the title on its flank. Returns whether any was.
  bool stretch_for_titles(Bands& bands) {
    bool stretched = false;
    for (ClusterId id = graph_.cluster_count() - 1; id >= 0; --id) {
      const Cluster& cluster = graph_.cluster(id);
      std::optional<Box>& box = bands.clusters[id];
      if (!box) continue;
      if (cluster.title && is_flank(title_spot(cluster, options_.direction).side)) {
        const double length = box->height() - headroom_[id];
        stretch_[id] = std::max(0.0, cluster.title->height + 4 * title_gap - length) / 2;
        stretched |= stretch_[id] > 0;
      }
      if (cluster.parent == none) continue;
      Box& outer = *bands.clusters[cluster.parent];
      const double growth = stretch_[id] + graph_.cluster(cluster.parent).margin;
      if (end_row(id, up) == end_row(cluster.parent, up))
        outer.top = std::min(outer.top, box->top - growth);
      if (end_row(id, down) == end_row(cluster.parent, down))
        outer.bottom = std::max(outer.bottom, box->bottom + growth);
    }
    return stretched;
  }

  const Graph& graph_;
  const Grid& grid_;
  const XCoordinates& x_;
  const std::vector<double>& needs_;
  const std::vector<double>& headroom_;
  const Options& options_;
  std::vector<double> stretch_;  ///< Added to both ends of a cluster.
  std::vector<Reach> cluster_reach_;
};

}  // namespace

Bands stack_rows(const Graph& graph, const Grid& grid, const XCoordinates& x,
                 const std::vector<double>& needs, const std::vector<double>& headroom,
                 const Options& options) {
  return Stacker(graph, grid, x, needs, headroom, options).stack();
}

}  // namespace lamina::detail
