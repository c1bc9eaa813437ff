// -Tjson, -Tjson0 and -Tdot_json, as Graphviz writes them: `objects` holds the subgraphs and then
// the nodes, and each object has its attributes as given, its geometry and, in json, the operations
// that draw it.
#include <algorithm>
#include <array>

#include "engine/formats/attachments.hpp"
#include "engine/formats/formats.hpp"
#include "engine/formats/json_operations.hpp"
#include "engine/formats/json_writer.hpp"

namespace lamina::engine {
namespace {

using render::GroupKind;
/// A user's attribute of one of these names would hide the format's own key.
bool is_reserved(std::string_view name) {
  constexpr std::array<std::string_view, 11> names{"_gvid",  "_subgraph_cnt", "directed", "edges",
                                                   "head",   "name",          "nodes",    "objects",
                                                   "strict", "subgraphs",     "tail"};
  return std::ranges::count(names, name) > 0;
}

enum class JsonDetail { attributes, layout, operations };

class JsonFormat {
 public:
  JsonFormat(const Chart& chart, JsonDetail detail)
      : chart_(chart),
        detail_(detail),
        document_(chart.picture.model().document),
        first_node_(static_cast<int>(document_.subgraphs.size())) {
    if (detail == JsonDetail::operations) operations_.emplace(chart);
  }

  std::string write() {
    json_.open('{', line_each).key("name").string(document_.name);
    json_.key("directed").boolean(document_.directed).key("strict").boolean(document_.strict);
    describe(document_.root, graph_attachments(chart_), GroupKind::graph, 0);
    if (operations_) json_.key("xdotversion").string(xdot_version);
    json_.key("_subgraph_cnt").number(first_node_);
    if (!document_.nodes.empty() || !document_.subgraphs.empty()) {
      json_.key("objects").open('[', line_each);
      write_subgraphs();
      for (NodeId node = 0; node < std::ssize(document_.nodes); ++node) write_node(node);
      json_.close();
    }
    if (!document_.edges.empty()) {
      json_.key("edges").open('[', line_each);
      for (EdgeId edge = 0; edge < std::ssize(document_.edges); ++edge) write_edge(edge);
      json_.close();
    }
    return json_.close().finish();
  }

 private:
  void describe(dot::AttributeRun given, const Attachments& computed, GroupKind kind, int source) {
    const bool laid_out = detail_ != JsonDetail::attributes;
    for (const dot::Attribute attribute : document_[given]) {
      const std::string_view name = attribute.name->text;
      if (!is_reserved(name) && (!laid_out || survives(name, computed))) {
        json_.key(name).string(attribute.value->text);
      }
    }
    if (!laid_out) return;
    for (const Attachment& attachment : computed) {
      json_.key(attachment.name).string(attachment.value);
    }
    if (operations_) write_operations(json_, *operations_, kind, source);
  }

  void write_ids(std::string_view key, const std::vector<int>& ids, int offset = 0) {
    if (ids.empty()) return;
    json_.key(key).open('[');
    for (const int id : ids) json_.number(id + offset);
    json_.close();
  }

  void write_subgraphs() {
    const std::vector<ClusterId> cluster_of = clusters_by_subgraph(chart_.picture.model());
    std::vector<std::vector<int>> children(first_node_);
    for (int index = 0; index < first_node_; ++index) {
      const int parent = document_.subgraphs[index].parent;
      if (parent != none) children[parent].push_back(index);
    }
    for (int index = 0; index < first_node_; ++index) {
      const dot::Subgraph& subgraph = document_.subgraphs[index];
      const ClusterId cluster = cluster_of[index];
      json_.open('{', line_each).key("_gvid").number(index).key("name");
      json_.string(subgraph.name.empty() ? '%' + std::to_string(index + 1) : subgraph.name);
      describe(subgraph.attributes,
               cluster == none ? Attachments() : cluster_attachments(chart_, cluster),
               GroupKind::cluster, cluster);
      write_ids("subgraphs", children[index]);
      write_ids("nodes", subgraph.nodes, first_node_);
      write_ids("edges", subgraph.edges);
      json_.close();
    }
  }

  void write_node(NodeId id) {
    const dot::Node& node = document_.nodes[id];
    json_.open('{', line_each).key("_gvid").number(first_node_ + id);
    json_.key("name").string(node.name->text);
    const auto is_label = [](dot::Attribute attribute) { return attribute.name->text == "label"; };
    if (std::ranges::none_of(document_[node.attributes], is_label))
      json_.key("label").string("\\N");
    describe(node.attributes, node_attachments(chart_, id), GroupKind::node, id);
    json_.close();
  }

  void write_edge(EdgeId id) {
    const dot::Edge& edge = document_.edges[id];
    json_.open('{', line_each).key("_gvid").number(id);
    json_.key("tail").number(first_node_ + edge.tail).key("head").number(first_node_ + edge.head);
    if (edge.key) json_.key("key").string(edge.key->text);
    describe(edge.attributes, edge_attachments(chart_, id), GroupKind::edge, id);
    json_.close();
  }

  Chart chart_;
  JsonDetail detail_;
  const dot::Document& document_;
  int first_node_;
  std::optional<Operations> operations_;
  JsonWriter json_;
};

}  // namespace

Output write_json(const Picture& picture, const WriteOptions& options) {
  return {JsonFormat({picture, options}, JsonDetail::operations).write()};
}

Output write_json0(const Picture& picture, const WriteOptions& options) {
  return {JsonFormat({picture, options}, JsonDetail::layout).write()};
}

Output write_dot_json(const Picture& picture, const WriteOptions& options) {
  return {JsonFormat({picture, options}, JsonDetail::attributes).write()};
}

}  // namespace lamina::engine
