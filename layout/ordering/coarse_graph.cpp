#include "layout/ordering/coarse_graph.hpp"

#include <algorithm>
#include <utility>

#include "layout/ordering/arrivals.hpp"
#include "layout/support/parallel.hpp"

namespace lamina::detail {
namespace {

/// Between what a link pays at the border of its own cluster, and at that of another.
constexpr int border_weight = 6;
/// Keeps sums of weights within 32 bits.
constexpr int heaviest_wire = 1 << 16;

/// By node and Way.
std::vector<std::array<int, 2>> long_links_of(const ProperGraph& graph) {
  std::vector<std::array<int, 2>> links(graph.node_count(), {0, 0});
  for (int node = 0; node < graph.node_count(); ++node) {
    for (const Way way : {up, down}) {
      graph.for_segments(node, way, [&](const Segment& segment) {
        links[node][way] += segment.end[way] >= graph.node_count() ? 1 : 0;
      });
    }
  }
  return links;
}

}  // namespace

CoarseGraph::CoarseGraph(const ProperGraph& fine, Grain grain)
    : layers(fine.layer_count()), fine_(fine), coarse_of_(fine.vertex_limit(), none) {
  if (fine.has_clusters()) {
    add_clustered_layers(grain.open_depth);
  } else {
    if (grain.most_links > 1) find_bundles(grain.most_links);
    add_bundled_layers();
  }
  is_pinned.assign(vertex_count(), false);
  for (const auto& [left, right, weight, ordered] : fine.constraints()) {
    if (ordered && coarse_of_[left] != coarse_of_[right])
      is_pinned[coarse_of_[left]] = is_pinned[coarse_of_[right]] = true;
  }
  const Buckets members(vertex_count(), count(coarse_of_), [&](int id) { return coarse_of_[id]; });
  constexpr int worth_a_thread = 5000;
  run_in_parallel(2, threads_for(vertex_count(), worth_a_thread, fine.whole().threads),
                  [&](int index) { add_wires(members, index == 0 ? up : down); });
}

/// A long link goes into a bundle of the end that has more of them, with its neighbours there.
void CoarseGraph::find_bundles(int most_links) {
  const std::vector<std::array<int, 2>> long_links = long_links_of(fine_);
  bundle_of_.assign(fine_.vertex_limit(), none);
  std::vector<const Segment*> fan;
  for (int node = 0; node < fine_.node_count(); ++node) {
    for (const Way way : {up, down}) {
      fan.clear();
      fine_.for_segments(node, way, [&](const Segment& segment) {
        const int other = fine_.far_node(segment, way);
        if (other != segment.end[way] && !fine_.is_frozen(segment, way) &&
            std::pair(long_links[node][way], node) >
                std::pair(long_links[other][opposite(way)], other))
          fan.push_back(&segment);
      });
      std::ranges::sort(fan, {}, [&](const Segment* segment) { return fine_.key(*segment, way); });
      const int bundles = (count(fan) + most_links - 1) / most_links;
      for (int index = 0; index < count(fan); ++index) {
        const auto bundle = static_cast<int>(std::int64_t{index} * bundles / count(fan));
        for (int id = fan[index]->end[way]; id >= fine_.node_count();
             id = fine_.segment(fine_.vertex(id).first[way]).end[way])
          bundle_of_[id] = count(outwards_) + bundle;
      }
      outwards_.insert(outwards_.end(), bundles, way);
    }
  }
}

int CoarseGraph::add_vertex(int index, CoarseKind its_kind) {
  position.push_back(count(layers[index]));
  layers[index].push_back(count(layer));
  layer.push_back(index);
  kind.push_back(its_kind);
  return layers[index].back();
}

/// A bundle starts where its middle link lies.
void CoarseGraph::add_bundled_layers() {
  std::vector<int> members(outwards_.size(), 0);
  std::vector<int> seen(outwards_.size(), 0);
  std::vector<int> vertex_of(outwards_.size(), none);
  const auto bundle_of = [&](int id) { return bundle_of_.empty() ? none : bundle_of_[id]; };
  for (int index = 0; index < count(layers); ++index) {
    const std::vector<int>& order = fine_.layer(index);
    for (const int id : order) {
      if (bundle_of(id) != none) ++members[bundle_of(id)];
    }
    for (const int id : order) {
      const int bundle = bundle_of(id);
      if (bundle == none)
        coarse_of_[id] =
            add_vertex(index, id < fine_.node_count() ? CoarseKind::node : CoarseKind::line);
      else if (seen[bundle]++ == members[bundle] / 2)
        vertex_of[bundle] = add_vertex(index, CoarseKind::line);
    }
    for (const int id : order) {
      const int bundle = bundle_of(id);
      if (bundle == none) continue;
      coarse_of_[id] = vertex_of[bundle];
      members[bundle] = seen[bundle] = 0;
    }
  }
}

void CoarseGraph::add_clustered_layers(int open_depth) {
  const LayeredGraph& whole = fine_.whole();
  std::vector<std::array<int, 2>> borders(whole.graph.cluster_count());
  const auto holder_of = [&](int vertex) {
    if (kind[vertex] != CoarseKind::line) return confinement[vertex].cluster;
    const Link& link = fine_.link(confinement[vertex].owner);
    return whole.clusters.common(whole.graph.node(link.upper).cluster,
                                 whole.graph.node(link.lower).cluster);
  };
  for (int index = 0; index < count(layers); ++index) {
    for (int depth = 0; const int id : fine_.layer(index)) {
      const Vertex& vertex = fine_.vertex(id);
      const bool opens = vertex.kind == VertexKind::left_border;
      const bool closes = vertex.kind == VertexKind::right_border;
      if (depth == open_depth && opens) {
        add_vertex(index, CoarseKind::column);
        confinement.push_back({vertex.owner, whole.clusters.parent(vertex.owner)});
      } else if (depth <= open_depth) {
        const CoarseKind plain = id < fine_.node_count() ? CoarseKind::node : CoarseKind::line;
        const int added = add_vertex(index, opens || closes ? CoarseKind::border : plain);
        if (opens || closes) borders[vertex.owner][closes ? 1 : 0] = added;
        confinement.push_back({vertex.owner, vertex.cluster});
      }
      depth += (opens ? 1 : 0) - (closes ? 1 : 0);
      coarse_of_[id] = vertex_count() - 1;
    }
    for (const int vertex : layers[index]) {
      const ClusterId holder = holder_of(vertex);
      confinement[vertex].walls = holder == none ? std::array{none, none} : borders[holder];
    }
  }
}

bool CoarseGraph::is_continued_by(const Segment& segment) const {
  if (bundle_of_.empty()) return segment.link == none;
  const int above = bundle_of_[segment.end[up]];
  const int below = bundle_of_[segment.end[down]];
  return above != none && above == below;
}

/// Segments between the same two vertices make one wire.
void CoarseGraph::add_wires(const Buckets& members, Way way) {
  std::vector<WireEnd> ends;
  ends.reserve(fine_.size() - fine_.vertex_limit());
  std::vector<int> first_end;
  std::vector<int> wire_to(vertex_count(), none);
  continues_[way].assign(vertex_count(), false);
  first_end.reserve(vertex_count() + 1);
  for (int vertex = 0; vertex < vertex_count(); ++vertex) {
    const int first = first_end.emplace_back(count(ends));
    int onwards = none;
    for (const int id : members[vertex]) {
      fine_.for_segments(id, way, [&](const Segment& segment) {
        const int other = coarse_of_[segment.end[way]];
        if (wire_to[other] < first) {
          wire_to[other] = count(ends);
          ends.push_back({other, 0});
        }
        int& weight = ends[wire_to[other]].weight;
        weight = std::min(heaviest_wire,
                          weight + (segment.link == none ? border_weight : segment.weight));
        if (is_continued_by(segment)) onwards = wire_to[other];
      });
    }
    continues_[way][vertex] = onwards != none;
    if (onwards != none) std::swap(ends[first], ends[onwards]);
  }
  first_end.push_back(count(ends));
  first_end_[way] = std::move(first_end);
  ends_[way] = std::move(ends);
}

std::vector<Cost> CoarseGraph::crossings(int threads) const {
  std::array<std::vector<Cost>, 2> by_way;
  by_way.fill(std::vector<Cost>(vertex_count(), 0));
  const int shares = thread_count(threads);
  run_in_parallel(shares, threads, [&](int share) {
    Arrivals arrivals;
    std::vector<std::pair<int, int>> fan;  // lower place and weight
    std::vector<Cost> before;  // by lower place: the weight of all wires that end left of it
    const auto gap_at = [&](int part) {
      return part == shares ? count(layers) - 1
                            : layer[std::int64_t{vertex_count()} * part / shares];
    };
    for (int index = gap_at(share); index < gap_at(share + 1); ++index) {
      const std::vector<int>& lower = layers[index + 1];
      before.assign(1, 0);
      for (const int vertex : lower) {
        before.push_back(before.back());
        for (const WireEnd end : wires_of(vertex, up)) before.back() += end.weight;
      }
      arrivals.reset(count(lower));
      for (Cost arrived = 0; const int vertex : layers[index]) {
        fan.clear();
        for (const auto [other, weight] : wires_of(vertex, down))
          fan.emplace_back(position[other], weight);
        if (fan.size() > 1) std::ranges::sort(fan);
        // A wire crosses those that came before it and end on its right, and those that are yet to
        // come and end on its left.
        for (const auto& [place, weight] : fan) {
          const Cost right = arrivals.add(place, weight);
          arrived += weight;
          const Cost yet_to_come = before[place] - (arrived - right - arrivals.at(place));
          by_way[down][vertex] += weight * (right + yet_to_come);
          by_way[up][lower[place]] += weight * (right + yet_to_come);
        }
      }
    }
  });
  std::ranges::transform(by_way[up], by_way[down], by_way[up].begin(), std::plus());
  return std::move(by_way[up]);
}

void CoarseGraph::reorder(int index, const std::vector<int>& order) {
  layers[index] = order;
  for (int place = 0; const int vertex : order) position[vertex] = place++;
  if (confinement.empty()) return;
  for (ClusterId cluster = none; const int vertex : order) {
    if (kind[vertex] == CoarseKind::border) cluster = confinement[vertex].cluster;
    confinement[vertex].cluster = cluster;
  }
}

void CoarseGraph::refine(ProperGraph& fine) const {
  std::vector<int> order;
  for (int index = 0; index < count(layers); ++index) {
    const std::vector<int>& old = fine.layer(index);
    const Buckets places(count(layers[index]), count(old),
                         [&](int place) { return position[coarse_of_[old[place]]]; });
    order.clear();
    for (int place = 0; place < places.size(); ++place) {
      for (const int member : places[place]) order.push_back(old[member]);
    }
    fine.reorder(index, order);
  }
  if (bundle_of_.empty()) return;

  // Towards their common end, the links of a bundle keep the order in which they joined it.
  for (const Way way : {up, down}) {
    const auto key_of = [&](int id) {
      return fine.key(fine.segment(fine.vertex(id).first[way]), way);
    };
    for (int done = 0; done < count(layers); ++done) {
      const int index = way == up ? done : count(layers) - 1 - done;
      order = fine.layer(index);
      for (auto first = order.begin(), last = first; first != order.end(); first = last) {
        last = std::find_if(first, order.end(),
                            [&](int id) { return coarse_of_[id] != coarse_of_[*first]; });
        if (last - first > 1 && outwards_[bundle_of_[*first]] == way)
          std::ranges::sort(first, last, {}, [&](int id) { return std::pair(key_of(id), id); });
      }
      fine.reorder(index, order);
    }
  }
}

}  // namespace lamina::detail
