#include "layout/rows/layer_boundary.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "layout/model/direction.hpp"
#include "layout/model/dummy_limit.hpp"

namespace lamina::detail {

BoundaryMaker::BoundaryMaker(const Graph& graph, const Ordering& ordering, const Sketch& sketch,
                             const Chains& chains, const Options& options)
    : graph_(graph),
      ordering_(ordering),
      sketch_(sketch),
      chains_(chains),
      options_(options),
      clusters_(graph),
      layers_(cluster_spans(graph, ordering.layer)),
      node_x_(graph.node_count()),
      chain_x_(chains.all.size()) {}

LayerBoundary BoundaryMaker::boundary_of(int layer, Way way) {
  LayerBoundary boundary;
  boundary.dummies.reserve(2 * ordering_.layers[layer].size());
  layer_ = layer;
  for (int position = 0; position < count(ordering_.layers[layer]); ++position) {
    const auto [kind, owner] = ordering_.layers[layer][position];
    const double x = sketch_[layer][position];
    if (kind == VertexKind::node) {
      add_fan(owner, way, node_x_[owner] = x, boundary);
    } else if (kind == VertexKind::dummy) {
      const int first = chains_.first_of_link[owner];
      const int chains = chains_.first_of_link[owner + 1] - first;
      for (int index = 0; index < chains; ++index)
        boundary.dummies.push_back({Role::dummy, first + index, x + 1.0 * index / chains});
    } else {
      boundary.dummies.push_back(
          {kind == VertexKind::left_border ? Role::left_border : Role::right_border, owner, x,
           !layers_[owner].contains(layer + step_of(way))});
      if (kind == VertexKind::right_border && boundary.dummies.back().ends)
        add_gates(owner, way, boundary);
    }
  }
  for (const BoundaryDummy& dummy : boundary.dummies) {
    if (way == down && dummy.role == Role::dummy) chain_x_[dummy.owner] = dummy.x;
  }
  stack_inset_rows(way, boundary);
  return boundary;
}

void BoundaryMaker::add_fan(NodeId node, Way way, double x, LayerBoundary& boundary) const {
  const auto fan = chains_.fan(node, way);
  const double width = 1 + graph_.node(node).size.width / 2;
  for (int index = 0; index < count(fan); ++index) {
    const Chain& chain = chains_[fan[index]];
    BoundaryDummy dummy = leaving(fan[index], way, x + width * ((index + 0.5) / count(fan) - 0.5));
    if (!dummy.ends) dummy.lean = std::clamp(chain.end[opposite(way)].towards / 3, -width, width);
    boundary.dummies.push_back(dummy);
  }
  // The arcs to a border port run on to the border, so each must be clear of all their end labels.
  const auto added = std::span(boundary.dummies).last(fan.size());
  if (chains_.border_ports.at(node) && std::ranges::count(added, 1, &BoundaryDummy::rows) > 0) {
    for (BoundaryDummy& dummy : added) dummy.rows = 1;
  }
}

/// For a chain that starts in this layer.
BoundaryDummy BoundaryMaker::leaving(int chain, Way way, double x) const {
  const auto& ends = chains_[chain].end;
  const LabelPosition position =
      ends[opposite(way)].head ? LabelPosition::head : LabelPosition::tail;
  return {.owner = chain,
          .x = x,
          .ends = ends[way].is_apex(),
          .rows = label_of(graph_.edge(chains_[chain].edge), position) ? 1 : 0,
          .gate = ends[opposite(way)].cluster,
          .label_outside = ends[opposite(way)].label_outside};
}

/// At a gate, the stand-in.
NodeId BoundaryMaker::node_at(int chain, Way end) const {
  const EdgeId edge = chains_[chain].edge;
  return chains_[chain].end[end].head ? graph_.head(edge) : graph_.tail(edge);
}

/// Orders chains as they will be at the far side of the gap, if that is known.
std::optional<std::tuple<double, double, int>> BoundaryMaker::far_order(const BoundaryDummy& dummy,
                                                                        Way way) const {
  if (dummy.role != Role::dummy || dummy.ends) return std::nullopt;
  if (way == up) return std::tuple(chain_x_[dummy.owner], 0.0, dummy.owner);
  const NodeId node = node_at(dummy.owner, up);
  const ChainEnd& end = chains_[dummy.owner].end[up];
  if (ordering_.layer[node] != layer_) return std::nullopt;
  // Sums that differ by a rounding error are the same place.
  return std::tuple(std::round(1e6 * (node_x_[node] + end.towards)), node_x_[node], dummy.owner);
}

/// Puts each gate where its chain crosses fewest others, and otherwise near its stand-in. The
/// boundary so far ends with the cluster's right border.
void BoundaryMaker::add_gates(ClusterId cluster, Way way, LayerBoundary& boundary) const {
  const auto gates = chains_.gates[Chains::fan_of(cluster, way)];
  if (gates.empty()) return;
  std::vector<BoundaryDummy>& dummies = boundary.dummies;
  int first = count(dummies) - 1;
  while (dummies[first].role != Role::left_border || dummies[first].owner != cluster) --first;
  for (const int chain : gates) {
    BoundaryDummy gate = leaving(chain, way, node_x_[node_at(chain, opposite(way))]);
    const auto own = far_order(gate, way);
    std::tuple best(count(dummies), 0.0, none);
    for (int before = first, crossings = 0; before + 1 < count(dummies); ++before) {
      if (const auto other = far_order(dummies[before], way)) crossings += other < own ? -1 : 1;
      const double miss =
          std::max({0.0, dummies[before].x - gate.x, gate.x - dummies[before + 1].x});
      best = std::min(best, {crossings, miss, before});
    }
    const auto next = dummies.begin() + std::get<2>(best) + 1;
    gate.x = (next[-1].x + next->x) / 2;
    dummies.insert(next, gate);
  }
}

/// One title or apex for each pair of dummies that end, the narrowest first.
std::vector<TitleOrApex> BoundaryMaker::pair_ends(const LayerBoundary& boundary) const {
  std::vector<TitleOrApex> titles_and_apexes;
  std::map<std::pair<Role, int>, int> opened;
  for (int index = 0; index < count(boundary.dummies); ++index) {
    const BoundaryDummy& dummy = boundary.dummies[index];
    if (!dummy.ends) continue;
    TitleOrApex item{
        .role = Role::title, .owner = dummy.owner, .last = index, .cluster = dummy.owner};
    if (dummy.role == Role::dummy) {
      item.role = Role::apex;
      item.owner = chains_[dummy.owner].edge;
      item.cluster = clusters_.common(graph_.node(graph_.tail(item.owner)).cluster,
                                      graph_.node(graph_.head(item.owner)).cluster);
    }
    const auto [entry, is_first] = opened.try_emplace({item.role, item.owner}, index);
    item.first = entry->second;
    if (!is_first) titles_and_apexes.push_back(item);
  }
  std::ranges::stable_sort(titles_and_apexes, {},
                           [](const TitleOrApex& item) { return item.last - item.first; });
  return titles_and_apexes;
}

/// Puts each title or apex one row beyond all that lies between its dummies.
void BoundaryMaker::stack_inset_rows(Way way, LayerBoundary& boundary) {
  std::vector<int> taken;
  std::set<int> gate_rows;
  for (const BoundaryDummy& dummy : boundary.dummies)
    taken.push_back(dummy.label_outside == none ? dummy.rows : 0);
  for (TitleOrApex item : pair_ends(boundary)) {
    const auto first = taken.begin() + item.first;
    const auto end = taken.begin() + item.last + 1;
    item.row = *std::max_element(first, end);
    bool needs_row = true;
    if (item.role == Role::title) {
      const Cluster& cluster = graph_.cluster(item.owner);
      const TitleSpot spot = title_spot(cluster, options_.direction);
      needs_row = cluster.title && spot.side == (way == up ? Side::top : Side::bottom);
      item.along = spot.along;
    }
    // An arc's chains stop short of its row, while a cluster's borders go through it.
    boundary.dummies[item.first].rows = boundary.dummies[item.last].rows =
        item.row + (needs_row && item.role == Role::title ? 1 : 0);
    if (needs_row) {
      ++item.row;
      boundary.titles_and_apexes.push_back(item);
    }
    std::fill(first, end, item.row);
    for (int index = item.first; index < item.last && item.role == Role::title; ++index) {
      BoundaryDummy& dummy = boundary.dummies[index];
      if (dummy.label_outside == item.owner) taken[index] += dummy.rows;
      if (dummy.gate != item.owner) continue;
      dummy.gate_row = boundary.dummies[item.first].gate_row =
          boundary.dummies[item.last].gate_row = item.row;
      gate_rows.insert(item.row);
    }
    require_few_dummies(inset_cells_ + item.row * std::ssize(taken), options_.dummy_limit);
  }
  if (!taken.empty()) boundary.rows = std::ranges::max(taken);
  inset_cells_ += (boundary.rows + count(gate_rows)) * std::ssize(taken);
}

std::vector<Cell> BoundaryMaker::inset_row(const LayerBoundary& boundary, int row) const {
  const auto present = [&](const BoundaryDummy& dummy) {
    if (dummy.gate != none) return dummy.gate_row < row;
    return !dummy.ends || dummy.rows >= row;
  };
  std::vector<ClusterId> cluster_after;
  for (ClusterId cluster = none; const BoundaryDummy& dummy : boundary.dummies) {
    if (present(dummy) && dummy.role == Role::left_border) cluster = dummy.owner;
    if (present(dummy) && dummy.role == Role::right_border) cluster = clusters_.parent(dummy.owner);
    cluster_after.push_back(cluster);
  }

  // Titles and apexes of one row never overlap, so no two follow the same dummy.
  std::vector<const TitleOrApex*> item_after(boundary.dummies.size(), nullptr);
  for (const TitleOrApex& item : boundary.titles_and_apexes) {
    if (item.row != row) continue;
    const double wanted =
        std::lerp(boundary.dummies[item.first].x, boundary.dummies[item.last].x, item.along);
    const auto miss = [&](int index) {
      const BoundaryDummy& left = boundary.dummies[index];
      const BoundaryDummy& right = boundary.dummies[index + 1];
      const double middle = (left.x + right.x) / 2;
      // A title is better off on the side that its neighbours lean away from.
      const double squeeze = item.role == Role::title ? left.lean - right.lean : 0;
      return std::pair(cluster_after[index] != item.cluster, std::abs(middle - wanted) + squeeze);
    };
    int best = item.first;
    for (int index = item.first + 1; index < item.last; ++index) {
      if (miss(index) < miss(best)) best = index;
    }
    item_after[best] = &item;
  }

  std::vector<Cell> cells;
  for (int index = 0; index < count(boundary.dummies); ++index) {
    const BoundaryDummy& dummy = boundary.dummies[index];
    if (present(dummy)) cells.push_back({dummy.role, dummy.owner});
    if (const TitleOrApex* item = item_after[index]) cells.push_back({item->role, item->owner});
  }
  return cells;
}

std::vector<Cell> gate_row(const LayerBoundary& boundary, int row) {
  std::vector<Cell> cells;
  if (std::ranges::count(boundary.dummies, row, &BoundaryDummy::gate_row) == 0) return cells;
  for (const BoundaryDummy& dummy : boundary.dummies) {
    // The chain of an arc goes on to its apex, in the row beyond its last.
    const bool goes_on = !dummy.ends || dummy.rows + (dummy.role == Role::dummy ? 1 : 0) > row;
    if (dummy.gate_row == row) {
      cells.push_back({dummy.gate != none ? Role::gate : dummy.role, dummy.owner});
    } else if (goes_on && (dummy.gate == none || dummy.gate_row < row)) {
      cells.push_back({dummy.role, dummy.owner});
    }
  }
  return cells;
}

}  // namespace lamina::detail
