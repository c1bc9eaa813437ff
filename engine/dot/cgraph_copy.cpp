#include "engine/dot/cgraph_copy.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <unordered_map>

#include "engine/dot/encoding.hpp"
#include "engine/dot/prescan.hpp"
#include "engine/text.hpp"

namespace lamina::engine::dot {
namespace {

/// cgraph numbers the objects of each kind as it creates them.
std::size_t sequence(void* object) { return AGSEQ(object); }

std::vector<Agnode_t*> nodes_of(Agraph_t* graph) {
  std::vector<Agnode_t*> nodes;
  for (Agnode_t* node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
    nodes.push_back(node);
  }
  return nodes;
}

std::vector<Agedge_t*> edges_of(Agraph_t* graph, const std::vector<Agnode_t*>& nodes) {
  std::vector<std::pair<std::size_t, Agedge_t*>> numbered;
  for (Agnode_t* node : nodes) {
    for (Agedge_t* edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
      numbered.emplace_back(sequence(edge), edge);
    }
  }
  std::ranges::sort(numbered);
  std::vector<Agedge_t*> edges;
  edges.reserve(numbered.size());
  for (const auto& [number, edge] : numbered) edges.push_back(edge);
  return edges;
}

void list_subgraphs(Agraph_t* parent, int depth, std::vector<CgraphObjects::Child>& list) {
  if (depth > deepest_subgraph) refuse(&Limits::subgraph_depth, deepest_subgraph);
  const int parent_index = static_cast<int>(list.size()) - 1;
  std::vector<Agraph_t*> children;
  for (Agraph_t* child = agfstsubg(parent); child; child = agnxtsubg(child)) {
    children.push_back(child);
  }
  std::ranges::sort(children, {}, sequence);
  for (Agraph_t* child : children) {
    list.push_back({child, parent_index});
    list_subgraphs(child, depth + 1, list);
  }
}

/// Where each object stands in the list, by its sequence number.
template <class Object>
std::vector<int> indices_of(const std::vector<Object*>& objects) {
  std::vector<int> indices;
  for (int index = 0; Object * object : objects) {
    indices.resize(std::max(indices.size(), sequence(object) + 1));
    indices[sequence(object)] = index++;
  }
  return indices;
}

/// An attribute that objects of one kind can have.
struct Column {
  Agsym_t* symbol = nullptr;  ///< Null if only the options name it.
  const Word* name = nullptr;
  const Word* imposed = nullptr;  ///< Takes the place of the default.
};

std::vector<Agsym_t*> symbols_of(Agraph_t* graph, int kind) {
  std::vector<Agsym_t*> symbols;
  for (Agsym_t* symbol = nullptr; (symbol = agnxtattr(graph, kind, symbol)) != nullptr;) {
    symbols.push_back(symbol);
  }
  return symbols;
}

/// The strings of a graph that went through the pre-scan: mostly numbers that stand for words.
class NumberedStrings {
 public:
  explicit NumberedStrings(std::deque<Word>& words) : words_(words) {}

  /// `code` is a number, a word that was spelt out, or two of those that cgraph joined as a port.
  const Word* word(std::string_view code) {
    const std::size_t colon = code.find(':');
    if (colon == std::string_view::npos && is_digit(code.front())) {
      return &words_[std::strtoul(code.data(), nullptr, 10)];
    }
    const Word*& known = others_[std::string(code)];
    if (!known) {
      std::string text(code);
      if (colon != std::string_view::npos) {
        text = word(code.substr(0, colon))->text + ':' + word(code.substr(colon + 1))->text;
      }
      known = &words_.emplace_back(Word{std::move(text)});
    }
    return known;
  }

  /// Without the defaults that the program may have given all new graphs, as libgvc does.
  std::vector<Column> columns(Agraph_t* root, int kind) {
    std::vector<Column> found;
    for (Agsym_t* symbol : symbols_of(root, kind)) {
      const std::string_view name = symbol->name;
      if (is_digit(*symbol->name) || is_spelt_out(name)) found.push_back({symbol, word(name)});
    }
    return found;
  }

  const Word* value(void* object, Column column) {
    const char* code = agxget(object, column.symbol);
    return code && *code != '\0' ? word(code) : nullptr;
  }

 private:
  std::deque<Word>& words_;
  std::unordered_map<std::string, const Word*> others_;
};

/// The strings of a caller's graph.
class PlainStrings {
 public:
  PlainStrings(std::deque<Word>& words, const ReadOptions& options)
      : words_(words), options_(options) {}

  const Word* word(std::string_view bytes, bool html = false) {
    std::string text = repair_utf8(bytes);
    const Word*& known = known_[html ? 1 : 0][text];
    if (!known) known = &words_.emplace_back(Word{std::move(text), html});
    return known;
  }

  std::vector<Column> columns(Agraph_t* root, int kind) {
    std::vector<Column> found;
    for (Agsym_t* symbol : symbols_of(root, kind)) found.push_back({symbol, word(symbol->name)});
    for (const Setting& setting : kind == AGRAPH   ? options_.graph_attributes
                                  : kind == AGNODE ? options_.node_attributes
                                                   : options_.edge_attributes) {
      const Word* name = word(setting.name);
      const auto column = std::ranges::find(found, name, &Column::name);
      (column == found.end() ? found.emplace_back(Column{.name = name}) : *column).imposed =
          word(setting.value);
    }
    return found;
  }

  /// To cgraph, unset is "". So "" counts as a value only where it overrides a default.
  const Word* value(void* object, Column column) {
    if (!column.symbol) return column.imposed;
    char* text = agxget(object, column.symbol);
    const bool is_default = !text || std::string_view(text) == column.symbol->defval;
    if (is_default && (column.imposed || !text || *text == '\0')) return column.imposed;
    return word(text, aghtmlstr(text) != 0);
  }

 private:
  std::deque<Word>& words_;
  const ReadOptions& options_;
  std::array<std::unordered_map<std::string, const Word*>, 2> known_;  ///< Plain, HTML.
};

template <class Strings>
class Copier {
 public:
  Copier(Agraph_t* root, Strings strings, Document& document)
      : root_(root),
        objects_(root),
        node_index_(indices_of(objects_.nodes)),
        strings_(std::move(strings)),
        document_(document) {}

  void copy() {
    document_.name = name_of(root_);
    document_.directed = agisdirected(root_) != 0;
    document_.strict = agisstrict(root_) != 0;
    const std::vector<Column> graph_columns = columns(AGRAPH);
    document_.root = copy_attributes(root_, graph_columns);
    copy_nodes();
    copy_edges();
    copy_subgraphs(graph_columns);
  }

 private:
  /// cgraph calls an anonymous object "%" and a number, or nothing.
  const Word* given_name(void* object) {
    const char* name = agnameof(object);
    return name && name[0] != '%' && name[0] != '\0' ? strings_.word(name) : nullptr;
  }

  std::string name_of(Agraph_t* graph) {
    const Word* name = given_name(graph);
    return name ? name->text : std::string();
  }

  std::vector<Column> columns(int kind) {
    std::vector<Column> found = strings_.columns(root_, kind);
    std::ranges::sort(found, {}, [](Column column) { return std::string_view(column.name->text); });
    return found;
  }

  AttributeRun copy_attributes(void* object, const std::vector<Column>& all) {
    const int first = static_cast<int>(document_.attributes.size());
    for (const Column column : all) {
      if (const Word* value = strings_.value(object, column)) {
        document_.attributes.push_back({column.name, value});
      }
    }
    return {first, static_cast<int>(document_.attributes.size()) - first};
  }

  void copy_nodes() {
    const std::vector<Column> all = columns(AGNODE);
    document_.nodes.reserve(objects_.nodes.size());
    for (Agnode_t* node : objects_.nodes) {
      document_.nodes.push_back({strings_.word(agnameof(node)), copy_attributes(node, all)});
    }
  }

  void copy_edges() {
    const std::vector<Column> all = columns(AGEDGE);
    document_.edges.reserve(objects_.edges.size());
    for (Agedge_t* edge : objects_.edges) {
      document_.edges.push_back({node_index_[sequence(agtail(edge))],
                                 node_index_[sequence(aghead(edge))], given_name(edge),
                                 copy_attributes(edge, all)});
    }
  }

  void copy_subgraphs(const std::vector<Column>& all) {
    if (objects_.subgraphs.empty()) return;
    const std::vector<int> edge_index = indices_of(objects_.edges);
    for (const auto [graph, parent] : objects_.subgraphs) {
      Subgraph subgraph{name_of(graph), parent, copy_attributes(graph, all)};
      const std::vector<Agnode_t*> nodes = nodes_of(graph);
      for (Agnode_t* node : nodes) subgraph.nodes.push_back(node_index_[sequence(node)]);
      for (Agedge_t* edge : edges_of(graph, nodes))
        subgraph.edges.push_back(edge_index[sequence(edge)]);
      document_.subgraphs.push_back(std::move(subgraph));
    }
  }

  Agraph_t* root_;
  CgraphObjects objects_;
  std::vector<int> node_index_;
  Strings strings_;
  Document& document_;
};

}  // namespace

CgraphObjects::CgraphObjects(Agraph_t* root) : nodes(nodes_of(root)), edges(edges_of(root, nodes)) {
  list_subgraphs(root, 0, subgraphs);
}

Document copy_numbered(Agraph_t* root, std::deque<Word> words) {
  Document document;
  document.words = std::move(words);
  Copier(root, NumberedStrings(document.words), document).copy();
  return document;
}

Document copy_spelt_out(Agraph_t* root, const ReadOptions& options) {
  Document document;
  Copier(root, PlainStrings(document.words, options), document).copy();
  return document;
}

}  // namespace lamina::engine::dot
