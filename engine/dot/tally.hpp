// Counts what cgraph will make of a graph's statements, so that too much is refused before any of
// it exists: a few lines of `{...} -> {...}` can ask for more edges than memory holds.
//
// No count is too low. Edges that `strict` or a key merges count apart, and so does a node that is
// named again when a subgraph is opened again.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <unordered_set>
#include <utility>
#include <vector>

#include "engine/allowance.hpp"

namespace lamina::engine::dot {

/// Names are small numbers. Every function may throw InputError.
class Tally {
 public:
  enum Owner { graphs, nodes, edges };

  explicit Tally(Allowance& allowance) : allowance_(allowance) {}

  /// Opens the graph or a subgraph. All other calls but finish() need one to be open.
  void open(std::optional<int> name);
  void close();
  void node(int name);
  void link();
  /// An attribute of a graph, or a default.
  void declare(Owner owner, int name) { names_[owner].insert(name); }
  /// An attribute of the statement's nodes or edges.
  void assign(int name);
  void end_statement();
  void finish();

 private:
  /// One side of an edge operator. cgraph looks into a subgraph only when the statement ends.
  struct Operand {
    std::int64_t nodes = 0;
    int subgraph = -1;
  };

  struct Braces {
    int subgraph = 0;
    int opened = 0;  ///< On a clock that counts opening braces.
    std::vector<Operand> operands{{}};
    std::int64_t assignments = 0;
  };

  std::int64_t size_of(Operand operand) const;

  Allowance& allowance_;
  std::vector<Braces> braces_;
  int clock_ = 0;
  std::vector<int> last_named_;                   ///< By name, on the clock; 0 if it is no node's.
  std::vector<std::int64_t> sizes_;               ///< The nodes of each subgraph, the root first.
  std::map<std::pair<int, int>, int> subgraphs_;  ///< By parent and name.
  std::array<std::unordered_set<int>, 3> names_;  ///< Of attributes, by Owner.
  std::int64_t edges_ = 0;
  std::int64_t assigned_ = 0;
};

}  // namespace lamina::engine::dot
