#include "engine/dot/cgraph_adapter.hpp"

#include <cgraph.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <unordered_map>

#include "engine/text.hpp"
#include "lamina/error.hpp"

#ifdef LAMINA_CGRAPH_HAS_GLOBAL_LEXER
extern "C" int aaglex_destroy();  // Exported, but declared in no header.
#endif

namespace lamina::engine::dot {
namespace {

std::mutex cgraph_mutex;
std::string cgraph_messages;  // Guarded by cgraph_mutex; cgraph's callback takes no context.

/// Exclusive use of cgraph, in a known state, with its messages caught.
class CgraphLock {
 public:
  CgraphLock()
      : lock_(cgraph_mutex), level_(agseterr(AGWARN)), handler_(agseterrf([](char* fragment) {
          cgraph_messages += fragment;
          return 0;
        })) {
    cgraph_messages.clear();
    agreseterrors();
#ifdef LAMINA_CGRAPH_HAS_GLOBAL_LEXER
    aaglex_destroy();
    agreadline(1);
#endif
  }
  CgraphLock(const CgraphLock&) = delete;
  CgraphLock& operator=(const CgraphLock&) = delete;
  ~CgraphLock() {
    agreseterrors();
    agseterrf(handler_);
    agseterr(level_);
  }

 private:
  std::scoped_lock<std::mutex> lock_;
  agerrlevel_t level_;
  agusererrf handler_;
};

int read_some(void* channel, char* buffer, int capacity) {
  auto& rest = *static_cast<std::string_view*>(channel);
  const std::size_t count = rest.copy(buffer, capacity);
  rest.remove_prefix(count);
  return static_cast<int>(count);
}

/// Rewords "syntax error in line 3 near '17'".
InputError syntax_error(const NumberedGraph& graph, std::string_view message) {
  const auto after = [&](std::string_view marker) {
    const std::size_t at = message.find(marker);
    return at == std::string_view::npos ? std::string_view() : message.substr(at + marker.size());
  };
  std::string_view place = after("in line ");
  const int line = graph.first_line - 1 + static_cast<int>(take_number(place).value_or(1));
  if (after("syntax error").empty()) return {line, "cgraph: " + std::string(trimmed(message))};
  std::string_view near = after("near '");
  near = near.substr(0, near.find('\''));
  if (near.empty() && graph.open_brace_line > 0) {
    return {line, "the input ends before the '{' of line " + std::to_string(graph.open_brace_line) +
                      " is closed"};
  }
  if (near.empty()) return {line, "the input ends where a '{' should follow"};
  if (const auto number = take_number(near); number && *number < std::ssize(graph.words)) {
    near = graph.words[static_cast<std::size_t>(*number)].text;
  }
  return {line, "syntax error near " + in_quotes(near)};
}

/// Copies a graph out of cgraph, turning the numbers back into words.
class Copier {
 public:
  Copier(Agraph_t* root, std::deque<Word> words) : root_(root) {
    document_.words = std::move(words);
  }

  Document copy() {
    document_.name = name_of(root_);
    document_.directed = agisdirected(root_) != 0;
    document_.strict = agisstrict(root_) != 0;
    graph_columns_ = columns(AGRAPH);
    document_.root = copy_attributes(root_, graph_columns_);
    copy_nodes();
    copy_edges();
    copy_subgraphs(root_, -1);
    return std::move(document_);
  }

 private:
  struct Column {
    Agsym_t* symbol = nullptr;
    const Word* name = nullptr;
  };

  /// cgraph numbers the objects of each kind as it creates them.
  static std::size_t sequence(void* object) { return AGSEQ(object); }

  static std::vector<Agedge_t*> edges_of(Agraph_t* graph) {
    std::vector<Agedge_t*> edges;
    for (Agnode_t* node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
      for (Agedge_t* edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
        edges.push_back(edge);
      }
    }
    std::ranges::sort(edges, {}, sequence);
    return edges;
  }

  /// `code` is a number, a word that was spelt out, or two of those that cgraph joined as a port.
  const Word* word(std::string_view code) {
    const std::size_t colon = code.find(':');
    if (colon == std::string_view::npos && is_digit(code.front())) {
      return &document_.words[std::strtoul(code.data(), nullptr, 10)];
    }
    const Word*& known = other_words_[std::string(code)];
    if (!known) {
      std::string text(code);
      if (colon != std::string_view::npos) {
        text = word(code.substr(0, colon))->text + ':' + word(code.substr(colon + 1))->text;
      }
      known = &document_.words.emplace_back(Word{std::move(text)});
    }
    return known;
  }

  /// cgraph calls an anonymous object "%" and a number, or nothing.
  const Word* given_name(void* object) {
    const char* name = agnameof(object);
    return name && name[0] != '%' && name[0] != '\0' ? word(name) : nullptr;
  }

  std::string name_of(Agraph_t* graph) {
    const Word* name = given_name(graph);
    return name ? name->text : std::string();
  }

  std::vector<Column> columns(int kind) {
    std::vector<Column> found;
    for (Agsym_t* symbol = nullptr; (symbol = agnxtattr(root_, kind, symbol)) != nullptr;) {
      found.push_back({symbol, word(symbol->name)});
    }
    std::ranges::sort(found, {}, [](Column column) { return std::string_view(column.name->text); });
    return found;
  }

  AttributeRun copy_attributes(void* object, const std::vector<Column>& all) {
    const int first = static_cast<int>(document_.attributes.size());
    for (const Column column : all) {
      const char* value = agxget(object, column.symbol);
      if (value && *value != '\0') document_.attributes.push_back({column.name, word(value)});
    }
    return {first, static_cast<int>(document_.attributes.size()) - first};
  }

  static void remember(std::vector<int>& indices, void* object, std::size_t index) {
    indices.resize(std::max(indices.size(), sequence(object) + 1));
    indices[sequence(object)] = static_cast<int>(index);
  }

  void copy_nodes() {
    const std::vector<Column> all = columns(AGNODE);
    document_.nodes.reserve(agnnodes(root_));
    for (Agnode_t* node = agfstnode(root_); node; node = agnxtnode(root_, node)) {
      remember(node_index_, node, document_.nodes.size());
      document_.nodes.push_back({word(agnameof(node)), copy_attributes(node, all)});
    }
  }

  void copy_edges() {
    const std::vector<Column> all = columns(AGEDGE);
    const std::vector<Agedge_t*> edges = edges_of(root_);
    document_.edges.reserve(edges.size());
    for (Agedge_t* edge : edges) {
      remember(edge_index_, edge, document_.edges.size());
      document_.edges.push_back({node_index_[sequence(agtail(edge))],
                                 node_index_[sequence(aghead(edge))], given_name(edge),
                                 copy_attributes(edge, all)});
    }
  }

  /// The recursion is bounded by deepest_subgraph.
  void copy_subgraphs(Agraph_t* parent, int parent_index) {
    std::vector<Agraph_t*> children;
    for (Agraph_t* child = agfstsubg(parent); child; child = agnxtsubg(child)) {
      children.push_back(child);
    }
    std::ranges::sort(children, {}, sequence);
    for (Agraph_t* child : children) {
      Subgraph subgraph{name_of(child), parent_index, copy_attributes(child, graph_columns_)};
      for (Agnode_t* node = agfstnode(child); node; node = agnxtnode(child, node)) {
        subgraph.nodes.push_back(node_index_[sequence(node)]);
      }
      for (Agedge_t* edge : edges_of(child)) subgraph.edges.push_back(edge_index_[sequence(edge)]);
      document_.subgraphs.push_back(std::move(subgraph));
      copy_subgraphs(child, static_cast<int>(document_.subgraphs.size()) - 1);
    }
  }

  Agraph_t* root_;
  Document document_;
  std::vector<Column> graph_columns_;
  std::vector<int> node_index_;  ///< By sequence number.
  std::vector<int> edge_index_;
  std::unordered_map<std::string, const Word*> other_words_;
};

}  // namespace

Document parse(NumberedGraph graph) {
  const CgraphLock lock;
  // The members of both structs differ between versions, so the defaults are copied and amended.
  Agiodisc_t input = AgIoDisc;
  input.afread = read_some;
  Agdisc_t discipline = AgDefaultDisc;
  discipline.io = &input;

  std::string_view rest = graph.text;
  const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> root(agread(&rest, &discipline), agclose);
  // After some errors cgraph still returns the part that it had read.
  if (!root || agerrors() >= AGERR) throw syntax_error(graph, cgraph_messages);
  return Copier(root.get(), std::move(graph.words)).copy();
}

}  // namespace lamina::engine::dot
