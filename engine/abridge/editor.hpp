// Changes to a Document that keep its indices and its sharing of words right.
#pragma once

#include <array>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "engine/attributes.hpp"
#include "engine/dot/document.hpp"

namespace lamina::engine {

class Editor {
 public:
  Editor(dot::Document& document, Warnings& warnings) : document_(document), warnings_(warnings) {}

  /// Valid until the next call of `store`.
  Attributes attributes(dot::AttributeRun run) const { return {document_[run], warnings_}; }
  std::vector<dot::Attribute> copy(dot::AttributeRun run) const;
  dot::AttributeRun store(const std::vector<dot::Attribute>& attributes);

  const dot::Word* word(std::string_view text, bool html = false);
  /// Replaces any earlier value.
  void set(std::vector<dot::Attribute>& attributes, std::string_view name, std::string_view value,
           bool html = false);

  bool is_visible(const dot::Edge& edge) const;

  /// Removes the other nodes and edges, the edges at removed nodes, and the subgraphs that lose
  /// their last node. Gives the new index of each node, or -1.
  std::vector<int> keep(const std::vector<bool>& nodes, std::vector<bool> edges);
  /// With the subgraphs inside them. Their nodes and edges stay.
  void remove_subgraphs(const std::vector<bool>& removed);

 private:
  dot::Document& document_;
  Warnings& warnings_;
  std::array<std::unordered_map<std::string_view, const dot::Word*>, 2> words_;  ///< Plain, HTML.
};

}  // namespace lamina::engine
