// Once the layers are in order, chooses where edges meet the flanks of clusters.
#pragma once

#include "layout/model/border_ports.hpp"
#include "layout/model/cluster_edges.hpp"
#include "layout/ordering/ordering.hpp"

namespace lamina::detail {

struct AnchoredGraph {
  EditedGraph edited;
  BorderPorts ports{};
};

/// A flat edge at a cluster gets the member that is nearest to its other end as its stand-in. An
/// inner edge gets a border port, on the flank that is easiest to reach unless the compass point of
/// that end names one. The ports are added to `ordering`.
AnchoredGraph anchor_at_borders(const Graph& graph, Direction direction, Ordering& ordering);

}  // namespace lamina::detail
