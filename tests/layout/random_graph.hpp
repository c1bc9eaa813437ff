// Seeded random graphs and options, which mix everything that the layout knows.
#pragma once

#include "lamina/layout.hpp"
#include "layout/support/random.hpp"

namespace lamina::test {

/// Up to `most_nodes` nodes. Each feature is either absent from a graph or common in it.
Graph random_graph(detail::Random& random, int most_nodes);

/// Any direction, routing style, gaps and width; the strategies stay "auto".
Options random_options(detail::Random& random);

/// Any strategy for each phase.
void choose_strategies(detail::Random& random, Options& options);

/// Equal boxes, numbered from 0, with an arrow at the head of each edge.
Graph plain_graph(int nodes, const std::vector<std::pair<NodeId, NodeId>>& edges);

}  // namespace lamina::test
