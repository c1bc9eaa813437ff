#include <algorithm>
#include <climits>
#include <cmath>

#include "layout/model/groups.hpp"
#include "layout/model/hints.hpp"
#include "layout/placement/placement.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Weights of segments by what they join, as in Gansner et al.: long edges bend least.
constexpr double between_nodes = 1;
constexpr double node_to_dummy = 1.5;
constexpr double between_dummies = 6;
constexpr double along_layer = 1.2;
/// An edge that leaves by a flank has to bend anyway.
constexpr double from_flank = 0.5;
constexpr double centring_weight = 3;
constexpr double within_trunk = 20;
/// Factors. An edge within a path is the only edge at both its ends, or at both its ports.
constexpr double within_path = 1.4;
/// The same among the edges inside one cluster. Its line is worth a wider cluster.
constexpr double within_lane = 12;
constexpr double within_group = 100;
/// Those that point backwards, or have no say in the layering, bow round the others.
constexpr double when_backward = 0.4;
constexpr double when_short_and_backward = 0.9;
constexpr double when_unconstrained = 0.1;
constexpr double cluster_width_weight = 8;
/// An edge of weight 0 still keeps its own dummies in line.
constexpr double least_weight = 1.0 / 32;

/// Less than any segment's: a gate is in the middle of its border only if no edge slants for that.
constexpr double gate_centring_weight = 0.3;

constexpr double around_cluster = 8;
constexpr double gate_to_corner = 12;
/// Kept free under a maximum width, for strokes and the page's usual padding.
constexpr double page_slack = 10;

bool is_inset(const Grid& grid, int cell) {
  const Row::Purpose purpose = grid.rows[grid.cells[cell].row].purpose;
  return purpose == Row::inset_above || purpose == Row::inset_below;
}

/// A border port lies against its border, and one inside keeps the cluster's margin in its place.
std::optional<double> gap_at_border_port(const Graph& graph, const Chains& chains, const Cell& a,
                                         const Cell& b) {
  for (const int side : {-1, 1}) {
    const Cell& cell = side < 0 ? b : a;
    const BorderPort* port = cell.role == Role::node ? chains.border_ports.at(cell.owner) : nullptr;
    if (!port) continue;
    if ((port->side == side) != port->is_outside) return 0;
    if (!port->is_outside && (side < 0 ? a : b).role != Role::spacer)
      return std::max(graph.cluster(port->cluster).margin, 1.0);
  }
  return std::nullopt;
}

double gap_between(const Graph& graph, const Chains& chains, const Options& options,
                   EdgeSpacing spacing, const Cell& a, const Cell& b) {
  const auto either = [&](Role role) { return a.role == role || b.role == role; };
  if (const auto gap = gap_at_border_port(graph, chains, a, b)) return *gap;
  if (either(Role::spacer)) return 0;
  if (a.role == Role::left_border && b.role == Role::right_border) return 0;
  if (either(Role::gate) && (a.is_border() || b.is_border())) return gate_to_corner;
  if (a.role == Role::left_border || b.role == Role::right_border) {
    const double margin = graph.cluster((a.role == Role::left_border ? a : b).owner).margin;
    return either(Role::title) ? title_to_border : std::max(margin, 1.0);
  }
  if (either(Role::left_border) || either(Role::right_border)) {
    return std::max(around_cluster, either(Role::node) ? options.node_gap / 2 : 0);
  }
  if (either(Role::title)) return title_to_edge;
  if (a.role == Role::node && b.role == Role::node) return options.node_gap;
  if (either(Role::node)) return 1.3 * edge_gap(options);
  if (either(Role::apex) || a.extent.above + b.extent.above > 0) return edge_gap(options);
  const Chain& first = chains[a.owner];
  const Chain& second = chains[b.owner];
  if (chains.has_trunks && share_trunk(first, second)) return -a.extent.right - b.extent.left;
  const bool in_narrow_fan = options.width > 0 && (first.end[up].cell == second.end[up].cell ||
                                                   first.end[down].cell == second.end[down].cell);
  return spacing == EdgeSpacing::close || in_narrow_fan ? close_edge_gap : edge_gap(options);
}

bool is_backward(const Chain& chain) { return chain.end[up].head && !chain.end[down].is_apex(); }

/// Whether a chain gives way to those that carry the flow.
bool yields(const Graph& graph, const Chain& chain) {
  return !graph.edge(chain.edge).constraint || is_backward(chain);
}

/// How much a chain's straightness counts.
double weight_of(const Graph& graph, const Chains& chains, const Chain& chain, bool is_short) {
  const Edge& edge = graph.edge(chain.edge);
  double weight = std::max(least_weight, edge.weight);
  if (chain.unseen && edge.visible) return least_weight;
  if (!edge.constraint) return std::min(weight, when_unconstrained);
  if (is_backward(chain)) return weight * (is_short ? when_short_and_backward : when_backward);
  if (is_in_group(graph, chain.edge)) weight *= within_group;
  const auto cluster_of = [&](EdgeId id) {
    const ClusterId cluster = graph.node(graph.tail(id)).cluster;
    return cluster == graph.node(graph.head(id)).cluster ? cluster : none;
  };
  // Among the edges inside a cluster or, for `none`, among all.
  const auto is_sole = [&](Way way, ClusterId cluster) {
    const ChainEnd& end = chain.end[way];
    if (end.node == none || end.flank != 0) return false;
    constexpr int few = 6;  // keeps this linear at a hub
    const auto fan = chains.fan(end.node, opposite(way));
    const auto is_rival = [&](int other) {
      return chains[other].end[way].flank == 0 && !yields(graph, chains[other]) &&
             (cluster == none || cluster_of(chains[other].edge) == cluster);
    };
    return !end.stub.empty() || (count(fan) <= few && std::ranges::count_if(fan, is_rival) == 1);
  };
  const ClusterId cluster = cluster_of(chain.edge);
  if (cluster != none && is_sole(up, cluster) && is_sole(down, cluster))
    return weight * within_lane;
  return is_sole(up, none) && is_sole(down, none) ? weight * within_path : weight;
}

/// The same for one segment of it, as a factor.
double stiffness(const Grid& grid, const Chain& chain, int upper, int lower) {
  const auto& ends = chain.end;
  const auto row_of = [&](int cell) { return grid.cells[cell].row; };
  if (grid.cells[upper].role == Role::apex || grid.cells[lower].role == Role::apex)
    return between_nodes;
  // Inset rows are close to their layer, which leaves a chain no room to bend between them.
  if (grid.rows[row_of(upper)].purpose == Row::inset_above ||
      grid.rows[row_of(lower)].purpose == Row::inset_below)
    return between_dummies;

  const auto is_free = [&](int cell, Way way) {
    if (grid.cells[cell].role != Role::dummy) return false;
    int row = row_of(cell);
    while (row != row_of(ends[way].cell) && is_inset(grid, grid.rows[row].begin))
      row += step_of(way);
    return row != row_of(ends[way].cell);
  };
  const std::array free{is_free(upper, up), is_free(lower, down)};
  if ((!free[up] && ends[up].flank != 0) || (!free[down] && ends[down].flank != 0))
    return from_flank;
  return std::array{between_nodes, node_to_dummy, between_dummies}[std::ranges::count(free, true)];
}

/// An arc to a border port runs straight on from its apex, which would like to lie this far to the
/// right of its node.
double room_to_turn(const Graph& graph, const Chains& chains, EdgeId arc) {
  constexpr double room = 30;
  for (const NodeId node : {graph.tail(arc), graph.head(arc)}) {
    if (const BorderPort* port = chains.border_ports.at(node)) return port->side * room;
  }
  return 0;
}

/// An unseen chain is aligned past the inset rows, where a title would stand in its way.
/// Returns the terms for that.
std::vector<AlignmentTerm> set_segments(const Graph& graph, const Chains& chains, const Grid& grid,
                                        int id, std::span<AlignmentTerm> segments) {
  const Chain& chain = chains[id];
  // An edge at a compass point cannot slant without bending.
  constexpr double at_compass_point = 3;
  const bool is_directed = std::ranges::any_of(
      chain.end, [](const ChainEnd& end) { return end.flank == 0 && end.anchor.directed; });
  const bool is_short = std::ranges::none_of(grid.dummies[id], [&](int dummy) {
    return grid.rows[grid.cells[dummy].row].purpose == Row::layer;
  });
  const double weight =
      weight_of(graph, chains, chain, is_short) * (is_directed ? at_compass_point : 1);
  const auto is_passed = [&](int cell) { return grid.cells[cell].unseen && is_inset(grid, cell); };
  const auto offset = [&](int cell) {
    if (grid.cells[cell].role == Role::apex) return -room_to_turn(graph, chains, chain.edge);
    if (cell == chain.end[up].cell) return chain.end[up].exit.x;
    return cell == chain.end[down].cell ? chain.end[down].exit.x : 0;
  };
  const auto term = [&](int upper, int lower, double strength) {
    return AlignmentTerm{upper, lower, strength, offset(upper) - offset(lower)};
  };

  std::vector<AlignmentTerm> others;
  auto segment = segments.begin();
  int upper = chain.end[up].cell;
  int held = upper;  // the last cell that was not passed
  const auto reach = [&](int lower) {
    const bool slack = is_passed(upper) || is_passed(lower);
    *segment++ =
        term(upper, lower, slack ? least_weight : weight * stiffness(grid, chain, upper, lower));
    if (slack && !is_passed(lower)) others.push_back(term(held, lower, weight));
    if (!is_passed(lower)) held = lower;
    upper = lower;
  };
  for (const int dummy : grid.dummies[id]) reach(dummy);
  reach(chain.end[down].cell);
  return others;
}

void add_segments(const Graph& graph, const Chains& chains, PlacementProblem& problem) {
  std::vector<int> first{0};
  for (int id = 0; id < count(chains.all); ++id)
    first.push_back(first.back() + count(problem.grid.dummies[id]) + 1);
  problem.segments.resize(first.back());
  std::vector<std::vector<AlignmentTerm>> others(chains.all.size());
  for_each_index(count(chains.all), problem.threads, [&](int id) {
    others[id] = set_segments(graph, chains, problem.grid, id,
                              std::span(problem.segments).subspan(first[id]));
  });
  for (const auto& terms : others)
    problem.others.insert(problem.others.end(), terms.begin(), terms.end());
}

/// A fan is centred if it branches like a tree: equal edges, without ports, to nodes that
/// have no other edge on that side, and lie in one layer unless a rank set holds them elsewhere.
std::optional<Centring> centring_of(const Graph& graph, const Chains& chains, const Grid& grid,
                                    const std::vector<bool>& is_ranked, NodeId hub, Way way) {
  const auto fan = chains.fan(hub, way);
  if (fan.size() < 2 || graph.node(hub).group != none) return std::nullopt;
  const Chain& first = chains[fan.front()];
  const double weight = graph.edge(first.edge).weight;
  const int hub_row = grid.cells[grid.node_cell[hub]].row;
  int nearest = INT_MAX;
  for (const int id : fan)
    nearest = std::min(nearest, std::abs(grid.cells[chains[id].end[way].cell].row - hub_row));
  const bool branches = std::ranges::all_of(fan, [&](int id) {
    const EdgeId edge = chains[id].edge;
    const auto& ends = chains[id].end;
    const NodeId leaf = ends[way].node;
    return leaf != none && chains.fan(leaf, opposite(way)).size() == 1 &&
           (is_ranked[leaf] || std::abs(grid.cells[ends[way].cell].row - hub_row) == nearest) &&
           graph.edge(edge).weight == weight && ends[opposite(way)].stub.empty();
  });
  if (!branches) return std::nullopt;

  // The middle child is in line with its parent; of an even number, the outermost are balanced.
  const int middle = count(fan) / 2;
  const bool odd = fan.size() % 2 == 1;
  return Centring{grid.node_cell[hub], chains[odd ? fan[middle] : fan.front()].end[way].cell,
                  chains[odd ? fan[middle] : fan.back()].end[way].cell,
                  centring_weight * std::max(least_weight, weight)};
}

/// A node that has a straight flat edge on each side, to nodes that have no other, splits the flow
/// as a fan does.
void add_flat_splits(const Graph& graph, const Chains& chains, PlacementProblem& problem) {
  const std::vector<int>& cell = problem.grid.node_cell;
  std::vector<std::array<NodeId, 2>> beside(graph.node_count(), {none, none});  // left, right
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (chains.of_edge[edge].kind != EdgeKind::straight) continue;
    NodeId left = graph.tail(edge);
    NodeId right = graph.head(edge);
    if (cell[left] > cell[right]) std::swap(left, right);
    beside[left][1] = right;
    beside[right][0] = left;
  }
  for (NodeId hub = 0; hub < graph.node_count(); ++hub) {
    const auto [left, right] = beside[hub];
    if (left == none || right == none || beside[left][0] != none || beside[right][1] != none)
      continue;
    const auto splits = [&, left = left, right = right](Way way) {
      return chains.fan(hub, way).empty() && !chains.fan(left, way).empty() &&
             !chains.fan(right, way).empty();
    };
    if (splits(down) || splits(up))
      problem.centrings.push_back({cell[hub], cell[left], cell[right], centring_weight});
  }
}

/// Two sibling clusters are stacked if edges join them, one lies wholly above the other, and
/// neither has a nearer or equally near partner on that side.
void add_stacks(const Graph& graph, PlacementProblem& problem) {
  const Grid& grid = problem.grid;
  const ClusterTree clusters(graph);
  const auto row_of = [&](ClusterId id, Way way) {
    return grid.cells[way == up ? grid.borders[2 * id].front() : grid.borders[2 * id].back()].row;
  };
  struct Partner {
    ClusterId id = none;  // also if two are equally near
    int distance = INT_MAX;
  };
  std::vector<std::array<Partner, 2>> partners(graph.cluster_count());  // by Way
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    std::array ends{graph.node(graph.tail(edge)).cluster, graph.node(graph.head(edge)).cluster};
    const ClusterId common = clusters.common(ends[0], ends[1]);
    if (ends[0] == common || ends[1] == common) continue;
    for (ClusterId& end : ends) {
      while (clusters.parent(end) != common) end = clusters.parent(end);
    }
    std::ranges::sort(ends, {}, [&](ClusterId id) { return row_of(id, up); });
    const int distance = row_of(ends[down], up) - row_of(ends[up], down);
    if (distance <= 0) continue;
    for (const Way way : {up, down}) {
      Partner& partner = partners[ends[opposite(way)]][way];
      if (distance == partner.distance && partner.id != ends[way]) partner.id = none;
      if (distance < partner.distance) partner = {ends[way], distance};
    }
  }
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    const ClusterId below = partners[id][down].id;
    if (below != none && partners[below][up].id == id) problem.stacks.push_back({id, below});
  }
}

void add_hints(const Graph& graph, PlacementProblem& problem) {
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (const auto& hint = graph.node(node).hint)
      problem.hints.push_back({problem.grid.node_cell[node], hint->x});
  }
  problem.is_all_known = count(problem.hints) == graph.node_count();
  for (EdgeId edge = 0; problem.is_all_known && edge < graph.edge_count(); ++edge)
    problem.is_all_known = is_known(graph, edge);
}

}  // namespace

bool is_huge(const Grid& grid, const WorkLimits& limits) {
  constexpr std::array most_by_effort{20'000, 300'000, 3'000'000};
  return count(grid.cells) > most_by_effort[static_cast<int>(limits.effort())];
}

PlacementProblem pose_placement(const Graph& graph, const RowPlan& plan, const Options& options,
                                EdgeSpacing spacing) {
  const Grid& grid = plan.grid;
  const Chains& chains = plan.chains;
  PlacementProblem problem{grid, std::vector<double>(grid.cells.size(), 0)};
  problem.threads = options.threads;
  if (options.max_width) problem.width = *options.max_width - page_slack;
  for (int id = 0; id < count(grid.cells); ++id) {
    if (problem.starts_row(id)) continue;
    const Cell& left = grid.cells[id - 1];
    const Cell& right = grid.cells[id];
    problem.distance[id] = left.extent.right +
                           gap_between(graph, chains, options, spacing, left, right) +
                           right.extent.left;
    if (left.role == Role::dummy && right.role == Role::dummy && problem.distance[id] == 0) {
      problem.others.push_back({id - 1, id, within_trunk});
    } else if (left.role == Role::spacer) {
      problem.others.push_back({id - 2, id - 1, least_weight});
      problem.others.push_back({id - 1, id, least_weight});
    }
  }
  add_segments(graph, chains, problem);

  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (chains.of_edge[edge].kind != EdgeKind::straight) continue;
    const Edge& flat = graph.edge(edge);
    const double weight =
        flat.constraint ? std::max(least_weight, flat.weight) : when_unconstrained;
    problem.others.push_back(
        {grid.node_cell[graph.tail(edge)], grid.node_cell[graph.head(edge)], along_layer * weight});
  }
  for (ClusterId id = 0; id < graph.cluster_count(); ++id) {
    if (grid.borders[2 * id].empty()) continue;
    problem.others.push_back(
        {grid.borders[2 * id].front(), grid.borders[2 * id + 1].front(), cluster_width_weight});
    for (const Way way : {up, down}) {
      const auto gates = chains.gates[Chains::fan_of(id, way)];
      for (const int chain : gates) {
        problem.centrings.push_back({grid.ends[chain][opposite(way)], grid.borders[2 * id].front(),
                                     grid.borders[2 * id + 1].front(), gate_centring_weight});
      }
    }
  }
  std::vector<bool> is_ranked(graph.node_count(), false);
  for (const RankSet& set : graph.rank_sets()) {
    for (const NodeId node : set.nodes) is_ranked[node] = true;
  }
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    for (const Way way : {down, up}) {
      if (const auto centring = centring_of(graph, chains, grid, is_ranked, node, way))
        problem.centrings.push_back(*centring);
    }
  }
  add_flat_splits(graph, chains, problem);
  add_stacks(graph, problem);
  add_hints(graph, problem);
  return problem;
}

}  // namespace lamina::detail
