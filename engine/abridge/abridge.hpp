// Showing less. Each step rewrites the Document before it is interpreted, so that every format and
// command sees an ordinary, smaller graph.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/abridge/abridgement.hpp"
#include "engine/dot/document.hpp"
#include "engine/warnings.hpp"

namespace lamina::engine {

/// All but `wrap`, which is done as labels are measured. Throws InputError for an unknown name.
void abridge(dot::Document& document, const Abridgement& wanted, Warnings& warnings);

/// Makes one node of each of these subgraphs, none of which lies in another, and merges their
/// edges. Gives the new index of each former node.
std::vector<int> collapse(dot::Document& document, const std::vector<int>& clusters,
                          Warnings& warnings);

struct Reach {
  std::optional<int> depth{};  ///< If absent, any number of edges.
  bool upstream = false;       ///< With neither, a path may turn at any node.
  bool downstream = false;
};

/// Keeps the nodes that visible edges join to `centres` within `reach`, and the edges among them.
/// A node that loses neighbours has their number added to its `xlabel`, as "+3".
void keep_neighbourhood(dot::Document& document, const std::vector<int>& centres, Reach reach,
                        Warnings& warnings);

/// Removes the visible edges that other visible edges imply.
void reduce(dot::Document& document, Warnings& warnings);

}  // namespace lamina::engine
