// What subgraphs mean: clusters and rank sets.
#include "engine/diagram/builder.hpp"

namespace lamina::engine {
namespace {

render::Look read_cluster_look(const Attributes& attributes, const Style& style) {
  render::Look look{
      .pen = {attributes.color(attributes.first_of({"pencolor", "color"}), render::black),
              style.pen_width, style.dash},
      .gradient_angle = attributes.number("gradientangle", angle_range).value_or(0),
      .radial = style.radial,
      .rounded = style.rounded,
      .striped = style.striped};
  if (attributes.integer("peripheries", point_range) == 0) look.pen.color = render::transparent;
  const bool filled = style.filled || style.radial || style.striped;
  look.fill =
      attributes.colors(filled ? attributes.first_of({"fillcolor", "color", "bgcolor"}) : "bgcolor",
                        render::light_grey);
  if (filled && look.fill.empty()) look.fill = {{render::light_grey}};
  return look;
}

/// A value that is only inherited does not count: it may be the root's, under a cluster that has
/// another direction.
std::optional<Direction> read_own_direction(const Builder& builder, const Attributes& attributes,
                                            ClusterId parent, const Choices& choices) {
  const Model& model = builder.model;
  const Attributes outer =
      parent == none ? builder.root()
                     : builder.attributes(
                           model.document.subgraphs[model.clusters[parent].subgraph].attributes);
  const auto own = [&](std::string_view name) {
    return attributes.find(name) == outer.find(name) ? std::nullopt
                                                     : read_direction(attributes, name);
  };
  const std::optional<Direction> direction = own("lamina_rankdir");
  return direction || !choices.cluster_directions ? direction : own("rankdir");
}

ClusterId add_cluster(const Builder& builder, int index, ClusterId parent, const Choices& choices) {
  const dot::Subgraph& subgraph = builder.model.document.subgraphs[index];
  const Attributes attributes = builder.attributes(subgraph.attributes);
  const Names names{.graph = subgraph.name};
  const Style style = attributes.style();
  ModelCluster drawn{
      .subgraph = index,
      .visible = !style.invisible,
      .look = read_cluster_look(attributes, style),
      .title = builder.label(attributes, "label", read_label_style(attributes), names),
      .identity = builder.identity(attributes, main_link(attributes), names)};

  // An id must be unique, so one that was only inherited does not count.
  const dot::Document& document = builder.model.document;
  const Attributes outer = builder.attributes(
      subgraph.parent == none ? document.root : document.subgraphs[subgraph.parent].attributes);
  if (drawn.identity && drawn.identity->id == outer.text("id")) drawn.identity->id.clear();

  const Side side = attributes.side_across("labeljust").value_or(Side::middle);
  Cluster cluster{.parent = parent,
                  .title_align = side == Side::start ? Align::left
                                 : side == Side::end ? Align::right
                                                     : Align::centre,
                  .title_below = attributes.side_down("labelloc") == Side::end,
                  .direction = read_own_direction(builder, attributes, parent, choices)};
  // The root's `margin` is the page's, in inches, and a cluster's is in points.
  if (attributes.find("margin") != builder.root().find("margin")) {
    cluster.margin = attributes.number("margin", point_range).value_or(cluster.margin);
  }
  if (drawn.title) cluster.title = to_layout(drawn.title->size);
  builder.model.clusters.push_back(std::move(drawn));
  return builder.model.graph.add_cluster(cluster);
}

bool draws_clusters(const Attributes& root) {
  return root.choice<bool>("clusterrank", {{"local", true}, {"global", false}, {"none", false}})
      .value_or(true);
}

std::optional<Rank> read_rank(const Attributes& attributes) {
  using enum Rank;
  return attributes.choice<Rank>(
      "rank", {{"same", same}, {"min", min}, {"max", max}, {"source", source}, {"sink", sink}});
}

}  // namespace

bool is_cluster(const dot::Document& document, const dot::Subgraph& subgraph, Warnings& warnings) {
  if (same_ignoring_case(std::string_view(subgraph.name).substr(0, 7), "cluster")) return true;
  const Attributes own(document[subgraph.attributes], warnings);
  if (!own.flag("cluster")) return false;
  if (!subgraph.name.empty() || subgraph.parent == none) return true;
  // `cluster=true` is inherited like any attribute, but a bare `{ a b }` inside such a cluster is
  // not meant to repeat its box and title.
  const Attributes parent(document[document.subgraphs[subgraph.parent].attributes], warnings);
  return !parent.flag("cluster") || own.find("label") != parent.find("label");
}

std::vector<ClusterId> add_clusters(const Builder& builder, const Choices& choices) {
  const Model& model = builder.model;
  const std::vector<dot::Subgraph>& subgraphs = model.document.subgraphs;
  std::vector<ClusterId> cluster_of(model.document.nodes.size(), none);
  if (!draws_clusters(builder.root())) return cluster_of;

  std::vector<bool> disputed(cluster_of.size());
  std::vector<ClusterId> innermost(subgraphs.size(), none);
  for (int index = 0; index < std::ssize(subgraphs); ++index) {
    const dot::Subgraph& subgraph = subgraphs[index];
    const ClusterId parent = subgraph.parent == none ? none : innermost[subgraph.parent];
    const bool boxed = is_cluster(model.document, subgraph, builder.resources.warnings());
    innermost[index] = boxed ? add_cluster(builder, index, parent, choices) : parent;
    if (innermost[index] == parent) continue;
    for (const NodeId node : subgraph.nodes) {
      if (cluster_of[node] == parent) {
        cluster_of[node] = innermost[index];
      } else if (!disputed[node]) {
        disputed[node] = true;
        builder.warn("node " + in_quotes(model.document.nodes[node].name->text) + " is in both " +
                     in_quotes(subgraphs[model.clusters[cluster_of[node]].subgraph].name) +
                     " and " + in_quotes(subgraph.name) + "; it is drawn in the first");
      }
    }
  }
  return cluster_of;
}

void add_rank_sets(const Builder& builder) {
  const std::vector<dot::Subgraph>& subgraphs = builder.model.document.subgraphs;
  std::vector<ClusterId> box(subgraphs.size(), none);
  for (ClusterId id = 0; const ModelCluster& cluster : builder.model.clusters)
    box[cluster.subgraph] = id++;
  const bool clusters_have_ranks = builder.root().flag("newrank");

  std::vector<ClusterId> around(subgraphs.size(), none);
  std::vector<bool> ranked(subgraphs.size());
  for (std::size_t index = 0; index < subgraphs.size(); ++index) {
    const dot::Subgraph& subgraph = subgraphs[index];
    if (subgraph.parent != none) {
      around[index] = box[subgraph.parent] != none ? box[subgraph.parent] : around[subgraph.parent];
      ranked[index] = ranked[subgraph.parent];
    }
    if (ranked[index] || subgraph.nodes.empty() || (box[index] != none && !clusters_have_ranks))
      continue;
    if (const auto rank = read_rank(builder.attributes(subgraph.attributes))) {
      ranked[index] = true;
      // Inside a cluster, `min` and its kin speak of that cluster's layers, not the whole graph's.
      builder.model.graph.add_rank_set({*rank, subgraph.nodes, around[index]});
    }
  }
}

}  // namespace lamina::engine
