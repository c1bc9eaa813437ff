#include "layout/rows/layer_boundary.hpp"

#include <algorithm>
#include <cmath>
#include <map>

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
      layers_(cluster_spans(graph, ordering.layer)) {}

LayerBoundary BoundaryMaker::boundary_of(int layer, Way way) {
  LayerBoundary boundary;
  for (int position = 0; position < count(ordering_.layers[layer]); ++position) {
    const auto [kind, owner] = ordering_.layers[layer][position];
    const double x = sketch_[layer][position];
    if (kind == VertexKind::node) {
      add_fan(owner, way, x, boundary);
    } else if (kind == VertexKind::dummy) {
      const auto edges = ordering_.links.edges[owner];
      for (int index = 0; index < count(edges); ++index) {
        boundary.dummies.push_back(
            {Role::dummy, chains_.of_edge[edges[index]].index, x + 1.0 * index / count(edges)});
      }
    } else {
      boundary.dummies.push_back(
          {kind == VertexKind::left_border ? Role::left_border : Role::right_border, owner, x,
           !layers_[owner].contains(layer + step_of(way))});
    }
  }
  stack_inset_rows(way, boundary);
  return boundary;
}

void BoundaryMaker::add_fan(NodeId node, Way way, double x, LayerBoundary& boundary) const {
  const auto fan = chains_.fan(node, way);
  const double width = 1 + graph_.node(node).size.width / 2;
  for (int index = 0; index < count(fan); ++index) {
    const Chain& chain = chains_[fan[index]];
    const LabelPosition position =
        chain.end[opposite(way)].head ? LabelPosition::head : LabelPosition::tail;
    boundary.dummies.push_back(
        {.owner = fan[index],
         .x = x + width * ((index + 0.5) / count(fan) - 0.5),
         .ends = chain.end[way].node == none,
         .rows = label_of(graph_.edge(chain.edge), position) ? 1 : 0,
         .lean = chain.end[way].node == none
                     ? 0
                     : std::clamp(chain.end[opposite(way)].towards / 3, -width, width)});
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
  for (const BoundaryDummy& dummy : boundary.dummies) taken.push_back(dummy.rows);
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
    require_few_dummies(inset_cells_ + item.row * std::ssize(taken), options_.dummy_limit);
  }
  if (!taken.empty()) boundary.rows = std::ranges::max(taken);
  inset_cells_ += boundary.rows * std::ssize(taken);
}

std::vector<Cell> BoundaryMaker::inset_row(const LayerBoundary& boundary, int row) const {
  const auto present = [&](const BoundaryDummy& dummy) { return !dummy.ends || dummy.rows >= row; };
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

}  // namespace lamina::detail
