// One graph of a DOT file as it was written: names and attribute strings, none of them interpreted.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lamina::engine::dot {

/// A name or a value. A Document holds each only once, so equal words have equal addresses.
struct Word {
  std::string text{};
  bool html = false;  ///< A value that was written in angle brackets.
};

struct Attribute {
  const Word* name = nullptr;
  const Word* value = nullptr;

  friend bool operator==(Attribute, Attribute) = default;
};

/// A stretch of Document::attributes. Inherited defaults are included, and so is an explicit "".
struct AttributeRun {
  int first = 0;
  int count = 0;
};

struct Node {
  const Word* name = nullptr;
  AttributeRun attributes{};
};

struct Edge {
  int tail = 0;
  int head = 0;
  const Word* key = nullptr;
  AttributeRun attributes{};
};

struct Subgraph {
  std::string name{};  ///< Empty if it has none.
  int parent = -1;     ///< -1 for a child of the root.
  AttributeRun attributes{};
  std::vector<int> nodes{};  ///< Ascending, with those of the subgraphs inside.
  std::vector<int> edges{};  ///< Likewise.
};

/// Nodes and edges are in written order; a subgraph is followed by those inside it.
/// It points into itself, so it can be moved but not copied.
struct Document {
  Document() = default;
  Document(Document&&) = default;
  Document& operator=(Document&&) = default;

  std::span<const Attribute> operator[](AttributeRun run) const {
    return std::span(attributes).subspan(run.first, run.count);
  }

  std::string name;
  bool directed = false;
  bool strict = false;
  AttributeRun root;
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::vector<Subgraph> subgraphs;
  std::vector<Attribute> attributes;
  std::deque<Word> words;
};

}  // namespace lamina::engine::dot
