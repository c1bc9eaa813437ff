// A proper graph in which long links with a common end run as one heavy line, a bundle, that each
// joins next to its other end. That is several times smaller, and one move shifts a whole bundle.
// Clusters, ports and flat edges are left out.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

struct CoarseWire {
  std::array<int, 2> end{};  ///< By Way.
  int weight = 0;
  bool is_in_bundle = false;  ///< Between two dummies, or one and the common end.
};

/// Its first vertices are the nodes.
class CoarseGraph {
 public:
  /// A bundle has at most `most_links`, which are neighbours at their common end.
  CoarseGraph(const ProperGraph& fine, int most_links);

  int vertex_count() const { return count(position); }
  /// The wires from a layer to the next.
  std::span<const CoarseWire> below(int index) const {
    return std::span(wires).subspan(first_wire_[index],
                                    first_wire_[index + 1] - first_wire_[index]);
  }
  /// By wire: what its crossings cost.
  std::vector<Cost> crossings() const;

  /// Gives `fine` this order. The links of a bundle do not cross each other.
  void refine(ProperGraph& fine) const;

  std::vector<std::vector<int>> layers;
  std::vector<int> layer;     ///< By vertex.
  std::vector<int> position;  ///< By vertex.
  std::vector<CoarseWire> wires;
  std::array<Buckets, 2> wires_at;  ///< By Way and vertex.

 private:
  void add_bundle(const ProperGraph& fine, std::span<const Segment* const> links, Way way);
  void put_in_order(const ProperGraph& fine);

  std::vector<int> first_wire_;  ///< By layer.
  std::vector<int> coarse_of_;   ///< By fine vertex.
  std::vector<Way> outwards_;    ///< By vertex of a bundle: the way from its common end.
};

}  // namespace lamina::detail
