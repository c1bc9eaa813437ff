// An edge between a cluster and something inside it, or the cluster itself, ends at a *border
// port*: a node of no width that lies against one flank of the cluster. So the rows and the routing
// need know only flat edges and loops.
#pragma once

#include <vector>

#include "lamina/graph.hpp"

namespace lamina::detail {

struct BorderPort {
  ClusterId cluster = none;
  int side = 0;             ///< -1 for the left flank, 1 for the right.
  bool is_outside = false;  ///< It bears the cluster's loops.
};

/// They are the last nodes of their graph.
struct BorderPorts {
  NodeId first = 0;
  std::vector<BorderPort> all{};

  /// Null for any other node.
  const BorderPort* at(NodeId node) const {
    return all.empty() || node < first ? nullptr : &all[node - first];
  }
};

}  // namespace lamina::detail
