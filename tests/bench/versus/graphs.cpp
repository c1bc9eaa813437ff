#include "tests/bench/versus/graphs.hpp"

#include <algorithm>
#include <cmath>

#include "layout/support/random.hpp"

namespace lamina::bench {
namespace {

class DotText {
 public:
  void add(const std::string& statement) { text_ += statement + '\n'; }
  void edge(int tail, int head, const std::string& attributes = "") {
    add('v' + std::to_string(tail) + " -> v" + std::to_string(head) + attributes);
  }
  std::string finish() const { return "digraph {\n" + text_ + "}\n"; }

 private:
  std::string text_;
};

/// Each package needs one to three older ones, most of them recent.
std::string dependencies(int nodes) {
  detail::Random random(1);
  DotText dot;
  const int recent = static_cast<int>(6 * std::sqrt(nodes));
  for (int node = 1; node < nodes; ++node) {
    for (int needs = random.below(3); needs >= 0; --needs) {
      dot.edge(node, node - 1 - random.below(random.chance(0.05) ? node : std::min(node, recent)));
    }
  }
  return dot.finish();
}

/// A long run of blocks, with labelled branches ahead and loops back.
std::string control_flow(int nodes) {
  detail::Random random(2);
  DotText dot;
  for (int node = 1; node < nodes; ++node) {
    dot.edge(node - 1, node);
    if (random.chance(0.3))
      dot.edge(node - 1, std::min(nodes - 1, node + 1 + random.below(10)), " [label=no]");
    if (random.chance(0.1)) dot.edge(node, std::max(0, node - 2 - random.below(10)));
  }
  return dot.finish();
}

std::string tree(int nodes) {
  detail::Random random(3);
  DotText dot;
  for (int node = 1; node < nodes; ++node) dot.edge(random.below(node), node);
  return dot.finish();
}

/// Titled clusters of a dozen nodes, with one edge in five coming from an earlier cluster.
std::string modules(int nodes) {
  constexpr int size = 12;
  detail::Random random(4);
  DotText dot;
  for (int first = 0; first < nodes; first += size) {
    dot.add("subgraph cluster_" + std::to_string(first) + " { label=module");
    for (int node = first; node < std::min(nodes, first + size); ++node)
      dot.add('v' + std::to_string(node));
    dot.add("}");
  }
  for (int node = 1; node < nodes; ++node) {
    if (node % size > 0) dot.edge(node - 1 - random.below(node % size), node);
    if (node % size == 0 || random.chance(0.15))
      dot.edge(node - 1 - random.below(std::min(node, 4 * size)), node);
  }
  return dot.finish();
}

}  // namespace

const std::array<Family, 4> families{{{"dependencies", dependencies},
                                      {"control flow", control_flow},
                                      {"tree", tree},
                                      {"modules", modules}}};

}  // namespace lamina::bench
