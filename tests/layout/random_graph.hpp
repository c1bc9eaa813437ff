// Seeded random graphs and options, which mix everything that the layout knows.
#pragma once

#include <string_view>

#include "lamina/layout.hpp"
#include "layout/support/random.hpp"

namespace lamina::test {

/// Each choice takes one byte of `script`, so that a fuzzer can change it alone. When the script
/// runs out, `random` chooses.
class Dice {
 public:
  Dice(detail::Random& random, std::string_view script = {}) : random_(random), script_(script) {}

  int below(int limit) {
    return script_.empty() ? random_.below(limit) : static_cast<int>(unit() * limit);
  }
  double unit() {
    if (script_.empty()) return random_.unit();
    const auto byte = static_cast<unsigned char>(script_.front());
    script_.remove_prefix(1);
    return byte / 256.0;
  }
  bool chance(double probability) { return unit() < probability; }
  std::uint64_t next() { return random_.next(); }

 private:
  detail::Random& random_;
  std::string_view script_;
};

/// Up to `most_nodes` nodes. Each feature is either absent from a graph or common in it.
Graph random_graph(Dice random, int most_nodes);

/// Any direction, routing style, gaps and width; the strategies stay "auto".
Options random_options(Dice random);

/// Any strategy for each phase.
void choose_strategies(Dice random, Options& options);

/// Equal boxes, numbered from 0, with an arrow at the head of each edge.
Graph plain_graph(int nodes, const std::vector<std::pair<NodeId, NodeId>>& edges);

}  // namespace lamina::test
