#include "engine/diagram/expense.hpp"

#include <algorithm>

namespace lamina::engine {
namespace {

struct Expansion {
  std::int64_t names = 0;   ///< `\N` and its kin.
  std::int64_t labels = 0;  ///< `\L`.
  std::int64_t breaks = 0;  ///< Whatever could start another line, field, span or cell.
};

Expansion expansion_of(std::string_view text, bool html = false) {
  Expansion found;
  char previous = ' ';
  for (const char c : text) {
    if (c == '\n' || c == '|' || c == '{' || c == '<') ++found.breaks;
    const bool entity = previous == '&' && c == '#';
    if (entity) ++found.breaks;
    // In markup an entity can be a backslash, and a comment can stand between that and its letter.
    if (html && (entity || c == '\\')) {
      ++found.names;
    } else if (previous == '\\') {
      found.names += std::string_view("GNETH").find(c) != std::string_view::npos ? 1 : 0;
      found.labels += c == 'L' ? 1 : 0;
      found.breaks += c == 'n' || c == 'l' || c == 'r' ? 1 : 0;
    }
    previous = c;
  }
  return found;
}

class Accountant {
 public:
  Accountant(const dot::Document& document, Allowance& allowance)
      : document_(document), allowance_(allowance) {
    add(graph_name_, document.name);
  }

  /// An edge has the names of two nodes; other objects have one name.
  void object(dot::AttributeRun run, std::string_view name, std::string_view other_name = {}) {
    Cost names;
    for (const std::string_view one : {name, other_name}) add(names, one);
    for (const dot::Attribute attribute : document_[run]) {
      if (attribute.name->text.ends_with("port")) add(names, attribute.value->text);
    }
    spend(names, 1);
    names = {std::max(names.bytes, graph_name_.bytes), std::max(names.marks, graph_name_.marks)};

    Cost label = names;
    std::int64_t repeats_of_label = 0;
    for (const auto [key, value] : document_[run]) {
      const Expansion found = expansion_of(value->text, value->html);
      const bool shown = key->text.ends_with("label");
      const std::int64_t colors =
          key->text.ends_with("color") || value->html ? std::ranges::count(value->text, ':') : 0;
      spend({std::ssize(key->text) + std::ssize(value->text), shown ? found.breaks : 0}, 1);
      allowance_.spend(&Limits::marks, colors);
      spend({names.bytes, shown ? names.marks : 0}, found.names);
      if (key->text == "label") {
        label = {std::ssize(value->text) + found.names * names.bytes,
                 found.breaks + found.names * names.marks};
      }
      repeats_of_label += found.labels;
    }
    spend(label, repeats_of_label);
  }

 private:
  struct Cost {
    std::int64_t bytes = 0;
    std::int64_t marks = 0;
  };

  static void add(Cost& cost, std::string_view name) {
    cost.bytes += std::ssize(name);
    cost.marks += expansion_of(name).breaks;
  }

  void spend(Cost cost, std::int64_t times) {
    allowance_.spend(&Limits::text_bytes, times, cost.bytes);
    allowance_.spend(&Limits::marks, times, cost.marks);
  }

  const dot::Document& document_;
  Allowance& allowance_;
  Cost graph_name_;
};

}  // namespace

void spend_on(const dot::Document& document, Allowance& allowance) {
  allowance.spend(&Limits::nodes, std::ssize(document.nodes));
  allowance.spend(&Limits::edges, std::ssize(document.edges));
  allowance.spend(&Limits::subgraphs, 1 + std::ssize(document.subgraphs));
  Accountant accountant(document, allowance);
  accountant.object(document.root, document.name);
  for (const dot::Subgraph& one : document.subgraphs) accountant.object(one.attributes, one.name);
  for (const dot::Node& node : document.nodes) accountant.object(node.attributes, node.name->text);
  for (const dot::Edge& edge : document.edges) {
    accountant.object(edge.attributes, document.nodes[edge.tail].name->text,
                      document.nodes[edge.head].name->text);
  }
}

}  // namespace lamina::engine
