#include "layout/rows/front.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "layout/model/direction.hpp"
#include "layout/model/dummy_limit.hpp"

namespace lamina::detail {

FrontMaker::FrontMaker(const Graph& graph, const Ordering& ordering, const Sketch& sketch,
                       const Grid& grid, const Options& options)
    : graph_(graph),
      ordering_(ordering),
      sketch_(sketch),
      grid_(grid),
      options_(options),
      clusters_(graph),
      layers_(cluster_spans(graph, ordering.layer)) {}

Front FrontMaker::front_of(int layer, Way way) {
  Front front;
  for (int position = 0; position < count(ordering_.layers[layer]); ++position) {
    const auto [kind, owner] = ordering_.layers[layer][position];
    const double x = sketch_[layer][position];
    if (kind == Kind::node) {
      add_fan(owner, way, x, front);
    } else if (kind == Kind::dummy) {
      const auto edges = ordering_.links.edges[owner];
      for (int index = 0; index < count(edges); ++index) {
        front.wires.push_back(
            {Role::dummy, grid_.courses[edges[index]].index, x + 1.0 * index / count(edges)});
      }
    } else {
      front.wires.push_back({kind == Kind::left_border ? Role::left_border : Role::right_border,
                             owner, x, !layers_[owner].contains(layer + step_of(way))});
    }
  }
  stack_caps(way, front);
  return front;
}

void FrontMaker::add_fan(NodeId node, Way way, double x, Front& front) const {
  const auto fan = grid_.fans[Grid::fan_of(node, way)];
  const double width = 1 + graph_.node(node).size.width / 2;
  for (int index = 0; index < count(fan); ++index) {
    const Strand& strand = grid_.strands[fan[index]];
    const Caption caption = strand.end[opposite(way)].head ? Caption::head : Caption::tail;
    front.wires.push_back({.owner = fan[index],
                           .x = x + width * ((index + 0.5) / count(fan) - 0.5),
                           .ends = strand.end[way].node == none,
                           .rows = label_of(graph_.edge(strand.edge), caption) ? 1 : 0});
  }
}

/// One cap for each pair of wires that end, the narrowest first.
std::vector<Cap> FrontMaker::spans_of(const Front& front) const {
  std::vector<Cap> caps;
  std::map<std::pair<Role, int>, int> opened;
  for (int index = 0; index < count(front.wires); ++index) {
    const Wire& wire = front.wires[index];
    if (!wire.ends) continue;
    Cap cap{.role = Role::title, .owner = wire.owner, .last = index, .cluster = wire.owner};
    if (wire.role == Role::dummy) {
      cap.role = Role::apex;
      cap.owner = grid_.strands[wire.owner].edge;
      cap.cluster = clusters_.common(graph_.node(graph_.tail(cap.owner)).cluster,
                                     graph_.node(graph_.head(cap.owner)).cluster);
    }
    const auto [entry, is_first] = opened.try_emplace({cap.role, cap.owner}, index);
    cap.first = entry->second;
    if (!is_first) caps.push_back(cap);
  }
  std::ranges::stable_sort(caps, {}, [](const Cap& cap) { return cap.last - cap.first; });
  return caps;
}

/// Puts each cap one row beyond all that lies between its wires.
void FrontMaker::stack_caps(Way way, Front& front) {
  std::vector<int> taken;
  for (const Wire& wire : front.wires) taken.push_back(wire.rows);
  for (Cap cap : spans_of(front)) {
    const auto first = taken.begin() + cap.first;
    const auto end = taken.begin() + cap.last + 1;
    cap.row = *std::max_element(first, end);
    bool needs_row = true;
    if (cap.role == Role::title) {
      const Cluster& cluster = graph_.cluster(cap.owner);
      const TitleSpot spot = title_spot(cluster, options_.direction);
      needs_row = cluster.title && spot.side == (way == up ? Side::top : Side::bottom);
      cap.along = spot.along;
    }
    // An arc's strands stop short of its row, while a cluster's borders go through it.
    front.wires[cap.first].rows = front.wires[cap.last].rows =
        cap.row + (needs_row && cap.role == Role::title ? 1 : 0);
    if (needs_row) {
      ++cap.row;
      front.caps.push_back(cap);
    }
    std::fill(first, end, cap.row);
    require_few_dummies(inset_cells_ + cap.row * std::ssize(taken), options_.dummy_limit);
  }
  if (!taken.empty()) front.rows = std::ranges::max(taken);
  inset_cells_ += front.rows * std::ssize(taken);
}

std::vector<Cell> FrontMaker::inset_row(const Front& front, int row) const {
  const auto present = [&](const Wire& wire) { return !wire.ends || wire.rows >= row; };
  std::vector<ClusterId> cluster_after;
  for (ClusterId cluster = none; const Wire& wire : front.wires) {
    if (present(wire) && wire.role == Role::left_border) cluster = wire.owner;
    if (present(wire) && wire.role == Role::right_border) cluster = clusters_.parent(wire.owner);
    cluster_after.push_back(cluster);
  }

  // Caps of one row never overlap, so no two follow the same wire.
  std::vector<const Cap*> cap_after(front.wires.size(), nullptr);
  for (const Cap& cap : front.caps) {
    if (cap.row != row) continue;
    const double wanted = std::lerp(front.wires[cap.first].x, front.wires[cap.last].x, cap.along);
    const auto miss = [&](int index) {
      const double middle = (front.wires[index].x + front.wires[index + 1].x) / 2;
      return std::pair(cluster_after[index] != cap.cluster, std::abs(middle - wanted));
    };
    int best = cap.first;
    for (int index = cap.first + 1; index < cap.last; ++index) {
      if (miss(index) < miss(best)) best = index;
    }
    cap_after[best] = &cap;
  }

  std::vector<Cell> cells;
  for (int index = 0; index < count(front.wires); ++index) {
    const Wire& wire = front.wires[index];
    if (present(wire)) cells.push_back({wire.role, wire.owner});
    if (const Cap* cap = cap_after[index]) cells.push_back({cap->role, cap->owner});
  }
  return cells;
}

}  // namespace lamina::detail
