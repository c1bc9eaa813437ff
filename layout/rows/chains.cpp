#include "layout/rows/chains.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "layout/model/labels.hpp"
#include "layout/rows/flat_edges.hpp"

namespace lamina::detail {
namespace {

class LinkPlanner {
 public:
  LinkPlanner(const Graph& graph, const Ordering& ordering, const Sketch& sketch, Chains& chains)
      : graph_(graph),
        ordering_(ordering),
        chains_(chains),
        clusters_(graph),
        spans_(cluster_spans(graph, ordering.layer)),
        x_(graph.node_count()),
        dummy_x_(ordering.links.links.size()) {
    for (int layer = 0; layer < count(ordering.layers); ++layer) {
      for (int position = 0; position < count(ordering.layers[layer]); ++position) {
        const auto [kind, owner] = ordering.layers[layer][position];
        const double x = sketch[layer][position];
        if (kind == VertexKind::node) {
          x_[owner] = x;
        } else if (kind == VertexKind::dummy) {
          dummy_x_[owner] = {dummy_x_[owner] ? dummy_x_[owner]->first : x, x};
        }
      }
    }
  }

  void plan() {
    chains_.of_edge.resize(graph_.edge_count());
    chains_.all.reserve(graph_.edge_count());
    chains_.first_of_link.push_back(0);
    for (int link = 0; link < count(ordering_.links.links); ++link) {
      plan_link(link);
      chains_.first_of_link.push_back(count(chains_.all));
    }
  }

 private:
  void plan_link(int id) {
    const Link& link = ordering_.links.links[id];
    auto [after_upper, before_lower] =
        dummy_x_[id].value_or(std::pair(x_[link.lower], x_[link.upper]));
    if (!dummy_x_[id]) {
      constexpr double nudge = 1e-3;  // orders links to the ports of one node
      after_upper += nudge * link.lower_port;
      before_lower += nudge * link.upper_port;
    }
    for (const EdgeId edge : ordering_.links.edges[id]) {
      const bool reversed = graph_.tail(edge) == link.lower;
      chains_.of_edge[edge].index = count(chains_.all);
      chains_.all.push_back(
          {edge,
           {ChainEnd{.node = link.upper, .head = reversed, .towards = after_upper - x_[link.upper]},
            ChainEnd{
                .node = link.lower, .head = !reversed, .towards = before_lower - x_[link.lower]}}});
      for (const Way way : {up, down}) leave_clusters(edge, way, chains_.all.back().end[way]);
    }
  }

  /// An end at a cluster is a gate if the chain comes from beyond all that cluster's layers. Its
  /// label lies outside, as does one that asks to be far from its node.
  void leave_clusters(EdgeId edge, Way way, ChainEnd& end) const {
    constexpr double far = 40;
    const EdgeEnd& given = end.head ? graph_.edge(edge).head : graph_.edge(edge).tail;
    const int next_layer = ordering_.layer[end.node] - step_of(way);
    const auto ends_here = [&](ClusterId id) {
      return id != none && !spans_[id].contains(next_layer);
    };
    if (ends_here(given.cluster)) {
      end.node = none;
      end.label_outside = end.cluster = given.cluster;
    } else if (given.label && given.label_at.value_or(Point{}).x > far) {
      for (ClusterId id = graph_.node(end.node).cluster; ends_here(id); id = clusters_.parent(id))
        end.label_outside = id;
    }
  }

  const Graph& graph_;
  const Ordering& ordering_;
  Chains& chains_;
  ClusterTree clusters_;
  std::vector<Span> spans_;
  std::vector<double> x_;
  std::vector<std::optional<std::pair<double, double>>> dummy_x_;  ///< A link's first and last.
};

/// Each edge joins the larger of the trunks at its two ends. If it joined both, a line could be
/// followed from one node to another that no edge connects.
void number_trunks(const Graph& graph, std::vector<Chain>& chains) {
  struct Trunk {
    int number = 0;
    int chains = 0;
  };
  std::map<std::tuple<int, NodeId, Way, bool>, Trunk> trunks;
  const auto trunk_at = [&](const Chain& chain, Way way) -> Trunk& {
    const std::tuple key(graph.edge(chain.edge).trunk, chain.end[way].node, way,
                         chain.end[way].head);
    return trunks.try_emplace(key, Trunk{count(trunks)}).first->second;
  };
  const auto merges = [&](const Chain& chain) {
    return graph.edge(chain.edge).trunk != none && chain.end[up].node != none &&
           chain.end[down].node != none;
  };
  for (const Chain& chain : chains) {
    if (!merges(chain)) continue;
    for (const Way way : {up, down}) ++trunk_at(chain, way).chains;
  }
  for (Chain& chain : chains) {
    if (!merges(chain)) continue;
    chain.hub = trunk_at(chain, down).chains > trunk_at(chain, up).chains ? down : up;
    chain.trunk = trunk_at(chain, chain.hub).number;
  }
}

/// By Chains::fan_of() the node or cluster that `owner` picks.
Buckets chains_leaving(const std::vector<Chain>& chains, int owners, int ChainEnd::*owner) {
  Buckets fans(2 * owners, 2 * count(chains), [&](int end) {
    const Way which = end % 2 == 0 ? up : down;
    const int id = chains[end / 2].end[which].*owner;
    return id == none ? none : Chains::fan_of(id, opposite(which));
  });
  for (int fan = 0; fan < fans.size(); ++fan) {
    for (int& end : fans[fan]) end /= 2;
  }
  return fans;
}

}  // namespace

Sketch sketch_of(const Graph& graph, const Ordering& ordering) {
  constexpr double gap = 12;
  Sketch sketch;
  for (const std::vector<Slot>& layer : ordering.layers) {
    std::vector<double>& xs = sketch.emplace_back();
    double edge = 0;
    for (const auto [kind, owner] : layer) {
      const double width = gap + (kind == VertexKind::node ? graph.node(owner).size.width : 0);
      xs.push_back(edge + width / 2);
      edge += width;
    }
    for (double& x : xs) x -= edge / 2;
  }
  return sketch;
}

Chains plan_chains(const Graph& graph, const Ordering& ordering, const Sketch& sketch,
                   const Options& options, const BorderPorts& ports) {
  Chains chains{.border_ports = ports};
  LinkPlanner(graph, ordering, sketch, chains).plan();
  plan_within_layers(graph, ordering, options, chains);
  number_trunks(graph, chains.all);
  for (Chain& chain : chains.all) {
    chain.unseen |= is_unseen(graph.edge(chain.edge));
    chains.has_trunks |= chain.trunk != none;
  }
  chains.fans = chains_leaving(chains.all, graph.node_count(), &ChainEnd::node);
  chains.gates = chains_leaving(chains.all, graph.cluster_count(), &ChainEnd::cluster);
  return chains;
}

}  // namespace lamina::detail
