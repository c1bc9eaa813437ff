#include "layout/ordering/coarse_graph.hpp"

#include <algorithm>
#include <utility>

#include "layout/ordering/arrivals.hpp"

namespace lamina::detail {
namespace {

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

CoarseGraph::CoarseGraph(const ProperGraph& fine, int most_links)
    : layers(fine.layer_count()),
      coarse_of_(identity(fine.vertex_limit())),
      outwards_(fine.node_count(), up) {
  for (int node = 0; node < fine.node_count(); ++node) layer.push_back(fine.vertex(node).layer);
  const std::vector<std::array<int, 2>> long_links = long_links_of(fine);
  std::vector<const Segment*> fan;
  for (int node = 0; node < fine.node_count(); ++node) {
    for (const Way way : {up, down}) {
      // A long link goes into a bundle of the end that has more of them.
      fan.clear();
      fine.for_segments(node, way, [&](const Segment& segment) {
        const int other = fine.far_node(segment, way);
        if (other == segment.end[way]) {
          if (way == down) wires.push_back({{node, other}, segment.weight});
        } else if (std::pair(long_links[node][way], node) >
                   std::pair(long_links[other][opposite(way)], other)) {
          fan.push_back(&segment);
        }
      });
      std::ranges::sort(fan, {}, [&](const Segment* segment) { return fine.key(*segment, way); });
      std::span<const Segment* const> rest = fan;
      for (int left = (count(fan) + most_links - 1) / most_links; left > 0; --left) {
        add_bundle(fine, rest.first(rest.size() / left), way);
        rest = rest.subspan(rest.size() / left);
      }
    }
  }
  put_in_order(fine);
}

void CoarseGraph::add_bundle(const ProperGraph& fine, std::span<const Segment* const> links,
                             Way way) {
  const auto add_wire = [&](int from, int to, int weight, bool is_in_bundle) {
    wires.push_back(
        {way == down ? std::array{from, to} : std::array{to, from}, weight, is_in_bundle});
  };
  const int first = count(layer);
  std::vector<int> weights;  // by distance from the common end
  for (const Segment* segment : links) {
    int depth = 0;
    int next = segment->end[way];
    for (; next >= fine.node_count(); ++depth) {
      if (depth == count(weights)) {
        weights.push_back(0);
        layer.push_back(fine.vertex(next).layer);
        outwards_.push_back(way);
      }
      weights[depth] += segment->weight;
      coarse_of_[next] = first + depth;
      next = fine.segment(fine.vertex(next).first[way]).end[way];
    }
    add_wire(first + depth - 1, next, segment->weight, false);
  }
  const int hub = links.front()->end[opposite(way)];
  for (int depth = 0; depth < count(weights); ++depth)
    add_wire(depth == 0 ? hub : first + depth - 1, first + depth, weights[depth], true);
}

/// A bundle starts where its links lie on average.
void CoarseGraph::put_in_order(const ProperGraph& fine) {
  position.assign(layer.size(), 0);
  std::vector<double> sum(layer.size(), 0);
  std::vector<int> members(layer.size(), 0);
  for (int index = 0; index < count(layers); ++index) {
    for (const int id : fine.layer(index)) {
      if (members[coarse_of_[id]]++ == 0) layers[index].push_back(coarse_of_[id]);
      sum[coarse_of_[id]] += fine.vertex(id).position;
    }
    std::ranges::stable_sort(layers[index], {}, [&](int id) { return sum[id] / members[id]; });
    for (int place = 0; const int id : layers[index]) position[id] = place++;
  }

  const Buckets by_layer(count(layers), count(wires),
                         [&](int id) { return layer[wires[id].end[up]]; });
  const std::vector<CoarseWire> unsorted = std::exchange(wires, {});
  wires.reserve(unsorted.size());
  for (int index = 0; index < count(layers); ++index) {
    first_wire_.push_back(count(wires));
    for (const int id : by_layer[index]) wires.push_back(unsorted[id]);
  }
  first_wire_.push_back(count(wires));
  for (const Way way : {up, down}) {
    wires_at[way] =
        Buckets(vertex_count(), count(wires), [&](int id) { return wires[id].end[opposite(way)]; });
  }
}

std::vector<Cost> CoarseGraph::crossings() const {
  std::vector<Cost> by_wire(wires.size(), 0);
  Arrivals arrivals;
  std::vector<std::pair<int, int>> sequence;  // lower end and wire
  for (int index = 0; index + 1 < count(layers); ++index) {
    sequence.clear();
    for (const int vertex : layers[index]) {
      const int first = count(sequence);
      for (const int id : wires_at[down][vertex])
        sequence.emplace_back(position[wires[id].end[down]], id);
      std::sort(sequence.begin() + first, sequence.end());
    }
    // From the left, a wire meets those that lean over it one way, and from the right the others.
    const int width = count(layers[index + 1]);
    for (const bool is_mirrored : {false, true}) {
      arrivals.reset(width);
      for (const auto& [place, id] : sequence) {
        const Cost weight = wires[id].weight;
        by_wire[id] += weight * arrivals.add(is_mirrored ? width - 1 - place : place, weight);
      }
      std::ranges::reverse(sequence);
    }
  }
  return by_wire;
}

void CoarseGraph::refine(ProperGraph& fine) const {
  // Towards their common end, the links of a bundle keep the order in which they joined it.
  std::vector<std::pair<std::pair<int, int>, int>> keyed;
  std::vector<int> order;
  for (const Way way : {up, down}) {
    for (int done = 0; done < count(layers); ++done) {
      const int index = way == up ? done : count(layers) - 1 - done;
      keyed.clear();
      for (const int id : fine.layer(index)) {
        const Vertex& vertex = fine.vertex(id);
        const bool follows = id >= fine.node_count() && outwards_[coarse_of_[id]] == way;
        const int within =
            follows ? fine.key(fine.segment(vertex.first[way]), way) : vertex.position;
        keyed.push_back({{position[coarse_of_[id]], within}, id});
      }
      std::ranges::sort(keyed);
      order.clear();
      for (const auto& entry : keyed) order.push_back(entry.second);
      fine.reorder(index, order);
    }
  }
}

}  // namespace lamina::detail
