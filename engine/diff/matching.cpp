#include "engine/diff/matching.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <unordered_map>
#include <utility>

#include "engine/formats/attachments.hpp"

namespace lamina::engine {
namespace {

/// What an object's attributes say, by name. What says nothing is left out.
using Said = std::map<std::string, std::string>;

Said said_by(const dot::Document& document, dot::AttributeRun run) {
  Said said;
  for (const auto [name, value] : document[run]) {
    if (value->text.empty() || is_layout_result(name->text)) continue;
    said[name->text] = value->html ? '<' + value->text + '>' : value->text;
  }
  return said;
}

Said said_of_node(const Model& model, NodeId id) {
  const dot::Node& node = model.document.nodes[id];
  Said said = said_by(model.document, node.attributes);
  // An empty label says something, and the name is the label that goes without saying.
  said["label"] = node.name->text;
  for (const auto [name, value] : model.document[node.attributes]) {
    if (name->text == "label" && value->text != "\\N")
      said["label"] = value->html ? '<' + value->text + '>' : value->text;
    if (name->text != "pos" || value->text.empty()) continue;
    // Beside a position, a size too is what a layout wrote.
    for (const char* size : {"width", "height"}) said.erase(size);
  }
  const ClusterId cluster = model.graph.node(id).cluster;
  if (cluster != none) said["cluster"] = subgraph_of(model, cluster).name;
  return said;
}

Said said_of_edge(const Model& model, EdgeId id, bool turned) {
  Said written = said_by(model.document, model.document.edges[id].attributes);
  if (!turned) return written;
  Said said;
  for (const auto& entry : written) {
    auto [name, value] = std::pair<std::string, std::string>(entry);
    turn_round(name, value);
    said[name] = value;
  }
  return said;
}

/// A cluster inherits all that the graph says, but only some of that shows in it.
Said said_of_cluster(const Model& model, ClusterId id) {
  constexpr std::array<std::string_view, 13> shown{
      "bgcolor",   "color",    "fillcolor", "fontcolor", "fontname",    "fontsize", "label",
      "labeljust", "labelloc", "pencolor",  "penwidth",  "peripheries", "style"};
  const Said root = said_by(model.document, model.document.root);
  Said said = said_by(model.document, subgraph_of(model, id).attributes);
  std::erase_if(said, [&](const auto& entry) {
    const auto inherited = root.find(entry.first);
    return inherited != root.end() && inherited->second == entry.second &&
           std::ranges::count(shown, entry.first) == 0;
  });
  const ClusterId parent = model.graph.cluster(id).parent;
  if (parent != none) said["parent"] = subgraph_of(model, parent).name;
  return said;
}

/// The rank sets, as far as they hold nodes that `other` has too.
std::string ranks_in(const Model& model, const Model& other) {
  constexpr std::array kinds{"same", "min", "max", "source", "sink"};
  std::set<std::string_view> shared;
  for (const dot::Node& node : other.document.nodes) shared.insert(node.name->text);
  std::set<std::string> sets;
  for (const RankSet& set : model.graph.rank_sets()) {
    std::set<std::string_view> names;
    for (const NodeId node : set.nodes) {
      const std::string& name = model.document.nodes[node].name->text;
      if (shared.contains(name)) names.insert(name);
    }
    if (names.size() < (set.rank == Rank::same ? 2U : 1U)) continue;
    std::string text = std::string("{") + kinds[static_cast<int>(set.rank)];
    for (const std::string_view name : names) text.append(" ").append(name);
    sets.insert(text + "}");
  }
  std::string all;
  for (const std::string& text : sets) all += text;
  return all;
}

Said said_of_graph(const Model& model, const Model& other) {
  Said said = said_by(model.document, model.document.root);
  said["kind"] = model.document.directed ? "digraph" : "graph";
  if (std::string ranks = ranks_in(model, other); !ranks.empty()) said["rank"] = std::move(ranks);
  return said;
}

std::vector<std::string> details_between(const Said& before, const Said& after) {
  const auto shown = [](const Said& said, const std::string& name) -> std::string {
    const auto found = said.find(name);
    return found == said.end() ? "(none)" : found->second.empty() ? "\"\"" : found->second;
  };
  Said both = before;
  both.insert(after.begin(), after.end());
  std::vector<std::string> details;
  for (const auto& [name, value] : both) {
    if (before.contains(name) && after.contains(name) && after.at(name) == value) continue;
    details.push_back(name + ": " + shown(before, name) + " → " + shown(after, name));
  }
  return details;
}

Twins unpaired(int before, int after) {
  return {std::vector<int>(before, none), std::vector<int>(after, none)};
}

/// Pairs those that are still single and have the same signature, in written order.
template <class Sign>
void pair_up(Twins& twins, const Model& before, const Model& after, const Sign& sign) {
  std::unordered_map<std::string, std::vector<int>> waiting;
  for (int id = static_cast<int>(twins.of_before.size()) - 1; id >= 0; --id) {
    if (twins.of_before[id] != none) continue;
    if (const std::optional<std::string> signature = sign(before, id))
      waiting[*signature].push_back(id);
  }
  for (int id = 0; id < std::ssize(twins.of_after) && !waiting.empty(); ++id) {
    if (twins.of_after[id] != none) continue;
    const std::optional<std::string> signature = sign(after, id);
    const auto found = signature ? waiting.find(*signature) : waiting.end();
    if (found == waiting.end() || found->second.empty()) continue;
    twins.of_before[twins.of_after[id] = found->second.back()] = id;
    found->second.pop_back();
  }
}

/// How much two edges must have in common, beside their ends and keys.
enum class Likeness { all, label, ports, ends };

std::optional<std::string> edge_signature(const Model& model, EdgeId id, bool directed,
                                          Likeness likeness) {
  const dot::Edge& edge = model.document.edges[id];
  std::array<std::string_view, 2> ends{model.document.nodes[edge.tail].name->text,
                                       model.document.nodes[edge.head].name->text};
  const bool turned = !directed && ends[0] > ends[1];
  std::string signature;
  const auto add = [&](std::string_view text) { signature.append(text).push_back('\0'); };
  add(ends[turned ? 1 : 0]);
  add(ends[turned ? 0 : 1]);
  add(edge.key ? std::string_view(edge.key->text) : "");
  const std::size_t bare = signature.size();
  for (const auto& [name, value] : said_of_edge(model, id, turned)) {
    if (likeness == Likeness::all || (likeness == Likeness::label && name == "label") ||
        (likeness == Likeness::ports && name.ends_with("port"))) {
      add(name);
      add(value);
    }
  }
  const bool is_partial = likeness == Likeness::label || likeness == Likeness::ports;
  return is_partial && signature.size() == bare ? std::nullopt : std::optional(signature);
}

}  // namespace

const dot::Subgraph& subgraph_of(const Model& model, ClusterId cluster) {
  return model.document.subgraphs[model.clusters[cluster].subgraph];
}

const std::string& tail_name(const Model& model, EdgeId edge) {
  return model.document.nodes[model.document.edges[edge].tail].name->text;
}

void turn_round(std::string& name, std::string& value) {
  if (const std::size_t head = name.find("head"); head != std::string::npos) {
    name.replace(head, 4, "tail");
  } else if (const std::size_t tail = name.find("tail"); tail != std::string::npos) {
    name.replace(tail, 4, "head");
  } else if (name == "dir" && (value == "forward" || value == "back")) {
    value = value == "back" ? "forward" : "back";
  }
}

Matching match(const Model& before, const Model& after) {
  Matching matching{unpaired(before.graph.node_count(), after.graph.node_count()),
                    unpaired(before.graph.edge_count(), after.graph.edge_count()),
                    unpaired(before.graph.cluster_count(), after.graph.cluster_count())};
  pair_up(matching.nodes, before, after, [](const Model& model, NodeId id) {
    return std::optional(model.document.nodes[id].name->text);
  });
  pair_up(matching.clusters, before, after, [](const Model& model, ClusterId id) {
    return std::optional(subgraph_of(model, id).name);
  });
  const bool directed = before.document.directed && after.document.directed;
  for (const Likeness likeness :
       {Likeness::all, Likeness::label, Likeness::ports, Likeness::ends}) {
    pair_up(matching.edges, before, after, [&](const Model& model, EdgeId id) {
      return edge_signature(model, id, directed, likeness);
    });
  }
  return matching;
}

std::vector<std::string> graph_details(const Model& before, const Model& after) {
  return details_between(said_of_graph(before, after), said_of_graph(after, before));
}

std::vector<std::string> node_details(const Model& before, NodeId was, const Model& after,
                                      NodeId is) {
  return details_between(said_of_node(before, was), said_of_node(after, is));
}

std::vector<std::string> edge_details(const Model& before, EdgeId was, const Model& after,
                                      EdgeId is) {
  const bool turned = tail_name(before, was) != tail_name(after, is);
  return details_between(said_of_edge(before, was, turned), said_of_edge(after, is, false));
}

std::vector<std::string> cluster_details(const Model& before, ClusterId was, const Model& after,
                                         ClusterId is) {
  return details_between(said_of_cluster(before, was), said_of_cluster(after, is));
}

}  // namespace lamina::engine
