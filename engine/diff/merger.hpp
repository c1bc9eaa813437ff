// Two versions of a graph as one document: the new one, with what it lost put back.
#pragma once

#include <optional>
#include <vector>

#include "engine/picture/picture.hpp"
#include "lamina/difference.hpp"

namespace lamina::engine {

/// For each object of a document, its place in the list of changes, or `none`.
struct ChangeIndex {
  std::vector<int> nodes{};
  std::vector<int> edges{};
  std::vector<int> subgraphs{};
};

struct Merged {
  dot::Document document{};  ///< What changed has its kind as a class.
  std::vector<Change> changes{};
  ChangeIndex index{};
};

/// With a `depth`, the document holds only what is within so many edges of a change.
Merged merge(const Picture& before, const Model& after, std::optional<int> depth,
             Warnings& warnings);

/// A copy of `whole` with only the nodes that `part` has too.
dot::Document share_of(const dot::Document& whole, const dot::Document& part, Warnings& warnings);

const char* name_of(Change::Kind kind);

}  // namespace lamina::engine
