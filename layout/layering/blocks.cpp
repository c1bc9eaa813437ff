#include "layout/layering/blocks.hpp"

#include <algorithm>
#include <array>

#include "layout/layering/layering.hpp"
#include "layout/model/cluster_edges.hpp"
#include "layout/model/cluster_tree.hpp"
#include "layout/scheduling/dag.hpp"

namespace lamina::detail {
namespace {

constexpr double shortfall_factor = 10;

/// An item is a vertex of the rank graph or, numbered after those, a cluster; the last is the whole
/// graph. Each lies at some offset from the top of the block that holds it directly.
class Blocks {
 public:
  Blocks(const Graph& graph, const RankGraph& ranks)
      : graph_(graph),
        ranks_(ranks),
        clusters_(graph),
        vertices_(ranks.graph.vertex_count()),
        root_(vertices_ + graph.cluster_count()),
        holder_(root_ + 1, none),
        depth_(root_ + 1, 0),
        offset_(root_ + 1, 0) {
    nest();
  }

  std::vector<int> layers(const CycleBreaker& break_cycles, const WorkLimits& limits) {
    gather_arcs();
    rank_wishes();
    orient_arcs(break_cycles);
    const Buckets members(root_ + 1, root_, [&](int item) { return holder_[item]; });
    const Buckets arcs(root_ + 1, count(arcs_),
                       [&](int id) { return holder_[arcs_[id].items[0]]; });
    for (int block = root_ - 1; block >= vertices_; --block)
      solve(members[block], arcs[block], limits);
    solve(members[root_], arcs[root_], limits);

    for (int block = vertices_; block < root_; ++block) {
      if (holder_[block] != none) offset_[block] += offset_[holder_[block]];
    }
    std::vector<int> layer(vertices_);
    for (int vertex = 0; vertex < vertices_; ++vertex)
      layer[vertex] = offset_[vertex] + offset_[holder_[vertex]];
    return layer;
  }

 private:
  struct BlockArc {
    Arc arc{};
    std::array<int, 2> items{};  ///< Those of one block that hold its tail and its head.
    bool is_wish = false;
  };

  /// Whether each cluster has nodes, and shares no rank set with others.
  std::vector<bool> rigid_clusters() const {
    std::vector<bool> rigid(graph_.cluster_count(), false);
    std::vector<ClusterId> common(vertices_);
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      ClusterId id = common[ranks_.vertex_of[node]] = graph_.node(node).cluster;
      for (; id != none && !rigid[id]; id = clusters_.parent(id)) rigid[id] = true;
    }
    for (const auto& [rank, nodes, cluster] : graph_.rank_sets()) {
      for (const NodeId node : nodes) {
        ClusterId& shared = common[ranks_.vertex_of[node]];
        shared = clusters_.common(shared, graph_.node(node).cluster);
        if (rank != Rank::same) shared = clusters_.common(shared, cluster);
      }
    }
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      for (ClusterId id = graph_.node(node).cluster; id != common[ranks_.vertex_of[node]];
           id = clusters_.parent(id))
        rigid[id] = false;
    }
    return rigid;
  }

  void nest() {
    const std::vector<bool> rigid = rigid_clusters();
    std::vector<int> innermost(rigid.size());  // block, by cluster
    const auto block_of = [&](ClusterId id) { return id == none ? root_ : innermost[id]; };
    const auto put = [&](int item, int block) {
      holder_[item] = block;
      depth_[item] = depth_[block] + 1;
    };
    for (ClusterId id = 0; id < count(rigid); ++id) {
      innermost[id] = rigid[id] ? vertices_ + id : block_of(clusters_.parent(id));
      if (rigid[id]) put(vertices_ + id, block_of(clusters_.parent(id)));
    }
    for (NodeId node = 0; node < graph_.node_count(); ++node)
      put(ranks_.vertex_of[node], block_of(graph_.node(node).cluster));
  }

  void add_arc(const Arc& arc, bool may_yield) {
    std::array items{arc.tail, arc.head};
    while (holder_[items[0]] != holder_[items[1]]) {
      int& deeper = items[depth_[items[0]] > depth_[items[1]] ? 0 : 1];
      deeper = holder_[deeper];
    }
    arcs_.push_back({arc, items, may_yield && std::max(items[0], items[1]) >= vertices_});
  }

  void gather_arcs() {
    for (int id = 0; id < ranks_.graph.arc_count(); ++id) {
      const EdgeId edge = ranks_.edge_of[id];
      add_arc(weighed_arc(graph_, ranks_, id), edge != none && !ends_at_cluster(graph_.edge(edge)));
    }
  }

  /// Of two wishes that contradict each other, the one that closes the cycle gives way.
  void rank_wishes() {
    constexpr double slightly_less = 0.98;
    std::vector<Arc> all;
    for (const BlockArc& each : arcs_) all.push_back({each.items[0], each.items[1]});
    const std::vector<int> place =
        positions(customary_sequence(Digraph(root_, std::move(all)), true));
    for (auto& [arc, items, is_wish] : arcs_) {
      if (is_wish && place[items[0]] > place[items[1]]) arc.weight *= slightly_less;
    }
  }

  /// Only arcs that must hold can form a cycle that matters.
  void orient_arcs(const CycleBreaker& break_cycles) {
    std::vector<Arc> firm;
    for (const auto& [arc, items, is_wish] : arcs_) {
      if (!is_wish) firm.push_back({items[0], items[1]});
    }
    std::vector<int> place = positions(break_cycles(Digraph(root_, std::move(firm))));
    if (ranks_.first.vertex != none) place[ranks_.first.vertex] = -1;
    if (ranks_.last.vertex != none) place[ranks_.last.vertex] = root_;
    for (auto& [arc, items, is_wish] : arcs_) {
      if (is_wish || place[items[0]] < place[items[1]]) continue;
      std::swap(arc.tail, arc.head);
      std::swap(items[0], items[1]);
    }
    for (const Arc& arc : arcs_of_extremes(ranks_)) add_arc(arc, false);
  }

  int offset_in(int item, int vertex) const {
    int offset = 0;
    for (; vertex != item; vertex = holder_[vertex]) offset += offset_[vertex];
    return offset;
  }

  /// Gives the members of one block their offsets. The blocks among them are done.
  void solve(std::span<const int> members, std::span<const int> arc_ids, const WorkLimits& limits) {
    if (members.empty()) return;
    const auto local = [&](int item) {
      return static_cast<int>(std::ranges::lower_bound(members, item) - members.begin());
    };
    LayeringProblem problem{.size = std::vector<int>(members.size(), 1)};
    std::vector<Arc> arcs;
    for (const int id : arc_ids) {
      const auto& [arc, items, is_wish] = arcs_[id];
      const int length =
          arc.min_length + offset_in(items[0], arc.tail) - offset_in(items[1], arc.head);
      if (!is_wish) {
        arcs.push_back({local(items[0]), local(items[1]), arc.weight, length});
        continue;
      }
      // A further vertex lies above both ends. It rises from the tail by what the edge falls short.
      const int slack = count(problem.size);
      problem.size.push_back(0);
      arcs.push_back({slack, local(items[0]), shortfall_factor * arc.weight, std::max(0, -length)});
      arcs.push_back({slack, local(items[1]), arc.weight, std::max(0, length)});
    }
    problem.dag = Digraph(count(problem.size), std::move(arcs));
    std::vector<int> layer = shortest_layers(problem, limits);
    if (members.back() < vertices_) spread_evenly(problem, layer);
    for (int index = 0; index < count(members); ++index) offset_[members[index]] = layer[index];
  }

  const Graph& graph_;
  const RankGraph& ranks_;
  ClusterTree clusters_;
  int vertices_;
  int root_;
  std::vector<int> holder_;  ///< By item; `none` for a cluster that is no block.
  std::vector<int> depth_;
  std::vector<int> offset_;
  std::vector<BlockArc> arcs_;
};

}  // namespace

std::vector<int> layer_in_blocks(const Graph& graph, const RankGraph& ranks,
                                 const CycleBreaker& break_cycles, const WorkLimits& limits) {
  return Blocks(graph, ranks).layers(break_cycles, limits);
}

LayeringProblem problem_solved_by(const Graph& graph, const RankGraph& ranks,
                                  const std::vector<int>& layer) {
  LayeringProblem problem = pose_layering(graph, ranks, in_slot_order(layer), 0);
  std::vector<Arc> arcs = problem.dag.arcs();
  for (Arc& arc : arcs)
    arc.min_length = std::min(arc.min_length, layer[arc.head] - layer[arc.tail]);
  problem.dag = Digraph(count(layer), std::move(arcs));
  return problem;
}

}  // namespace lamina::detail
