#include "engine/abridge/abridge.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include "engine/abridge/directory.hpp"
#include "engine/abridge/editor.hpp"
#include "engine/diagram/builder.hpp"
#include "engine/label/html.hpp"

namespace lamina::engine {
namespace {

/// As a user would type it: on one line, and without markup.
std::string typed_label(const Attributes& attributes, const Names& names) {
  const dot::Word* label = attributes.find("label");
  if (!label) return {};
  std::string text = readable(label->html ? without_markup(label->text) : label->text, names);
  std::ranges::replace(text, '\n', ' ');
  return std::string(trimmed(text));
}

/// The outermost of the clusters that are named.
std::vector<int> clusters_named(const dot::Document& document,
                                const std::vector<std::string>& names, Warnings& warnings) {
  const int count = static_cast<int>(document.subgraphs.size());
  const bool all = std::ranges::count(names, "all") > 0;
  std::vector<bool> named(count);
  Directory directory("cluster");
  for (int index = 0; index < count; ++index) {
    const dot::Subgraph& subgraph = document.subgraphs[index];
    if (!is_cluster(document, subgraph, warnings)) continue;
    const Attributes attributes(document[subgraph.attributes], warnings);
    directory.add(index, subgraph.name, typed_label(attributes, {.graph = subgraph.name}));
    named[index] = all && !attributes.style().invisible;
  }
  for (const std::string& name : names) {
    if (name == "all") continue;
    for (const int index : directory.find(name)) named[index] = true;
  }
  std::vector<int> outermost;
  for (int index = 0; index < count; ++index) {
    const int parent = document.subgraphs[index].parent;
    if (parent != none && named[parent]) {
      named[index] = true;
    } else if (named[index]) {
      outermost.push_back(index);
    }
  }
  return outermost;
}

/// Once they are obeyed, these would do harm in DOT that is written and read again.
void forget_requests(dot::Document& document, Warnings& warnings) {
  Editor editor(document, warnings);
  const auto is_request = [](dot::Attribute one) {
    constexpr std::array<std::string_view, 5> names{
        "lamina_collapse", "lamina_focus", "lamina_depth", "lamina_upstream", "lamina_downstream"};
    return std::ranges::count(names, one.name->text) > 0;
  };
  const auto forget = [&](dot::AttributeRun& run) {
    std::vector<dot::Attribute> attributes = editor.copy(run);
    if (std::erase_if(attributes, is_request) > 0) run = editor.store(attributes);
  };
  forget(document.root);
  for (dot::Subgraph& subgraph : document.subgraphs) forget(subgraph.attributes);
}

}  // namespace

void abridge(dot::Document& document, const Abridgement& wanted, Warnings& warnings) {
  Directory nodes("node");
  const auto list_all_nodes = [&] {
    for (int id = 0; !wanted.focus.empty() && id < std::ssize(document.nodes); ++id) {
      const dot::Node& node = document.nodes[id];
      nodes.add(id, node.name->text,
                typed_label({document[node.attributes], warnings},
                            {.graph = document.name, .node = node.name->text}));
    }
  };
  list_all_nodes();
  if (!wanted.collapse.empty()) {
    // The focus may name a collapsed cluster, or any node that was in it.
    nodes.renumber(
        collapse(document, clusters_named(document, wanted.collapse, warnings), warnings));
    list_all_nodes();
  }

  const bool one_way = wanted.upstream || wanted.downstream;
  if (!wanted.focus.empty()) {
    std::vector<int> centres;
    for (const std::string& name : wanted.focus) {
      std::ranges::copy(nodes.find(name), std::back_inserter(centres));
    }
    const std::optional<int> depth = wanted.depth || one_way ? wanted.depth : 1;
    keep_neighbourhood(document, centres, {depth, wanted.upstream, wanted.downstream}, warnings);
  } else if (wanted.depth || one_way) {
    warnings.add("depth, upstream and downstream do nothing without a focus");
  }
  if (!wanted.collapse.empty() || !wanted.focus.empty()) forget_requests(document, warnings);
  if (wanted.reduce) reduce(document, warnings);
}

}  // namespace lamina::engine
