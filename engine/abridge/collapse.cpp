// Clusters drawn as single nodes.
#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_set>

#include "engine/abridge/abridge.hpp"
#include "engine/abridge/editor.hpp"
#include "engine/diagram/builder.hpp"
#include "layout/support/buckets.hpp"

namespace lamina::engine {
namespace {

/// "cluster_db" is "db"; "cluster_3" says more than "3" does.
std::string_view short_name(std::string_view name) {
  if (!same_ignoring_case(name.substr(0, 7), "cluster")) return name;
  const std::size_t start = name.find_first_not_of("_-. ", 7);
  return start == std::string_view::npos || is_digit(name[start]) ? name : name.substr(start);
}

class Collapser {
 public:
  Collapser(dot::Document& document, const std::vector<int>& clusters, Warnings& warnings)
      : document_(document),
        editor_(document, warnings),
        owner_(document.nodes.size(), none),
        stand_in_(detail::identity(detail::count(document.nodes))),
        swallowed_(document.subgraphs.size()) {
    for (const dot::Node& node : document.nodes) taken_.insert(node.name->text);
    for (const int cluster : clusters) swallowed_[cluster] = true;
    find_owners(warnings);
  }

  std::vector<int> collapse() {
    std::vector<bool> kept(owner_.size(), true);
    std::vector<int> first_member(swallowed_.size(), none);
    for (int node = 0; node < std::ssize(owner_); ++node) {
      if (owner_[node] == none) continue;
      int& first = first_member[owner_[node]];
      if (first == none) {
        first = node;
        document_.nodes[node] = node_for(document_.subgraphs[owner_[node]]);
      }
      stand_in_[node] = first;
      kept[node] = node == first;
    }
    std::vector<bool> edges = merge_edges();
    leave_subgraphs();
    editor_.remove_subgraphs(swallowed_);
    const std::vector<int> index = editor_.keep(kept, std::move(edges));
    for (int& node : stand_in_) node = index[node];
    return std::move(stand_in_);
  }

 private:
  /// A node that two clusters claim belongs to the first, as when they are drawn.
  void find_owners(Warnings& warnings) {
    std::vector<int> innermost(swallowed_.size(), none);
    std::vector<int> cluster_of(owner_.size(), none);
    for (int index = 0; index < std::ssize(swallowed_); ++index) {
      const dot::Subgraph& subgraph = document_.subgraphs[index];
      const int outer = subgraph.parent == none ? none : innermost[subgraph.parent];
      const bool collapses = swallowed_[index];
      if (subgraph.parent != none && swallowed_[subgraph.parent]) swallowed_[index] = true;
      if (swallowed_[index]) gone_.insert(subgraph.name);
      innermost[index] = is_cluster(document_, subgraph, warnings) ? index : outer;
      for (const int node : subgraph.nodes) {
        if (cluster_of[node] != outer) continue;
        cluster_of[node] = innermost[index];
        if (collapses) owner_[node] = index;
      }
    }
  }

  dot::Node node_for(const dot::Subgraph& cluster) {
    const Attributes own = editor_.attributes(cluster.attributes);
    const Attributes outer = editor_.attributes(
        cluster.parent == none ? document_.root : document_.subgraphs[cluster.parent].attributes);
    std::vector<dot::Attribute> attributes;
    const auto take = [&](std::string_view name, std::string_view from) {
      if (!own.has(from)) return;
      const dot::Word& value = *own.find(from);
      editor_.set(attributes, name, substitute(value.text, {.graph = cluster.name}), value.html);
    };
    for (const char* name : {"URL", "class", "colorscheme", "fontname", "fontsize", "gradientangle",
                             "href", "penwidth", "target", "tooltip"}) {
      take(name, name);
    }
    // An inherited title or id would not tell one cluster from the next.
    editor_.set(attributes, "label", short_name(cluster.name));
    for (const char* name : {"label", "id"}) {
      if (own.text(name) != outer.text(name)) take(name, name);
    }
    const Style style = own.style();
    const std::string_view fill =
        style.filled ? own.first_of({"fillcolor", "color", "bgcolor"}) : "bgcolor";
    take("fillcolor", fill);
    if (own.text("fontcolor") != own.text(fill)) take("fontcolor", "fontcolor");
    take("color", own.first_of({"pencolor", "color"}));
    if (style.filled || own.has(fill)) editor_.set(attributes, "style", "filled");
    editor_.set(attributes, "shape", "box3d");

    std::string name = cluster.name.empty() ? "cluster" : cluster.name;
    if (taken_.contains(name)) name += '_' + std::to_string(taken_.size());
    while (taken_.contains(name)) name += '_';
    const dot::Word* word = editor_.word(name);
    taken_.insert(word->text);
    return {word, editor_.store(attributes)};
  }

  /// Without what speaks of the inside of a collapsed cluster.
  std::vector<dot::Attribute> outer_attributes(const dot::Edge& edge) const {
    std::vector<dot::Attribute> attributes = editor_.copy(edge.attributes);
    std::erase_if(attributes, [&](dot::Attribute one) {
      const std::string& name = one.name->text;
      if (name == "lhead" || name == "ltail") return gone_.contains(one.value->text);
      return (name == "tailport" && owner_[edge.tail] != none) ||
             (name == "headport" && owner_[edge.head] != none);
    });
    return attributes;
  }

  /// Edges that now have the same ends and arrows become one, with the attributes that they agree
  /// on. Gives those that stay.
  std::vector<bool> merge_edges() {
    std::vector<bool> kept(document_.edges.size(), true);
    std::map<std::tuple<int, int, bool, std::string_view>, int> merged;
    for (int id = 0; id < std::ssize(kept); ++id) {
      dot::Edge& edge = document_.edges[id];
      if (owner_[edge.tail] == none && owner_[edge.head] == none) continue;
      std::vector<dot::Attribute> attributes = outer_attributes(edge);
      edge.tail = stand_in_[edge.tail];
      edge.head = stand_in_[edge.head];
      kept[id] = false;
      if (edge.tail == edge.head) continue;
      const std::string_view arrows = editor_.attributes(edge.attributes).text("dir");
      std::tuple key(edge.tail, edge.head, editor_.is_visible(edge), arrows);
      if (!document_.directed && arrows.empty() && edge.tail > edge.head) {
        std::swap(std::get<0>(key), std::get<1>(key));
      }
      const auto [first, is_first] = merged.try_emplace(key, id);
      dot::Edge& survivor = document_.edges[first->second];
      kept[id] = is_first;
      std::erase_if(attributes, [&](dot::Attribute one) {
        return std::ranges::count(document_[survivor.attributes], one) == 0;
      });
      if (!std::get<bool>(key)) editor_.set(attributes, "style", "invis");
      survivor.attributes = editor_.store(attributes);
      survivor.key = nullptr;
    }
    return kept;
  }

  /// The new node lies only in the subgraphs round its cluster: a rank set that named one member
  /// says nothing of the whole.
  void leave_subgraphs() {
    std::vector<int> last_inside = detail::identity(detail::count(swallowed_));
    for (int index = detail::count(swallowed_) - 1; index >= 0; --index) {
      dot::Subgraph& subgraph = document_.subgraphs[index];
      if (const int parent = subgraph.parent; parent != none) {
        last_inside[parent] = std::max(last_inside[parent], last_inside[index]);
      }
      std::erase_if(subgraph.nodes, [&](int node) {
        return owner_[node] != none && (owner_[node] <= index || owner_[node] > last_inside[index]);
      });
      std::erase_if(subgraph.edges, [&](int id) {
        return !std::ranges::binary_search(subgraph.nodes, document_.edges[id].tail) ||
               !std::ranges::binary_search(subgraph.nodes, document_.edges[id].head);
      });
    }
  }

  dot::Document& document_;
  Editor editor_;
  std::vector<int> owner_;       ///< For each node, the subgraph that collapses it, or `none`.
  std::vector<int> stand_in_;    ///< For each node, itself or the node that its cluster becomes.
  std::vector<bool> swallowed_;  ///< For each subgraph: it collapses, or lies in one that does.
  std::unordered_set<std::string_view> gone_;   ///< The names of those.
  std::unordered_set<std::string_view> taken_;  ///< The names of nodes.
};

}  // namespace

std::vector<int> collapse(dot::Document& document, const std::vector<int>& clusters,
                          Warnings& warnings) {
  return Collapser(document, clusters, warnings).collapse();
}

}  // namespace lamina::engine
