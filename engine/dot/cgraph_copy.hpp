// From cgraph's graphs to Documents. All of this needs lock_cgraph.
#pragma once

#include <cgraph.h>

#include <deque>
#include <vector>

#include "engine/dot/document.hpp"
#include "lamina/read_options.hpp"

namespace lamina::engine::dot {

/// The objects of a graph, in the order that they have in its Document.
struct CgraphObjects {
  struct Child {
    Agraph_t* graph = nullptr;
    int parent = -1;
  };

  /// Throws InputError if subgraphs are nested past deepest_subgraph.
  explicit CgraphObjects(Agraph_t* root);

  std::vector<Agnode_t*> nodes;
  std::vector<Agedge_t*> edges;
  std::vector<Child> subgraphs;
};

/// Of a graph that was parsed from a NumberedGraph with these words.
Document copy_numbered(Agraph_t* root, std::deque<Word> words);

/// Of a graph that the caller made, with the attributes of `options` in place of its defaults.
Document copy_spelt_out(Agraph_t* root, const ReadOptions& options);

}  // namespace lamina::engine::dot
