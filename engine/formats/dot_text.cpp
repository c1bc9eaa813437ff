// -Tcanon, -Tdot and -Txdot: the graph as DOT again. Every node and edge has all its attributes in
// one statement, so that a reader need not follow defaults, and they keep their order.
#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "engine/formats/formats.hpp"
#include "engine/formats/quoting.hpp"
#include "engine/formats/xdot_operations.hpp"

namespace lamina::engine {
namespace {

using render::GroupKind;

enum class Detail { graph_only, layout, operations };

/// Values as DOT spells them, by name.
using Spelt = std::map<std::string_view, std::string>;

/// Graphviz reads no string with 16 kB on one line, and a backslash continues one on the next.
std::string folded(std::string_view word) {
  constexpr std::size_t longest = 4000;
  std::string out;
  const bool quoted = word.starts_with('"');
  for (std::size_t cut = longest; quoted && cut + 1 < word.size(); ++cut) {
    const bool within_character = (word[cut] & 0xC0) == 0x80;
    if (word[cut - 1] == '\\' || within_character) continue;
    out.append(word.substr(0, cut)).append("\\\n");
    word.remove_prefix(std::exchange(cut, longest));
  }
  return out += word;
}

/// The least number from which ascending `ids` go on without a gap; 0 if there are none.
int start_of_last_run(const std::vector<int>& ids) {
  if (ids.empty()) return 0;
  auto first = ids.end() - 1;
  while (first != ids.begin() && *(first - 1) == *first - 1) --first;
  return *first;
}

class DotFormat {
 public:
  DotFormat(const Chart& chart, Detail detail)
      : chart_(chart),
        detail_(detail),
        document_(chart.picture.model().document),
        cluster_of_(clusters_by_subgraph(chart.picture.model())),
        children_(document_.subgraphs.size() + 1),
        node_written_(document_.nodes.size()),
        edge_written_(document_.edges.size()) {
    if (detail == Detail::operations) operations_.emplace(chart);
    for (int index = 0; index < std::ssize(document_.subgraphs); ++index) {
      children_of(document_.subgraphs[index].parent).push_back(index);
    }
  }

  std::string write() {
    out_.append(document_.strict ? "strict " : "")
        .append(document_.directed ? "digraph " : "graph ");
    if (!document_.name.empty()) out_ += folded(dot_word(document_.name)) + ' ';
    out_ += "{\n";
    const Spelt root = describe(document_.root, GroupKind::graph, 0);
    if (!root.empty()) statement("graph", root);
    statement("node", {{"label", default_label}});
    dot::Subgraph whole{.nodes = std::vector<int>(document_.nodes.size()),
                        .edges = std::vector<int>(document_.edges.size())};
    std::iota(whole.nodes.begin(), whole.nodes.end(), 0);
    std::iota(whole.edges.begin(), whole.edges.end(), 0);
    write_members(whole, children_of(none), root);
    return std::move(out_ += "}\n");
  }

 private:
  static constexpr const char* default_label = R"("\N")";

  std::vector<int>& children_of(int subgraph) { return children_[subgraph + 1]; }
  std::string node_word(NodeId node) const {
    return folded(dot_word(document_.nodes[node].name->text));
  }

  Attachments computed(GroupKind kind, int source) const {
    if (detail_ == Detail::graph_only || source == none) return {};
    Attachments all = kind == GroupKind::node      ? node_attachments(chart_, source)
                      : kind == GroupKind::edge    ? edge_attachments(chart_, source)
                      : kind == GroupKind::cluster ? cluster_attachments(chart_, source)
                                                   : graph_attachments(chart_);
    if (operations_) {
      attach_operations(all, *operations_, kind, source);
      if (kind == GroupKind::graph) all.push_back({"xdotversion", std::string(xdot_version)});
    }
    return all;
  }

  Spelt describe(dot::AttributeRun given, GroupKind kind, int source) const {
    const Attachments attachments = computed(kind, source);
    Spelt all;
    for (const dot::Attribute attribute : document_[given]) {
      const std::string_view name = attribute.name->text;
      if (name == "charset") continue;  // Whatever the input was in, this is UTF-8.
      if (detail_ == Detail::graph_only || survives(name, attachments)) {
        all[name] = dot_word(attribute.value->text, attribute.value->html);
      }
    }
    for (const Attachment& attachment : attachments)
      all[attachment.name] = dot_word(attachment.value);
    return all;
  }

  std::string& new_line() { return out_.append(depth_, '\t'); }

  void statement(std::string_view subject, const Spelt& attributes) {
    new_line() += subject;
    const char* separator = " [";
    for (const auto& [name, value] : attributes) {
      out_.append(std::exchange(separator, ", ")).append(dot_word(name)).append("=");
      out_ += folded(value);
    }
    out_ += attributes.empty() ? ";\n" : "];\n";
  }

  /// Those of a subgraph's nodes or edges that are in none of its children.
  std::vector<int> own(const dot::Subgraph& subgraph, const std::vector<int>& children,
                       std::vector<int> dot::Subgraph::*kind) const {
    std::vector<int> inner;
    for (const int child : children) {
      const std::vector<int>& held = document_.subgraphs[child].*kind;
      inner.insert(inner.end(), held.begin(), held.end());
    }
    std::ranges::sort(inner);
    std::vector<int> members;
    std::ranges::set_difference(subgraph.*kind, inner, std::back_inserter(members));
    return members;
  }

  /// As from dot, a node's attributes stand inside its subgraph, where viewers look for them. A
  /// node that comes before that in the order is first named bare.
  void write_members(const dot::Subgraph& subgraph, const std::vector<int>& children,
                     const Spelt& attributes) {
    const std::vector<int> nodes = own(subgraph, children, &dot::Subgraph::nodes);
    const std::vector<int> edges = own(subgraph, children, &dot::Subgraph::edges);
    const auto name_nodes_before = [&](NodeId end) {
      for (; nodes_named_ < end; ++nodes_named_) {
        write_node(nodes_named_, std::ranges::binary_search(nodes, nodes_named_));
      }
    };
    auto edge = edges.begin();
    const auto write_edges_before = [&](EdgeId end) {
      for (; edge != edges.end() && *edge < end; ++edge) {
        name_nodes_before(1 + std::max(document_.edges[*edge].tail, document_.edges[*edge].head));
        write_edge(*edge);
      }
    };
    for (const NodeId node : nodes) {
      if (node < nodes_named_) write_node(node, true);
    }
    for (const int child : children) {
      const dot::Subgraph& inner = document_.subgraphs[child];
      name_nodes_before(start_of_last_run(inner.nodes));
      if (!inner.edges.empty()) write_edges_before(inner.edges.front());
      write_subgraph(child, attributes);
    }
    if (!subgraph.nodes.empty()) name_nodes_before(subgraph.nodes.back() + 1);
    write_edges_before(static_cast<EdgeId>(document_.edges.size()));
  }

  /// The recursion is bounded by dot::deepest_subgraph.
  void write_subgraph(int index, const Spelt& inherited) {
    const dot::Subgraph& subgraph = document_.subgraphs[index];
    new_line() +=
        subgraph.name.empty() ? "{\n" : "subgraph " + folded(dot_word(subgraph.name)) + " {\n";
    ++depth_;
    Spelt attributes = describe(subgraph.attributes, GroupKind::cluster, cluster_of_[index]);
    Spelt changes = attributes;
    for (const auto& [name, value] : inherited) {
      // Nobody asks a subgraph that is not drawn for its geometry, nor any for xdot's version.
      const bool harmless = detail_ != Detail::graph_only && is_layout_result(name) &&
                            (cluster_of_[index] == none || name == "xdotversion");
      const std::string& wanted =
          attributes.try_emplace(name, harmless ? value : R"("")").first->second;
      if (wanted != value) {
        changes[name] = wanted;
      } else if (!is_layout_result(name)) {
        changes.erase(name);
      }
    }
    if (!changes.empty()) statement("graph", changes);
    write_members(subgraph, children_of(index), attributes);
    --depth_;
    new_line() += "}\n";
  }

  void write_node(NodeId id, bool with_attributes) {
    Spelt attributes;
    if (with_attributes && !node_written_[id]) {
      node_written_[id] = true;
      attributes = describe(document_.nodes[id].attributes, GroupKind::node, id);
      const auto label = attributes.find("label");
      if (label != attributes.end() && label->second == default_label) attributes.erase(label);
    }
    statement(node_word(id), attributes);
  }

  /// An edge that has a key, or is in a strict graph, may be named by several subgraphs.
  void write_edge(EdgeId id) {
    const dot::Edge& edge = document_.edges[id];
    for (const NodeId end : {edge.tail, edge.head}) {
      if (!node_written_[end]) write_node(end, true);
    }
    Spelt attributes = edge_written_[id] ? Spelt() : describe(edge.attributes, GroupKind::edge, id);
    edge_written_[id] = true;
    if (edge.key) attributes["key"] = dot_word(edge.key->text);
    statement(node_word(edge.tail) + (document_.directed ? " -> " : " -- ") + node_word(edge.head),
              attributes);
  }

  Chart chart_;
  Detail detail_;
  const dot::Document& document_;
  std::vector<ClusterId> cluster_of_;
  std::vector<std::vector<int>> children_;
  NodeId nodes_named_ = 0;
  std::vector<bool> node_written_;
  std::vector<bool> edge_written_;
  std::optional<Operations> operations_;
  std::string out_;
  std::size_t depth_ = 1;
};

}  // namespace

Output write_canon(const Picture& picture, const WriteOptions& options) {
  return {DotFormat({picture, options}, Detail::graph_only).write()};
}

Output write_dot(const Picture& picture, const WriteOptions& options) {
  return {DotFormat({picture, options}, Detail::layout).write()};
}

Output write_xdot(const Picture& picture, const WriteOptions& options) {
  return {DotFormat({picture, options}, Detail::operations).write()};
}

}  // namespace lamina::engine
