// A proper graph made smaller, so that one move shifts much. Either long links with a common end
// run as one heavy line, a bundle, that each joins next to its other end; or the clusters from some
// depth on are closed, each to a column of one vertex in a layer. Ports and flat edges are left
// out.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/ordering/proper_graph.hpp"

namespace lamina::detail {

struct Grain {
  int most_links = 1;  ///< In a bundle. A graph with clusters has none.
  int open_depth = 0;  ///< How many levels of clusters are not closed.
};

/// A wire, seen from its other end.
struct WireEnd {
  int vertex = none;
  int weight = 0;
};

enum class CoarseKind : std::uint8_t { node, line, column, border };

/// Where a vertex of a graph with clusters lies, and may lie.
struct Confinement {
  int owner = none;            ///< The link of a line, or the cluster of a column.
  ClusterId cluster = none;    ///< Where the gap to its right lies.
  std::array<int, 2> walls{};  ///< The borders that it stays between, or `none`.
};

class CoarseGraph {
 public:
  CoarseGraph(const ProperGraph& fine, Grain grain);

  const ProperGraph& fine() const { return fine_; }
  int vertex_count() const { return count(position); }
  /// Only its first can be one of a column or a bundle.
  std::span<const WireEnd> wires_of(int vertex, Way way) const {
    return {ends_[way].data() + first_end_[way][vertex],
            ends_[way].data() + first_end_[way][vertex + 1]};
  }
  /// The next vertex of the same bundle, column or border, if any.
  int continuation(int vertex, Way way) const {
    return continues_[way][vertex] ? wires_of(vertex, way).front().vertex : none;
  }
  bool is_solid(int vertex) const { return kind[vertex] >= CoarseKind::column; }

  /// By vertex: what the crossings of its wires cost. So each crossing counts four times.
  std::vector<Cost> crossings(int threads) const;

  /// Gives a layer a new order of the same vertices.
  void reorder(int index, const std::vector<int>& order);
  /// Gives the fine graph this order. The links of a bundle do not cross each other.
  void refine(ProperGraph& fine) const;

  std::vector<std::vector<int>> layers;
  /// By vertex.
  std::vector<int> layer;
  std::vector<int> position;
  std::vector<CoarseKind> kind;
  std::vector<bool> is_pinned;           ///< It has to keep its side of another.
  std::vector<Confinement> confinement;  ///< Empty without clusters.

 private:
  void find_bundles(int most_links);
  void add_bundled_layers();
  void add_clustered_layers(int open_depth);
  int add_vertex(int index, CoarseKind its_kind);
  void add_wires(const Buckets& members, Way way);
  bool is_continued_by(const Segment& segment) const;

  const ProperGraph& fine_;
  std::array<std::vector<int>, 2> first_end_;   ///< By Way and vertex.
  std::array<std::vector<WireEnd>, 2> ends_;    ///< By Way.
  std::array<std::vector<bool>, 2> continues_;  ///< By Way and vertex.
  std::vector<int> coarse_of_;                  ///< By fine vertex.
  std::vector<int> bundle_of_;                  ///< By fine dummy; empty if there are none.
  std::vector<Way> outwards_;                   ///< By bundle: the way from its common end.
};

}  // namespace lamina::detail
