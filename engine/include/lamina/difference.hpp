// Two versions of a graph as one picture, with what changed marked.
//
//   const lamina::Difference difference(read_dot(before).front(), read_dot(after).front());
//   for (const lamina::Change& change : difference.changes()) use(change.name);
//   const std::string svg = difference.write("svg").bytes;
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lamina/engine.hpp"

namespace lamina::engine {
struct Versions;
}  // namespace lamina::engine

#pragma GCC visibility push(default)
namespace lamina {

struct Change {
  enum class Kind { added, removed, changed };
  enum class Subject { graph, cluster, node, edge };

  Kind kind = Kind::changed;
  Subject subject = Subject::graph;
  std::string name{};  ///< That of an edge is as "a:port->b".
  /// Of what is `changed`: a line for each attribute, as "color: red → blue".
  std::vector<std::string> details{};
};

struct DifferenceOptions {
  /// Draw only what is within so many edges of a change.
  std::optional<int> depth{};
  /// As the two diagrams were read.
  ReadOptions reading{};
  /// The old version is first drawn like this.
  std::optional<EarlierDrawing> like{};
  /// Amends the options of each layout, which start as its diagram's own.
  std::function<void(Options&)> amend{};
};

/// Nodes and clusters are matched by name, and edges by their ends, keys and attributes.
class Difference {
 public:
  /// Throws as Drawing does, and InputError if the two graphs together are past a limit.
  Difference(const Diagram& before, const Diagram& after, const DifferenceOptions& options = {});

  /// Empty if the versions draw the same graph, however differently they are written.
  const std::vector<Change>& changes() const;
  /// Those of reading and laying out the two graphs as one.
  const std::vector<std::string>& warnings() const;
  /// In any of formats(). Throws as Drawing::write does.
  Output write(std::string_view format, const WriteOptions& options = {}) const;

 private:
  std::shared_ptr<const engine::Versions> versions_;
};

}  // namespace lamina
#pragma GCC visibility pop
