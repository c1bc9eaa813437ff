#include "engine/diff/merger.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <utility>

#include "engine/abridge/abridge.hpp"
#include "engine/abridge/editor.hpp"
#include "engine/diff/matching.hpp"

namespace lamina::engine {
namespace {

using Kind = Change::Kind;
using Subject = Change::Subject;

/// Carries an object's place among the changes while the document is cut down.
constexpr std::string_view change_attribute =
    "\x01"
    "change";

/// Words belong to their document, so they are copied. Each version has been reduced already.
std::vector<dot::Attribute> imported(Editor& editor, std::span<const dot::Attribute> attributes,
                                     bool turned = false) {
  std::vector<dot::Attribute> copy;
  for (const dot::Attribute attribute : attributes) {
    std::string name = attribute.name->text;
    std::string value = attribute.value->text;
    if (turned) turn_round(name, value);
    if (name != "lamina_reduce")
      copy.push_back({editor.word(name), editor.word(value, attribute.value->html)});
  }
  return copy;
}

void copy_into(dot::Document& copy, Editor& editor, const dot::Document& source) {
  const auto stored = [&](dot::AttributeRun run) {
    return editor.store(imported(editor, source[run]));
  };
  copy.name = source.name;
  copy.directed = source.directed;
  copy.root = stored(source.root);
  for (const dot::Node& node : source.nodes)
    copy.nodes.push_back({editor.word(node.name->text), stored(node.attributes)});
  for (const dot::Edge& edge : source.edges) {
    copy.edges.push_back({edge.tail, edge.head, edge.key ? editor.word(edge.key->text) : nullptr,
                          stored(edge.attributes)});
  }
  copy.subgraphs = source.subgraphs;
  for (dot::Subgraph& subgraph : copy.subgraphs) subgraph.attributes = stored(subgraph.attributes);
}

/// Restores the rule that a subgraph is followed by those inside it.
void sort_subgraphs(std::vector<dot::Subgraph>& subgraphs) {
  std::vector<std::vector<int>> children(subgraphs.size() + 1);
  for (int id = static_cast<int>(subgraphs.size()) - 1; id >= 0; --id)
    children[subgraphs[id].parent + 1].push_back(id);
  std::vector<int> place(subgraphs.size());
  std::vector<dot::Subgraph> sorted;
  for (std::vector<int> pending = children[0]; !pending.empty();) {
    const int id = pending.back();
    pending.pop_back();
    place[id] = static_cast<int>(sorted.size());
    dot::Subgraph& subgraph = sorted.emplace_back(std::move(subgraphs[id]));
    if (subgraph.parent != none) subgraph.parent = place[subgraph.parent];
    std::ranges::sort(subgraph.nodes);
    subgraph.nodes.erase(std::unique(subgraph.nodes.begin(), subgraph.nodes.end()),
                         subgraph.nodes.end());
    pending.insert(pending.end(), children[id + 1].begin(), children[id + 1].end());
  }
  subgraphs = std::move(sorted);
}

class Merger {
 public:
  Merger(const Picture& before, const Model& after, Warnings& warnings)
      : layout_(before.layout()),
        before_(before.model()),
        after_(after),
        warnings_(warnings),
        matching_(match(before_, after)),
        document_(merged_.document),
        editor_(document_, warnings) {}

  Merged merge(std::optional<int> depth) {
    copy_into(document_, editor_, after_.document);
    merge_root();
    merge_clusters();
    merge_nodes();
    hold_removed_clusters_open();
    merge_edges();
    sort_subgraphs(document_.subgraphs);
    if (depth) keep_near_changes(*depth);
    for (dot::Node& node : document_.nodes) merged_.index.nodes.push_back(take(node.attributes));
    for (dot::Edge& edge : document_.edges) merged_.index.edges.push_back(take(edge.attributes));
    for (dot::Subgraph& subgraph : document_.subgraphs)
      merged_.index.subgraphs.push_back(take(subgraph.attributes));
    return std::move(merged_);
  }

 private:
  dot::AttributeRun restored(dot::AttributeRun old) {
    return editor_.store(imported(editor_, before_.document[old]));
  }

  void set(dot::AttributeRun& run, std::string_view name, std::string_view value) {
    std::vector<dot::Attribute> attributes = editor_.copy(run);
    editor_.set(attributes, name, value);
    run = editor_.store(attributes);
  }

  /// Nothing is marked as changed without details.
  void mark(dot::AttributeRun& run, Change change) {
    if (change.kind == Kind::changed && change.details.empty()) return;
    const std::string classes(editor_.attributes(run).text("class"));
    set(run, "class", classes + (classes.empty() ? "" : " ") + name_of(change.kind));
    set(run, change_attribute, std::to_string(merged_.changes.size()));
    std::string tooltip;
    for (const std::string& detail : change.details) {
      if (!tooltip.empty()) tooltip += "\\n";
      for (const char c : detail) tooltip.append(c == '\\' ? 2 : 1, c);
    }
    if (!tooltip.empty()) set(run, "tooltip", tooltip);
    merged_.changes.push_back(std::move(change));
  }

  bool is_marked(dot::AttributeRun run) const {
    return editor_.attributes(run).has(change_attribute);
  }

  int take(dot::AttributeRun& run) {
    if (!is_marked(run)) return none;
    const int change = std::stoi(std::string(editor_.attributes(run).text(change_attribute)));
    std::vector<dot::Attribute> attributes = editor_.copy(run);
    std::erase_if(attributes,
                  [](dot::Attribute one) { return one.name->text == change_attribute; });
    run = editor_.store(attributes);
    return change;
  }

  /// A version without nodes stands for a file that does not exist, and says nothing of the graph.
  void merge_root() {
    if (after_.document.nodes.empty()) {
      document_.name = before_.document.name;
      document_.directed = before_.document.directed;
      document_.root = restored(before_.document.root);
    }
    if (before_.document.nodes.empty() || after_.document.nodes.empty()) return;
    if (auto details = graph_details(before_, after_); !details.empty())
      merged_.changes.push_back(
          {Kind::changed, Subject::graph, document_.name, std::move(details)});
  }

  int subgraph_for(ClusterId old) const { return old == none ? none : subgraph_for_[old]; }

  void merge_clusters() {
    for (ClusterId id = 0; id < after_.graph.cluster_count(); ++id) {
      dot::Subgraph& subgraph = document_.subgraphs[after_.clusters[id].subgraph];
      const ClusterId old = matching_.clusters.of_after[id];
      Change change{old == none ? Kind::added : Kind::changed, Subject::cluster, subgraph.name};
      if (old != none) change.details = cluster_details(before_, old, after_, id);
      mark(subgraph.attributes, std::move(change));
    }
    for (ClusterId old = 0; old < before_.graph.cluster_count(); ++old) {
      if (const ClusterId id = matching_.clusters.of_before[old]; id != none) {
        subgraph_for_.push_back(after_.clusters[id].subgraph);
        continue;
      }
      const dot::Subgraph& source = subgraph_of(before_, old);
      subgraph_for_.push_back(static_cast<int>(document_.subgraphs.size()));
      document_.subgraphs.push_back({source.name, subgraph_for(before_.graph.cluster(old).parent),
                                     restored(source.attributes)});
      mark(document_.subgraphs.back().attributes, {Kind::removed, Subject::cluster, source.name});
    }
  }

  void put_into(int subgraph, NodeId node) {
    for (; subgraph != none; subgraph = document_.subgraphs[subgraph].parent)
      document_.subgraphs[subgraph].nodes.push_back(node);
  }

  /// Whether a node has only lost the clusters round it, and can still be shown in them.
  bool is_left_behind(NodeId old, NodeId id) const {
    ClusterId outer = before_.graph.node(old).cluster;
    while (outer != none && matching_.clusters.of_before[outer] == none)
      outer = before_.graph.cluster(outer).parent;
    return (outer == none ? none : matching_.clusters.of_before[outer]) ==
           after_.graph.node(id).cluster;
  }

  void merge_nodes() {
    for (NodeId id = 0; id < after_.graph.node_count(); ++id) {
      dot::Node& node = document_.nodes[id];
      const NodeId old = matching_.nodes.of_after[id];
      Change change{old == none ? Kind::added : Kind::changed, Subject::node, node.name->text};
      if (old != none) change.details = node_details(before_, old, after_, id);
      mark(node.attributes, std::move(change));
    }
    node_for_ = matching_.nodes.of_before;
    for (NodeId old = 0; old < before_.graph.node_count(); ++old) {
      if (node_for_[old] == none) {
        const dot::Node& source = before_.document.nodes[old];
        node_for_[old] = static_cast<int>(document_.nodes.size());
        document_.nodes.push_back({editor_.word(source.name->text), restored(source.attributes)});
        mark(document_.nodes.back().attributes, {Kind::removed, Subject::node, source.name->text});
      } else if (!is_left_behind(old, node_for_[old])) {
        continue;
      }
      put_into(subgraph_for(before_.graph.node(old).cluster), node_for_[old]);
    }
  }

  /// A cluster is drawn only round a node, so one whose nodes all went elsewhere gets a blank.
  void hold_removed_clusters_open() {
    for (ClusterId old = before_.graph.cluster_count() - 1; old >= 0; --old) {
      if (matching_.clusters.of_before[old] != none || !layout_.clusters[old].box ||
          !document_.subgraphs[subgraph_for(old)].nodes.empty())
        continue;
      put_into(subgraph_for(old), static_cast<int>(document_.nodes.size()));
      const std::string name = "(nothing in " + subgraph_of(before_, old).name + ")";
      dot::Node& blank = document_.nodes.emplace_back(dot::Node{editor_.word(name)});
      set(blank.attributes, "shape", "point");
      set(blank.attributes, "style", "invis");
    }
  }

  void merge_edges() {
    for (EdgeId id = 0; id < after_.graph.edge_count(); ++id) {
      dot::Edge& edge = document_.edges[id];
      const EdgeId old = matching_.edges.of_after[id];
      Change change{old == none ? Kind::added : Kind::changed, Subject::edge,
                    edge_name(after_.document, id)};
      if (old != none) change.details = edge_details(before_, old, after_, id);
      // How an undirected edge is written decides which end is above, and that is to stay.
      if (old != none && !document_.directed && tail_name(before_, old) != tail_name(after_, id)) {
        std::swap(edge.tail, edge.head);
        edge.attributes = editor_.store(
            imported(editor_, after_.document[after_.document.edges[id].attributes], true));
      }
      mark(edge.attributes, std::move(change));
    }
    for (EdgeId old = 0; old < before_.graph.edge_count(); ++old) {
      if (matching_.edges.of_before[old] != none) continue;
      const dot::Edge& source = before_.document.edges[old];
      dot::Edge& edge = document_.edges.emplace_back(dot::Edge{
          node_for_[source.tail], node_for_[source.head], nullptr, restored(source.attributes)});
      // What held it level or backward may be gone.
      if (layout_.nodes[source.head].layer <= layout_.nodes[source.tail].layer)
        set(edge.attributes, "constraint", "false");
      mark(edge.attributes, {Kind::removed, Subject::edge, edge_name(before_.document, old)});
    }
  }

  void keep_near_changes(int depth) {
    std::set<int> centres;
    for (NodeId id = 0; id < std::ssize(document_.nodes); ++id) {
      if (is_marked(document_.nodes[id].attributes)) centres.insert(id);
    }
    for (const dot::Edge& edge : document_.edges) {
      if (is_marked(edge.attributes)) centres.insert({edge.tail, edge.head});
    }
    for (const dot::Subgraph& subgraph : document_.subgraphs) {
      if (is_marked(subgraph.attributes))
        centres.insert(subgraph.nodes.begin(), subgraph.nodes.end());
    }
    keep_neighbourhood(document_, {centres.begin(), centres.end()}, {depth}, warnings_);
  }

  const Layout& layout_;  ///< Of the old version.
  const Model& before_;
  const Model& after_;
  Warnings& warnings_;
  Matching matching_;
  Merged merged_;
  dot::Document& document_;
  Editor editor_;
  std::vector<int> subgraph_for_;  ///< By old cluster.
  std::vector<NodeId> node_for_;   ///< By old node.
};

}  // namespace

const char* name_of(Change::Kind kind) {
  return std::array{"added", "removed", "changed"}[static_cast<int>(kind)];
}

Merged merge(const Picture& before, const Model& after, std::optional<int> depth,
             Warnings& warnings) {
  return Merger(before, after, warnings).merge(depth);
}

dot::Document share_of(const dot::Document& whole, const dot::Document& part, Warnings& warnings) {
  std::set<std::string_view> names;
  for (const dot::Node& node : part.nodes) names.insert(node.name->text);
  std::vector<bool> kept;
  for (const dot::Node& node : whole.nodes) kept.push_back(names.contains(node.name->text));
  dot::Document share;
  Editor editor(share, warnings);
  copy_into(share, editor, whole);
  editor.keep(kept, std::vector<bool>(share.edges.size(), true));
  return share;
}

}  // namespace lamina::engine
